// The paper's table of errors, measured: a tone near 20 Hz at the full swing goes through the whole chain.

import { type ErrorFigures, ErrorTally } from "./errors.ts";
import { FmTape } from "./machine.ts";
import { SETTINGS, type TapeSettings } from "./settings.ts";

export interface ToneErrors {
  readonly amplitude: ErrorFigures | null;
  /** Of each period, counted in whole gates between upward crossings of the count at rest. */
  readonly frequency: ErrorFigures | null;
}

export interface ErrorTable {
  /** Without flutter and drift, and with them as set. */
  readonly counting: ToneErrors;
  readonly total: ToneErrors;
}

/** At exactly 20 Hz every period would be exactly 20 gates, so the tone glides from 19.5 to 20.5 Hz. */
const [LOW_HZ, GLIDE_HZ, LENGTH_S, RATE_HZ] = [19.5, 1, 30, 200];
const RISE = GLIDE_HZ / LENGTH_S;

const cyclesAt = (timeS: number) => LOW_HZ * timeS + (RISE * timeS ** 2) / 2;
const timeOf = (cycles: number) => (Math.sqrt(LOW_HZ ** 2 + 2 * RISE * cycles) - LOW_HZ) / RISE;

function measure(settings: TapeSettings): ToneErrors {
  const length = LENGTH_S * RATE_HZ;
  const levels = { centre: 0, peak: 1, spread: Math.SQRT1_2 };
  const inputs = { signal: { label: "", unit: "", rateHz: RATE_HZ, length } };
  const survey = [{ ...levels, polarity: 1, fast: 0, kurtosis: 1.5 }];
  const machine = new FmTape({ inputs, startS: 0, levels, survey }, settings);
  machine.push({ signal: Float64Array.from({ length }, (_, i) => Math.cos(2 * Math.PI * cyclesAt(i / RATE_HZ))) });
  const { counts, rest_count, amplitude_error } = machine.result();

  const periods = new ErrorTally();
  let [last, cycle, low] = [-1, -0.25, false];
  for (const [gate, count] of counts.entries()) {
    if (count < rest_count * (1 - settings.depth / 400)) low = true;
    if (!low || count < rest_count) continue;
    if (last >= 0) periods.add((gate - last) / settings.gate / (timeOf(cycle + 1) - timeOf(cycle)) - 1);
    [last, cycle, low] = [gate, cycle + 1, false];
  }
  return { amplitude: amplitude_error, frequency: periods.figures };
}

export function errorTable(settings: TapeSettings): ErrorTable {
  const plain = { centre: "auto", level: "auto", gain: 1, kind: 4, track: 1, recording: "fm" } as const;
  const total = { ...settings, ...plain, delay: SETTINGS.delay.default };
  return { counting: measure({ ...total, flutter: 0, drift: 0 }), total: measure(total) };
}
