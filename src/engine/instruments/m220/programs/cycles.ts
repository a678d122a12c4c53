// Finds the cycles of a slow, uneven wave that carries a ripple from the heart.
import { quantile } from "../../../dsp/statistics.ts";
import type { Pace } from "./pace.ts";
import { History } from "./program.ts";

/** Times in seconds; shares are of the usual swing of the curve. */
const CYCLE_RULES = {
  /** The curve is blurred over this share of the usual cycle. */
  blurShare: 0.075,
  /** A swing must be this large to count when a cycle is due, and this large when one is only half over. */
  dueShare: 0.16,
  earlyShare: 0.45,
  /** In a pause the usual swing is taken to be no less than this share of what it has been over minutes. */
  pauseShare: 0.5,
};

/** The heart's ripple is blurred down to this share of the breath. */
const RIPPLE_LEFT = 0.03;
const AHEAD_S = 4;
const WINDOW_S = 16;
const MEMORY_S = 120;
/** A peak's time is the middle of its top part, which is steady on a flat or clipped top. */
const TOP_SHARE = 0.25;

export interface Cycle {
  readonly peakS: number;
  readonly troughS: number;
  /** From the peak before; NaN for the first, and after a gap. */
  readonly durationS: number;
  /** From the trough before. */
  readonly amplitude: number;
}

export class CycleFinder {
  private readonly curve: History;
  private readonly blurred: History;
  private readonly swings: number[] = [];
  private readonly cyclesS: number[] = [];
  private swing = 0;
  private readonly leastBlurS: number;
  private cycleS: number;
  private rising = false;
  /** The extremes of the present swing, as indices; −1 until the curve begins, or begins again. */
  private low = -1;
  private high = -1;
  private lastPeak = Number.NaN;

  constructor(
    private readonly rateHz: number,
    private readonly found: (cycle: Cycle) => void,
    pace?: Pace,
  ) {
    // A slow peak in the spectrum may be a sway of the sensor, so the first guess errs on the fast side.
    this.cycleS = Math.min(3, 1 / (pace?.breathHz || 0));
    this.leastBlurS = pace?.rippleHz
      ? Math.sqrt(Math.log(pace.ripple / RIPPLE_LEFT) / 2) / (Math.PI * pace.rippleHz)
      : 0;
    this.curve = new History(MEMORY_S * rateHz);
    this.blurred = new History(MEMORY_S * rateHz);
  }

  add(value: number): void {
    this.curve.add(value);
    if (this.curve.count > AHEAD_S * this.rateHz) this.step();
  }

  end(): void {
    while (this.blurred.count < this.curve.count) this.step();
    const last = this.blurred.count - 1;
    if (this.rising && this.blurred.at(this.high) - this.blurred.at(last) > 0.05 * this.swing) this.report(last);
  }

  private blur(at: number, deviationS: number): number {
    if (Number.isNaN(this.curve.at(at))) return Number.NaN;
    const deviation = deviationS * this.rateHz;
    let [sum, weights] = [0, 0];
    for (let k = -Math.floor(3 * deviation); k <= 3 * deviation; k++) {
      const value = this.curve.at(at + k);
      if (Number.isNaN(value)) continue;
      const weight = Math.exp(-0.5 * (k / deviation) ** 2);
      sum += weight * value;
      weights += weight;
    }
    return sum / weights;
  }

  /** The median of the ranges of stretches about a cycle long, which neither drift nor one sigh can move. */
  private gauge(): void {
    const { curve, rateHz } = this;
    const length = Math.ceil(Math.max(4, 1.2 * this.cycleS) * rateHz);
    const ranges: number[] = [];
    for (let to = curve.count; to > curve.count - Math.max(WINDOW_S * rateHz, 3 * length); to -= length) {
      let [low, high] = [Infinity, -Infinity];
      for (let i = to - length; i < to; i++) {
        const value = curve.at(i);
        if (value < low) low = value;
        if (value > high) high = value;
      }
      if (high >= low) ranges.push(high - low);
    }
    if (ranges.length === 0) return;
    const swing = quantile(ranges, 0.5);
    if (this.swings.push(swing) > MEMORY_S) this.swings.shift();
    this.swing = Math.max(swing, CYCLE_RULES.pauseShare * quantile(this.swings, 0.6));
  }

  private get blurS(): number {
    const finestS = Math.min(0.08, 0.8 / this.rateHz);
    return Math.max(this.leastBlurS, finestS, Math.min(0.45, CYCLE_RULES.blurShare * this.cycleS));
  }

  private needed(peak: number): number {
    const { dueShare, earlyShare } = CYCLE_RULES;
    const due = (peak - this.lastPeak) / this.rateHz / this.cycleS;
    const early = Number.isNaN(due) ? 0.5 : Math.max(0, Math.min(1, (0.85 - due) / 0.4));
    return this.swing * (dueShare + early * (earlyShare - dueShare));
  }

  private step(): void {
    const { blurred, rateHz } = this;
    const at = blurred.count;
    if (at % Math.ceil(rateHz) === 0) this.gauge();
    const value = this.blur(at, this.blurS);
    blurred.add(value);
    if (Number.isNaN(value) || Number.isNaN(blurred.at(this.low))) {
      [this.low, this.high, this.rising, this.lastPeak] = [at, at, false, Number.NaN];
    } else if (!this.rising) {
      if (value <= blurred.at(this.low)) this.low = at;
      else if (value - blurred.at(this.low) > this.needed(at)) [this.rising, this.high] = [true, at];
    } else if (value > blurred.at(this.high)) this.high = at;
    else if (
      blurred.at(this.high) - value >
      Math.max(
        CYCLE_RULES.dueShare * this.swing,
        Math.min(this.needed(this.high), TOP_SHARE * (blurred.at(this.high) - blurred.at(this.low))),
      )
    ) {
      this.report(at);
      [this.rising, this.low] = [false, at];
    }
  }

  private report(now: number): void {
    const { blurred, rateHz, low, high } = this;
    const edge = Math.max(blurred.at(now), blurred.at(high) - TOP_SHARE * (blurred.at(high) - blurred.at(low)));
    let [moment, mass, top, bottom] = [0, 0, -Infinity, Infinity];
    for (let i = low; i <= now; i++) {
      const above = Math.max(0, blurred.at(i) - edge);
      moment += above * i;
      mass += above;
      if (above > 0) top = Math.max(top, this.curve.at(i));
      else if (i < high) bottom = Math.min(bottom, this.curve.at(i));
    }
    const peak = mass > 0 ? moment / mass : high;
    const durationS = (peak - this.lastPeak) / rateHz;
    if (durationS < 15) {
      if (this.cyclesS.push(durationS) > 9) this.cyclesS.shift();
      if (this.cyclesS.length > 2) this.cycleS = quantile(this.cyclesS, 0.5);
    }
    this.lastPeak = peak;
    // The curve's own extremes would add the ripple to the depth, so then it is the blurred depth, made good for the blur.
    const kept = Math.max(0.5, Math.exp(-2 * ((Math.PI * this.blurS) / this.cycleS) ** 2));
    const amplitude = this.leastBlurS ? (blurred.at(high) - blurred.at(low)) / kept : top - bottom;
    this.found({ peakS: peak / rateHz, troughS: low / rateHz, durationS, amplitude });
  }
}
