// The EEG program: the power in each band, epoch by epoch. The spectrum itself is kept for every program.
import { amplifierGain } from "../amplifier.ts";
import { CURVES } from "../curves.ts";
import { responseOf } from "../filters.ts";
import type { Plan } from "../plan.ts";
import type { Spectrum } from "../spectrum.ts";
import { figure, type Job, type Program, type Row, seconds } from "./program.ts";

export const BANDS_HZ = { delta: [1, 4], theta: [4, 8], alpha: [8, 13], beta: [13, 30] } as const;

type Band = keyof typeof BANDS_HZ;

/** What the amplifier cuts to less than this is mostly the converter's noise, which comes after it. */
const LEAST_AMPLIFIED = 0.4;
/** The filter cuts that noise too, but under this gain a wave is lost in what leaks from its neighbours in the spectrum. */
const LEAST_SMOOTHED = 0.15;
const SOUNDING_HZ = 0.1;

/** The bands of which the amplifier, and the filter, leave too little to be made good. */
export function lostBands(plan: Plan): { amplifier: Band[]; filter: Band[] } {
  const lostIn = (gain: (hz: number) => number, least: number) =>
    (Object.keys(BANDS_HZ) as Band[]).filter((band) => {
      const [lowHz, highHz] = BANDS_HZ[band];
      for (let hz: number = lowHz; hz <= Math.min(highHz, plan.rateHz / 2); hz += SOUNDING_HZ)
        if (gain(hz) < least) return true;
      return false;
    });
  return {
    amplifier: lostIn((hz) => amplifierGain(CURVES[plan.curve], hz), LEAST_AMPLIFIED),
    filter: lostIn(responseOf(plan.settings, plan.rateHz, plan.seriesHz), LEAST_SMOOTHED),
  };
}

/**
 * The power in each band, in the recording's unit squared, and the frequency of the highest density among them. Both
 * allow for what the amplifier and the smoothing took away, which at the edges of the bands is about half. A band that
 * is lost has no power, and then there is no telling where the peak is.
 */
export function bandsOf(measured: ArrayLike<number>, stepHz: number, plan: Plan, lost = lostBands(plan)): Row {
  const smoothing = responseOf(plan.settings, plan.rateHz, plan.seriesHz);
  const gain = (hz: number) =>
    Math.max(LEAST_SMOOTHED, smoothing(hz)) * Math.max(LEAST_AMPLIFIED, amplifierGain(CURVES[plan.curve], hz) || 0);
  const density = Float64Array.from(measured, (value, k) => value / gain(k * stepHz) ** 2);
  const unknown: string[] = [...lost.amplifier, ...lost.filter];
  const powers = Object.entries(BANDS_HZ).map(([band, [lowHz, highHz]]) => {
    let power = highHz / stepHz > density.length || unknown.includes(band) ? Number.NaN : 0;
    for (let k = 0; k < density.length; k++) {
      // A bin that straddles an edge is shared between the bands.
      power += density[k] * Math.max(0, Math.min(highHz, (k + 0.5) * stepHz) - Math.max(lowHz, (k - 0.5) * stepHz));
    }
    return [`${band}_power`, figure(power, 4)];
  });
  let peak = Math.ceil(BANDS_HZ.delta[0] / stepHz);
  for (let k = peak; k < density.length && k * stepHz <= BANDS_HZ.beta[1]; k++)
    if (density[k] > density[peak]) peak = k;
  return {
    ...Object.fromEntries(powers),
    peak_hz: density[peak] > 0 && unknown.length === 0 ? figure(peak * stepHz, 4) : null,
  };
}

export function eegProgram(job: Job, spectrum: Spectrum): Program {
  let [plan, lost] = [job.plan, lostBands(job.plan)];
  spectrum.onEpoch = (density, first) => {
    if (plan !== job.plan) [plan, lost] = [job.plan, lostBands(job.plan)];
    job.print({ start_s: seconds(job.startS + first / job.rateHz), ...bandsOf(density, spectrum.stepHz, plan, lost) });
  };
  return { push() {}, end() {} };
}
