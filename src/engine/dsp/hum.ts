// Mains hum in a window, for the signal check.

import { dot, type Moments, remove, withoutMean } from "./shapes.ts";

export const MAINS_HZ = [50, 60];
/** Over this long the mains' own wander of 0.1 Hz leaves little error. */
const HUM_FIT_S = 0.2;

/** What is left without mains hum and two harmonics, if the window moves fast enough for hum to be `share` of it. */
export function withoutHum(samples: Float64Array, moments: Moments, rateHz: number, share: number) {
  // At a lower rate hum folds down among the body's own waves.
  const candidates = MAINS_HZ.filter(
    (hz) =>
      rateHz > 1.6 * hz && moments.stepPower > 0.9 * share * moments.power * 4 * Math.sin((Math.PI * hz) / rateHz) ** 2,
  );
  if (candidates.length === 0) return undefined;
  const size = Math.min(samples.length, Math.round(HUM_FIT_S * rateHz));
  const rests = candidates.map((hz) => {
    const rest = withoutMean(samples);
    const fundamentalAndHarmonics = [1, 2, 3].filter((harmonic) => harmonic === 1 || harmonic * hz < rateHz / 2);
    const waves = fundamentalAndHarmonics.flatMap((harmonic) =>
      // About its middle a sine and a cosine are orthogonal over any length.
      [Math.sin, Math.cos].map((wave) =>
        new Float64Array(size).map((_, i) => wave((2 * Math.PI * harmonic * hz * (i - (size - 1) / 2)) / rateHz)),
      ),
    );
    const whole = size * Math.floor(rest.length / size);
    for (let from = 0; from < whole; from += size) {
      const part = rest.subarray(from, from + size);
      for (const wave of waves) remove(part, wave);
    }
    return rest.subarray(0, whole);
  });
  return rests.sort((a, b) => dot(a, a) - dot(b, b)).at(0);
}
