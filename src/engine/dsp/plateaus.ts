// Runs of one value in a window: a clipped peak, or a line that stands still.

import type { Moments } from "./shapes.ts";

/** Samples from `from` up to but not including `to`. */
export interface Run {
  readonly from: number;
  readonly to: number;
}

/** Each run of one value, or of this `level` alone, with at least so many samples. */
export function stillRuns(samples: Float64Array, least: number, level?: number): Run[] {
  const runs: Run[] = [];
  for (let from = 0, to = 1; from < samples.length; from = to++) {
    while (to < samples.length && samples[to] === samples[from]) to++;
    if (to - from >= least && (level === undefined || samples[from] === level)) runs.push({ from, to });
  }
  return runs;
}

/**
 * Whether the curve leaves a plateau's last sample at an angle. A round peak has moved by two or three codes a quarter
 * of its plateau later, and a tail that dies away starts far slower than it goes on. Undefined if the window ends first.
 */
function isCorner(samples: Float64Array, edge: number, reach: number, code: number): boolean | undefined {
  const [near, far] = [reach, 2 * reach].map((by) => Math.abs(samples[edge + by] - samples[edge]));
  return Number.isNaN(near + far) ? undefined : near > 4.5 * code && near > 0.3 * far;
}

/** Off the rails, a lowest level that is kept for more of the time than this, under uncut peaks, is where the signal rests. */
const RESTING = 0.35;
/** Off the rails, fewer equal samples may be chance. */
const FEWEST = 8;

/**
 * The cut peaks and troughs: on the file's rails, or at the recording's extremes, since an amplifier may saturate
 * before the converter does and a table states no rails.
 */
export function clippedRuns(
  samples: Float64Array,
  { low, high, leastStep, changes }: Moments,
  extremes: { readonly low: number; readonly high: number },
  rails?: readonly [number, number],
): Run[] {
  if (low > Math.max(extremes.low, rails?.[0] ?? -Infinity) && high < Math.min(extremes.high, rails?.[1] ?? Infinity))
    return [];
  const isRail = (level: number) => level === rails?.[0] || level === rails?.[1];
  if (low === high) return isRail(low) ? stillRuns(samples, 3) : [];
  function cutsAt(level: number, mayRest: boolean): Run[] {
    const all = stillRuns(samples, 1, level);
    const count = all.reduce((sum, { from, to }) => sum + to - from, 0);
    // Blood flow does stop at zero.
    const rests = mayRest && (count > RESTING * samples.length || Math.abs(level) < 1e-3 * (high - low));
    const isSquare = samples.every((value) => value === low || value === high);
    if (!isRail(level) && (rests || count < FEWEST || isSquare)) return [];
    // A file that was filled out by repeating samples holds every value for a while.
    const hold = (samples.length - count) / Math.max(1, changes + 1 - all.length);
    const least = count > RESTING * samples.length ? 3 : Math.max(3, 2.5 * hold);
    const isCut = ({ from, to }: Run) => {
      const reach = Math.min(Math.ceil((to - from) / 4), Math.ceil(samples.length / 100));
      const corners = [isCorner(samples, from, -reach, leastStep), isCorner(samples, to - 1, reach, leastStep)];
      return to - from >= least && corners.includes(true) && !corners.includes(false);
    };
    return all.some(isCut) ? all : [];
  }
  const peaks = high >= extremes.high || isRail(high) ? cutsAt(high, high === 0) : [];
  return [...peaks, ...(low <= extremes.low || isRail(low) ? cutsAt(low, peaks.length === 0) : [])];
}
