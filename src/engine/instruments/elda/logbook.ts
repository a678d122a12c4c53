// No part of ELDA: the operator's notes on single sweeps and pulses.

export const MOST_LISTED = 50_000;

export type Cause = "flat" | "clipped" | "missing" | "unfinished" | "ignored" | "far" | "cut" | "beyond";

export interface Doubt {
  readonly cause: Cause;
  readonly from_s: number;
  readonly to_s: number;
  /** What was measured, and what it was held against. docs/elda.md says which for each cause. */
  readonly value: number;
  readonly against: number;
}

export class Logbook {
  readonly doubts: Doubt[] = [];

  note(cause: Cause, fromS: number, toS: number, value: number, against: number): void {
    if (this.doubts.length < MOST_LISTED) this.doubts.push({ cause, from_s: fromS, to_s: toS, value, against });
  }
}
