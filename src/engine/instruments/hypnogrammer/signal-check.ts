// Ours. A dead or saturated channel crosses zero seldom and would pass for deep sleep, so the samples are checked
// as they come from the file, a second at a time. Nothing here depends on their unit or gain.

import { sampleAt } from "../../sample-times.ts";

export const FAULTS = ["missing", "flat", "clipped"] as const;
export type Fault = (typeof FAULTS)[number];
/** Seconds lost to each fault. */
export type Losses = Record<Fault, number>;

/** No living signal keeps exactly one value for this long. */
const STILL_S = 0.25;
/** A second whose whole range is under this share of the recording's usual spread holds only converter noise. */
const FAINT = 0.05;

const NO_LOSS: Readonly<Losses> = { missing: 0, flat: 0, clipped: 0 };

export class SignalCheck {
  private readonly seconds: Losses[] = [];
  private readonly second: Float64Array;
  private filled = 0;
  private secondsDone = 0;

  constructor(
    private readonly rateHz: number,
    private readonly usualSpread: number,
  ) {
    this.second = new Float64Array(Math.ceil(rateHz) + 1);
  }

  push(block: Float64Array): void {
    const rate = { rateHz: this.rateHz };
    for (let at = 0; at < block.length; ) {
      const length = sampleAt(rate, this.secondsDone + 1) - sampleAt(rate, this.secondsDone);
      const end = Math.min(block.length, at + length - this.filled);
      if (end - at === length && this.isSound(block, at, end)) this.closeSecond(NO_LOSS);
      else {
        this.second.set(block.subarray(at, end), this.filled);
        this.filled += end - at;
        if (this.filled === length) this.closeSecond(this.findLosses());
      }
      at = end;
    }
  }

  /** What was lost in the oldest `count` seconds not yet taken. */
  take(count: number): Losses {
    const total = { missing: 0, flat: 0, clipped: 0 };
    for (const losses of this.seconds.splice(0, count)) {
      if (losses !== NO_LOSS) for (const fault of FAULTS) total[fault] += losses[fault];
    }
    return total;
  }

  private closeSecond(losses: Losses): void {
    this.seconds.push(losses);
    this.filled = 0;
    this.secondsDone++;
  }

  /** A quick look, which nearly every second passes: it moves, and has no hole and no value three times in a row. */
  private isSound(samples: Float64Array, from: number, to: number): boolean {
    // Any three in a row hold one of these pairs.
    for (let i = from + 1; i < to; i += 2) {
      const value = samples[i];
      if (Math.abs(value - samples[i - 1]) > 0) continue;
      if (
        value !== samples[i - 1] ||
        (i - 2 >= from && value === samples[i - 2]) ||
        (i + 1 < to && value === samples[i + 1])
      )
        return false;
    }
    if (Number.isNaN(samples[to - 1])) return false;
    for (let i = from; i < to; i++) if (Math.abs(samples[i] - samples[from]) > FAINT * this.usualSpread) return true;
    return false;
  }

  private findLosses(): Losses {
    if (this.isSound(this.second, 0, this.filled)) return NO_LOSS;
    const present = this.second.subarray(0, this.filled).filter(Number.isFinite);
    const low = present.reduce((a, b) => Math.min(a, b), Infinity);
    const high = present.reduce((a, b) => Math.max(a, b), -Infinity);
    const losses = { missing: 1 - present.length / this.filled, flat: 0, clipped: 0 };
    if (high - low <= FAINT * this.usualSpread) losses.flat = 1 - losses.missing;
    else this.findStuckRuns(low, high, losses);
    return losses;
  }

  /** Three or more equal samples at the second's highest or lowest value are a clipped peak; a sine has at most two. */
  private findStuckRuns(low: number, high: number, losses: Losses): void {
    const { second, filled } = this;
    for (let from = 0, to = 1; from < filled; from = to++) {
      while (to < filled && second[to] === second[from]) to++;
      const share = (to - from) / filled;
      if (!Number.isFinite(second[from])) continue;
      if (to - from >= 3 && (second[from] === low || second[from] === high)) losses.clipped += share;
      else if (share >= STILL_S) losses.flat += share;
    }
  }
}
