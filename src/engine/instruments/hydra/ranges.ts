// The range switches. The paper says only that each value is normalised to ±127; the steps are ours.

import { quantile } from "../../dsp/statistics.ts";

/** The value of a full counter, in the signal's unit, as a pure number, a minute, and in the second input's unit. */
export interface Ranges {
  readonly amplitude: number;
  readonly pi: number;
  readonly rate: number;
  readonly second: number;
}

/** The R20 preferred numbers, rounded: no step is over a seventh above the one before. */
const STEPS = [1, 1.1, 1.25, 1.4, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3.2, 3.6, 4, 4.5, 5, 5.6, 6.3, 7, 8, 9];

/** The positions that a range switch has on either side of the automatic choice. */
export const DETENTS = 9;

/** The range at a position of the switch. Position 0 is 1. */
export function stepAt(position: number): number {
  const decade = Math.floor(position / STEPS.length);
  return Number(`${STEPS[position - decade * STEPS.length]}e${decade}`);
}

/** The position of the smallest range that holds a value. */
export function positionFor(value: number): number {
  if (!(value > 1e-30 && value < 1e30)) return 0;
  let position = Math.floor(STEPS.length * Math.log10(value)) - 2;
  while (stepAt(position) < value) position++;
  return position;
}

export const stepFor = (value: number): number => stepAt(positionFor(value));

/** The largest magnitude, short of those far above nearly all the rest: a flushed line must not coarsen every beat. */
export function covering(values: readonly number[]): number {
  const sizes = values.filter(Number.isFinite).map(Math.abs);
  const limit = 1.4 * quantile(sizes, 0.95);
  return sizes.reduce((most, size) => (size <= limit && size > most ? size : most), 0);
}
