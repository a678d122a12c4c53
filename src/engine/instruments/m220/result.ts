// The whole-recording result, as the command prints it.
import type { Table } from "../../export/csv.ts";
import type { Expert, Setup } from "../../instrument.ts";
import type { Notice } from "../../notice.ts";
import type { Unusable } from "../../run/flaws.ts";
import { type Agreement, agreementOf, marksOf } from "./agreement.ts";
import { CURVES, type CurveName } from "./curves.ts";
import { type Evidence, evidenceOf } from "./evidence.ts";
import { cutOffHz, printedCutOffHz } from "./filters.ts";
import { bandsOf } from "./programs/eeg.ts";
import { LIBRARY } from "./programs/library.ts";
import { figure, type Row, seconds } from "./programs/program.ts";
import type { ServiceMark } from "./recorder.ts";
import type { Run } from "./run.ts";
import type { ProgramName } from "./settings.ts";
import { columnOf, correlate, type Statistics, statisticsOf } from "./statistics.ts";
import type { Span, Survey } from "./survey.ts";
import { warningsOf } from "./warnings.ts";

type Series = readonly (number | null)[];
type Lists = { readonly [List in (typeof LIBRARY)[ProgramName]["list"]]?: readonly Row[] };

/** The greatest lag: in points of the correlated curves, and in lines of the table. */
const CURVE_LAGS = 125;
export const ROW_LAGS = 20;

export interface M220Result extends Lists {
  readonly program: ProgramName;
  readonly input: {
    readonly curve: CurveName;
    readonly band_hz: readonly [number, number];
    readonly rate_hz: number;
    readonly bits: number;
    readonly centre: number | null;
    readonly range: number | null;
    readonly start_s: number;
    readonly samples: number;
    readonly missing: number;
    readonly clipped: number;
    readonly lagged: number;
  };
  readonly smoothing: {
    readonly cut_off_hz: number | null;
    readonly printed_cut_off_hz: number | null;
    readonly series_hz: number | null;
  };
  /** RMS, in per cent of the range: the codes less the amplifier's output, and the smoothed curve less the codes. */
  readonly against_exact: { readonly converter_percent: number | null; readonly filter_percent: number | null };
  /** On the tape's fourth track. There are none when the input is the amplifier. */
  readonly service_marks: readonly { readonly time_s: number | null; readonly mark: ServiceMark["mark"] }[];
  readonly statistics: Readonly<Record<string, Statistics>>;
  readonly spectrum: { readonly step_hz: number; readonly density: Series };
  readonly correlation: {
    /** `auto` runs from lag 0; `cross`, with the second input, from minus the greatest lag. */
    readonly curves: {
      readonly step_s: number;
      readonly duration_s: number;
      readonly auto: Series;
      readonly cross: Series | null;
    };
    /** By lines of the table. `cross` is of the first quantity with each. */
    readonly quantities: Readonly<Record<string, { readonly auto: Series; readonly cross: Series }>>;
  };
  readonly bands?: Row;
  readonly limits?: { readonly set_value: number | null; readonly tolerance: number };
  readonly departures?: readonly Row[];
  readonly samples?: Series;
  readonly expert: (Agreement & { readonly evidence: readonly Evidence[] }) | null;
  readonly unusable: readonly Unusable[];
  readonly warnings: readonly Notice[];
}

export const rowsOf = (result: M220Result): readonly Row[] => result[LIBRARY[result.program].list] ?? [];

export const timesOf = (result: M220Result): number[] =>
  rowsOf(result).map((row) => row[LIBRARY[result.program].time] ?? 0);

export const percentOf = (error: number, { range }: Span): number | null => figure((100 * error) / range, 3);

