// What every chart has round its data: a ground, a grid, ticks, and, where it stands alone, its names and a legend.

import { roundStep } from "../dsp/round-step.ts";
import { type Box, type Item, type Style, widthOf } from "./drawing.ts";
import { multiples } from "./ticks.ts";

export interface Tick {
  readonly at: number;
  readonly text: string;
}

export interface Scale {
  readonly from: number;
  readonly to: number;
  /** With its unit. */
  readonly title: string;
  /** Those that suit so many pixels. By default, round numbers. */
  ticks?(lengthPx: number): readonly Tick[];
}

export interface LegendEntry {
  readonly text: string;
  readonly colour: string;
  readonly dashed?: boolean;
}

export interface Framing {
  readonly x: Scale;
  readonly y: Scale;
  readonly title: string;
  readonly legend?: readonly LegendEntry[];
  /** Small print under a chart that stands alone, a line each. */
  readonly notes?: readonly string[];
  /** Room beside the plot. The left is by default what the ticks need. */
  readonly left?: number;
  readonly right?: number;
}

export interface Frame {
  readonly plot: Box;
  /** Under the data, and over it. */
  readonly under: readonly Item[];
  readonly over: readonly Item[];
  xOf(value: number): number;
  yOf(value: number): number;
  /** The values at a pixel. */
  atX(px: number): number;
  atY(px: number): number;
}

export function roundTicks({ from, to }: Pick<Scale, "from" | "to">, most: number, style: Style): Tick[] {
  const step = roundStep(Math.abs(to - from) / Math.max(2, most));
  const decimals = Math.min(12, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  return multiples(Math.min(from, to), Math.max(from, to), step).map((at) => ({
    at,
    text: style.number(at + 0, decimals),
  }));
}

/** A range that holds some values with a margin, also if they are all one or there are none. */
export function rangeOf(values: Iterable<number | null | undefined>, margin = 0.06): { from: number; to: number } {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (typeof value === "number" && Number.isFinite(value))
      [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  if (low > high) return { from: 0, to: 1 };
  const pad = high > low ? margin * (high - low) : 0.05 * Math.abs(high) || 1;
  return { from: low - pad, to: high + pad };
}

function legendOf(entries: readonly LegendEntry[], left: number, y: number, { size, text: colour }: Style): Item[] {
  let x = left;
  return entries.flatMap((entry): Item[] => {
    const from = x;
    x += 3.4 * size + widthOf(entry.text, size);
    return [
      {
        kind: "line",
        points: [from, y, from + 1.6 * size, y],
        colour: entry.colour,
        width: size / 7,
        dashed: entry.dashed,
      },
      { kind: "text", x: from + 2 * size, y, text: entry.text, colour, size },
    ];
  });
}

/** A plot's ground, and a line across it at each tick. */
export function groundOf(
  { plot, xOf, yOf }: Pick<Frame, "plot" | "xOf" | "yOf">,
  xTicks: readonly Tick[],
  yTicks: readonly Tick[],
  style: Style,
): Item[] {
  const { left, top, width, height } = plot;
  const points = [
    ...xTicks.flatMap(({ at }) => [xOf(at), top, xOf(at), top + height, Number.NaN, 0]),
    ...yTicks.flatMap(({ at }) => [left, yOf(at), left + width, yOf(at), Number.NaN, 0]),
  ];
  return [
    { kind: "rectangle", ...plot, fill: style.ground },
    { kind: "line", points, colour: style.grid },
  ];
}

export function frameOf({ width, height }: { width: number; height: number }, framing: Framing, style: Style): Frame {
  const { x, y, title, legend = [], notes = [] } = framing;
  const { size, alone, dim: colour } = style;
  const top = alone ? (legend.length ? 4.4 : 3) * size : 0.5 * size;
  const tall = height - top - (alone ? 3.8 + 1.1 * notes.length : 1.6) * size;
  const yTicks = y.ticks?.(tall) ?? roundTicks(y, tall / (2.2 * size), style);
  const widest = Math.max(size, ...yTicks.map(({ text }) => widthOf(text, size)));
  const left = (framing.left ?? widest + 0.8 * size) + (alone ? 2.2 * size : 0);
  const plot = {
    left,
    top,
    width: Math.max(1, width - left - (framing.right ?? (alone ? 2 : 1) * size)),
    height: Math.max(1, tall),
  };
  const bottom = top + plot.height;
  const xTicks = x.ticks?.(plot.width) ?? roundTicks(x, plot.width / (4.5 * size), style);
  const xOf = (value: number) => left + (plot.width * (value - x.from)) / (x.to - x.from);
  const yOf = (value: number) => bottom - (plot.height * (value - y.from)) / (y.to - y.from);
  const names: Item[] = [
    {
      kind: "text",
      x: left,
      y: 1.4 * size,
      text: title,
      colour: style.text,
      size: Math.min(1.3 * size, (width - left) / widthOf(title, 1)),
      bold: true,
    },
    {
      kind: "text",
      x: left + plot.width / 2,
      y: bottom + 2.6 * size,
      text: x.title,
      colour: style.text,
      size,
      align: "middle",
    },
    {
      kind: "text",
      x: 1.1 * size,
      y: top + plot.height / 2,
      text: y.title,
      colour: style.text,
      size,
      align: "middle",
      upright: true,
    },
    ...legendOf(legend, left, 3.2 * size, style),
    ...notes.map((text, line): Item => {
      const small = Math.min(0.75 * size, (width - left) / widthOf(text, 1));
      return { kind: "text", x: left, y: bottom + (4 + 1.1 * line) * size, text, colour, size: small };
    }),
  ];
  return {
    plot,
    under: groundOf({ plot, xOf, yOf }, xTicks, yTicks, style),
    over: [
      { kind: "rectangle", ...plot, colour: style.frame },
      ...xTicks.map(
        ({ at, text }): Item => ({
          kind: "text",
          x: xOf(at),
          y: bottom + 0.9 * size,
          text,
          colour,
          size,
          align: "middle",
        }),
      ),
      ...yTicks.map(
        ({ at, text }): Item => ({ kind: "text", x: left - 0.45 * size, y: yOf(at), text, colour, size, align: "end" }),
      ),
      ...(alone ? names : []),
    ],
    xOf,
    yOf,
    atX: (px) => x.from + ((px - left) / plot.width) * (x.to - x.from),
    atY: (px) => y.from + ((bottom - px) / plot.height) * (y.to - y.from),
  };
}
