// The experiments' figures, from a result's curve.

import { mean, rms } from "../../../engine/dsp/statistics.ts";
import type { Curve } from "../../../engine/instruments/elda/readout.ts";
import { flashResponse } from "../../../engine/synth/flash-response.ts";

export type Points = Pick<Curve, "x" | "y">;
export const NO_POINTS: Points = { x: [], y: [] };

function centred(values: readonly number[]): number[] {
  const centre = mean(values);
  return values.map((value) => value - centre);
}

/** The shelf's response is known exactly. A three-pole Butterworth low-pass delays it by 2/ω. */
const truthFor = ({ x }: Points, cornerHz: number) => x.map((timeS) => flashResponse(timeS - 1 / (Math.PI * cornerHz)));

/** The RMS of all that is not the response. */
export function noiseIn(curve: Points, cornerHz: number): number {
  const truth = truthFor(curve, cornerHz);
  return rms(centred(curve.y.map((value, i) => value - truth[i])));
}

/** The correlation with the response. */
export function likenessOf(curve: Points, cornerHz: number): number {
  const [found, truth] = [centred(curve.y), centred(truthFor(curve, cornerHz))];
  return mean(found.map((value, i) => value * truth[i])) / (rms(found) * rms(truth)) || 0;
}

/** Where the curve is highest, of the points from `fromX` on. */
export function peakOf({ x, y }: Points, fromX = 0) {
  const later = y.map((value, i) => (x[i] >= fromX ? value : -Infinity));
  const at = later.indexOf(Math.max(...later));
  return { x: x[at] ?? 0, y: y[at] ?? 0 };
}

const TRIED_FREQUENCIES = 4096;

/** The strongest sine in evenly spaced samples, up to half their rate. */
export function strongestWave({ x, y }: Points): { hz: number; amplitude: number } {
  const values = centred(y);
  let best = { hz: 0, amplitude: 0 };
  for (let k = 1; k < TRIED_FREQUENCIES && x.length > 1; k++) {
    const hz = k / TRIED_FREQUENCIES / 2 / (x[1] - x[0]);
    const along = (wave: typeof Math.sin) => mean(values.map((value, i) => value * wave(2 * Math.PI * hz * x[i])));
    const amplitude = 2 * Math.hypot(along(Math.sin), along(Math.cos));
    if (amplitude > best.amplitude) best = { hz, amplitude };
  }
  return best;
}

export const countBetween = ({ x, y }: Points, fromX: number, toX: number): number =>
  y.reduce((sum, count, i) => (x[i] >= fromX && x[i] < toX ? sum + count : sum), 0);
