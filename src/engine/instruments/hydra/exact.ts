// The formulas of Fig. 2 in floating point, as they would be computed today.

import { durationOf, HOLDS, type Period, sense } from "./kit/analog.ts";

export const PARAMETERS = ["max", "min", "mean", "d", "pi", "f"] as const;
export type Parameter = (typeof PARAMETERS)[number];

export type Exact = Readonly<Record<Parameter, number>>;

export function exactFrom(durationS: number, max: number, min: number, integral: number): Exact {
  const mean = integral / durationS;
  return { max, min, mean, d: max - min, pi: (max - min) / mean, f: 60 / durationS };
}

export function exactOf(period: Period): Exact {
  const holds = new Float64Array(HOLDS);
  sense(period.x, period, holds, 0);
  return exactFrom(durationOf(period), holds[0], holds[1], holds[2]);
}
