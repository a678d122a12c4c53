import { hydra } from "../../../src/engine/instruments/hydra/index.ts";
import { resultOf, signalOf } from "../harness.ts";

export const sine = (mean, swing, perMinute) => (t) => mean + swing * Math.sin((2 * Math.PI * perMinute * t) / 60);

/** Thirty seconds of a curve, at 250 Hz, in cm/s. */
export const curveOf = (at, seconds = 30, rateHz = 250) => signalOf(rateHz, seconds, at, { unit: "cm/s" });

export const run = (at, settings = {}, inputs = {}) => resultOf(hydra, { signal: curveOf(at), ...inputs }, settings);

export const keysOf = ({ warnings }) => warnings.map(({ key }) => key.replace(/^.*:/, ""));

/** The greatest relative error of a displayed value over all beats, of which there must be some. */
export function worst({ beats }, field, expected) {
  if (beats.length === 0) return Infinity;
  return Math.max(...beats.map((beat) => Math.abs((beat[field] ?? Infinity) / expected - 1)));
}

export const hump = (t, at, width) => Math.exp(-0.5 * ((t - at) / width) ** 2);

/** Noise of unit size that lasts four samples, as a Doppler envelope's does at 100 Hz. */
export function roughNoise(random) {
  let level = 0;
  return () => {
    level = 0.78 * level + Math.sqrt(1 - 0.78 ** 2) * random.normal();
    return level;
  };
}
