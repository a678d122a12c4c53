// Section 2, the analog part. Voltages are in machine units: 1 is full scale, which we take as 10 V.

export const FULL_SCALE_V = 10;
/** Where an operational amplifier saturates. */
export const RAIL = 1.3;
/** The integrators' constant: a full-scale input reaches full scale in the longest period. */
export const LONGEST_PERIOD_S = 3;

/** The samples between two triggers. Each stands for one step of time, the first and the last for part of one. */
export interface Period {
  readonly x: Float64Array;
  /** The second input at the same instants. */
  readonly y: Float64Array | undefined;
  readonly count: number;
  readonly head: number;
  readonly tail: number;
  readonly stepS: number;
  /** 1, or 4 in slow mode. */
  readonly beats: number;
}

/** How many numbers `sense` writes. */
export const HOLDS = 3;

/**
 * What two extreme detectors and an integrator hold of a curve when the period ends, written from `at` on. In slow
 * mode the integrator's constant is four times larger, so both integrals stay those of one mean beat.
 */
export function sense(curve: Float64Array, period: Period, holds: Float64Array, at: number): void {
  const { count, head, tail, stepS, beats } = period;
  let high = -Infinity;
  let low = Infinity;
  let sum = (head - 1) * curve[0] + (tail - 1) * curve[count - 1];
  for (let i = 0; i < count; i++) {
    const value = curve[i];
    if (value > high) high = value;
    if (value < low) low = value;
    sum += value;
  }
  holds[at] = high;
  holds[at + 1] = low;
  holds[at + 2] = (sum * stepS) / beats;
}

export const durationOf = ({ count, head, tail, stepS, beats }: Period) => ((count - 2 + head + tail) * stepS) / beats;

/** An extreme detector: the highest value for a `direction` of 1, the lowest for −1. */
export function extreme(curve: Float64Array, count: number, direction: 1 | -1): number {
  let held = -Infinity;
  for (let i = 0; i < count; i++) if (direction * curve[i] > held) held = direction * curve[i];
  return direction * held;
}

export function rectify(curve: Float64Array, output: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) output[i] = Math.abs(curve[i]);
}

export function add(a: Float64Array, b: Float64Array, sign: number, output: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) output[i] = a[i] + sign * b[i];
}
