// A result on an axis of its own: a histogram, or an average, whose single sweeps need a far wider scale than it does.

import type { Box, Item, Style } from "../../../../engine/drawing/drawing.ts";
import { rangeOf, roundTicks } from "../../../../engine/drawing/frame.ts";
import { mean } from "../../../../engine/dsp/statistics.ts";
import type { Shape } from "../../../../engine/explore/review.ts";
import type { Trace, TraceRequest } from "../../../../engine/run/trace.ts";
import { unitFactor } from "../../../../engine/units.ts";
import { type Subject, sweepAt } from "../subject.ts";
import type { Answer } from "../use-traces.ts";
import { usualRangeOf, valueTicks } from "./course.ts";
import { framed, type Pane, paneOf, penOf, pointsOf } from "./pane.ts";
import type { Range } from "./zoom.ts";

const MOST_SWEEPS = 24;
const COLUMNS = 400;

/** A sweep's samples, and the time that it starts at. */
export interface Sweep {
  readonly startS: number;
  readonly trace: Trace;
}

export function wholeOf({ x: { values } }: Shape): Range {
  return values.length > 1 ? { from: values[0], to: values[values.length - 1] } : rangeOf(Array.from(values));
}

/** The starts of as many sweeps as can be told apart, spread evenly over all. */
export function someSweepsOf({ review: { timeline } }: Subject): number[] {
  const startsS = (timeline.kind === "shape" && timeline.sweepsS) || [];
  const length = Math.min(MOST_SWEEPS, startsS.length);
  return Array.from({ length }, (_, i) => startsS[Math.floor(((i + 0.5) * startsS.length) / length)]);
}

/** The start of the one under the cursor, if there are any. */
export function pickedSweepOf({ review }: Subject, cursorS: number): number[] {
  const sweep = sweepAt(review, cursorS);
  return sweep ? [sweep.startS] : [];
}

export function sweepRequests({ review: { timeline }, run }: Subject, startsS: readonly number[]) {
  if (timeline.kind !== "shape") return [];
  const { from, to } = wholeOf(timeline);
  const common = { columns: COLUMNS, conditionedBy: run.key.settings };
  return startsS.map((startS): TraceRequest & { startS: number } => ({
    ...common,
    startS,
    fromS: startS + from,
    toS: startS + to,
  }));
}

export const sweepsIn = (answer: Answer<{ readonly startS: number }> | undefined): Sweep[] =>
  answer?.traces.map((trace, at) => ({ trace, startS: answer.requests[at].startS })) ?? [];

const meanOf = (values: ArrayLike<number>) => mean(Array.from(values).filter(Number.isFinite));

/** A sweep on the shape's axes, moved to the average's level. */
function laidOver({ y }: Shape, { startS, trace }: Sweep): [xs: Float64Array, ys: Float64Array] {
  const [factor, own, level] = [unitFactor(trace.unit, y.unit) ?? 1, meanOf(trace.values), meanOf(y.values) || 0];
  return [trace.timesS.map((timeS) => timeS - startS), trace.values.map((value) => factor * (value - own) + level)];
}

const isCounts = ({ y, sweepsS }: Shape) =>
  !sweepsS && Array.from(y.values).every((value) => Number.isInteger(value) && value >= 0);

/** Counts are drawn as stairs, a tread for each bin. */
function curveOf(pane: Pane, shape: Shape, values = shape.y.values): number[] {
  const xs = Array.from(shape.x.values);
  if (!isCounts(shape) || xs.length < 2) return pointsOf(pane, xs, values);
  const half = (xs[1] - xs[0]) / 2;
  const edges = xs.flatMap((x) => [x - half, x + half * (1 - 1e-6)]);
  return pointsOf(
    pane,
    edges,
    Array.from(values).flatMap((value) => [value, value]),
  );
}

function drawn(pane: Pane, y: Range, data: readonly Item[], style: Style) {
  const { plot, x } = pane;
  const xTicks = roundTicks(x, plot.width / (4.5 * style.size), style);
  return { pane, items: framed(pane, xTicks, valueTicks(y, plot.height, style), data, style) };
}

export function shapeOf(shape: Shape, pinned: Shape | undefined, plot: Box, x: Range, style: Style) {
  const all = [shape.y.values, shape.exact, pinned?.y.values].flatMap((values) => Array.from(values ?? []));
  const y = rangeOf(isCounts(shape) ? [0, ...all] : all, 0.1);
  const pane = paneOf(plot, x, y);
  const lines = [
    shape.exact && { ...penOf("expert", style), points: curveOf(pane, shape, shape.exact) },
    pinned && { ...penOf("pinned", style), points: curveOf(pane, pinned) },
    { ...penOf("now", style), points: curveOf(pane, shape) },
  ];
  return drawn(
    pane,
    y,
    lines.filter((line) => line !== undefined),
    style,
  );
}

export function sweepsOf(shape: Shape, sweeps: readonly Sweep[], plot: Box, x: Range, style: Style) {
  const laid = sweeps.map((sweep) => laidOver(shape, sweep));
  const y = usualRangeOf([shape.y.values, ...laid.map(([, ys]) => ys)]);
  const pane = paneOf(plot, x, y);
  const lines = laid.map(
    ([xs, ys]): Item => ({ kind: "line", points: pointsOf(pane, xs, ys), colour: `${style.others}80` }),
  );
  return drawn(pane, y, [...lines, { ...penOf("now", style), points: curveOf(pane, shape) }], style);
}

/** The sweep under the cursor, over the others. */
export function pickedOut(shape: Shape, sweep: Sweep, pane: Pane, style: Style): Item {
  const points = pointsOf(pane, ...laidOver(shape, sweep));
  return { kind: "group", ...pane.plot, items: [{ kind: "line", points, colour: style.text, width: style.size / 11 }] };
}
