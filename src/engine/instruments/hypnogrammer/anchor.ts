// Ours. The hypnogram's lines are shares of the waking frequency. The first ten minutes of a recording may have been
// busy wake or already sleep, and after the night its spindles show which: they mark stage 2 at any frequency.

import { clamp } from "../../dsp/clamp.ts";
import { quantile, runningMedian } from "../../dsp/statistics.ts";
import { LEAST_TYPED_HZ, PLAUSIBLE_HZ, type Reference } from "./calibration.ts";
import type { Parameters } from "./counters.ts";

/** The waking frequency that fits a night, and what it rests on. */
export interface Anchor {
  readonly hz: number;
  /** The reference as it was given, the night's stage 2, a guess for want of spindles, or wake without any sleep. */
  readonly basis: "reference" | "stage-2" | "guess" | "wake";
}

/** Sigma modulation that shows spindles beyond doubt, and that hints at them. Deep sleep lies between the two. */
export const SPINDLES = { clear: 0.69, faint: 0.62 };
/** Alpha rhythm: its slowest, its usual value as this instrument counts it, and its fastest. */
const ALPHA_HZ = { least: 8, usual: 9.5, most: 12 };
/** Wake that reads faster than this has muscle in it, and stage 2 never does. */
const QUIET_HZ = 11;
/** Stage 2 is sought in this share of a recording, within these times. */
const RICHEST = { share: 0.25, leastS: 300, mostS: 3600 };
/** Movements modulate the sigma band too, but they make the frequency jump by more than this from epoch to epoch. */
const STEADY_STEP = 0.15;
/** Under this share of the waking frequency sleep is deep, whatever its spindles. */
const SURELY_DEEP = 0.55;
/** Deep sleep keeps some spindles and pulls the median down, so stage 2 is read a little above it. */
const STAGE_2_QUANTILE = 0.6;
/** Relaxed wake over stage 2, in frequency: what is credible, and the least that is assumed. */
const OVER_STAGE_2 = { least: 1.05, most: 1.35, assumed: 1.15 };
/** Stage 2 differs between laboratories more than alpha does, so wake lies this share of the way to the fastest alpha. */
const TOWARD_ALPHA = 0.3;
/** Relaxed wake over the night's slowest sleep, which is this quantile of parameter I. */
const OVER_SLOWEST = { usual: 2, most: 2.6 };
const SLOWEST = 0.03;
/** A longer recording without spindles or slow waves is more likely a poor night than a vigil. */
const LONGEST_WAKE_S = 7200;

/** The frequency and the modulation of the steady epochs that are richest in spindles. NaN if there are too few. */
function richestSleep(night: readonly Parameters[], leastHz: number, reach: number): { hz: number; sigma: number } {
  const frequencies = night.map((epoch) => epoch.zeroCrossHz);
  const sigma = runningMedian(
    night.map((epoch) => epoch.sigma),
    reach,
  );
  const steps = runningMedian(
    frequencies.map((hz, i) => Math.abs(Math.log(hz / frequencies[i > 0 ? i - 1 : 1]))),
    reach,
  );
  const epochS = night[0].lengthS;
  const richest = [...frequencies.keys()]
    .filter((i) => steps[i] < STEADY_STEP && frequencies[i] > leastHz && frequencies[i] < QUIET_HZ)
    .sort((a, b) => sigma[b] - sigma[a])
    .slice(0, clamp(RICHEST.share * night.length, Math.ceil(RICHEST.leastS / epochS), RICHEST.mostS / epochS));
  if (richest.length * epochS < RICHEST.leastS) return { hz: Number.NaN, sigma: Number.NaN };
  const among = (values: readonly number[]) => richest.map((i) => values[i]);
  return { hz: quantile(among(frequencies), STAGE_2_QUANTILE), sigma: quantile(among(sigma), 0.5) };
}

const wakeOver = (stage2Hz: number) =>
  Math.max(OVER_STAGE_2.assumed * stage2Hz, stage2Hz + TOWARD_ALPHA * (ALPHA_HZ.most - stage2Hz));

/** From the usable epochs in bed. `reach` is the epochs to either side over which spindles are judged. */
export function findAnchor(night: readonly Parameters[], { hz, doubt }: Reference, reach: number): Anchor {
  const kept: Anchor = { hz, basis: "reference" };
  if (night.length === 0) return kept;
  const asleep = doubt === "asleep" || Number.isNaN(hz);
  let richest = richestSleep(night, asleep ? 0 : SURELY_DEEP * Math.min(hz, QUIET_HZ), reach);
  // Tense wake is a poor guide to what is deep.
  if (doubt === "fast" && !(richest.sigma > SPINDLES.clear)) richest = richestSleep(night, 0, reach);
  const ratio = hz / richest.hz;
  if (richest.sigma > SPINDLES.clear) {
    const fits = hz >= PLAUSIBLE_HZ[0] && ratio >= OVER_STAGE_2.least && ratio <= OVER_STAGE_2.most;
    return fits ? kept : { hz: wakeOver(richest.hz), basis: "stage-2" };
  }

  const frequencies = night.map((epoch) => epoch.zeroCrossHz);
  const slowestHz = quantile(frequencies, SLOWEST);
  const faint = richest.sigma > SPINDLES.faint && richest.hz < ALPHA_HZ.usual;
  const short = night.length * night[0].lengthS <= LONGEST_WAKE_S;
  if (short && !faint && slowestHz >= ALPHA_HZ.least) return { hz: slowestHz, basis: "wake" };
  if (asleep || (faint && ratio < OVER_STAGE_2.least)) {
    const overSlowestHz = Math.min(ALPHA_HZ.usual, OVER_SLOWEST.usual * slowestHz);
    return { hz: Math.max(overSlowestHz, faint ? wakeOver(richest.hz) : PLAUSIBLE_HZ[0]), basis: "guess" };
  }
  const mostHz = clamp(OVER_SLOWEST.most * slowestHz, LEAST_TYPED_HZ, doubt === "fast" ? QUIET_HZ : Infinity);
  return hz <= mostHz ? kept : { hz: mostHz, basis: "guess" };
}
