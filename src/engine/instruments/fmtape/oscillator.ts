import { STEP_S } from "./settings.ts";

/** More than the pulses of one step at the highest carrier, even off a tape played at four times its speed. */
const MOST_IN_A_STEP = 512;

/** The pulses of one step, in order, each as the share of the step at which it falls. */
export class Pulses {
  readonly at = new Float64Array(MOST_IN_A_STEP);
  count = 0;
}

/** A relaxation oscillator: a ramp that flies back, and gives a pulse, each time it reaches the top. */
export class Oscillator {
  /** `cycles` is where the ramp starts. While it is under zero there are no pulses. */
  constructor(private cycles: number) {}

  step(hz: number, out: Pulses): void {
    const from = this.cycles;
    const gained = hz * STEP_S;
    const to = from + gained;
    let count = 0;
    for (let top = Math.max(0, Math.floor(from) + 1); top <= to; top++) out.at[count++] = (top - from) / gained;
    out.count = count;
    this.cycles = to > 0 ? to - Math.floor(to) : to;
  }
}
