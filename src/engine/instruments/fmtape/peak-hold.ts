// A spike is briefer than a step. In position 3 the first pen holds its peak, so that it shows what the trigger saw.

import { STEP_HZ } from "./settings.ts";

/** Long enough to keep its height when it is laid on the tape and read again. */
const HOLD_STEPS = 3;

export class PeakHold {
  private peaks = new Float64Array(0);
  /** The step of `peaks[0]`. */
  private from = 0;

  constructor(private readonly rateHz: number) {}

  /** The block starts with sample `first`. Steps before `spent` are no longer needed. */
  push(block: Float64Array, first: number, centre: number, spent: number): void {
    const stepsPerSample = STEP_HZ / this.rateHz;
    const waiting = this.peaks.subarray(spent - this.from);
    const length = Math.ceil((first + block.length) * stepsPerSample) + HOLD_STEPS - spent;
    const peaks = new Float64Array(Math.max(waiting.length, length));
    peaks.set(waiting);
    for (let i = 0; i < block.length; i++) {
      const away = block[i] - centre;
      const step = Math.round((first + i) * stepsPerSample) - spent;
      for (let k = step; k < step + HOLD_STEPS; k++) if (Math.abs(away) > Math.abs(peaks[k])) peaks[k] = away;
    }
    this.peaks = peaks;
    this.from = spent;
  }

  /** The largest departure from the centre. */
  at(step: number): number {
    return step - this.from < this.peaks.length ? this.peaks[step - this.from] : 0;
  }
}
