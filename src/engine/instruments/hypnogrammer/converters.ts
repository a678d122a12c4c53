// "Schema a blocchi": four D/A converters for a monitor or a recorder, one of which sweeps X.
// Their eight bits, their ranges and what the other three carry are ours.

import type { Stage } from "../../formats/stages.ts";
import type { Verdict } from "./delta-rules.ts";

const FULL_SCALE = 255;

export const FREQUENCY_RANGE_HZ = [0, 20] as const;
export const SIGMA_RANGE = [0.2, 1.2] as const;

/** A converter's output as a share of full scale. NaN, which lifts the pen, stays NaN. */
function convert(value: number, [low, high]: readonly [number, number]): number {
  return Math.round(FULL_SCALE * Math.min(1, Math.max(0, (value - low) / (high - low)))) / FULL_SCALE;
}

/** X: the place of an epoch in the night. */
export const sweepOutput = (index: number, count: number): number => convert(index, [0, Math.max(1, count - 1)]);

/** Y1 and Y2: the two parameters. */
export const frequencyOutput = (hz: number): number => convert(hz, FREQUENCY_RANGE_HZ);
export const sigmaOutput = (sigma: number): number => convert(sigma, SIGMA_RANGE);

/** Y3 during the night: full scale when rule 1 lights the lamp, and half when only rule 2 does. */
export const deltaOutput = ({ rule1, rule2 }: Verdict): number => convert(rule1 ? 2 : +rule2, [0, 2]);

/** From the bottom of a hypnogram to its top. */
export const STAGE_ORDER = ["4", "3", "2", "1", "R", "W"] as const;

/** Y3 after the night: the hypnogram. */
export function stageOutput(stage: Stage): number {
  return stage === "?" ? Number.NaN : convert(STAGE_ORDER.indexOf(stage), [0, STAGE_ORDER.length - 1]);
}
