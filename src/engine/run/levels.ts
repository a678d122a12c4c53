import { quantile } from "../dsp/statistics.ts";
import type { Signal, Stretch } from "../formats/recording.ts";

/** What an operator would find by looking through the recording before a run, in the signal's unit. */
export interface Levels {
  readonly centre: number;
  /** The largest departure from the centre. */
  readonly peak: number;
  /** The usual standard deviation over a few seconds, which drift and rare artefacts leave alone. */
  readonly spread: number;
}

/** A stretch of up to this many samples is read whole. */
const MOST_SAMPLES = 1 << 20;
const LOOKS = 48;
const LOOK_S = 4;
const MOST_SAMPLES_A_LOOK = 1 << 15;

function describe(samples: Float64Array) {
  // Sums are taken about the first value, so that a large offset costs no precision.
  const origin = samples.find(Number.isFinite);
  if (origin === undefined) return undefined;
  // Not destructured from an array, which would make each running value a number on the heap.
  let low = Infinity;
  let high = -Infinity;
  let count = 0;
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < samples.length; i++) {
    const value = samples[i];
    if (!Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
    count++;
    sum += value - origin;
    squares += (value - origin) ** 2;
  }
  return {
    low,
    high,
    mean: origin + sum / count,
    spread: Math.sqrt(Math.max(0, squares / count - (sum / count) ** 2)),
  };
}

/** Pre-scans a stretch. A short one is read whole, a long one at evenly spaced places. */
export async function scanLevels(signal: Signal, { fromS, toS }: Stretch): Promise<Levels> {
  const first = Math.round(fromS * signal.rateHz);
  const length = Math.round(toS * signal.rateHz) - first;
  const size = Math.max(1, Math.min(length, MOST_SAMPLES_A_LOOK, Math.max(16, Math.round(LOOK_S * signal.rateHz))));
  const looks = Math.min(length > MOST_SAMPLES ? LOOKS : Infinity, Math.ceil(length / size));
  const means: number[] = [];
  const spreads: number[] = [];
  let [low, high] = [Infinity, -Infinity];
  for (let look = 0; look < looks; look++) {
    const start = first + Math.round((look * (length - size)) / Math.max(1, looks - 1));
    const found = describe(await signal.read(start, size));
    if (!found) continue;
    [low, high] = [Math.min(low, found.low), Math.max(high, found.high)];
    means.push(found.mean);
    spreads.push(found.spread);
  }
  if (means.length === 0) return { centre: 0, peak: 0, spread: 0 };
  const centre = quantile(means, 0.5);
  return { centre, peak: Math.max(high - centre, centre - low), spread: quantile(spreads, 0.5) };
}
