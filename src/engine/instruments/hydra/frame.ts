// What the panel shows at one moment.

import type { Flaws } from "../../run/flaws.ts";
import type { Analyzer, Spoilt } from "./analyzer.ts";
import type { Doubt } from "./control/doubts.ts";
import type { Memory } from "./control/memory.ts";
import { LONGEST_PERIOD_S } from "./kit/analog.ts";
import type { Channel, Division } from "./kit/kit.ts";
import type { Ranges } from "./ranges.ts";
import type { Reading } from "./readings.ts";
import type { Survey } from "./survey.ts";
import type { Transfer } from "./ward/bus.ts";
import type { LogLine } from "./ward/ward.ts";

export const COLUMNS = 750;
/** How long a gap or a flaw stays the reason for a blank display. */
const RECENT_S = 2;

/** `reading`, or why the display is blank. */
export type Status = "reading" | "waiting" | "lost" | "no-sync" | Spoilt["cause"];

/** A reading with the level at each output of the kit, NaN where it had a fault. */
export interface Probed {
  readonly reading: Reading;
  readonly levels: Readonly<Record<string, number>>;
}

export interface HydraFrame extends Pick<Survey, "span" | "syncSpan"> {
  readonly timeS: number;
  readonly status: Status;
  readonly reading: Reading | undefined;
  /** What speaks against the last pulse. */
  readonly doubt: Doubt | undefined;
  readonly channels: readonly (Channel | undefined)[];
  readonly unfinished: readonly number[];
  /** The division behind the selected counter. */
  readonly division: Division | undefined;
  readonly ranges: Ranges;
  readonly automatic: Ranges;
  /** The last sweep of each input, in `COLUMNS` steps of `stepS` from `fromS`. */
  readonly curve: Float32Array;
  readonly ecg: Float32Array | undefined;
  readonly fromS: number;
  readonly stepS: number;
  readonly triggersS: readonly number[];
  /** The last readings, oldest first. */
  readonly recent: readonly Probed[];
  readonly bus: Transfer;
  readonly log: readonly LogLine[];
}

/** Where a column spans several samples it takes the one furthest from the column before, so that peaks survive. */
export function sweepOf(memory: Memory, fromS: number, stepS: number): Float32Array {
  const columns = new Float32Array(COLUMNS);
  const samples = Math.round(stepS * memory.rateHz);
  for (let column = 0; column < COLUMNS; column++) {
    const timeS = fromS + column * stepS;
    let value = timeS < 0 ? Number.NaN : memory.valueAt(timeS);
    for (let back = 0; back < samples - 1; back++) {
      const other = memory.at(Math.floor(timeS * memory.rateHz) - back);
      if (Math.abs(other - columns[column - 1]) > Math.abs(value - columns[column - 1])) value = other;
    }
    columns[column] = value;
  }
  return columns;
}

/** Why an analyzer has no reading. */
export function silenceOf({ control, triggersS, spoilt }: Analyzer, flaws: Flaws, startS: number): Status {
  const { nowS, memories } = control;
  const { signal } = memories;
  for (let i = Math.max(0, signal.length - Math.ceil(RECENT_S * signal.rateHz)); i < signal.length; i++) {
    if (Number.isNaN(signal.at(i))) return "gap";
  }
  const lastS = triggersS.at(-1) ?? startS;
  const flaw = flaws.within(Math.max(lastS, nowS - RECENT_S), nowS).at(-1);
  if (flaw) return flaw.fault;
  if (nowS - lastS > LONGEST_PERIOD_S) return "lost";
  const dropped = spoilt.at(-1);
  return dropped?.toS === lastS ? dropped.cause : "waiting";
}
