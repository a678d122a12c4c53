// No part of ELDA: the same run in floating point, with no thresholds and no steps, for then-and-now.

import { rms } from "../../dsp/statistics.ts";
import { CORE_WORDS } from "./core.ts";
import { MOST_LISTED } from "./logbook.ts";

/** A running mean and standard deviation, by Welford's method. */
export class Moments {
  count = 0;
  mean = 0;
  private squares = 0;

  add(value: number): void {
    const away = value - this.mean;
    this.mean += away / ++this.count;
    this.squares += away * (value - this.mean);
  }

  get deviation(): number {
    return this.count > 1 ? Math.sqrt(this.squares / (this.count - 1)) : 0;
  }
}

export class Witness {
  /** For each word of an average, its samples in volts. */
  readonly words: Moments[] = [];
  /** The noise left in ELDA's average, in steps of the converter, at growing counts of sweeps. */
  readonly noise: { sweeps: number; steps: number }[] = [];
  /** The lowest and highest volts of each sweep that was added, and its count of samples. */
  readonly spans: { lowV: number; highV: number; length: number }[] = [];
  /** For any other result, the measured quantity as ELDA has it and as it was. */
  readonly held = new Moments();
  readonly exact = new Moments();
  /** For each word, the pairs of sweeps in the plus-minus average. */
  readonly pairs = new Uint32Array(CORE_WORDS);
  private sweeps = 0;
  private readonly odd = new Int16Array(CORE_WORDS);
  private oddLength = 0;
  private readonly differences = new Float64Array(CORE_WORDS);

  datum(held: number, exact: number): void {
    this.held.add(held);
    this.exact.add(exact);
  }

  sweep(codes: Int16Array, volts: Float64Array, length: number): void {
    while (this.words.length < length) this.words.push(new Moments());
    let lowV = volts[0];
    let highV = lowV;
    for (let i = 0; i < length; i++) {
      const value = volts[i];
      this.words[i].add(value);
      if (value < lowV) lowV = value;
      if (value > highV) highV = value;
    }
    if (this.spans.length < MOST_LISTED) this.spans.push({ lowV, highV, length });
    if (++this.sweeps % 2) {
      for (let i = 0; i < length; i++) this.odd[i] = codes[i];
      this.oddLength = length;
      return;
    }
    for (let i = 0; i < Math.min(length, this.oddLength); i++) {
      this.differences[i] += this.odd[i] - codes[i];
      this.pairs[i]++;
    }
    if (this.sweeps >= 1.2 * (this.noise.at(-1)?.sweeps ?? 0)) this.noise.push(this.noiseNow());
  }

  /** Adding and subtracting sweeps by turns cancels the response, and leaves as much noise as the average has. */
  plusMinus(): number[] {
    return this.words.map((_, i) => (this.pairs[i] ? this.differences[i] / (2 * this.pairs[i]) : 0));
  }

  noiseNow(): { sweeps: number; steps: number } {
    return { sweeps: this.sweeps - (this.sweeps % 2), steps: rms(this.plusMinus()) };
  }
}
