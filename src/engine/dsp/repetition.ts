// Whether a window repeats too fast for a method, for the signal check.

import { MAINS_HZ } from "./hum.ts";
import { averaged, dot, momentsOf, withoutTrend } from "./shapes.ts";

/** Points in one cycle of the limit. */
const CYCLE = 24;

/** The mean of `size` samples in a row, from each sample on. */
function smoothed(samples: Float64Array, size: number): Float64Array {
  const means = new Float64Array(Math.max(0, samples.length - size + 1));
  for (let i = 0, sum = 0; i < samples.length; i++) {
    sum += samples[i] - (i >= size ? samples[i - size] : 0);
    if (i >= size - 1) means[i - size + 1] = sum / size;
  }
  return means;
}

/** Whether the window repeats itself regularly, and more often than `limitHz`, by something other than hum. */
export function repeatsFaster(samples: Float64Array, rateHz: number, limitHz: number): boolean {
  if (!hasShortCycle(samples, rateHz, limitHz)) return false;
  const calm = MAINS_HZ.reduce((rest, hz) => smoothed(rest, Math.max(1, Math.round(rateHz / hz))), samples);
  return momentsOf(calm).power > 0.05 * momentsOf(samples).power && hasShortCycle(calm, rateHz, limitHz);
}

/** `dot(points, points, lag)` for the lags under `count`. Each sum must wait for its last term, so four run together. */
function lagged(points: Float64Array, count: number): number[] {
  const sums: number[] = [];
  const { length } = points;
  for (let lag = 0; lag < count; lag += 4) {
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    let s3 = 0;
    let b1 = 0;
    let b2 = 0;
    let b3 = 0;
    for (let i = lag; i < length; i++) {
      const a = points[i];
      const b0 = points[i - lag];
      s0 += a * b0;
      s1 += a * b1;
      s2 += a * b2;
      s3 += a * b3;
      b3 = b2;
      b2 = b1;
      b1 = b0;
    }
    sums.push(s0, s1, s2, s3);
  }
  return sums;
}

function hasShortCycle(samples: Float64Array, rateHz: number, limitHz: number): boolean {
  const size = Math.max(1, Math.floor(rateHz / (CYCLE * limitHz)));
  const points = withoutTrend(averaged(samples, size), 2);
  const longest = Math.floor(rateHz / size / limitHz);
  if (points.length < 4 * longest) return false;
  const sums = lagged(points, longest + 2);
  const at = (lag: number) =>
    ((lag < sums.length ? sums[lag] : dot(points, points, lag)) * points.length) / (points.length - lag) / sums[0];
  let [last, dipped] = [at(1), false];
  for (let lag = 2; lag <= longest + 1; lag++) {
    const now = at(lag);
    if (dipped && now < last && last > 0.55) {
      return Math.max(at(2 * lag - 3), at(2 * lag - 2), at(2 * lag - 1)) > 0.45;
    }
    dipped ||= now < 0.1;
    last = now;
  }
  return false;
}
