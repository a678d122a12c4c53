// Ours. The hypnogram's lines are shares of the waking frequency. The first ten minutes of a recording may have been
// busy wake or already sleep, and after the night the rest of it shows which.

import { quantile } from "../../dsp/statistics.ts";
import { looksLikeStage2, type Reference } from "./calibration.ts";
import type { Parameters } from "./counters.ts";
import type { HypnoSettings } from "./settings.ts";

/** Relaxed wake over stage 2, in frequency: what is credible, and what is usual. */
const OVER_STAGE_2 = { least: 1.05, most: 1.4, usual: 1.15 };
/** The same over the night's slowest sleep, which is this quantile of parameter I. */
const OVER_SLOWEST = { most: 2.6, usual: 2 };
const SLOWEST = 0.03;
/** Stage 2 is looked for in half-overlapping windows, and believed when this many show it. */
const WINDOW_S = 600;
const LEAST_WINDOWS = 6;

/** The frequency of the night's unmistakable stage 2, or NaN if there is too little of it. */
function stage2Frequency(night: readonly Parameters[]): number {
  const hop = Math.round(WINDOW_S / 2 / night[0].lengthS);
  const found: number[] = [];
  for (let from = 0; from + 2 * hop <= night.length; from += hop) {
    const window = night.slice(from, from + 2 * hop);
    if (looksLikeStage2(window)) found.push(...window.map((epoch) => epoch.zeroCrossHz));
  }
  return found.length >= LEAST_WINDOWS * 2 * hop ? quantile(found, 0.5) : Number.NaN;
}

/** The reference, unless it was left to the automatic choice and the usable epochs in `night` contradict it. */
export function wakingFrequency(night: readonly Parameters[], reference: Reference, settings: HypnoSettings): number {
  const chosen = reference.state === "typed" || settings["reference-from"] !== "auto";
  if (night.length === 0 || (chosen && reference.hz > 0)) return reference.hz;
  const frequencies = night.map((epoch) => epoch.zeroCrossHz);
  const slowestHz = quantile(frequencies, SLOWEST);
  const stage2Hz = stage2Frequency(night);
  if (stage2Hz > 0) {
    const ratio = reference.hz / stage2Hz;
    return ratio >= OVER_STAGE_2.least && ratio <= OVER_STAGE_2.most ? reference.hz : OVER_STAGE_2.usual * stage2Hz;
  }
  if (reference.doubt === "asleep" || Number.isNaN(reference.hz)) return OVER_SLOWEST.usual * slowestHz;
  return Math.min(reference.hz, OVER_SLOWEST.most * slowestHz);
}
