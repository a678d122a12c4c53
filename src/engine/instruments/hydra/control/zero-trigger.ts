// Section 2: triggering "by means of a zero crossing" detector. It is a comparator on the curve itself, and knows
// nothing of pulses: a triphasic curve fires it twice a beat, and a pressure never.

import type { Expectation } from "./pulse-trigger.ts";

/** Ours: the curve must go this share of a pulse's height past zero on either side, or noise would fire it. */
export const HYSTERESIS = 0.05;

/** It fires where the curve passes zero the way that the pulses point. Times count from the first sample. */
export class ZeroTrigger {
  private count = 0;
  private before = Number.NaN;
  private armed = false;
  private crossing = 0;

  constructor(
    private readonly rateHz: number,
    private readonly expected: Pick<Expectation, "height" | "polarity">,
    private readonly found: (timeS: number) => void,
  ) {}

  push(block: Float64Array): void {
    const { height, polarity } = this.expected;
    const margin = HYSTERESIS * height;
    for (let i = 0; i < block.length; i++, this.count++) {
      const value = polarity * block[i];
      if (!Number.isFinite(value)) this.armed = false;
      else if (value < -margin) this.armed = true;
      else if (this.armed) {
        if (this.before <= 0 && value > 0) this.crossing = this.count - value / (value - this.before);
        this.armed = value <= margin;
        if (!this.armed) this.found(this.crossing / this.rateHz);
      }
      this.before = value;
    }
  }
}
