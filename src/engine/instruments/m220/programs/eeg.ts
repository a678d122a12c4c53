// The EEG program: the power in each band, epoch by epoch. The spectrum itself is kept for every program.
import { amplifierGain } from "../amplifier.ts";
import { CURVES } from "../curves.ts";
import { responseOf } from "../filters.ts";
import type { Plan } from "../plan.ts";
import type { Spectrum } from "../spectrum.ts";
import { figure, type Job, type Program, type Row, seconds } from "./program.ts";

export const BANDS_HZ = { delta: [1, 4], theta: [4, 8], alpha: [8, 13], beta: [13, 30] } as const;

/** What was cut to less than this is mostly the converter's noise, and is not raised any further. */
const LEAST_GAIN = 0.4;

/**
 * The power in each band, in the recording's unit squared, and the frequency of the highest density among them. Both
 * allow for what the amplifier and the smoothing took away, which at the edges of the bands is about half.
 */
export function bandsOf(measured: ArrayLike<number>, stepHz: number, plan: Plan): Row {
  const smoothing = responseOf(plan.settings, plan.rateHz, plan.seriesHz);
  const gain = (hz: number) => Math.max(LEAST_GAIN, smoothing(hz) * amplifierGain(CURVES[plan.curve], hz));
  const density = Float64Array.from(measured, (value, k) => value / gain(k * stepHz) ** 2 || value);
  const powers = Object.entries(BANDS_HZ).map(([band, [lowHz, highHz]]) => {
    let power = highHz / stepHz > density.length ? Number.NaN : 0;
    for (let k = 0; k < density.length; k++) {
      // A bin that straddles an edge is shared between the bands.
      power += density[k] * Math.max(0, Math.min(highHz, (k + 0.5) * stepHz) - Math.max(lowHz, (k - 0.5) * stepHz));
    }
    return [`${band}_power`, figure(power, 4)];
  });
  let peak = Math.ceil(BANDS_HZ.delta[0] / stepHz);
  for (let k = peak; k < density.length && k * stepHz <= BANDS_HZ.beta[1]; k++)
    if (density[k] > density[peak]) peak = k;
  return { ...Object.fromEntries(powers), peak_hz: density[peak] > 0 ? figure(peak * stepHz, 4) : null };
}

export function eegProgram(job: Job, spectrum: Spectrum): Program {
  spectrum.onEpoch = (density, first) =>
    job.print({ start_s: seconds(job.startS + first / job.rateHz), ...bandsOf(density, spectrum.stepHz, job.plan) });
  return { push() {}, end() {} };
}
