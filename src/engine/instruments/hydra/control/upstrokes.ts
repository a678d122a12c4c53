// Ours: every rise of the curve that might be a pulse. A rise is the mean of the moment after less that of the moment
// before, which is large for a step that lasts, as a systole does, and small for a spike of noise.

import { butterworth, Cascade } from "../../../dsp/biquad.ts";
import { clamp } from "../../../dsp/clamp.ts";

/** Places count in samples of the smoothed curve. */
export interface Wave {
  readonly at: number;
  readonly rise: number;
}

/** A wave's peak, and where it crossed the level halfway up from its foot. */
export interface Upstroke {
  readonly peakAt: number;
  readonly crossing: number;
  readonly height: number;
}

const SMOOTH_HZ = 12;
/** A moment is about half a systole: this share of the cycle, within these times. */
const MOMENT_SHARE = 0.2;
const MOMENT_S = [0.08, 0.16] as const;
const MEMORY_S = 6;

/** The filter through which the trigger sees the curve, and its delay. */
export function smoothingAt(rateHz: number): { filter: Cascade; delayS: number } {
  const cornerHz = Math.min(SMOOTH_HZ, 0.3 * rateHz);
  const delayS = Math.SQRT2 / (2 * rateHz * Math.tan((Math.PI * cornerHz) / rateHz));
  return { filter: new Cascade(butterworth("low", 2, cornerHz, rateHz)), delayS };
}

export class Upstrokes {
  /** The waves that have ended, oldest first, until they are taken. */
  readonly waves: Wave[] = [];
  /** The newest sample's place, and that of the last one that was missing. */
  now = -1;
  missingAt = -1;
  /** The noise from sample to sample. */
  noise = 0;
  readonly moment: number;
  private readonly filter: Cascade;
  private readonly delayS: number;
  private readonly curve: Float64Array;
  private readonly rises: Float64Array;
  private readonly mask: number;
  private smoothed = new Float64Array(0);
  private offset = Number.NaN;
  private sum = 0;
  private rising = false;
  private extreme = 0;
  private extremeAt = 0;
  private before = Number.NaN;
  private slope = Number.NaN;

  constructor(
    private readonly rateHz: number,
    private readonly polarity: 1 | -1,
    cycleS: number,
  ) {
    ({ filter: this.filter, delayS: this.delayS } = smoothingAt(rateHz));
    this.moment = Math.max(1, Math.round(clamp(MOMENT_SHARE * cycleS, ...MOMENT_S) * rateHz));
    this.mask = 2 ** Math.ceil(Math.log2(MEMORY_S * rateHz)) - 1;
    [this.curve, this.rises] = [new Float64Array(this.mask + 1), new Float64Array(this.mask + 1)];
  }

  /**
   * Takes `block` from one index up to another. A wave starts when the rise has grown by `turn`, and ends when it has
   * fallen by as much. The curve starts at 0, stays level through a gap and goes on from there, so that neither makes
   * a step. A block is smoothed whole when its first sample is taken.
   */
  take(block: Float64Array, from: number, to: number, turn: number): void {
    if (from === 0) {
      if (this.smoothed.length < block.length) this.smoothed = new Float64Array(block.length);
      this.filter.run(block, this.smoothed, block.length);
    }
    const { curve, rises, smoothed, polarity, mask, moment } = this;
    this.hearNoise(block, from, to);
    let { now, sum, extreme } = this;
    for (let i = from; i < to; i++) {
      now++;
      let value = polarity * smoothed[i] + this.offset;
      if (!Number.isFinite(value)) {
        value = curve[(now - 1) & mask];
        this.offset = Number.isFinite(smoothed[i]) ? value - polarity * smoothed[i] : Number.NaN;
        this.missingAt = now;
      }
      curve[now & mask] = value;
      sum += value - 2 * curve[(now - moment) & mask] + curve[(now - 2 * moment) & mask];
      // A running sum would keep the rounding error of one wild sample for ever.
      if ((now & mask) === 0) sum = moment * (this.meanFrom(now - moment + 1) - this.meanFrom(now - 2 * moment + 1));
      const rise = sum / moment;
      rises[(now - moment) & mask] = rise;
      const beyond = this.rising ? rise - extreme : extreme - rise;
      if (beyond > 0 || -beyond > turn) {
        if (beyond < 0) {
          if (this.rising) this.waves.push({ at: this.extremeAt, rise: extreme });
          this.rising = !this.rising;
        }
        extreme = rise;
        this.extremeAt = now - moment;
      }
    }
    this.now = now;
    this.sum = sum;
    this.extreme = extreme;
  }

  private hearNoise(block: Float64Array, from: number, to: number): void {
    let { noise, before, slope } = this;
    for (let i = from; i < to; i++) {
      const next = block[i] - before;
      // The second difference of white noise is √6 times as large as the noise.
      const bend = Math.abs(next - slope) / Math.sqrt(6);
      if (bend < Infinity) noise += (bend - noise) * (1 / Math.min(this.rateHz, this.now + 2 + i - from));
      before = block[i];
      slope = next;
    }
    this.noise = noise;
    this.before = before;
    this.slope = slope;
  }

  /** The wave that is past its top, but has not yet ended. */
  get open(): Wave | undefined {
    return this.rising && this.extremeAt < this.now - this.moment
      ? { at: this.extremeAt, rise: this.extreme }
      : undefined;
  }

  valueAt(place: number): number {
    return this.curve[place & this.mask];
  }

  /** The time from the first sample at which the curve itself passed a place. */
  timeOf(place: number): number {
    return Math.max(0, place / this.rateHz - this.delayS);
  }

  private meanFrom(first: number): number {
    let sum = 0;
    for (let i = first; i < first + this.moment; i++) sum += this.valueAt(i);
    return sum / this.moment;
  }

  /** The level from which a wave rises. */
  levelBefore({ at }: Wave): number {
    return this.meanFrom(at - this.moment + 1);
  }

  /** The part of a rise that the baseline makes, by its slope from `reach` samples before to as many after. */
  swayAt(at: number, reach: number): number {
    const first = at - (this.moment >> 1);
    return ((this.meanFrom(first + reach) - this.meanFrom(first - reach)) * this.moment) / (2 * reach);
  }

  /** It spans the places where the rise is over `level`, and half a moment more. Undefined if too slow for a pulse. */
  upstrokeOf({ at }: Wave, level: number): Upstroke | undefined {
    const { rises, mask, moment, now } = this;
    const oldest = now - (mask >> 1);
    let [from, to, footAt, peakAt] = [at, at, at, at];
    while (from > oldest && rises[from & mask] > level) from--;
    while (to < now - moment && rises[to & mask] > level) to++;
    if (from <= oldest) return undefined;
    for (let i = at; i >= from - (moment >> 1); i--) if (this.valueAt(i) < this.valueAt(footAt)) footAt = i;
    for (let i = at; i <= to + (moment >> 1); i++) if (this.valueAt(i) > this.valueAt(peakAt)) peakAt = i;
    const height = this.valueAt(peakAt) - this.valueAt(footAt);
    if (!(height > 0)) return undefined;
    const half = this.valueAt(footAt) + height / 2;
    let below = at;
    while (below < peakAt - 1 && this.valueAt(below + 1) <= half) below++;
    while (below > footAt && this.valueAt(below) > half) below--;
    const crossing = below + (half - this.valueAt(below)) / (this.valueAt(below + 1) - this.valueAt(below));
    return { peakAt, crossing, height };
  }
}
