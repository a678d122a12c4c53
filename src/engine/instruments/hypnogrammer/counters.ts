// "Schema a blocchi": the CTC, which times the epoch and counts the zero crossings (parameter I) and the modulation
// of the sigma band (parameter II).

import { STRIDE } from "../../dsp/biquad.ts";
import { rounded } from "../../dsp/statistics.ts";
import type { Flaws, Needs } from "../../run/flaws.ts";
import { sampleAt } from "../../sample-times.ts";

/**
 * A dead, saturated or drifting channel crosses zero seldom and would pass for deep sleep. Hum and noise would pass
 * for wake. A window holds two delta waves, and a bridged hole hides no more than one alpha wave.
 */
export const NEEDS = {
  faults: ["flat", "clipped", "hum", "noise", "drift", "coarse"],
  windowS: 2.5,
  longestHoleS: 0.1,
  mostHum: 0.5,
} as const satisfies Needs;

type Fault = (typeof NEEDS.faults)[number] | "missing";

/** Both parameters over one epoch. */
export interface Measurement {
  readonly startS: number;
  readonly lengthS: number;
  /** Crossings ÷ 2 ÷ time. NaN, like `sigma`, when the epoch has a fault. */
  readonly zeroCrossHz: number;
  readonly sigma: number;
  readonly fault?: Fault | "no-crossings";
}

export type Parameters = Pick<Measurement, "startS" | "lengthS" | "zeroCrossHz" | "sigma">;

/** An epoch that loses more than this share is unusable. */
export const MOST_LOST = 0.2;
/** A burst of muscle is noise too, and a sign of wake, so noise spoils only an epoch that it fills to this share. */
export const ONLY_NOISE = 0.9;
const BUT_NOISE = NEEDS.faults.filter((fault) => fault !== "noise");
/** The deepest sleep still crosses zero at 2 to 3 Hz. Far under that, it is an offset or a drift and not an EEG. */
export const LEAST_HZ = 0.5;

/** The time that flaws take from an epoch. Noise is apart from the others. */
interface Losses {
  readonly flawedS: number;
  readonly flatS: number;
  readonly noiseS: number;
  readonly worst: Fault;
  readonly worstS: number;
}

const NO_LOSS: Losses = { flawedS: 0, flatS: 0, noiseS: 0, worst: "flat", worstS: 0 };

/** Marks with 1 each sample at which a signal has changed sign. */
export function markCrossings(samples: ArrayLike<number>): Uint8Array {
  return Uint8Array.from({ length: samples.length }, (_, i) => {
    const [before, now] = [samples[i - 1], samples[i]];
    return (before > 0 && now <= 0) || (before <= 0 && now > 0) ? 1 : 0;
  });
}

export class Counters {
  /** Crossings so far in the present epoch. */
  crossings = 0;
  /** Samples since the start. */
  counted = 0;
  private epochFromS = 0;
  /** Whether the last sample was above zero, as 1 or 0, and whether there was one. */
  private side = 0;
  private seen = false;
  private valid = 0;
  private sum = 0;
  private squares = 0;

  constructor(
    private readonly rateHz: number,
    private readonly startS: number,
    private epochS: number,
    private readonly flaws: Flaws,
    private readonly deliver: (measurement: Measurement) => void,
  ) {}

  /** An epoch that has already outlasted the new length ends on the next whole second. */
  setEpoch(epochS: number): void {
    this.epochS = epochS;
  }

  push(conditioned: Float64Array, envelope: Float64Array): void {
    for (let at = 0; at < conditioned.length; ) {
      const toS = Math.max(this.epochFromS + this.epochS, Math.floor(this.counted / this.rateHz + 1e-9) + 1);
      const left = Math.max(1, sampleAt({ rateHz: this.rateHz }, toS) - this.counted);
      const count = Math.min(left, conditioned.length - at);
      for (const end = at + count; at < end; ) at = this.count(conditioned, envelope, at, Math.min(end, at + STRIDE));
      if (count === left) this.closeEpoch(toS);
    }
  }

  /** Counts up to and including the first missing sample, and gives the index of the next. */
  private count(conditioned: Float64Array, envelope: Float64Array, from: number, to: number): number {
    let crossings = this.crossings | 0;
    let side = this.seen ? this.side | 0 : +(conditioned[from] > 0);
    let sum = +this.sum;
    let squares = +this.squares;
    let i = from;
    for (; i < to; i++) {
      const height = envelope[i];
      // Without a branch, which a processor cannot predict on an EEG.
      const above = +(conditioned[i] > 0);
      if (Number.isNaN(height)) break;
      crossings = (crossings + (side ^ above)) | 0;
      side = above;
      sum += height;
      squares += height * height;
    }
    this.crossings = crossings;
    this.valid += i - from;
    this.side = side;
    this.seen = i === to;
    this.sum = sum;
    this.squares = squares;
    const next = Math.min(to, i + 1);
    this.counted += next - from;
    return next;
  }

  private lossesIn(fromS: number, toS: number): Losses {
    const eachS = BUT_NOISE.map((fault) => this.flaws.secondsIn(fromS, toS, [fault]));
    const worstS = Math.max(...eachS);
    return {
      flawedS: this.flaws.secondsIn(fromS, toS, BUT_NOISE),
      flatS: eachS[BUT_NOISE.indexOf("flat")],
      noiseS: this.flaws.secondsIn(fromS, toS, ["noise"]),
      worst: BUT_NOISE[eachS.indexOf(worstS)],
      worstS,
    };
  }

  private closeEpoch(toS: number): void {
    const lengthS = toS - this.epochFromS;
    const startS = rounded(this.startS + this.epochFromS, 6);
    const lost = this.flaws.touches(startS, startS + lengthS) ? this.lossesIn(startS, startS + lengthS) : NO_LOSS;
    // A change of rate widens each hole, and what counts is the time in which crossings could be seen.
    const missingS = Math.max(0, lengthS - (this.valid + 1) / this.rateHz);
    const zeroCrossHz = this.crossings / 2 / (lengthS - missingS - lost.flatS);
    const mean = this.sum / this.valid;
    const sigma = mean > 0 ? Math.sqrt(Math.max(0, this.squares / this.valid - mean * mean)) / mean : 0;
    let fault: Measurement["fault"] = zeroCrossHz < LEAST_HZ ? "no-crossings" : undefined;
    if (missingS + lost.flawedS > MOST_LOST * lengthS) fault = missingS >= lost.worstS ? "missing" : lost.worst;
    else if (lost.noiseS >= ONLY_NOISE * lengthS) fault = "noise";
    this.epochFromS = toS;
    this.crossings = this.valid = this.sum = this.squares = 0;
    this.deliver(
      fault
        ? { startS, lengthS, zeroCrossHz: Number.NaN, sigma: Number.NaN, fault }
        : { startS, lengthS, zeroCrossHz: rounded(zeroCrossHz, 4), sigma: rounded(sigma, 4) },
    );
  }
}
