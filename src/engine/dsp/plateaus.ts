// Runs of one value in a window: a clipped peak, or a line that stands still.

import type { Moments } from "./shapes.ts";
import { quantile } from "./statistics.ts";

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

/** Off the rails, fewer equal samples in a window may be chance. */
const FEWEST = 8;
/** A level that is met fewer times than this is judged each time by itself. */
const FEWEST_CUTS = 3;

/** Whether a window has a plateau at this level that was cut and is not the curve's own. */
function isCutAt(level: number, { samples, moments }: Look, isRail: boolean): boolean {
  const { low, high, leastStep, changes } = moments;
  const runs = stillRuns(samples, 1, level);
  const count = runs.reduce((sum, { from, to }) => sum + to - from, 0);
  const isSquare = samples.every((value) => value === low || value === high);
  // Blood flow does stop at zero.
  if (!isRail && (count < FEWEST || isSquare || Math.abs(level) < 1e-3 * (high - low))) return false;
  // A file that was filled out by repeating samples holds every value for a while.
  const hold = (samples.length - count) / Math.max(1, changes + 1 - runs.length);
  return runs.some(({ from, to }) => {
    const reach = Math.min(Math.ceil((to - from) / 4), Math.ceil(samples.length / 100));
    const corners = [isCorner(samples, from, -reach, leastStep), isCorner(samples, to - 1, reach, leastStep)];
    return to - from >= Math.max(3, 2.5 * hold) && corners.includes(true) && !corners.includes(false);
  });
}

export interface Look {
  readonly samples: Float64Array;
  readonly moments: Moments;
}

/** A line that stands still for much of a window is a lead off, whatever its level. */
const moves = ({ samples, moments }: Look) => moments.longestRun < samples.length / 3;

/**
 * Whether more samples lie on a level than on the five codes beside it. A sine's turn holds at most two thirds as many.
 * A step that settles on its level creeps up to it, so most of the samples beside it lie in the nearest tenth.
 */
function pilesUpAt(level: number, looks: readonly Look[]): boolean {
  const code = Math.min(...looks.map(({ moments }) => moments.leastStep));
  const range = Math.max(...looks.map(({ moments }) => moments.high - moments.low));
  const reach = Math.max(5.5 * code, 0.02 * range);
  let [on, beside, creeping] = [0, 0, 0];
  for (const { samples } of looks) {
    for (let i = 0; i < samples.length; i++) {
      if (samples[i] === level) on++;
      else if (Math.abs(samples[i] - level) < reach) {
        beside++;
        if (Math.abs(samples[i] - level) < reach / 10) creeping++;
      }
    }
  }
  return on >= FEWEST && on > beside && beside > 2 * creeping;
}

/**
 * Finds cut peaks and troughs: on the file's rails, or at the recording's extremes, since an amplifier may saturate
 * before the converter does and a table states no rails.
 */
export class Clipping {
  private readonly low: number;
  private readonly high: number;
  /** The levels at which the recording is known to be cut, so that every sample on them is. */
  private readonly cuts: number[];
  /** A pulse that is made by a formula has equal peaks, and may rest on an exact level. */
  private readonly restsAt: number | undefined;

  constructor(
    all: readonly Look[],
    private readonly rails: readonly number[] = [],
  ) {
    const looks = all.filter(moves);
    const highs = looks.map(({ moments }) => moments.high);
    [this.low, this.high] = [Math.min(...looks.map(({ moments }) => moments.low)), Math.max(...highs)];
    const slack = 0.005 * (this.high - this.low);
    const isRegular =
      this.high - quantile(highs, 0.5) < slack && looks.some(({ moments }) => moments.leastStep < slack);
    const isCut = (level: number) => looks.some((look) => this.isCutIn(look, level));
    const topIsCut = isCut(this.high);
    this.restsAt = isRegular && !topIsCut && !rails.includes(this.low) ? this.low : undefined;
    // A coarse converter leaves no corners. Off the rails a pile at the bottom may be a tail that dies away.
    const piles = (level: number) =>
      level !== 0 && looks.some(({ moments }) => moments.longestRun > 2) && pilesUpAt(level, looks);
    this.cuts = [
      ...(topIsCut || piles(this.high) ? [this.high] : []),
      ...(this.low !== this.restsAt && (isCut(this.low) || (!isRegular && piles(this.low))) ? [this.low] : []),
    ].filter((level) => looks.flatMap(({ samples }) => stillRuns(samples, 2, level)).length >= FEWEST_CUTS);
  }

  runsIn(look: Look): Run[] {
    const { samples, moments } = look;
    const { low, high } = moments;
    if (low > this.low && high < this.high && !this.rails.includes(low) && !this.rails.includes(high)) return [];
    if (low === high) return this.rails.includes(low) || this.cuts.includes(low) ? stillRuns(samples, 3) : [];
    return [low, high].flatMap((level) => {
      const isEdge = this.rails.includes(level) || level <= this.low || level >= this.high;
      const isCut = this.cuts.includes(level) || (isEdge && level !== this.restsAt && this.isCutIn(look, level));
      return isCut ? stillRuns(samples, 1, level) : [];
    });
  }

  private isCutIn(look: Look, level: number): boolean {
    const { low, high, longestRun } = look.moments;
    const isRail = this.rails.includes(level);
    return (
      longestRun > 2 && (level === low || level === high) && (isRail || moves(look)) && isCutAt(level, look, isRail)
    );
  }
}
