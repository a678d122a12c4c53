// "Analisi del segnale", parameter II, and "Schema a blocchi": the 12.5–14.5 Hz filters, one for each tape speed.
// The paper does not say how modulation is measured. We rectify and smooth, and take the envelope's spread over its mean.

import { advance, bandPass, butterworth, isLively, type Section, STRIDE } from "../../dsp/biquad.ts";

export const SIGMA_BAND_HZ = [12.5, 14.5] as const;
/** Twice the band's width: it keeps the envelope and removes the rectifier's ripple. */
const SMOOTHING_HZ = 4;
/** That of a rectified sine. It makes the envelope ride on the peaks. */
const PEAK_OVER_MEAN = Math.PI / 2;

/** The modulation of a band of pure noise, whose envelope follows Rayleigh's distribution. */
export const NOISE_MODULATION = Math.sqrt(4 / Math.PI - 1);

export class SigmaFilter {
  private sections: readonly Section[] = [];
  private readonly state = new Float64Array(8).fill(Number.NaN);

  constructor(private readonly rateHz: number) {}

  /** A faster tape raises every frequency in the signal, so the bank switches to a filter as many times higher. */
  adjust(speed: number): void {
    this.sections = [
      ...bandPass(SIGMA_BAND_HZ[0] * speed, SIGMA_BAND_HZ[1] * speed, this.rateHz * speed),
      ...butterworth("low", 2, SMOOTHING_HZ * speed, this.rateHz * speed),
    ];
  }

  run(conditioned: Float64Array, sigma: Float64Array, envelope: Float64Array): void {
    for (let from = 0; from < conditioned.length; from += STRIDE) {
      const to = Math.min(conditioned.length, from + STRIDE);
      for (let i = this.inPairs(conditioned, sigma, envelope, from, to); i < to; i++) {
        this.step(conditioned[i]);
        sigma[i] = this.state[4];
        envelope[i] = this.state[6];
      }
    }
  }

  /** One sample through band-pass, rectifier and smoothing. The numerators are gains times 1, 0, −1 and 1, 2, 1. */
  private step(x: number): void {
    const { 1: x2, 2: u1, 3: u2, 4: v1, 5: v2, 6: w1, 7: w2 } = this.state;
    const { 0: p, 1: q, 2: r } = this.sections;
    const u = p[0] * q[0] * (x - x2) - p[4] * u2 - p[3] * u1;
    const v = u - u2 - q[4] * v2 - q[3] * v1;
    const w = PEAK_OVER_MEAN * r[0] * (Math.abs(v) + 2 * Math.abs(v1) + Math.abs(v2)) - r[4] * w2 - r[3] * w1;
    advance(this.state, [x, u, v, w]);
  }

  /** The same arithmetic, for speed, as in the conditioning. It gives the index of the first sample that is left. */
  private inPairs(
    conditioned: Float64Array,
    sigma: Float64Array,
    envelope: Float64Array,
    from: number,
    to: number,
  ): number {
    const { state } = this;
    const first = this.sections[0];
    const second = this.sections[1];
    const smoothing = this.sections[2];
    const bandGain = first[0] * second[0];
    const envelopeGain = PEAK_OVER_MEAN * smoothing[0];
    const p1 = first[3];
    const p2 = first[4];
    const q1 = second[3];
    const q2 = second[4];
    const r1 = smoothing[3];
    const r2 = smoothing[4];
    let x1 = state[0];
    let x2 = state[1];
    let u1 = state[2];
    let u2 = state[3];
    let v1 = state[4];
    let v2 = state[5];
    let w1 = state[6];
    let w2 = state[7];
    if (!isLively(w1)) return from;
    let i = from;
    while (i + 1 < to) {
      let x = conditioned[i];
      let u = bandGain * (x - x2) - p2 * u2 - p1 * u1;
      let v = u - u2 - q2 * v2 - q1 * v1;
      let w = envelopeGain * (Math.abs(v) + 2 * Math.abs(v1) + Math.abs(v2)) - r2 * w2 - r1 * w1;
      x2 = x1;
      x1 = x;
      u2 = u1;
      u1 = u;
      v2 = v1;
      v1 = v;
      w2 = w1;
      w1 = w;
      sigma[i] = v;
      envelope[i++] = w;

      x = conditioned[i];
      u = bandGain * (x - x2) - p2 * u2 - p1 * u1;
      v = u - u2 - q2 * v2 - q1 * v1;
      w = envelopeGain * (Math.abs(v) + 2 * Math.abs(v1) + Math.abs(v2)) - r2 * w2 - r1 * w1;
      x2 = x1;
      x1 = x;
      u2 = u1;
      u1 = u;
      v2 = v1;
      v1 = v;
      w2 = w1;
      w1 = w;
      sigma[i] = v;
      envelope[i++] = w;
    }
    if (!isLively(w1)) return from;
    state[0] = x1;
    state[1] = x2;
    state[2] = u1;
    state[3] = u2;
    state[4] = v1;
    state[5] = v2;
    state[6] = w1;
    state[7] = w2;
    return i;
  }
}
