// What spoils ELDA's work. Noise and hum do not: it is there to average them away.

import type { Setup } from "../../instrument.ts";
import type { Needs } from "../../run/flaws.ts";

/** A fast recording is of fast events, in brief sweeps. */
const windowSAt = (rateHz: number) => Math.min(2, 4096 / rateHz);

export const spoiling = (rateHz: number): Needs => ({ faults: ["flat", "clipped"], windowS: windowSAt(rateHz) });

const BRIDGED_SAMPLES = 2.5;

/** Nothing spoils a job that takes only times. Pulses, and a signal that `rests`, lie on a flat line by nature. */
export function needsOf(
  { job, mode }: { job: string; mode: string },
  { inputs, survey }: Setup<{ rests: boolean }>,
): Needs | undefined {
  if (job === "interval" || job === "latency" || job === "sum" || (mode === "d" && survey.rests)) return undefined;
  return {
    ...spoiling(inputs.signal.rateHz),
    ...((mode === "d" || survey.rests) && { faults: ["clipped"] }),
    // What is stored may be speech, with its pauses.
    ...(job === "samples" && { rests: true }),
    ...(job === "average" && { longestHoleS: BRIDGED_SAMPLES / inputs.signal.rateHz }),
  };
}

const STILL = 8;

/** Tells a signal that lies still between its waves from one whose lead came off: that is never still while it lives. */
export class Stillness {
  private moving = 0;
  private resting = 0;

  constructor(
    private readonly rateHz: number,
    private readonly tolerance: number,
  ) {}

  push(samples: Float64Array): void {
    const size = Math.max(4 * STILL, Math.round(windowSAt(this.rateHz) * this.rateHz));
    const { tolerance } = this;
    for (let from = 0; from < samples.length; from += size) {
      const to = Math.min(samples.length, from + size);
      let still = 0;
      let moves = 0;
      for (let i = from; i + STILL <= to; i += STILL) {
        let at = i + 1;
        while (at < i + STILL && Math.abs(samples[at] - samples[i]) <= tolerance) at++;
        if (at === i + STILL) still++;
        else if (!Number.isNaN(samples[at] - samples[i])) moves++;
      }
      if (moves > 0) this.moving++;
      if (moves > 0 && still > moves / 2) this.resting++;
    }
  }

  get rests(): boolean {
    return this.resting > this.moving / 2;
  }
}
