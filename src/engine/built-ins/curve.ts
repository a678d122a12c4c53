// A curve follower's output: it runs along the same curve again and again, with a sync at the start of each pass.

import type { Recording } from "../formats/recording.ts";
import { generated, pulseTrack, recordingOf, requireWithin, TRACKS } from "./generated.ts";

export const CURVE_POINTS = 512;
export const CURVE_LIMITS = { seconds: [0.05, 60], volts: [0.001, 10], noiseV: [0, 10] } as const;

export interface FollowedCurve {
  readonly kind: "curve";
  readonly name: string;
  /** From −1 at the sheet's bottom edge to 1 at its top, evenly spaced from left to right. */
  readonly heights: readonly number[];
  /** The sheet's width, and its top edge. */
  readonly seconds: number;
  readonly volts: number;
  readonly noiseV: number;
}

const PASSES = 256;
/** The stylus goes back to the start in this share of a pass. */
const RETURN = 0.25;

export function openCurve(curve: FollowedCurve): Recording {
  for (const field of ["seconds", "volts", "noiseV"] as const) requireWithin(field, curve[field], CURVE_LIMITS[field]);
  const { name, heights, seconds, volts, noiseV } = curve;
  const [points, back] = [heights.length, Math.ceil(RETURN * heights.length)];
  const returning = (step: number) => {
    const share = 0.5 - 0.5 * Math.cos((Math.PI * step) / back);
    return heights[points - 1] * (1 - share) + heights[0] * share;
  };
  const cycle = [...heights, ...Array.from({ length: back }, (_, step) => returning(step))];
  const pace = { rateHz: points / seconds, length: PASSES * cycle.length };
  return recordingOf(name, [
    generated(name, pace, (i) => volts * cycle[i % cycle.length], noiseV),
    pulseTrack(TRACKS.sync, pace, pace.rateHz / cycle.length),
  ]);
}
