// Times, amounts and what lies under the cursor, in words.

import { significant } from "../../../engine/dsp/statistics.ts";
import { withUnit } from "../../../engine/explore/charts/subject.ts";
import type { Review } from "../../../engine/explore/review.ts";
import type { Notice } from "../../../engine/notice.ts";
import {
  formatClock,
  formatExponential,
  formatNumber,
  formatUnit,
  textOf,
  translate,
} from "../../../text/catalogue.ts";
import { words as faceWords } from "../../text/index.ts";
import { nearest, type Subject, sweepAt } from "./subject.ts";
import { worded } from "./text/index.ts";
import type { Filter } from "./walk/walk.ts";

export function amount(value: number, unit: string): string {
  const isTiny = value !== 0 && Math.abs(value) < 0.01;
  const short = significant(value, 3);
  const number = isTiny && short !== Number(short.toFixed(4)) ? formatExponential(value, 2) : formatNumber(short);
  return `${number.replace(/^-/, "−")} ${formatUnit(unit)}`.trim();
}

export function duration(lengthS: number): string {
  if (lengthS >= 120 && lengthS % 60 === 0) return amount(lengthS / 60, "min");
  return lengthS < 1 ? amount(1000 * lengthS, "ms") : `${formatNumber(significant(lengthS, 4))} s`;
}

/** `h:mm:ss`, with so many decimals of a second. */
export function clock(timeS: number, decimals = 0): string {
  if (decimals === 0) return formatClock(timeS);
  const shownS = Number(Math.max(0, timeS).toFixed(decimals));
  return formatClock(shownS) + formatNumber(shownS % 1, decimals).slice(1);
}

export function axisTitle({ label, unit }: { label: Notice; unit: string }): string {
  return withUnit(translate(label), formatUnit(unit));
}

/** What a filter lets through. Blank if that is all. */
export function chosenText({ kind, cause }: Filter): string {
  return [kind?.label, cause].flatMap((notice) => (notice ? translate(notice) : [])).join(", ");
}

export function epochAt({ timeline }: Review, timeS: number): number | undefined {
  return timeline.kind === "steps" ? Math.floor((timeS - timeline.startS) / timeline.epochS + 1e-9) : undefined;
}

/** An epoch is named by its start, and a beat to the tenth of a second. */
export function timeText(review: Review, timeS: number): string {
  const { timeline } = review;
  const epoch = epochAt(review, timeS) ?? -1;
  if (timeline.kind !== "steps") return clock(timeS, 1);
  return clock(epoch >= 0 && epoch < timeline.machine.length ? timeline.startS + epoch * timeline.epochS : timeS);
}

/** A trend's point that is farther off than this is not under the cursor. */
const REACH_S = 3;

/** What the machine or the expert says of a moment, if anything. */
export function valueAt(review: Review | undefined, whose: "machine" | "expert", timeS: number): string | undefined {
  if (!review || review.timeline.kind === "shape") return undefined;
  const { timeline } = review;
  if (timeline.kind === "steps") return timeline.levels[timeline[whose]?.[epochAt(review, timeS) ?? -1] ?? -1];
  const { timesS = [], values = [] } = timeline[whose] ?? {};
  const index = nearest(timesS, timeS);
  const isThere = Math.abs(timesS[index] - timeS) <= REACH_S && Number.isFinite(values[index]);
  return isThere ? amount(values[index], timeline.unit) : undefined;
}

/** What a legend calls a pen. */
export const penName = (whose: "now" | "pinned" | "expert", { outcome: { standIn } }: Subject["run"]): string =>
  whose === "expert" && standIn ? translate(standIn) : worded(whose);

/** The timeline's reading at a moment, in parts. */
export function readingAt({ review, pinned, run }: Subject, timeS: number): string[] {
  const { timeline } = review;
  const said = [
    ["now", valueAt(review, "machine", timeS)],
    ["pinned", valueAt(pinned, "machine", timeS)],
    ["expert", valueAt(review, "expert", timeS)],
  ] as const;
  const values = said.flatMap(([whose, value]) => (value ? `${penName(whose, run)} ${value}` : [])).join(", ");
  const sweep = sweepAt(review, timeS);
  const flaw = run.result.unusable?.find(({ from_s, to_s }) => from_s <= timeS && timeS < to_s);
  return [
    values && timeline.kind === "trend" ? `${translate(timeline.label)}: ${values}` : values,
    sweep &&
      timeline.kind === "shape" &&
      worded("sweep.of", { at: sweep.index + 1, of: timeline.sweepsS?.length ?? 0 }),
    flaw && `${worded("unusable")}: ${textOf(faceWords)(`fault.${flaw.fault}`)}`,
  ].filter((part): part is string => Boolean(part));
}

/** A shape by its highest and lowest points. */
export function shapeText({ review: { timeline } }: Subject): string {
  if (timeline.kind !== "shape") return "";
  const { x, y } = timeline;
  const known = Array.from(y.values, (value, at) => ({ value, at })).filter(({ value }) => Number.isFinite(value));
  if (known.length === 0) return "";
  const [low, high] = [-1, 1].map((sign) => known.reduce((a, b) => (sign * b.value > sign * a.value ? b : a)));
  return worded("timeline.shape", {
    high: amount(high.value, y.unit),
    highAt: amount(x.values[high.at], x.unit),
    low: amount(low.value, y.unit),
    lowAt: amount(x.values[low.at], x.unit),
  });
}
