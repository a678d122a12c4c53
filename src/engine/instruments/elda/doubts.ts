// The logbook, with what can be told only once all the sweeps are in.

import { quantileOfSorted } from "../../dsp/statistics.ts";
import { inputAt } from "./adapter.ts";
import { type Doubt, Logbook } from "./logbook.ts";
import type { EldaState } from "./state.ts";

/** Fewer have no quartiles to speak of. */
const FEWEST_SWEEPS = 8;
/** Tukey's outer fences, in interquartile ranges. */
const FENCE = 3;
/** Where sweeps are nearly alike, one outside the fences must also be this many times higher or lower. */
const LEAST_RATIO = 1.5;

/** Those that were added although a threshold cut them, or their height is far from the others'. */
function noteAdded({ numeric: { witness, sweepTimesS }, order }: EldaState, logbook: Logbook): void {
  const { scale, lowerV, upperV } = order.adaptation;
  const heights = witness.spans.map(({ lowV, highV }) => inputAt(scale, highV) - inputAt(scale, lowV));
  const sorted = Float64Array.from(heights).sort();
  const [first, usual, third] = [0.25, 0.5, 0.75].map((share) => quantileOfSorted(sorted, share));
  const least = Math.min(first - FENCE * (third - first), usual / LEAST_RATIO);
  const most = Math.max(third + FENCE * (third - first), usual * LEAST_RATIO);
  for (const [i, { lowV, highV, length }] of witness.spans.entries()) {
    const [fromS, toS] = [sweepTimesS[i], sweepTimesS[i] + length / order.program.clockHz];
    if (heights.length >= FEWEST_SWEEPS && usual > 0 && (heights[i] < least || heights[i] > most)) {
      logbook.note("far", fromS, toS, heights[i], usual);
    } else if (highV > upperV) logbook.note("cut", fromS, toS, inputAt(scale, highV), inputAt(scale, upperV));
    else if (lowV < lowerV) logbook.note("cut", fromS, toS, inputAt(scale, lowV), inputAt(scale, lowerV));
  }
}

/** In time order. */
export function doubtsOf(machine: EldaState): Doubt[] {
  const { numeric, acquisition, analog, order, ended } = machine;
  if (order.program.refusal) return [];
  const later = new Logbook();
  if (order.program.job === "average") {
    noteAdded(machine, later);
    const { beganS, control } = acquisition;
    if (ended && control.open && numeric.length > 0 && !numeric.finished) {
      later.note("unfinished", beganS, analog.knownS, numeric.length, order.program.sweepWords);
    }
  }
  return [...machine.logbook.doubts, ...later.doubts].sort((a, b) => a.from_s - b.from_s);
}
