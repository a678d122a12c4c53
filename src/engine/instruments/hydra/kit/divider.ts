// Section 4 and Fig. 4: a ramp made from u_B runs until a comparator finds that it has met u_A.
// Time is in full gates: 1 is as long as the clock takes to fill a counter.

export type Law = "divider" | "root" | "logarithm";

/** Ours, as the paper gives only the total error: an amplifier's gain, and a comparator's offset and delay. */
const GAIN = 2e5;
const OFFSET = 1e-5;
const DELAY = 1e-4;

/** Under this the ramp is too flat for the comparator to time. */
export const LEAST_DIVISOR = 0.004;

/** What each law makes of the ratio of its inputs, in theory. */
export const IDEAL: Readonly<Record<Law, (ratio: number) => number>> = {
  divider: (ratio) => ratio,
  root: Math.sqrt,
  logarithm: Math.log,
};

/**
 * The ramp u_C at a time. One integrator gives K·u_B·t, two in series a parabola, and one that feeds itself an
 * exponential. The paper does not say how its variants were made; these are the usual ways.
 */
export function ramp(law: Law, uB: number, k: number, time: number): number {
  const run = -GAIN * Math.expm1((-k * time) / GAIN);
  return uB * (law === "divider" ? run : law === "root" ? run * run : Math.exp(run));
}

/** How long the comparator keeps the gate open. */
export function gateOf(law: Law, uA: number, uB: number, k: number): number {
  const run = Math.max(0, IDEAL[law]((uA + OFFSET) / uB));
  return run < GAIN ? (-GAIN * Math.log1p(-run / GAIN)) / k + DELAY : Infinity;
}
