// Fits a curve to a graticule, at a round figure to each division.

import { roundStep } from "../../engine/dsp/round-step.ts";
import type { Curve } from "../../engine/instruments/elda/readout.ts";
import type { Trace } from "../../scopes/trace.ts";

export const ACROSS = 10;
export const DOWN = 8;
const STEPS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

export const roundUp = (least: number): number => roundStep(least, STEPS);

/** The value at the left or bottom edge, and of one division. */
export interface Axis {
  readonly from: number;
  readonly step: number;
}

export function acrossOf({ from, to }: Pick<Curve, "from" | "to">): Axis {
  const step = roundUp((to - from) / (from === 0 ? ACROSS : ACROSS - 1));
  return { from: from === 0 ? 0 : step * (Math.round((from + to) / 2 / step) - ACROSS / 2), step };
}

function limitsOf({ y, bars, up }: Curve): [number, number] {
  if (y.length === 0) return [0, 0];
  const zero = bars || up === "number" ? [0] : [];
  return [Math.min(...zero, ...y), Math.max(...zero, ...y)];
}

/** The step at which a curve takes at most so many divisions. */
export function stepFor(curve: Curve, divisions: number): number {
  const [low, high] = limitsOf(curve);
  return roundUp(Math.max((high - low) / divisions, curve.up === "number" ? 1 : 0));
}

/** Counts stand on the bottom of a lane of so many divisions. A signal lies about its middle. */
export function upOf(curve: Curve, step: number, divisions = DOWN): Axis {
  const [low, high] = limitsOf(curve);
  if (curve.up === "number") return { from: 0, step };
  const grain = divisions === DOWN ? step : step / 4;
  return { from: grain * Math.round((low + high) / 2 / grain) - (step * divisions) / 2, step };
}

export function traceOf({ x, y }: Curve, across: Axis, up: Axis): { x: number[]; y: number[] } {
  return {
    x: x.map((value) => (value - across.from) / across.step / ACROSS),
    y: y.map((value) => (value - up.from) / up.step / DOWN),
  };
}

/** An upright stroke from `base` to each point. */
export function barsOf({ x, y }: { x: number[]; y: number[] }, base: number): Trace {
  return { x: x.flatMap((each) => [each, each, Number.NaN]), y: y.flatMap((each) => [base, each, Number.NaN]) };
}

/** Ticks for an axis that holds logarithms to base ten. */
export function decadeTicks(low: number, high: number, text: (value: number) => string) {
  const digits = high - low > 2.6 ? [1] : [1, 2, 5];
  const decades = Array.from({ length: Math.ceil(high) - Math.floor(low) + 1 }, (_, i) => 10 ** (Math.floor(low) + i));
  return decades
    .flatMap((decade) => digits.map((digit) => ({ value: Math.log10(digit * decade), text: text(digit * decade) })))
    .filter(({ value }) => value >= low && value <= high);
}
