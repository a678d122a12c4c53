// The modulator (figures 2 and 3): the signal moves the working point of a sawtooth oscillator. Squaring,
// differentiating and the one-shot leave one pulse for each fly-back, so its time is all that is kept.

import { Oscillator, type Pulses } from "./oscillator.ts";
import type { TapeSettings } from "./settings.ts";

/** The valve cuts off a little past the full swing, which leaves room for a peak that falls between two samples. */
export const MOST_SWING = 1.1;

export const clipped = (swing: number): number =>
  Number.isNaN(swing) ? 0 : Math.max(-MOST_SWING, Math.min(MOST_SWING, swing));

/** The one-shot's 50 µs at 10 kHz. It follows the carrier, or pulses above 20 kHz would run together. */
export const pulseWidthS = (carrierHz: number): number => 0.5 / carrierHz;

export class Modulator {
  hz = 0;
  /** A quarter of a cycle on, so that at rest no pulse falls on the very edge of a gate. */
  private readonly sawtooth = new Oscillator(0.25);

  /** `restHz` is the carrier as it has drifted. Without a signal it rests. */
  step(swing: number, restHz: number, { depth, nonlinearity }: TapeSettings, out: Pulses): void {
    const held = clipped(swing);
    this.hz = restHz * (1 + (depth / 100) * (held + (nonlinearity / 100) * held * held));
    this.sawtooth.step(this.hz, out);
  }
}
