// The Z80's on-line work: calibrate, compare each epoch with the threshold, light the lamp. It sees no later epoch.

import { CALIBRATING, Calibration, isKnown, type Reference } from "./calibration.ts";
import type { Measurement } from "./counters.ts";
import { DeltaRules, type Verdict } from "./delta-rules.ts";
import type { HypnoSettings } from "./settings.ts";

/** An epoch as the instrument saw it when it ended. */
export interface Reading extends Measurement, Verdict {
  /** NaN until the reference is known. */
  readonly thresholdHz: number;
}

export const isDelta = ({ rule1, rule2 }: Verdict): boolean => rule1 || rule2;

export class DeltaProgram {
  readonly rules = new DeltaRules();
  private calibration: Calibration;
  private readonly seen: Measurement[] = [];

  constructor(private settings: HypnoSettings) {
    this.calibration = new Calibration(settings);
  }

  get reference(): Reference {
    return this.calibration.reference;
  }

  get thresholdHz(): number {
    return this.settings.coefficient * this.knownHz;
  }

  private get knownHz(): number {
    return isKnown(this.reference) ? this.reference.hz : Number.NaN;
  }

  adjust(settings: HypnoSettings): void {
    if (CALIBRATING.some((name) => settings[name] !== this.settings[name])) {
      this.calibration = new Calibration(settings);
      for (const epoch of this.seen) this.calibration.add(epoch);
    }
    this.settings = settings;
  }

  read(epoch: Measurement): Reading {
    this.seen.push(epoch);
    this.calibration.add(epoch);
    const { startS, lengthS, zeroCrossHz, sigma, fault } = epoch;
    const { rule1, rule2 } = this.rules.judge(zeroCrossHz, this.knownHz, this.settings);
    return { startS, lengthS, zeroCrossHz, sigma, fault, rule1, rule2, thresholdHz: this.thresholdHz };
  }
}
