// A further bed of the ward: a whole analyzer on a synthetic patient.

import { Analyzer, type AnalyzerSettings } from "../analyzer.ts";
import { PATCH_VERSION } from "../kit/patch.ts";
import { INPUTS, type Loop } from "./patients.ts";

/** A bed that is further behind than this starts afresh just before the time wanted. */
const RUN_UP_S = 8;
const STANDARD: AnalyzerSettings = {
  trigger: "crossing",
  mode: "normal",
  range: "auto",
  "pi-range": "auto",
  "rate-range": "auto",
  patch: PATCH_VERSION,
};

export class Bed {
  private analyzer: Analyzer | undefined;
  private fed = 0;

  constructor(readonly loop: Loop) {}

  /** Its analyzer, run up to a time. */
  at(timeS: number): Analyzer {
    const { samples, survey } = this.loop;
    const { rateHz } = INPUTS.signal;
    const wanted = Math.floor(timeS * rateHz);
    if (!this.analyzer || wanted - this.fed > 2 * RUN_UP_S * rateHz) {
      this.fed = Math.max(0, wanted - RUN_UP_S * rateHz);
      this.analyzer = new Analyzer(INPUTS, this.fed / rateHz, survey, STANDARD);
    }
    while (this.fed < wanted) {
      const from = this.fed % samples.length;
      const signal = samples.subarray(from, from + wanted - this.fed);
      this.analyzer.control.push({ signal });
      this.fed += signal.length;
    }
    return this.analyzer;
  }
}
