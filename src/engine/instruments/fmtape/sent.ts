// Ours: what went to the modulator, kept by the wall clock. A program that takes word k for the moment k gates after
// the start meets every error of timing too, which a comparison by place on the tape leaves out.

import { grown } from "../../dsp/grown.ts";
import type { Stretch } from "../../formats/recording.ts";
import { Likeness } from "./errors.ts";
import { DOUBTFUL, MOST_COUNT, MOST_WORDS } from "./memory.ts";
import { STEP_HZ, swingOf, type TapeSettings } from "./settings.ts";

export class SentSignal {
  /** The mean swing in each gate of a perfect generator. */
  private means = new Float64Array(1 << 12);
  private gates = 0;
  private sum = 0;
  private readonly stepsInGate: number;

  constructor(private readonly gateHz: number) {
    this.stepsInGate = STEP_HZ / gateHz;
  }

  /** Gates and steps are both centred on time 0, and a gate has an even number of steps. So its edges halve a step. */
  take(step: number, swing: number): void {
    const { stepsInGate } = this;
    const left = (this.gates + 0.5) * stepsInGate - step;
    if (left < 0 || left > stepsInGate || this.gates === MOST_WORDS) return;
    if (left > 0) {
      this.sum += left === stepsInGate ? swing / 2 : swing;
      return;
    }
    if (this.gates === this.means.length) this.means = grown(this.means, Math.min(MOST_WORDS, 4 * this.gates));
    this.means[this.gates++] = (this.sum + swing / 2) / stepsInGate;
    this.sum = swing / 2;
  }

  /** Of each word with the gate of its number. Times count from the first sample. */
  correlation(words: Uint32Array, settings: TapeSettings, leftOut: readonly Stretch[]): number | null {
    const means = this.means.slice(0, Math.min(this.gates, words.length));
    for (const { fromS, toS } of leftOut) {
      means.fill(Number.NaN, Math.max(0, Math.round(fromS * this.gateHz)), Math.round(toS * this.gateHz) + 1);
    }
    const likeness = new Likeness();
    for (let k = 0; k < means.length; k++) {
      if (!(words[k] & DOUBTFUL)) likeness.add(means[k], swingOf((words[k] & MOST_COUNT) * settings.gate, settings));
    }
    return likeness.correlation;
  }
}
