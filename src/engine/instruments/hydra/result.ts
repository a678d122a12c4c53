// The whole-recording result: each beat as displayed, beside its exact values.

import { quantile, rounded } from "../../dsp/statistics.ts";
import type { Table } from "../../export/csv.ts";
import type { Setup } from "../../instrument.ts";
import type { Notice } from "../../notice.ts";
import type { Flaws, Unusable } from "../../run/flaws.ts";
import { type Analyzer, type Reading, rangesOf } from "./analyzer.ts";
import { PARAMETERS, type Parameter } from "./exact.ts";
import type { Fault } from "./kit/graph.ts";
import { displayed } from "./kit/transcoder.ts";
import type { Ranges } from "./ranges.ts";
import type { HydraSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";
import { warningsOf } from "./warnings.ts";

/** The six parameters, and `c7` and so on for each counter that holds anything else. */
export type Values = Readonly<Record<Parameter, number | null> & Record<`c${number}`, number | null>>;
export type Field = keyof Values;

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
  readonly unusable: readonly Unusable[];
  readonly warnings: readonly Notice[];
}

/** Seven figures, without the cost of a string for each. */
function tidy(value: number | undefined): number | null {
  if (value === undefined || !Number.isFinite(value)) return null;
  const decimals = 6 - Math.floor(Math.log10(Math.abs(value)));
  return decimals > 0 && decimals < 22 ? rounded(value, decimals) : value + 0;
}

const fieldOf = (counter: number, formula: string): Field =>
  PARAMETERS[counter]?.toUpperCase() === formula ? PARAMETERS[counter] : `c${counter + 1}`;

export function shownBy({ counts, channels }: Reading, counter: number): number | undefined {
  const [count, channel] = [counts[counter], channels[counter]];
  return typeof count === "number" && channel ? displayed(count, channel) : undefined;
}

function beatOf(reading: Reading): Beat {
  type Writable = Record<Field, number | null>;
  const shown: Writable = { max: null, min: null, mean: null, d: null, pi: null, f: null };
  const exact = { ...shown };
  let faults: Beat["faults"];
  for (const name of PARAMETERS) exact[name] = tidy(reading.formulas[name]);
  reading.channels.forEach((channel, counter) => {
    if (!channel) return;
    const [field, count] = [fieldOf(counter, channel.formula), reading.counts[counter]];
    shown[field] = shownBy(reading, counter) ?? null;
    if (!(field in exact)) exact[field] = tidy(reading.exact[counter]);
    if (typeof count === "string") faults = { ...faults, [field]: count };
  });
  return {
    start_s: rounded(reading.fromS, 4),
    end_s: rounded(reading.toS, 4),
    ...shown,
    exact,
    ...(faults && { faults }),
  };
}

function figuresOf(beats: readonly Beat[], field: Field) {
  const known = (values: (number | null)[]) => values.filter((value) => typeof value === "number");
  const shown = known(beats.map((beat) => beat[field]));
  const errors = beats
    .map((beat) => Math.abs((beat[field] ?? Number.NaN) - (beat.exact[field] ?? Number.NaN)))
    .filter(Number.isFinite);
  return {
    median: tidy(quantile(shown, 0.5)),
    exact_median: tidy(quantile(known(beats.map((beat) => beat.exact[field])), 0.5)),
    rms_error: tidy(Math.sqrt(errors.reduce((sum, error) => sum + error * error, 0) / errors.length)),
    worst_error: tidy(quantile(errors, 1)),
    beats_without_value: beats.length - shown.length,
  };
}

export function resultOf(analyzer: Analyzer, flaws: Flaws, setup: Setup<Survey>, settings: HydraSettings): HydraResult {
  const beats = analyzer.readings.map(beatOf);
  const counters = analyzer.kit.channels.flatMap((channel, at) => {
    if (!channel) return [];
    const { formula, unit, range } = channel;
    const field = fieldOf(at, formula);
    return [{ counter: at + 1, field, formula, unit, range, ...figuresOf(beats, field) }];
  });
  const warnings = warningsOf(analyzer, flaws, setup, settings);
  const unusable = flaws.listed(analyzer.control.nowS);
  return { ranges: rangesOf(setup.survey, settings), counters, beats, unusable, warnings };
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
