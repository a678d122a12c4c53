import { roundStep } from "../dsp/round-step.ts";
import { significant } from "../dsp/statistics.ts";

const CLOCK_STEPS_S = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400];

/** The smallest step of at least `leastS` that is round on a clock. */
export function clockStep(leastS: number): number {
  if (leastS < 1) return roundStep(leastS);
  return CLOCK_STEPS_S.find((stepS) => stepS >= leastS) ?? 86_400 * roundStep(leastS / 86_400);
}

/** The multiples of `step` in a range, free of binary rounding dust. */
export function multiples(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step - 1e-9);
  const count = Math.floor(to / step + 1e-9) - first + 1;
  if (!Number.isFinite(count)) return [];
  return Array.from({ length: count }, (_, i) => significant((first + i) * step, 14));
}
