// "Analisi del segnale": the two criteria by which delta sleep is recognised as stable.

import type { HypnoSettings } from "./settings.ts";

/** Rule 2: "the variation of the zeroCross values of the last four epochs is less than .5 Hz". */
export const STEADY_HZ = 0.5;

export interface Verdict {
  readonly rule1: boolean;
  readonly rule2: boolean;
}

const DARK: Verdict = { rule1: false, rule2: false };

export class DeltaRules {
  /** Epochs below the threshold since the count was last reset. */
  below = 0;
  /** Epochs that were not below it: in a row, or in total since the count began. */
  above = 0;
  private readonly recent = new Float64Array(4).fill(Number.NaN);
  private judged = 0;

  /** The highest of the last four epochs minus the lowest. NaN until there are four usable ones in a row. */
  get variationHz(): number {
    const { recent } = this;
    return this.highestHz - Math.min(recent[0], recent[1], recent[2], recent[3]);
  }

  private get highestHz(): number {
    const { recent } = this;
    return Math.max(recent[0], recent[1], recent[2], recent[3]);
  }

  /** Judges an epoch. Either frequency may be NaN: an unusable epoch, or a reference not yet known. */
  judge(zeroCrossHz: number, referenceHz: number, settings: HypnoSettings): Verdict {
    this.recent[this.judged++ % 4] = zeroCrossHz;
    if (Number.isNaN(referenceHz)) {
      this.below = this.above = 0;
      return DARK;
    }
    if (zeroCrossHz < settings.coefficient * referenceHz) {
      this.below++;
      if (settings["allowed-count"] === "in-a-row") this.above = 0;
    } else if (this.below > 0 && ++this.above > settings.allowed) this.below = this.above = 0;
    // An unusable epoch uses up the allowance like any other, but never calls for a blood sample.
    if (Number.isNaN(zeroCrossHz)) return DARK;
    const rule2 = settings["rule-2"];
    const ceilingHz = rule2 === "guarded" ? settings.guard * referenceHz : rule2 === "off" ? 0 : Infinity;
    return {
      rule1: this.below >= settings.required,
      // The margin keeps a difference of exactly 0.5 Hz from passing through a rounding error.
      rule2: this.variationHz < STEADY_HZ - 1e-9 && this.highestHz < ceilingHz,
    };
  }
}
