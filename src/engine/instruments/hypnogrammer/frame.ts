import { TAPS, type Tap } from "./analog-board.ts";
import type { Reference } from "./calibration.ts";
import type { Reading } from "./delta-program.ts";
import type { StoredEpoch } from "./ram.ts";

/** How much of each tap a frame holds. */
export const WINDOW_S = 5;

/** What the panel shows at one moment. */
export interface HypnoFrame {
  readonly powered: boolean;
  /** The counting rate, the samples counted so far, and the time in the recording that they reach. */
  readonly rateHz: number;
  readonly counted: number;
  readonly timeS: number;
  /** The last `WINDOW_S` of every tap, one after another. Read it with `tapOf`. */
  readonly taps: Float32Array;
  /** The usual standard deviation of the signal, in its unit, for scaling a scope. */
  readonly spread: number;
  readonly crossings: number;
  readonly last: Reading | undefined;
  readonly reference: Reference | undefined;
  readonly thresholdHz: number;
  /** The counts of rule 1, and the variation that rule 2 looks at. */
  readonly below: number;
  readonly above: number;
  readonly variationHz: number;
  readonly ramShare: number;
  readonly memory: readonly StoredEpoch[];
  /** Every epoch that went to the recorder outputs. */
  readonly ink: readonly Reading[];
}

export function tapOf({ taps }: Pick<HypnoFrame, "taps">, tap: Tap): Float32Array {
  const length = taps.length / TAPS.length;
  return taps.subarray(TAPS.indexOf(tap) * length, (TAPS.indexOf(tap) + 1) * length);
}
