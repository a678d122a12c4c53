// What the expert's marks give of the same figures.
import { clamp } from "../../../dsp/clamp.ts";
import { mean, quantile } from "../../../dsp/statistics.ts";
import type { Stretch } from "../../../formats/recording.ts";
import type { Mark } from "../agreement.ts";
import type { ProgramName } from "../settings.ts";
import type { Measured } from "./figures.ts";
import { cycleFigures, normalFigures, waveFigures } from "./measured.ts";

/** PhysioNet's beats that start in the sinus node: normal, or with a bundle branch block. */
const SINUS = new Set("NLRB");
/** So many usual cycles without a mark are a part that was not marked. */
const UNMARKED = 10;

/** For each mark, the time from the one before. NaN for the first, and after a part that was not marked. */
export function cyclesOf(marks: readonly Mark[]): number[] {
  const cyclesS = marks.map(({ time_s }, i) => time_s - marks[i - 1]?.time_s);
  const longestS = UNMARKED * quantile(cyclesS.slice(1), 0.5);
  return cyclesS.map((cycleS) => (cycleS <= longestS ? cycleS : Number.NaN));
}

/** Many records are marked in part. Their counts and rhythms would not be the recording's, and are not given. */
export function expertFigures(marks: readonly Mark[], program: ProgramName, { fromS, toS }: Stretch): Measured {
  if (marks.length === 0 || program === "eog") return {};
  const cyclesS = cyclesOf(marks);
  const known = cyclesS.filter(Number.isFinite);
  const endsS = marks[0].time_s - fromS + toS - marks[marks.length - 1].time_s;
  const isWhole = known.length === marks.length - 1 && endsS < clamp(0.1 * marks.length, 2, UNMARKED) * mean(known);
  if (program === "breath") return isWhole ? { breaths: marks.length, ...cycleFigures(known) } : {};
  const waves = waveFigures(marks.map(({ qrs_s, qt_s }, i) => ({ qrs_s, qt_s, rr_s: cyclesS[i] || null })));
  if (!isWhole) return waves;
  const isSinus = (at: number) => SINUS.has(marks[at]?.symbol);
  const normalS = cyclesS.map((cycleS, i) => (isSinus(i) && isSinus(i - 1) ? cycleS : Number.NaN));
  // Marks that class no beat say nothing of how many are normal.
  const classed = marks.some(({ symbol }) => symbol !== "Q");
  return {
    ...waves,
    beats: marks.length,
    rate_per_min: 60 / mean(known),
    ...(classed && normalFigures(normalS, known.length)),
  };
}
