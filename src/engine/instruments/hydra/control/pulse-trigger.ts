// Section 2: triggering by the signal itself, "by means of a zero crossing or extreme detector". A pressure or a
// cerebral flow never crosses zero, so our level follows each pulse. How pulses are told from lesser waves is ours.

import { butterworth, Cascade } from "../../../dsp/biquad.ts";
import { Memory } from "./memory.ts";

/** What is known of the pulses before the first one. */
export interface Expectation {
  readonly height: number;
  readonly cycleS: number;
  /** −1 where they point down, as in flow away from the probe. */
  readonly polarity: 1 | -1;
}

/** Times count from the first sample. */
export interface Pulse {
  /** When the upstroke crossed the level halfway from foot to peak. */
  readonly crossingS: number;
  /** When the curve had dropped far enough for an extreme detector to know that the peak was past. */
  readonly extremeS: number;
  readonly height: number;
}

const SMOOTH_HZ = 12;
/** The shares of the usual height that make a turn of the curve, and a pulse early and late in the cycle. */
const TURN = 0.15;
const EARLY = 0.6;
const LATE = 0.28;
/** The dicrotic wave peaks within this time of systole, or within this share of a slow cycle. */
const DICROTIC_S = 0.42;
const DICROTIC_SHARE = 0.62;
/** The forward wave after reverse flow peaks within this time of systole. */
const REVERSAL_S = 0.5;
const REFRACTORY_S = 0.19;
/** After this long without a pulse, the height expected halves each second, down to a share of the recording's. */
const PATIENCE_S = 2.1;
const LEAST = 0.12;
/** A pulse must be this many times the noise from sample to sample. */
const CLEAR = 3;
const KEPT = 7;

function remember(list: number[], value: number, rank: number): number {
  if (list.push(value) > KEPT) list.shift();
  return list.toSorted((a, b) => a - b)[Math.floor(rank * list.length)];
}

export class PulseTrigger {
  private readonly filter: Cascade;
  private readonly smooth: Memory;
  private readonly delayS: number;
  private readonly fade: number;
  private scratch = new Float64Array(0);
  private heights: number[] = [];
  private readonly cyclesS: number[] = [];
  private usual: number;
  private cycleS: number;
  private rising = false;
  private foot = Infinity;
  private peak = 0;
  private peakAt = 0;
  private lastFoot = -Infinity;
  private lastAt = -Infinity;
  private noise = 0;
  private before = Number.NaN;
  private slope = Number.NaN;

  constructor(
    private readonly rateHz: number,
    private readonly expected: Expectation,
    private readonly found: (pulse: Pulse) => void,
  ) {
    const cornerHz = Math.min(SMOOTH_HZ, 0.3 * rateHz);
    this.filter = new Cascade(butterworth("low", 2, cornerHz, rateHz));
    this.delayS = Math.SQRT2 / (2 * rateHz * Math.tan((Math.PI * cornerHz) / rateHz));
    this.smooth = new Memory(rateHz, 4);
    this.fade = 0.5 ** (1 / rateHz);
    this.usual = expected.height;
    this.cycleS = expected.cycleS;
  }

  push(block: Float64Array): void {
    if (this.scratch.length < block.length) this.scratch = new Float64Array(block.length);
    const { scratch, smooth, rateHz, expected } = this;
    this.filter.run(block, scratch, block.length);
    for (let i = 0; i < block.length; i++) {
      const value = expected.polarity * scratch[i];
      const at = smooth.length;
      smooth.put(value);
      this.hearNoise(block[i]);
      if (at - Math.max(0, this.lastAt) > PATIENCE_S * rateHz) {
        this.usual = Math.max(this.usual * this.fade, Math.min(this.usual, LEAST * expected.height));
      }
      if (!Number.isFinite(value)) {
        this.rising = false;
        this.foot = Infinity;
      } else if (!this.rising) {
        if (value < this.foot) this.foot = value;
        this.rising = value - this.foot > TURN * this.usual;
        this.peak = value;
        this.peakAt = at;
      } else if (value > this.peak) {
        this.peak = value;
        this.peakAt = at;
      } else if (this.peak - value > TURN * this.usual) {
        this.judge(at);
        this.rising = false;
        this.foot = value;
      }
    }
  }

  private hearNoise(sample: number): void {
    const slope = sample - this.before;
    // The second difference of white noise is √6 times as large as the noise.
    const bend = Math.abs(slope - this.slope) / Math.sqrt(6);
    if (bend < Infinity) this.noise += (bend - this.noise) / Math.min(this.rateHz, this.smooth.length);
    this.before = sample;
    this.slope = slope;
  }

  private judge(at: number): void {
    const { smooth, rateHz, peak, peakAt, usual } = this;
    const sinceS = (peakAt - this.lastAt) / rateHz;
    const early = sinceS < Math.max(DICROTIC_S, DICROTIC_SHARE * this.cycleS);
    // The recovery from reverse flow is no part of the wave that follows it.
    const foot = early && sinceS < REVERSAL_S ? Math.max(this.foot, this.lastFoot) : this.foot;
    const needed = usual * (early || this.heights.length === 0 ? EARLY : LATE);
    if (sinceS < REFRACTORY_S || peak - foot < Math.max(needed, CLEAR * this.noise)) return;
    const level = (peak + this.foot) / 2;
    let below = peakAt;
    while (smooth.at(below) > level) below--;
    const crossing = below + (level - smooth.at(below)) / (smooth.at(below + 1) - smooth.at(below));
    // A rise whose start has been forgotten was too slow for a pulse.
    if (Number.isNaN(crossing)) return;
    const fall = at - (peak - TURN * usual - smooth.at(at)) / (smooth.at(at - 1) - smooth.at(at));
    if (sinceS > PATIENCE_S) this.heights = [usual];
    // Below the median: missed beats must not pass for a slow rhythm, in which more would be missed.
    else this.cycleS = remember(this.cyclesS, sinceS, 0.3);
    this.usual = remember(this.heights, peak - this.foot, 0.6);
    // In a triphasic curve the foot may be the trough of reverse flow, so it is read just before the upstroke.
    this.lastFoot = Math.max(this.foot, smooth.at(Math.round(below - 1.5 * (peakAt - below))) || -Infinity);
    this.lastAt = peakAt;
    const timeOf = (place: number) => Math.max(0, place / rateHz - this.delayS);
    this.found({
      height: peak - this.foot,
      crossingS: timeOf(crossing),
      extremeS: timeOf(fall > at - 1 && fall <= at ? fall : at),
    });
  }
}
