// One plot of the timeline, and the lines in it.

import type { Box, Item, Line, Style } from "../../../../engine/drawing/drawing.ts";
import { groundOf, type Tick } from "../../../../engine/drawing/frame.ts";
import { thinned } from "../../../../engine/drawing/thinned.ts";
import { clamp } from "../../../../engine/dsp/clamp.ts";
import { firstWhere } from "../../../../engine/dsp/search.ts";
import { ticksUnder } from "../layout.ts";
import type { Range } from "./zoom.ts";

export interface Pane {
  readonly plot: Box;
  readonly x: Range;
  xOf(value: number): number;
  yOf(value: number): number;
}

/** With `floorPx`, so much at the bottom is kept free of the data. */
export function paneOf(plot: Box, x: Range, y: Range, floorPx = 0): Pane {
  const tall = plot.height - floorPx;
  return {
    plot,
    x,
    xOf: (value) => plot.left + (plot.width * (value - x.from)) / (x.to - x.from),
    yOf: (value) => plot.top + (tall * (y.to - value)) / (y.to - y.from),
  };
}

/** Data on its ground and grid, cut to the plot, with its ticks. */
export function framed(pane: Pane, xTicks: Tick[], yTicks: Tick[], data: readonly Item[], style: Style): Item[] {
  const { plot, xOf, yOf } = pane;
  const apart = yTicks.length > 1 ? Math.abs(yOf(yTicks[1].at) - yOf(yTicks[0].at)) : Infinity;
  const size = Math.min(style.size, 1.05 * apart);
  return [
    ...groundOf(pane, xTicks, yTicks, style),
    { kind: "group", ...plot, items: data },
    { kind: "rectangle", ...plot, colour: style.frame },
    ...ticksUnder(plot, xTicks, xOf, style),
    ...yTicks.map(({ at, text }): Item => {
      const y = Math.max(0.5 * size, yOf(at));
      return { kind: "text", x: plot.left - 0.45 * style.size, y, text, colour: style.dim, size, align: "end" };
    }),
  ];
}

/** The pixels of a line, thinned to the plot's. A value that is off the scale runs along its edge. */
export function pointsOf(pane: Pane, xs: ArrayLike<number>, ys: ArrayLike<number>, downPx = 0): number[] {
  const { x, xOf, yOf, plot } = pane;
  const start = Math.max(0, firstWhere(xs.length, (index) => xs[index] >= x.from) - 1);
  const end = Math.min(xs.length, firstWhere(xs.length, (index) => xs[index] > x.to) + 1);
  const isDense = end - start > 2 * plot.width;
  return thinned(ys, start, end, isDense ? (index) => xOf(xs[index]) : (index) => index).flatMap((index) => [
    xOf(xs[index]),
    clamp(yOf(ys[index]) + downPx, plot.top, plot.top + plot.height),
  ]);
}

export type Whose = "now" | "pinned" | "expert";

/** The lines differ in weight and dashes as well as in colour. */
export function penOf(whose: Whose, style: Style): Omit<Line, "points"> {
  const width = (style.size / 11) * (whose === "now" ? 1.6 : 1);
  return { kind: "line", colour: style[whose], width, dashed: whose === "pinned" };
}
