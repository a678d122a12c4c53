// "If the whole realisation is approximated by a Fourier series of r terms, the response is a rectangle."
import FFT from "fft.js";
import type { RmsDifference } from "./rms-difference.ts";

/** A longer record is taken in parts of about this many ordinates. */
export const MOST_SERIES_POINTS = 1 << 21;

/**
 * Drops every term above `share` of the sampling rate, in place. Gaps are held level for the transform and stay gaps.
 * The record is continued to a power of two by its mirror images, faded into one another, so that its ends do not ring.
 */
export function keepTerms(values: Float64Array, share: number): void {
  const { length } = values;
  let held = values.find(Number.isFinite);
  if (held === undefined || length < 2) return;
  const size = 2 ** Math.ceil(Math.log2(1.05 * length + 2));
  const padded = new Float64Array(size);
  for (let i = 0; i < length; i++) padded[i] = held = Number.isNaN(values[i]) ? held : values[i];
  const spare = size - length;
  for (let k = 0; k < spare; k++) {
    const fade = Math.cos((Math.PI * (k + 0.5)) / (2 * spare)) ** 2;
    padded[length + k] =
      fade * padded[Math.max(0, length - 1 - k)] + (1 - fade) * padded[Math.min(length - 1, spare - 1 - k)];
  }
  const fft = new FFT(size);
  const [terms, back] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  fft.realTransform(terms, padded);
  terms.fill(0, 2 * (Math.floor(share * size) + 1));
  fft.completeSpectrum(terms);
  fft.inverseTransform(back, terms);
  for (let i = 0; i < length; i++) if (!Number.isNaN(values[i])) values[i] = back[2 * i];
}

/** The zones of the tape, joined and cut down to their first terms. `change` learns what that took away. */
export function* seriesOf(
  zones: Iterable<Float64Array>,
  share: number,
  change: RmsDifference,
): Generator<Float64Array> {
  let [waiting, length]: [Float64Array[], number] = [[], 0];
  function joined(): Float64Array {
    const all = new Float64Array(length);
    waiting.reduce((at, zone) => {
      all.set(zone, at);
      return at + zone.length;
    }, 0);
    [waiting, length] = [[], 0];
    const before = all.slice();
    keepTerms(all, share);
    change.add(all, before);
    return all;
  }
  for (const zone of zones) {
    if (1.06 * (length + zone.length) > MOST_SERIES_POINTS) yield joined();
    waiting.push(zone);
    length += zone.length;
  }
  if (length) yield joined();
}
