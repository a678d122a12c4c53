// Section 2: triggering "by another correlated signal (e.g. by R-waves of the ECG signal)".

import { RWaveDetector } from "../../../dsp/r-wave.ts";
import type { SignalInfo } from "../../../formats/recording.ts";

/** Short enough for the display to be renewed within 3 s of a beat, even at 30 a minute. */
const LOOK_AHEAD_S = 0.65;

/**
 * The R waves of an ECG, or each step up of a marker, which dsp/trigger.ts has made of any line of triggers. Times
 * count from the first sample.
 */
export class SyncTrigger {
  private readonly detector: RWaveDetector | undefined;
  private count = 0;

  constructor(
    private readonly input: SignalInfo,
    /** The marker's value before that sample. */
    private last: number,
    private readonly found: (timeS: number) => void,
  ) {
    this.detector = input.marker ? undefined : new RWaveDetector(input.rateHz, LOOK_AHEAD_S);
  }

  push(block: Float64Array): void {
    if (this.detector) {
      for (const { timeS } of this.detector.push(block)) this.found(timeS);
      return;
    }
    for (let i = 0; i < block.length; i++, this.count++) {
      if (block[i] > this.last) this.found(this.count / this.input.rateHz);
      if (!Number.isNaN(block[i])) this.last = block[i];
    }
  }

  end(): void {
    for (const { timeS } of this.detector?.flush() ?? []) this.found(timeS);
  }
}
