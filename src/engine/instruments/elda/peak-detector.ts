// The peak detector of mode d (§ 3). A pulse is an excursion over the lower threshold.

import type { AnalogUnit } from "./analog-unit.ts";

/** A pulse ends this far under the threshold, so that ripple on its flank does not make two of it. */
const HYSTERESIS_V = 0.04;

export class PeakDetector {
  /** When the pulse now under way was highest. */
  peakS = Infinity;
  private peakV = -Infinity;
  /** A pulse counts only if its rise was seen. */
  private armed = false;

  constructor(
    private readonly onPulse: (timeS: number, volts: number) => void,
    private readonly onGap: () => void,
  ) {}

  /** Looks through the analog unit's latest piece. */
  scan(analog: AnalogUnit, lowerV: number): void {
    const { output } = analog;
    for (let i = 0; i < output.length; i++) {
      const volts = output[i];
      if (volts > lowerV) {
        if (!this.armed || volts <= this.peakV) continue;
        this.peakV = volts;
        this.peakS = analog.timeOf(i);
      } else if (!(volts >= lowerV - HYSTERESIS_V)) {
        const known = !Number.isNaN(volts);
        if (known && this.peakS < Infinity) this.onPulse(this.peakS, this.peakV);
        if (!known && this.armed) this.onGap();
        this.armed = known;
        this.peakS = Infinity;
        this.peakV = -Infinity;
      }
    }
  }
}
