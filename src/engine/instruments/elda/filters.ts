// UA, operation 4 (§ 3): a high-pass of 6 and a low-pass of 18 dB an octave.

import { butterworth, type Section } from "../../dsp/biquad.ts";

export const POLES = { high: 1, low: 3 } as const;

/**
 * The analog filter at a sampling rate, for a signal with nothing above `bandHz`. It is exact at its corner, or at
 * the band's edge if the corner lies beyond, so that a corner above the rate itself still has its true effect.
 */
export function analogFilter(
  pass: "low" | "high",
  cornerHz: number | "off",
  rateHz: number,
  bandHz: number,
): Section[] {
  if (cornerHz === "off") return [];
  const exactHz = Math.min(cornerHz, bandHz);
  const warped = (Math.tan((Math.PI * exactHz) / rateHz) * cornerHz) / exactHz;
  return butterworth(pass, POLES[pass], (Math.atan(warped) * rateHz) / Math.PI, rateHz);
}
