// Position 3: a trigger turns each spike into one pulse. The paper gives no detail.

import type { InputLevel } from "./input-level.ts";

/** A neuron cannot fire again sooner. */
const DEAD_S = 0.001;

/** It fires where the signal crosses its level, between samples, and is ready again below half of that level. */
export class SpikeTrigger {
  private last = Number.NaN;
  private armed = false;
  private firedS = Number.NEGATIVE_INFINITY;

  /** Adds to `timesS`. The block starts with sample `first`. */
  run(block: Float64Array, first: number, rateHz: number, { centre, full, trigger }: InputLevel, timesS: number[]) {
    const scale = (trigger < 0 ? -1 : 1) / full;
    const level = Math.abs(trigger);
    for (let i = 0; i < block.length; i++) {
      const value = (block[i] - centre) * scale;
      if (Number.isNaN(value)) this.armed = false;
      else if (value <= level / 2) this.armed = true;
      else if (this.armed && value > level) {
        const timeS = (first + i - Math.min(1, (value - level) / Math.abs(value - this.last))) / rateHz;
        if (timeS - this.firedS >= DEAD_S) {
          timesS.push(timeS);
          this.firedS = timeS;
        }
        this.armed = false;
      }
      this.last = value;
    }
  }
}
