// Lays out curves on the plotter's sheet, with axes and round numbers.

import { clockStep, multiples } from "../../../engine/drawing/ticks.ts";
import { roundStep } from "../../../engine/dsp/round-step.ts";
import type { Sheet, SheetText, Stroke } from "../../../scopes/sheet.ts";
import { formatExponential, formatNumber } from "../../../text/catalogue.ts";
import { clock } from "../quantities.ts";

export interface Curve extends Stroke {
  readonly name?: string;
}

export interface Graph {
  readonly title: string;
  readonly footer: string;
  readonly curves: readonly Curve[];
  /** The x axis is the recording's time. */
  readonly timed?: boolean;
  readonly yRange?: readonly [number, number];
}

export const INKS = {
  blue: "#1d2c86",
  red: "#b3261e",
  green: "#1c6b3a",
  brown: "#7a4f00",
  violet: "#6b2a8a",
  black: "#2f2c26",
} as const;
const [LEFT, BOTTOM] = [0.09, 0.1];
const GAP = Number.NaN;

function extent(lists: readonly ArrayLike<number>[], margin: number): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      if (list[i] < low) low = list[i];
      if (list[i] > high) high = list[i];
    }
  }
  if (low > high) return [0, 1];
  const room = high > low ? margin * (high - low) : 0.05 * Math.abs(low) || 1;
  return [low - room, high + room];
}

const numeral = (value: number) =>
  value !== 0 && Math.abs(value) < 1e-3 ? formatExponential(value) : formatNumber(value);

export function sheetOf({ title, footer, curves, timed, yRange }: Graph, draw: Sheet["draw"]): Sheet {
  const [x0, x1] = extent(
    curves.map(({ x }) => x),
    0,
  );
  const [y0, y1] =
    yRange ??
    extent(
      curves.map(({ y }) => y),
      0.06,
    );
  const across = (x: number) => LEFT + ((0.99 - LEFT) * (x - x0)) / (x1 - x0);
  const up = (y: number) => BOTTOM + ((1 - BOTTOM) * (y - y0)) / (y1 - y0);
  const xTicks = multiples(x0, x1, (timed ? clockStep : roundStep)((x1 - x0) / 9));
  const yTicks = multiples(y0, y1, roundStep((y1 - y0) / 6));
  const axes: Stroke = {
    x: [
      LEFT,
      LEFT,
      0.99,
      ...xTicks.flatMap((x) => [GAP, across(x), across(x)]),
      ...yTicks.flatMap(() => [GAP, LEFT - 0.01, LEFT]),
    ],
    y: [
      1,
      BOTTOM,
      BOTTOM,
      ...xTicks.flatMap(() => [GAP, BOTTOM, BOTTOM - 0.02]),
      ...yTicks.flatMap((y) => [GAP, up(y), up(y)]),
    ],
    colour: INKS.black,
    width: 1,
  };
  const named = curves.filter((curve) => curve.name);
  const texts: SheetText[] = [
    ...xTicks.map(
      (x): SheetText => ({
        x: across(x),
        y: 0.025,
        text: timed ? clock(x) : numeral(x),
        align: "middle",
        colour: INKS.black,
      }),
    ),
    ...yTicks.map(
      (y): SheetText => ({ x: LEFT - 0.016, y: up(y), text: numeral(y), align: "end", colour: INKS.black }),
    ),
    ...named.map(
      ({ name = "", colour }, i): SheetText => ({ x: 0.985, y: 0.97 - 0.075 * i, text: name, align: "end", colour }),
    ),
  ];
  const strokes = curves.map((curve) => ({
    ...curve,
    x: Float64Array.from(curve.x, across),
    y: Float64Array.from(curve.y, up),
  }));
  return { title, footer, strokes: [axes, ...strokes], texts, draw };
}
