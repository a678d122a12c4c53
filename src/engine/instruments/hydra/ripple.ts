// Ours. An extreme detector holds the crest of whatever rides on the pulse, so hum widens D without upsetting the trigger.

import { quantile } from "../../dsp/statistics.ts";
import { extreme, type Period } from "./kit/analog.ts";

/** A mean over this time has no 50 Hz and little 60 Hz, and keeps a systolic peak. */
const MAINS_CYCLE_S = 0.02;

function excessOf({ x, count, stepS }: Period): number {
  const width = Math.max(1, Math.round(MAINS_CYCLE_S / stepS));
  let [sum, low, high] = [0, Infinity, -Infinity];
  for (let i = 0; i < count; i++) {
    sum += x[i] - (i < width ? 0 : x[i - width]);
    if (i < width - 1) continue;
    low = Math.min(low, sum);
    high = Math.max(high, sum);
  }
  // The means reach neither end, where a period may be at its highest.
  const inner = x.subarray(width >> 1, count - (width >> 1));
  return ((extreme(inner, inner.length, 1) - extreme(inner, inner.length, -1)) * width) / (high - low) - 1;
}

/** The share by which fast ripple widens D, in the worse quarter of some periods. */
export function rippleOf(periods: readonly Period[]): number {
  return quantile(periods.map(excessOf).filter(Number.isFinite), 0.75);
}
