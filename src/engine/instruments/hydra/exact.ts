// The formulas of Fig. 2 in floating point, as they would be computed today.

import { durationOf, HOLDS, type Period, sense } from "./kit/analog.ts";

export const PARAMETERS = ["max", "min", "mean", "d", "pi", "f"] as const;
export type Parameter = (typeof PARAMETERS)[number];

export type Exact = Readonly<Record<Parameter, number>>;

/** From a period's duration and its curve's highest value, lowest value and integral, as a graph's holds begin. */
export function exactFrom(holds: ArrayLike<number>): Exact {
  const max = holds[1];
  const min = holds[2];
  const mean = holds[3] / holds[0];
  return { max, min, mean, d: max - min, pi: (max - min) / mean, f: 60 / holds[0] };
}

export function exactOf(period: Period): Exact {
  const holds = new Float64Array(1 + HOLDS);
  holds[0] = durationOf(period);
  sense(period.x, period, holds, 1);
  return exactFrom(holds);
}
