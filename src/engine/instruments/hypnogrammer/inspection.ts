// Then and now: closer looks at the recording that the instrument itself could not give.

import { Welch } from "../../dsp/spectrum.ts";
import type { Reread, Setup } from "../../instrument.ts";
import { AnalogBoard, TAPS, type Tap } from "./analog-board.ts";
import { markCrossings } from "./counters.ts";
import type { HypnoSettings } from "./settings.ts";

export interface HypnoQuery {
  readonly kind: "epoch" | "spectrogram";
  readonly fromS: number;
  readonly toS: number;
}

export interface EpochDetail extends Readonly<Record<Tap, Float32Array>> {
  readonly kind: "epoch";
  readonly fromS: number;
  readonly rateHz: number;
  /** 1 at each sample where the conditioned signal has crossed zero. */
  readonly crossings: Uint8Array;
}

export interface Spectrogram {
  readonly kind: "spectrogram";
  readonly fromS: number;
  readonly toS: number;
  readonly topHz: number;
  readonly columns: number;
  readonly rows: number;
  /** Power density in decibels, a column at a time from 0 Hz up. NaN where the signal is missing. */
  readonly decibels: Float32Array;
}

/** Long enough for the slowest filter, with its 1 s time constant, to forget how it started. */
const RUN_UP_S = 20;

export async function inspectEpoch(
  { fromS, toS }: HypnoQuery,
  setup: Setup,
  settings: HypnoSettings,
  reread: Reread,
): Promise<EpochDetail> {
  const fileRateHz = setup.inputs.signal.rateHz;
  const runUpS = Math.max(0, Math.min(RUN_UP_S, fromS - setup.startS));
  const collected = TAPS.map((): number[] => []);
  const board = new AnalogBoard(fileRateHz, settings, (taps) => {
    for (const [index, tap] of TAPS.entries()) collected[index].push(...taps[tap]);
  });
  board.push(
    await reread(Math.round((fromS - runUpS) * fileRateHz), Math.ceil((runUpS + toS - fromS + 1) * fileRateHz)),
  );
  board.end();
  const [first, end] = [runUpS, runUpS + toS - fromS].map((timeS) => Math.round(timeS * board.rateHz));
  const [input, banded, conditioned, sigma, envelope] = collected.map((all) =>
    Float32Array.from(all.slice(first, end)),
  );
  const crossings = markCrossings(collected[TAPS.indexOf("conditioned")]).slice(first, end);
  return { kind: "epoch", fromS, rateHz: board.rateHz, input, banded, conditioned, sigma, envelope, crossings };
}

const MOST_COLUMNS = 480;
const COLUMN_S = 30;
const TOP_HZ = 25;

/** A long recording is sampled: each column is the spectrum of 30 s from the middle of its share. */
export async function spectrogram({ fromS, toS }: HypnoQuery, setup: Setup, reread: Reread): Promise<Spectrogram> {
  const { rateHz } = setup.inputs.signal;
  const welch = new Welch(2 ** Math.ceil(Math.log2(2 * rateHz)), rateHz);
  const rows = Math.min(welch.size / 2, Math.ceil((TOP_HZ * welch.size) / rateHz));
  const columns = Math.max(1, Math.min(MOST_COLUMNS, Math.floor((toS - fromS) / 5)));
  const shareS = (toS - fromS) / columns;
  const count = Math.max(welch.size, Math.round(Math.min(COLUMN_S, shareS) * rateHz));
  const decibels = new Float32Array(columns * rows);
  for (let column = 0; column < columns; column++) {
    const start = Math.round((fromS + (column + 0.5) * shareS) * rateHz - count / 2);
    const density = welch.density(await reread(start, count));
    for (let row = 0; row < rows; row++) decibels[column * rows + row] = 10 * Math.log10(density[row]);
  }
  return { kind: "spectrogram", fromS, toS, topHz: (rows * rateHz) / welch.size, columns, rows, decibels };
}
