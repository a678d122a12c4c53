import { hydra } from "../../../src/engine/instruments/hydra/index.ts";
import { resultOf, signalOf } from "../harness.ts";

export const sine = (mean, swing, perMinute) => (t) => mean + swing * Math.sin((2 * Math.PI * perMinute * t) / 60);

/** Thirty seconds of a curve, at 250 Hz, in cm/s. */
export const curveOf = (at, seconds = 30, rateHz = 250) => signalOf(rateHz, seconds, at, { unit: "cm/s" });

export const run = (at, settings = {}, inputs = {}) => resultOf(hydra, { signal: curveOf(at), ...inputs }, settings);

export const keysOf = ({ warnings }) => warnings.map(({ key }) => key.replace("hydra:", ""));

/** The greatest relative error of a displayed value over all beats, of which there must be some. */
export function worst({ beats }, field, expected) {
  if (beats.length === 0) return Infinity;
  return Math.max(...beats.map((beat) => Math.abs((beat[field] ?? Infinity) / expected - 1)));
}
