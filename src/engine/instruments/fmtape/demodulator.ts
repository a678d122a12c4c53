// The demodulator (figure 4): the limiter and differentiator give each pulse the same charge, and a low-pass filter
// leaves their rate. The paper gives no corner; ours is twice its highest signal frequency.

import { butterworth, Cascade } from "../../dsp/biquad.ts";
import { Random } from "../../dsp/random.ts";
import type { Pulses } from "./oscillator.ts";
import { STEP_HZ, swingOf, type TapeSettings } from "./settings.ts";

const CORNER_HZ = 100;
/** The filter's delay in its pass band, with the half step of sharing out the charge. */
export const DELAY_STEPS = 7;
/** A head answers to the rate of change of flux, and fails at waves longer than its face: 50 Hz at 76.2 cm/s. */
const LONGEST_WAVE_MM = 15.24;
/** The reading amplifier's noise, in shares of the full swing. */
const HISS = 0.03;
/** The rate at which a lone spike's pulse, once filtered, peaks. */
const SPIKE_HZ = 260;

const headResponse = (cmPerS: number) => butterworth("high", 2, (10 * cmPerS) / LONGEST_WAVE_MM, STEP_HZ);

export class Demodulator {
  /** The pulse rate at the end of the last run. */
  hz = 0;
  private readonly rate: Float64Array;
  private readonly flux: Float64Array;
  private readonly filter = new Cascade(butterworth("low", 4, CORNER_HZ, STEP_HZ));
  private readonly fluxFilter = new Cascade(butterworth("low", 4, CORNER_HZ, STEP_HZ));
  private readonly head = new Cascade([]);
  private headCmPerS = 0;
  private readonly noise = new Random(1966);
  private carried = 0;

  constructor(mostSteps: number) {
    this.rate = new Float64Array(mostSteps);
    this.flux = new Float64Array(mostSteps);
  }

  /** Each charge is shared between the two ends of its step, so the steps add no ±1 count of their own. */
  take(index: number, pulses: Pulses, flux: number): void {
    let late = 0;
    for (let i = 0; i < pulses.count; i++) late += pulses.at[i];
    this.rate[index] = (this.carried + pulses.count - late) * STEP_HZ;
    this.carried = late;
    this.flux[index] = flux;
  }

  /** The tape is off the head. */
  rest(index: number): void {
    this.rate[index] = this.flux[index] = Number.NaN;
  }

  /** The swing for the steps taken. A direct recording goes past the limiter, straight to the filter. */
  run(count: number, settings: TapeSettings, out: Float64Array): void {
    const { rate, flux } = this;
    if (this.headCmPerS !== settings["tape-speed"]) this.head.retune(headResponse(settings["tape-speed"]));
    this.headCmPerS = settings["tape-speed"];
    this.filter.run(rate, rate, count);
    this.head.run(flux, flux, count);
    for (let i = 0; i < count; i++) if (!Number.isNaN(flux[i])) flux[i] += HISS * this.noise.normal();
    this.fluxFilter.run(flux, flux, count);
    for (let i = 0; i < count; i++) {
      if (!Number.isNaN(flux[i])) out[i] = flux[i];
      else out[i] = settings.kind === 3 ? rate[i] / SPIKE_HZ : swingOf(rate[i], settings);
    }
    this.hz = rate[count - 1] || 0;
  }
}
