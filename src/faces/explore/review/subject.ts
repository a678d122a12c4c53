// What is being reviewed: a run laid out for checking, beside the pinned one.

import { firstWhere } from "../../../engine/dsp/search.ts";
import type { Review } from "../../../engine/explore/review.ts";
import type { RecordingEvent } from "../../../engine/formats/recording.ts";
import type { Instrument } from "../../../engine/instrument.ts";
import { expertOf, type Run, sameInput } from "../../../engine/run/runner.ts";

export interface Subject {
  readonly run: Run;
  readonly review: Review;
  /** Of the same samples, on the same kind of timeline. */
  readonly pinned: Review | undefined;
}

const reviews = new WeakMap<Run, Review>();

/** Another program of an instrument measures something else, which must not share an axis with this. */
function quantityOf({ timeline }: Review): string {
  if (timeline.kind === "steps") return timeline.levels.join();
  const axes = timeline.kind === "trend" ? [timeline] : [timeline.x, timeline.y];
  return axes.map(({ label, unit }) => `${label.key} ${unit}`).join();
}

/** `events` are the recording's own annotations. */
export function subjectOf(
  { explored }: Instrument,
  events: readonly RecordingEvent[],
  run: Run,
  pinnedRun: Run | undefined,
): Subject | undefined {
  if (!explored) return undefined;
  const reviewOf = (of: Run) => {
    const review =
      reviews.get(of) ?? explored.review({ ...of, settings: of.key.settings }, expertOf(events, of.key.added));
    reviews.set(of, review);
    return review;
  };
  const review = reviewOf(run);
  const pinned = pinnedRun && sameInput(pinnedRun.key, run.key) ? reviewOf(pinnedRun) : undefined;
  return { run, review, pinned: pinned && quantityOf(pinned) === quantityOf(review) ? pinned : undefined };
}

export function hasExpert({ timeline, marks }: Review): boolean {
  return marks.expert.length > 0 || (timeline.kind !== "shape" && timeline.expert !== undefined);
}

export function hasResult({ timeline }: Review): boolean {
  if (timeline.kind === "steps") return timeline.machine.length > 0;
  return (timeline.kind === "trend" ? timeline.machine : timeline.y).values.length > 0;
}

/** The index of the time that is nearest to one, or -1 among none. */
export function nearest(timesS: ArrayLike<number>, timeS: number): number {
  const after = firstWhere(timesS.length, (index) => timesS[index] >= timeS);
  return after === timesS.length || timeS - timesS[after - 1] < timesS[after] - timeS ? after - 1 : after;
}

/** The sweep whose middle is nearest to a time. `by` steps to its neighbours. */
export function sweepAt({ timeline }: Review, timeS: number, by = 0) {
  if (timeline.kind !== "shape" || !timeline.sweepsS?.length || !timeline.x.values.length) return undefined;
  const { sweepsS, x } = timeline;
  const halfS = (x.values[0] + x.values[x.values.length - 1]) / 2;
  const index = Math.max(0, Math.min(sweepsS.length - 1, nearest(sweepsS, timeS - halfS) + by));
  return { index, startS: sweepsS[index], middleS: sweepsS[index] + halfS };
}
