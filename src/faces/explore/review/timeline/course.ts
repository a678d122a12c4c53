// The plot of the whole recording: a hypnogram or a trend, over the strip of disagreements.

import type { Box, Item, Style } from "../../../../engine/drawing/drawing.ts";
import { roundTicks, type Tick } from "../../../../engine/drawing/frame.ts";
import { quantile } from "../../../../engine/dsp/statistics.ts";
import type { Disagreement, Points, Review, Steps } from "../../../../engine/explore/review.ts";
import { barsOf, clockTicks, hatched, unusableOf } from "../layout.ts";
import type { Subject } from "../subject.ts";
import { framed, type Pane, paneOf, penOf, pointsOf, type Whose } from "./pane.ts";
import type { Range } from "./zoom.ts";

/** The height of the strip, in letters. */
export const STRIP = 1.1;
const MOST_RANKED = 4000;

/** Each stay on a level as its two ends. */
function cornersOf({ startS, epochS }: Steps, levels: ArrayLike<number>): Points {
  const [timesS, values]: number[][] = [[], []];
  for (let i = 0, from = 0; i < levels.length; i++) {
    if (Object.is(levels[i], levels[i + 1])) continue;
    timesS.push(startS + from * epochS, startS + (i + 1) * epochS);
    values.push(levels[i], levels[i]);
    from = i + 1;
  }
  return { timesS, values };
}

function lineOf(review: Review | undefined, whose: "machine" | "expert"): Points | undefined {
  const timeline = review?.timeline;
  if (timeline?.kind === "trend") return timeline[whose];
  return timeline?.kind === "steps" && timeline[whose] ? cornersOf(timeline, timeline[whose]) : undefined;
}

/** A range for some values that a few wild ones do not stretch. */
export function usualRangeOf(lists: readonly ArrayLike<number>[]): Range {
  const sample: number[] = [];
  for (const values of lists) {
    const every = Math.ceil(values.length / MOST_RANKED);
    for (let i = 0; i < values.length; i += every) if (Number.isFinite(values[i])) sample.push(values[i]);
  }
  if (sample.length === 0) return { from: 0, to: 1 };
  const [least, low, high, most] = [0, 0.01, 0.99, 1].map((share) => quantile(sample, share));
  const spare = high > low ? 0.3 * (high - low) : Infinity;
  const [from, to] = [Math.max(least, low - spare), Math.min(most, high + spare)];
  const margin = 0.08 * (to - from) || 0.05 * Math.abs(to) || 1;
  return { from: from - margin, to: to + margin };
}

/** Round values, at least two of them where the height allows. */
export function valueTicks(range: Range, heightPx: number, style: Style): Tick[] {
  const ticks = roundTicks(range, heightPx / ((style.alone ? 2.2 : 1.3) * style.size), style);
  return ticks.length > 1 ? ticks : roundTicks(range, 5, style);
}

/** `chosen` are the disagreements that the filter lets through. The others, and unfiltered doubts, are low and grey. */
export function courseOf(
  { review, pinned, run }: Subject,
  chosen: readonly Disagreement[],
  plot: Box,
  x: Range,
  style: Style,
): { pane: Pane; items: Item[] } {
  const { timeline } = review;
  const { size } = style;
  const lines = (
    [
      ["expert", lineOf(review, "expert")],
      ["pinned", lineOf(pinned, "machine")],
      ["now", lineOf(review, "machine")],
    ] as const
  ).flatMap(([whose, points]) => (points ? { whose, ...points } : []));
  const isSteps = timeline.kind === "steps";
  const y = isSteps
    ? { from: timeline.levels.length - 0.5, to: -0.5 }
    : usualRangeOf(lines.map(({ values }) => values));
  const stripPx = STRIP * size;
  const pane = paneOf(plot, x, y, stripPx);
  const shown = { fromS: x.from, toS: x.to };
  const strip = { ...plot, top: plot.top + plot.height - 0.85 * stripPx, height: 0.7 * stripPx };
  const filled = (boxes: Box[], fill: string) => boxes.map((box): Item => ({ kind: "rectangle", ...box, fill }));
  // Where hypnograms agree, their lines lie side by side.
  const apartPx = isSteps && lines.length > 1 ? Math.min(0.3 * size, Math.abs(pane.yOf(1) - pane.yOf(0)) / 5) : 0;
  const downPx: Record<Whose, number> = { expert: -apartPx, now: 0, pinned: apartPx };
  const instants =
    timeline.kind === "shape" ? Array.from(timeline.sweepsS ?? review.marks.machine.map(({ timeS }) => timeS)) : [];
  const doubts = chosen === review.disagreements ? review.kinds.filter(({ isDoubt }) => isDoubt) : [];
  const red = doubts.length ? chosen.filter(({ kind }) => !doubts.some(({ id }) => id === kind)) : chosen;
  const upper = { ...plot, height: plot.height - stripPx };
  const data = [
    ...barsOf(unusableOf(run.result), shown, upper, 2).flatMap((box) => [
      ...filled([box], style.grid),
      hatched(box, style.others, 0.5 * size),
    ]),
    ...filled(
      barsOf(
        instants.map((timeS) => ({ fromS: timeS, toS: timeS })),
        shown,
        { ...upper, top: upper.top + 0.4 * upper.height, height: 0.3 * upper.height },
      ),
      style.others,
    ),
    ...lines.map(({ whose, timesS, values }): Item => {
      const points = pointsOf(pane, timesS, values, downPx[whose]);
      // A wide pen would blot a dense line, and is slow to paint.
      const isDense = points.length > plot.width;
      return { ...penOf(whose, style), ...(isDense && { width: 1, dashed: false }), points };
    }),
    ...(red.length === review.disagreements.length
      ? []
      : filled(
          barsOf(
            review.disagreements,
            shown,
            { ...strip, top: strip.top + 0.6 * strip.height, height: 0.4 * strip.height },
            2,
          ),
          style.others,
        )),
    ...filled(barsOf(red, shown, strip, 2), style.wrong),
  ];
  const levels = isSteps ? timeline.levels.map((text, at) => ({ at, text })) : [];
  const yTicks = timeline.kind === "trend" ? valueTicks(y, upper.height, style) : levels;
  const sign: Item = {
    kind: "text",
    x: plot.left - 0.45 * size,
    y: strip.top + strip.height / 2,
    text: "≠",
    colour: style.wrong,
    size,
    align: "end",
  };
  return { pane, items: [...framed(pane, clockTicks(shown, plot.width, style), yTicks, data, style), sign] };
}
