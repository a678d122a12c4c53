// Section 2: triggering by an "extreme detector", which knows of a peak once the curve has fallen from it.

import type { Upstroke, Upstrokes } from "./upstrokes.ts";

/** A fall that has not come by this share of the cycle is given up. */
const PATIENCE = 0.75;

/** On a baseline that climbs as fast as the pulse falls there is no peak, and the delay of the last one stands in. */
export class ExtremeTrigger {
  private waiting = false;
  private crossing = 0;
  private delay = 0;
  private at = 0;
  private until = 0;
  private peak = 0;
  private drop = 0;

  constructor(
    private readonly upstrokes: Upstrokes,
    private readonly found: (timeS: number) => void,
  ) {}

  /** Waits for the curve to fall by `drop` after an upstroke. The cycle is in samples. */
  start({ crossing, peakAt }: Upstroke, drop: number, cycle: number): void {
    if (this.waiting) this.fire();
    [this.crossing, this.at, this.until] = [crossing, peakAt, crossing + PATIENCE * cycle];
    [this.peak, this.drop, this.waiting] = [this.upstrokes.valueAt(peakAt), drop, true];
  }

  follow(): void {
    const { upstrokes } = this;
    while (this.waiting && this.at < upstrokes.now) {
      const before = upstrokes.valueAt(this.at);
      const value = upstrokes.valueAt(++this.at);
      this.peak = Math.max(this.peak, value);
      const past = this.peak - this.drop - value;
      if (past > 0) this.delay = this.at - past / (before - value) - this.crossing;
      if (past > 0 || this.at > this.until) this.fire();
    }
  }

  private fire(): void {
    this.waiting = false;
    this.found(this.upstrokes.timeOf(this.crossing + this.delay));
  }
}
