// The errors as the paper states them: a limit and a probable error, in per cent.

import { rounded } from "../../dsp/statistics.ts";

export interface ErrorFigures {
  /** The largest error. */
  readonly limit_percent: number;
  /** Half of the errors are smaller than this. */
  readonly probable_percent: number;
}

const BINS_PER_PERCENT = 100;
const MOST_PERCENT = 200;

export class ErrorTally {
  private readonly bins = new Uint32Array(BINS_PER_PERCENT * MOST_PERCENT + 1);
  private count = 0;
  private limit = 0;

  add(share: number): void {
    const percent = 100 * Math.abs(share);
    this.bins[Math.round(Math.min(percent, MOST_PERCENT) * BINS_PER_PERCENT)]++;
    this.count++;
    if (percent > this.limit) this.limit = percent;
  }

  get figures(): ErrorFigures | null {
    if (this.count === 0) return null;
    let bin = 0;
    for (let seen = this.bins[0]; 2 * seen < this.count; seen += this.bins[bin]) bin++;
    return { limit_percent: rounded(this.limit, 2), probable_percent: bin / BINS_PER_PERCENT };
  }
}

/** How a copy follows its original, from running sums. Pairs with a missing value are left out. */
export class Likeness {
  private count = 0;
  private x = 0;
  private y = 0;
  private xx = 0;
  private yy = 0;
  private xy = 0;

  add(original: number, copy: number): void {
    if (!Number.isFinite(original + copy)) return;
    this.count++;
    this.x += original;
    this.y += copy;
    this.xx += original * original;
    this.yy += copy * copy;
    this.xy += original * copy;
  }

  /** The original's standard deviation. */
  get spread(): number {
    return Math.sqrt(Math.max(0, this.xx / this.count - (this.x / this.count) ** 2));
  }

  get correlation(): number | null {
    const { count, x, y, xx, yy, xy } = this;
    const r = (count * xy - x * y) / Math.sqrt((count * xx - x * x) * (count * yy - y * y));
    return Number.isFinite(r) && this.spread > 1e-6 ? rounded(r, 5) : null;
  }
}
