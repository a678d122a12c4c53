// Ours: which RR intervals lie between two normal beats, and how much those vary. docs/m220.md states the rule.
import { quantile, rms, runningMedian } from "../../dsp/statistics.ts";
import type { Row } from "./programs/program.ts";
import { columnOf, deviationOf } from "./statistics.ts";

/** The usual form is taken afresh for each so many beats. It is the narrow one, since ectopic beats may be half of all. */
const FORM = { beats: 32, narrowShare: 0.25, widerS: 0.03, heightFactor: 1.6, leastConfidence: 0.5 };
/** If most complexes are wider, the rhythm is paced or ventricular, and has no normal beats. */
const WIDEST_S = 0.17;
/** Shares of the usual interval, which is the median of so many on either side. */
const RHYTHM = { reach: 5, early: 0.85, furthest: 0.5 };
/** If timing alone rules out more than this share, as in fibrillation, the rule itself would decide the variability. */
const MOST_UNTIMELY = 0.15;
const FEWEST = 5;

export interface NormalIntervals {
  /** For each beat, its `rr_s` if that is normal, and otherwise NaN. */
  readonly intervalsS: readonly number[];
  /** Of the intervals between beats of the usual form, the share that came out of time. */
  readonly untimely: number;
  readonly isUneven: boolean;
}

function ofUsualForm(beats: readonly Row[]): boolean[] {
  const [widths, heights] = [columnOf(beats, "qrs_s"), columnOf(beats, "r_amplitude")];
  if (quantile(widths.filter(Number.isFinite), 0.5) > WIDEST_S) return beats.map(() => false);
  const usual: boolean[] = [];
  for (let first = 0; first < beats.length; first += FORM.beats) {
    const to = Math.min(beats.length, first + FORM.beats);
    const from = Math.max(0, to - FORM.beats);
    const narrowS = quantile(widths.subarray(from, to).filter(Number.isFinite), FORM.narrowShare);
    const widestS = narrowS + FORM.widerS;
    const narrow = heights.subarray(from, to).filter((each, i) => !Number.isNaN(each) && widths[from + i] <= widestS);
    const height = quantile(narrow, 0.5);
    for (let i = first; i < to; i++) {
      // A clipped height is not held against a beat.
      const ratio = heights[i] / height;
      const odd = !(widths[i] <= widestS) || ratio > FORM.heightFactor || ratio < 1 / FORM.heightFactor;
      usual.push(!odd && (beats[i].confidence ?? 0) >= FORM.leastConfidence);
    }
  }
  return usual;
}

export function normalIntervalsOf(beats: readonly Row[]): NormalIntervals {
  const [usual, all] = [ofUsualForm(beats), columnOf(beats, "rr_s")];
  const alike = Array.from(all, (rrS, i) => (usual[i] && usual[i - 1] ? rrS : Number.NaN));
  const expected = runningMedian(alike, RHYTHM.reach);
  // Breathing shortens the intervals by degrees, and an ectopic beat at once.
  const isEarly = (i: number) => all[i] < RHYTHM.early * expected[i] && !(all[i] >= RHYTHM.early * all[i - 1]);
  const intervalsS = alike.map((rrS, i) =>
    !isEarly(i) && !isEarly(i - 1) && Math.abs(rrS / expected[i] - 1) < RHYTHM.furthest ? rrS : Number.NaN,
  );
  const [before, after] = [alike, intervalsS].map((each) => each.filter(Number.isFinite).length);
  const untimely = before > 0 ? 1 - after / before : 0;
  return { intervalsS, untimely, isUneven: untimely > MOST_UNTIMELY && before - after >= FEWEST };
}

/** SDNN and RMSSD of intervals among which NaN stands for one that is left out. NaN if too few remain. */
export function variabilityOf(intervalsS: readonly number[]): { sdnnS: number; rmssdS: number } {
  const normal = intervalsS.filter(Number.isFinite);
  const steps = intervalsS.map((rrS, i) => rrS - intervalsS[i - 1]).filter(Number.isFinite);
  return {
    sdnnS: normal.length < FEWEST ? Number.NaN : deviationOf(normal),
    rmssdS: steps.length < FEWEST - 1 ? Number.NaN : rms(steps),
  };
}
