// The paper's scales: which stretch a page holds, and how tall the signal is written.

import { clamp } from "../../../../engine/dsp/clamp.ts";
import { roundStep } from "../../../../engine/dsp/round-step.ts";
import { quantile } from "../../../../engine/dsp/statistics.ts";
import type { Paper } from "../../../../engine/explore/review.ts";
import type { Stretch } from "../../../../engine/formats/recording.ts";
import type { Trace, TraceRequest } from "../../../../engine/run/trace.ts";
import { isVoltage, unitFactor } from "../../../../engine/units.ts";
import type { Subject } from "../subject.ts";
import type { View } from "../view.ts";

const SLEEP_PAGE_S = 30;
const ECG = { mmPerS: 25, mmPerMv: 10 };
const TIME_BASES: Readonly<Record<Paper["kind"], readonly number[]>> = {
  sleep: [1 / 6, 1 / 3, 1 / 2, 1, 2, 4, 10],
  ecg: [1 / 4, 1 / 2, 1, 2, 5],
  plain: [0.1, 0.2, 0.5, 1, 2, 5, 10],
};
/** A longer page than the usual is offered only while it can be read at once. */
const MOST_SAMPLES = 1 << 21;
const COLUMNS = 2048;
export const MOST_GAIN = 8;
export const MOST_CHANNELS = 4;

/** A whole number of pixels keeps the grid even. At the page's least size it is the nearest to a true millimetre. */
export const pxPerMmOf = (remPx: number): number => Math.max(4, Math.round(0.31 * remPx));

export const mmPerSOf = (timeBase: number): number => ECG.mmPerS / timeBase;

export function pageLengthOf(paper: Paper, timeBase: number, paperMm: number): number {
  if (paper.kind === "plain") return timeBase * paper.pageS;
  return paper.kind === "ecg" ? paperMm / mmPerSOf(timeBase) : timeBase * SLEEP_PAGE_S;
}

export function timeBasesOf({ review: { paper }, run }: Subject, { paperMm }: View): number[] {
  const fits = (timeBase: number) => pageLengthOf(paper, timeBase, paperMm) * run.signal.rateHz <= MOST_SAMPLES;
  return TIME_BASES[paper.kind].filter((timeBase) => timeBase <= 1 || fits(timeBase));
}

export function timeBaseOf(subject: Subject, view: View): number {
  const chosen = view.timeBases[subject.review.paper.kind] ?? 1;
  return timeBasesOf(subject, view).includes(chosen) ? chosen : 1;
}

const isWhole = (ratio: number) => Math.abs(ratio - Math.round(ratio)) < 1e-6;

/** Pages keep to the epochs where they fit them. Any other has the cursor in its middle. */
export function pageOf(subject: Subject, view: View): Stretch {
  const { timeline, paper } = subject.review;
  const { stretch } = subject.run;
  const lengthS = pageLengthOf(paper, timeBaseOf(subject, view), view.paperMm);
  let fromS = Math.max(stretch.fromS, Math.min(view.cursorS - lengthS / 2, stretch.toS - lengthS));
  if (timeline.kind === "steps" && !view.scrolled) {
    const { startS, epochS } = timeline;
    const page = Math.floor((Math.min(view.cursorS, stretch.toS - 1e-3) - startS) / lengthS + 1e-9);
    if (isWhole(lengthS / epochS) || isWhole(epochS / lengthS)) fromS = startS + page * lengthS;
  }
  return { fromS, toS: fromS + lengthS };
}

/** Where the cursor goes to turn so many pages. */
export function turned(subject: Subject, view: View, pages: number): number {
  const { fromS, toS } = pageOf(subject, view);
  return fromS + (0.5 + pages) * (toS - fromS);
}

/** A request for a lane, with the time base that its page was cut by. */
export type PageRequest = TraceRequest & { readonly timeBase: number };

export function furtherChannels({ run: { key } }: Subject, { channels }: View): number[] {
  return channels.filter((channel) => channel !== key.selection.channel || key.selection.minus !== undefined);
}

export function pageRequests(subject: Subject, view: View): PageRequest[] {
  const page = { ...pageOf(subject, view), columns: COLUMNS, timeBase: timeBaseOf(subject, view) };
  return [
    { ...page, conditionedBy: view.conditioned ? subject.run.key.settings : undefined },
    ...furtherChannels(subject, view).map((channel) => ({ ...page, channel })),
  ];
}

export const mmPerMvOf = (gain: number): number => ECG.mmPerMv * 2 ** gain;

/** Pixels for one of a trace's unit. Only a voltage can have the ECG's standard; all else is fitted to its lane. */
export function pxPerUnitOf(trace: Trace, lanePx: number, gain: number, pxPerMm: number | undefined): number {
  if (pxPerMm && isVoltage(trace.unit)) return pxPerMm * mmPerMvOf(gain) * (unitFactor(trace.unit, "mV") ?? 1);
  const fitted = (0.7 * lanePx) / (trace.usualHeight || 1);
  // On a grid, ten millimetres are still a round amount.
  if (pxPerMm) return (10 * pxPerMm) / roundStep((10 * pxPerMm) / (fitted * 2 ** gain), [1, 2, 2.5, 5]);
  return fitted * 2 ** (gain / 2);
}

/** The value for the middle of a lane that holds `reach` either way: all of a page fits if it can, and its bulk always. */
export function middleOf({ values }: Trace, reach: number): number {
  const known = values.filter(Number.isFinite).sort();
  if (known.length === 0) return 0;
  const median = quantile(known, 0.5);
  return clamp((known[0] + known[known.length - 1]) / 2, median - 0.55 * reach, median + 0.55 * reach);
}