function correlationOf(
  { kept, keptSecond, stride, rateHz, rows }: Run,
  quantities: readonly string[],
): M220Result["correlation"] {
  const { values } = kept;
  const first = columnOf(rows, quantities[0]);
  const each = quantities.map((quantity) => {
    const column = columnOf(rows, quantity);
    return [
      quantity,
      { auto: correlate(column, column, 0, ROW_LAGS), cross: correlate(first, column, -ROW_LAGS, ROW_LAGS) },
    ];
  });
  return {
    curves: {
      step_s: stride / rateHz,
      duration_s: (values.length * stride) / rateHz,
      auto: correlate(values, values, 0, CURVE_LAGS),
      cross: keptSecond ? correlate(values, keptSecond.values, -CURVE_LAGS, CURVE_LAGS) : null,
    },
    quantities: Object.fromEntries(each),
  };
}

export const againstExact = ({ converterError, filterError, plan }: Run): M220Result["against_exact"] => ({
  converter_percent: percentOf(converterError.value, plan),
  filter_percent: percentOf(filterError, plan),
});

export function againstExpert({ plan, rows, startS, endS }: Run, setup: Setup, { events }: Expert): Agreement | null {
  const { program } = plan.settings;
  const marks = marksOf(events, program, setup.inputs.signal.label).filter(
    ({ time_s }) => time_s >= startS && time_s < endS,
  );
  return agreementOf(marks, rows, LIBRARY[program].time, program);
}

export function resultOf(run: Run, setup: Setup<Survey>, expert: Expert): M220Result {
  const { plan, channel, rateHz, startS, endS, rows, digitised } = run;
  const { program, filter } = plan.settings;
  const { list, time, quantities } = LIBRARY[program];
  const { density, stepHz } = run.spectrum;
  const agreement = againstExpert(run, setup, expert);
  return {
    program,
    input: {
      curve: plan.curve,
      band_hz: [CURVES[plan.curve].lowHz, CURVES[plan.curve].highHz],
      rate_hz: rateHz,
      bits: plan.bits,
      centre: figure(plan.centre, 6),
      range: figure(plan.range, 6),
      start_s: startS,
      samples: channel.count,
      missing: channel.missing,
      clipped: channel.clipped,
      lagged: channel.lagged,
    },
    smoothing: {
      cut_off_hz: figure(cutOffHz(plan.settings, rateHz, plan.seriesHz) ?? Number.NaN, 4),
      printed_cut_off_hz: figure(printedCutOffHz(plan.settings, rateHz) ?? Number.NaN, 4),
      series_hz: filter === "series" ? figure(plan.seriesHz) : null,
    },
    against_exact: againstExact(run),
    service_marks: channel.track.marks.map(({ at, mark }) => ({ time_s: seconds(startS + at / rateHz), mark })),
    [list]: [...rows],
    ...(program === "eeg" && { bands: bandsOf(density, stepHz, plan) }),
    ...(program === "limits" && {
      limits: { set_value: figure(plan.setValue, 6), tolerance: plan.tolerance },
      departures: [...run.departures],
    }),
    ...(digitised && { samples: Array.from(digitised.values, (value) => figure(value, 6)) }),
    statistics: Object.fromEntries(quantities.map((quantity) => [quantity, statisticsOf(rows, time, quantity)])),
    spectrum: { step_hz: stepHz, density: density.map((value) => figure(value, 4)) },
    correlation: correlationOf(run, quantities),
    expert: agreement && { ...agreement, evidence: evidenceOf(run, agreement) },
    unusable: run.flaws.listed(endS),
    warnings: warningsOf(run, setup),
  };
}

export const tableOfRows = (columns: readonly string[], rows: readonly Row[]): Table => ({
  columns,
  rows: rows.map((row) => columns.map((column) => row[column])),
});

/** The program's lines; for `digitise`, the ordinates themselves. */
export function mainTable(result: M220Result): Table {
  const { samples, input } = result;
  if (samples)
    return {
      columns: ["time_s", "value"],
      rows: samples.map((value, i) => [seconds(input.start_s + i / input.rate_hz), value]),
    };
  const { time, quantities, notes } = LIBRARY[result.program];
  return tableOfRows([time, ...quantities, ...notes], rowsOf(result));
}
