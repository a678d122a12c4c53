// Section 4 and Fig. 5: a binary counter at f₁ and a decimal one at f₂ race until the first equals the input.

import { FULL_COUNT } from "./counter.ts";

export const F1 = FULL_COUNT;

/** What the parameter switch selects with a counter: f₂, in the units of `F1`, and the decimal point. */
export interface Scale {
  readonly f2: number;
  /** The power of ten of the last digit. */
  readonly exponent: number;
}

export function scaleOf(range: number): Scale {
  if (range % F1 === 0 && range < 1000) return { f2: range, exponent: 0 };
  const exponent = Number(range.toExponential(3).split("e")[1]) - 3;
  return { f2: Math.round(range / 10 ** exponent), exponent };
}

/**
 * Counter B once counter A has had `pulses`. The paper's "special measure" for rounding is taken to be that f₂ starts
 * half of its period late: its nth pulse comes at (n − ½)/f₂.
 */
export const transcode = (pulses: number, f2: number): number => Math.floor((2 * pulses * f2 + F1) / (2 * F1));

/** The four decades of counter B, the highest first. */
export const decadesOf = (b: number): number[] => [1000, 100, 10, 1].map((weight) => Math.floor(b / weight) % 10);

/** The number on the display for a signed count. The sign passes by the transcoder. */
export function displayed(count: number, { f2, exponent }: Scale): number {
  const b = count < 0 ? -transcode(-count, f2) : transcode(count, f2);
  return exponent < 0 ? b / 10 ** -exponent : b * 10 ** exponent;
}
