// No part of ELDA: the operator's eye for mains hum in an average.

import { mean } from "../../dsp/statistics.ts";

const MAINS_HZ = [50, 60];
/** In fewer cycles, one sharp wave of a response could pass for hum. */
const LEAST_CYCLES = 5;
const LEAST_SHARE = 0.25;

/** The share of a curve's variance that a sine of this many cycles a sample accounts for. */
function shareOf(curve: readonly number[], cycles: number): number {
  const centre = mean(curve);
  let [cosine, sine, squares] = [0, 0, 0];
  for (const [i, value] of curve.entries()) {
    cosine += (value - centre) * Math.cos(2 * Math.PI * cycles * i);
    sine += (value - centre) * Math.sin(2 * Math.PI * cycles * i);
    squares += (value - centre) ** 2;
  }
  return squares && Math.min(1, (2 * (cosine ** 2 + sine ** 2)) / (curve.length * squares));
}

/** The mains frequency that makes up much of a curve, if one does and the clock is fast enough to tell. */
export function humIn(curve: readonly number[], clockHz: number): { hz: number; share: number } | undefined {
  return MAINS_HZ.filter((hz) => hz < clockHz / 2 && (hz * curve.length) / clockHz >= LEAST_CYCLES)
    .map((hz) => ({ hz, share: shareOf(curve, hz / clockHz) }))
    .sort((a, b) => b.share - a.share)
    .find(({ share }) => share >= LEAST_SHARE);
}
