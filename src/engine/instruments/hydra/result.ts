// The whole-recording result: each beat as displayed, beside its exact values.

import { quantile, rounded } from "../../dsp/statistics.ts";
import type { Table } from "../../export/csv.ts";
import type { Expert } from "../../instrument.ts";
import type { Notice } from "../../notice.ts";
import type { Unusable } from "../../run/flaws.ts";
import { rangesOf } from "./analyzer.ts";
import { PARAMETERS } from "./exact.ts";
import { type Doubtful, doubtfulOf } from "./explore/doubtful.ts";
import { type Comparison, compare } from "./explore/reference.ts";
import type { Fault } from "./kit/graph.ts";
import type { Pass } from "./pass.ts";
import type { Ranges } from "./ranges.ts";
import { type Field, fieldOf, type Reading, type Readings, shownBy } from "./readings.ts";
import { warningsOf } from "./warnings.ts";

export type Values = Readonly<Record<Field, number | null>>;

export interface Beat extends Values {
  readonly start_s: number;
  readonly end_s: number;
  readonly exact: Values;
  /** Why a displayed value is null. Absent when none is. */
  readonly faults?: Readonly<Partial<Record<Field, Fault>>>;
}

export interface CounterSummary {
  readonly counter: number;
  readonly field: Field;
  readonly formula: string;
  readonly unit: string;
  readonly range: number;
  readonly median: number | null;
  readonly exact_median: number | null;
  /** Displayed minus exact, over all beats, in the counter's unit. */
  readonly rms_error: number | null;
  readonly worst_error: number | null;
  readonly beats_without_value: number;
}

export interface HydraResult {
  readonly ranges: Ranges;
  readonly counters: readonly CounterSummary[];
  readonly beats: readonly Beat[];
  /** Each trigger, also those that bound no measured period. */
  readonly triggers_s: readonly number[];
  readonly doubtful: readonly Doubtful[];
  /** The triggers against the recording's beat annotations or its ECG, if it has either. */
  readonly reference: Comparison | null;
  readonly unusable: readonly Unusable[];
  readonly warnings: readonly Notice[];
}

/** Seven figures, without the cost of a string for each. */
export function tidy(value: number | undefined): number | null {
  if (value === undefined || !Number.isFinite(value)) return null;
  const decimals = 6 - Math.floor(Math.log10(Math.abs(value)));
  return decimals > 0 && decimals < 22 ? rounded(value, decimals) : value + 0;
}

function beatOf(reading: Reading): Beat {
  const { fromS, toS, channels, counts, formulas } = reading;
  const { max, min, mean, d, pi, f } = formulas;
  type Writable = Record<Field, number | null>;
  const exact: Writable = { max: tidy(max), min: tidy(min), mean: tidy(mean), d: tidy(d), pi: tidy(pi), f: tidy(f) };
  const [start_s, end_s] = [rounded(fromS, 4), rounded(toS, 4)];
  const beat = { start_s, end_s, max: null, min: null, mean: null, d: null, pi: null, f: null, exact };
  const shown: Writable = beat;
  let faults: Beat["faults"];
  let hasSpares = false;
  for (let counter = 0; counter < counts.length; counter++) {
    const [channel, count] = [channels[counter], counts[counter]];
    if (!channel) continue;
    const field = fieldOf(counter, channel.formula);
    shown[field] = shownBy(reading, counter) ?? null;
    if (typeof count === "string") faults = { ...faults, [field]: count };
    if (field === PARAMETERS[counter]) continue;
    exact[field] = tidy(reading.exact[counter]);
    hasSpares = true;
  }
  // An object that keeps the shape of its literal takes the least memory.
  if (!faults && !hasSpares) return beat;
  const { exact: _, ...values } = beat;
  return { ...values, exact, ...(faults && { faults }) };
}

/** The median of the values that are not NaN, and how many are. */
export function medianOf(values: Float64Array): { median: number | null; lacking: number } {
  const known = new Float64Array(values.length);
  let count = 0;
  for (let at = 0; at < values.length; at++) if (!Number.isNaN(values[at])) known[count++] = values[at];
  return { median: tidy(quantile(known.subarray(0, count), 0.5)), lacking: values.length - count };
}

function summaryOf(readings: Readings, beats: readonly Beat[], field: Field) {
  const shown = readings.shown(field);
  const exact = new Float64Array(beats.length);
  let [count, squares, worst] = [0, 0, -Infinity];
  for (let at = 0; at < beats.length; at++) {
    exact[at] = beats[at].exact[field] ?? Number.NaN;
    const error = Math.abs(shown[at] - exact[at]);
    if (!Number.isFinite(error)) continue;
    count++;
    squares += error * error;
    worst = Math.max(worst, error);
  }
  const { median, lacking } = medianOf(shown);
  return {
    median,
    exact_median: medianOf(exact).median,
    rms_error: tidy(Math.sqrt(squares / count)),
    worst_error: tidy(worst),
    beats_without_value: lacking,
  };
}

export function resultOf(pass: Pass, expert: Expert): HydraResult {
  const { analyzer, flaws, setup, settings } = pass;
  const { readings, kit, control, triggersS } = analyzer;
  const beats = Array.from({ length: readings.length }, (_, at) => beatOf(readings.at(at)));
  const counters = kit.channels.flatMap((channel, at) => {
    if (!channel) return [];
    const { formula, unit, range } = channel;
    const field = fieldOf(at, formula);
    return [{ counter: at + 1, field, formula, unit, range, ...summaryOf(readings, beats, field) }];
  });
  return {
    ranges: rangesOf(setup.survey, settings),
    counters,
    beats,
    triggers_s: triggersS.map((timeS) => rounded(timeS, 4)),
    doubtful: doubtfulOf(pass),
    reference: compare(pass, expert),
    unusable: flaws.listed(control.nowS),
    warnings: warningsOf(pass),
  };
}

export function beatTable({ beats, counters }: HydraResult): Table {
  const fields = [...new Set<Field>([...PARAMETERS, ...counters.map(({ field }) => field)])];
  const heading = (field: Field) => (field === "f" ? "f_per_min" : field);
  return {
    columns: [
      "start_s",
      "end_s",
      ...fields.map(heading),
      ...fields.map((field) => `exact_${heading(field)}`),
      "faults",
    ],
    rows: beats.map((beat) => [
      beat.start_s,
      beat.end_s,
      ...fields.map((field) => beat[field] ?? null),
      ...fields.map((field) => beat.exact[field] ?? null),
      Object.entries(beat.faults ?? {})
        .map((entry) => entry.join(":"))
        .join(" "),
    ]),
  };
}

export function summaryTable({ counters }: HydraResult): Table {
  const figures = ["range", "median", "exact_median", "rms_error", "worst_error", "beats_without_value"] as const;
  const columns = ["counter", "formula", "unit", ...figures] as const;
  return { columns, rows: counters.map((each) => columns.map((column) => each[column])) };
}
