// "Analisi del segnale": the two criteria by which delta sleep is recognised as stable.

import type { HypnoSettings } from "./settings.ts";

/** Rule 2: "the variation of the zeroCross values of the last four epochs is less than .5 Hz". */
const STEADY_EPOCHS = 4;
const STEADY_HZ = 0.5;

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
  private recent: number[] = [];

  /** The highest of the last four epochs minus the lowest. NaN until there are four usable ones in a row. */
  get variationHz(): number {
    return this.recent.length < STEADY_EPOCHS ? Number.NaN : Math.max(...this.recent) - Math.min(...this.recent);
  }

  /** Judges an epoch. Either frequency may be NaN: an unusable epoch, or a reference not yet known. */
  judge(zeroCrossHz: number, referenceHz: number, settings: HypnoSettings): Verdict {
    this.recent = [...this.recent.slice(1 - STEADY_EPOCHS), zeroCrossHz];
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
    const ceilingHz = { off: 0, guarded: settings.guard * referenceHz, "as-printed": Infinity }[settings["rule-2"]];
    return {
      rule1: this.below >= settings.required,
      // The margin keeps a difference of exactly 0.5 Hz from passing through a rounding error.
      rule2: this.variationHz < STEADY_HZ - 1e-9 && Math.max(...this.recent) < ceilingHz,
    };
  }
}
