// A result as the plotter draws it: two ruled axes, the curve in one stroke, and the cursors' readings.

import type { Curve } from "../../../engine/instruments/elda/readout.ts";
import type { Sheet, SheetText, Stroke } from "../../../scopes/sheet.ts";
import { ACROSS, acrossOf, barsOf, DOWN, stepFor, traceOf, upOf } from "../axes.ts";
import { amount, pointOf } from "../wording.ts";

const FIELD = { left: 0.1, right: 0.975, bottom: 0.09, top: 0.98 };
const [RULE, RED] = ["#3a3a3a", "#b3261e"];
const TICK = 0.012;

const xOf = (share: number) => FIELD.left + share * (FIELD.right - FIELD.left);
const yOf = (share: number) => FIELD.bottom + share * (FIELD.top - FIELD.bottom);
const everyOther = (divisions: number) => Array.from({ length: divisions / 2 + 1 }, (_, i) => 2 * i);

/** `marked` are the points to read out. */
export function resultSheet(
  curve: Curve,
  unit: string,
  marked: readonly number[],
  spikes: boolean,
): Pick<Sheet, "strokes" | "texts"> {
  const across = acrossOf(curve);
  const up = upOf(curve, stepFor(curve, DOWN - 1));
  const shares = traceOf(curve, across, up);
  const trace = { x: shares.x.map(xOf), y: shares.y.map(yOf) };
  const [columns, rows] = [everyOther(ACROSS), everyOther(DOWN)];
  const ruled = [
    ...rows.toReversed().flatMap((row) => [0, TICK / 2, 0].map((out) => [xOf(0) - out, yOf(row / DOWN)])),
    ...columns.flatMap((column) => [0, 2 * TICK, 0].map((out) => [xOf(column / ACROSS), yOf(0) - out])),
  ];
  const width = trace.x[1] - trace.x[0] || 0;
  const stairs = { x: trace.x.flatMap((x) => [x, x + width]), y: trace.y.flatMap((y) => [y, y]) };
  const points = marked.filter((index) => index >= 0);
  const strokes: Stroke[] = [
    { x: ruled.map(([x]) => x), y: ruled.map(([, y]) => y), colour: RULE, width: 1 },
    {
      ...(spikes ? barsOf(trace, yOf(Math.max(0, -up.from / up.step / DOWN))) : curve.bars ? stairs : trace),
      width: 1.8,
    },
    ...points.map((i) => ({ x: [trace.x[i], trace.x[i] + 0.03], y: [trace.y[i], trace.y[i]], colour: RED, width: 1 })),
  ];
  const neat = (value: number, step: number) => (Math.abs(value) < 1e-6 * step ? 0 : value);
  const texts: SheetText[] = [
    ...rows.map((row): SheetText => {
      const text = amount(neat(up.from + row * up.step, up.step), curve.up, unit);
      return { x: xOf(0) - TICK, y: yOf(row / DOWN), text, align: "end", colour: RULE };
    }),
    ...columns.map((column): SheetText => {
      const text = amount(neat(across.from + column * across.step, across.step), curve.across, unit);
      return { x: xOf(column / ACROSS), y: 0.01, text, align: "middle", colour: RULE };
    }),
    ...points.map((i): SheetText => {
      const late = trace.x[i] > 0.7;
      return {
        x: trace.x[i] + (late ? -0.01 : 0.035),
        y: trace.y[i],
        text: pointOf(curve, i, unit),
        align: late ? "end" : "start",
        colour: RED,
      };
    }),
  ];
  return { strokes, texts };
}
