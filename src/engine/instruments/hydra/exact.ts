// The formulas of Fig. 2 in floating point, as they would be computed today.

import { durationOf, extreme, integrate, type Period } from "./kit/analog.ts";

export const PARAMETERS = ["max", "min", "mean", "d", "pi", "f"] as const;
export type Parameter = (typeof PARAMETERS)[number];

export function exactOf(period: Period): Record<Parameter, number> {
  const [max, min] = [extreme(period.x, period.count, 1), extreme(period.x, period.count, -1)];
  const mean = integrate(period.x, period) / durationOf(period);
  return { max, min, mean, d: max - min, pi: (max - min) / mean, f: 60 / durationOf(period) };
}
