// Ours: one heart's pulses are alike but for their size, so what a pulse does not share with the one before is noise.

import type { Upstrokes } from "./upstrokes.ts";

const POINTS = 24;
const MIDDLE = (POINTS - 1) / 2;
/** The sum of the points' squared distances from the middle. */
const SPREAD = (POINTS ** 3 - POINTS) / 12;
/** The stretch compared, around the upstroke. */
const FROM_S = -0.15;
const TO_S = 0.35;

export class Likeness {
  private shape = new Float64Array(POINTS);
  private before = new Float64Array(POINTS);

  constructor(
    private readonly upstrokes: Upstrokes,
    private readonly rateHz: number,
  ) {}

  /** The noise on the pulse at a place, as a share of its own swing, up to 1. NaN for the first. */
  roughnessAt(place: number): number {
    [this.shape, this.before] = [this.before, this.shape];
    const { shape, before, upstrokes, rateHz } = this;
    const step = ((TO_S - FROM_S) * rateHz) / (POINTS - 1);
    let mean = 0;
    let slope = 0;
    for (let i = 0; i < POINTS; i++) {
      const at = place + FROM_S * rateHz + i * step;
      const whole = Math.floor(at);
      shape[i] = upstrokes.valueAt(whole) * (whole + 1 - at) + upstrokes.valueAt(whole + 1) * (at - whole);
      mean += shape[i];
      slope += (i - MIDDLE) * shape[i];
    }
    mean /= POINTS;
    slope /= SPREAD;
    let both = 0;
    let own = 0;
    let other = 0;
    for (let i = 0; i < POINTS; i++) {
      // The baseline is no part of the shape.
      shape[i] -= mean + slope * (i - MIDDLE);
      both += shape[i] * before[i];
      own += shape[i] * shape[i];
      other += before[i] * before[i];
    }
    // The correlation of two noisy copies is the share of their power that is not noise.
    const correlation = Math.max(0.5, both / Math.sqrt(own * other));
    return Math.sqrt(Math.max(0, 1 / correlation - 1));
  }
}
