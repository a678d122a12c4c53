// Each program's own figures, from the lines that it printed.
import { centred, mean, quantile, rms } from "../../../dsp/statistics.ts";
import { normalIntervalsOf, variabilityOf } from "../normal-intervals.ts";
import { BANDS_HZ, bandsOf } from "../programs/eeg.ts";
import type { Row } from "../programs/program.ts";
import type { Run } from "../run.ts";
import type { ProgramName } from "../settings.ts";
import { deviationOf } from "../statistics.ts";
import type { Measured } from "./figures.ts";

const valuesOf = (rows: readonly Row[], column: string): number[] =>
  rows.map((row) => row[column]).filter((value) => value !== null);
const medianOf = (rows: readonly Row[], column: string) => quantile(valuesOf(rows, column), 0.5);
const usableS = ({ gaps, rateHz }: Run) => (gaps.count - gaps.lost) / rateHz;

/** The medians of the intervals within a beat, for the program's beats and the expert's alike. */
export function waveFigures(beats: readonly Row[]): Measured {
  const corrected = beats.flatMap(({ qt_s, rr_s }) => (qt_s && rr_s ? qt_s / Math.cbrt(rr_s) : []));
  return {
    qrs_ms: 1000 * medianOf(beats, "qrs_s"),
    qt_ms: 1000 * medianOf(beats, "qt_s"),
    qtc_ms: 1000 * quantile(corrected, 0.5),
  };
}

/** NaN stands for an interval that is not normal, among `total` that were measured. */
export function normalFigures(intervalsS: readonly number[], total: number): Measured {
  const { sdnnS, rmssdS } = variabilityOf(intervalsS);
  const normal = intervalsS.filter(Number.isFinite).length;
  return { sdnn_ms: 1000 * sdnnS, rmssd_ms: 1000 * rmssdS, normal_percent: (100 * normal) / total };
}

export const cycleFigures = (cyclesS: readonly number[]): Measured => ({
  rate_per_min: 60 / mean(cyclesS),
  cycle_cv_percent: (100 * deviationOf(cyclesS)) / mean(cyclesS),
  longest_cycle_s: quantile(cyclesS, 1),
});

function ecg({ rows }: Run): Measured {
  const cyclesS = valuesOf(rows, "rr_s");
  const { intervalsS, isUneven } = normalIntervalsOf(rows);
  return {
    beats: rows.length,
    rate_per_min: 60 / mean(cyclesS),
    ...waveFigures(rows),
    ...(!isUneven && normalFigures(intervalsS, cyclesS.length)),
    r_amplitude: medianOf(rows, "r_amplitude"),
  };
}

const breath = ({ rows, plan }: Run): Measured => ({
  breaths: rows.length,
  ...cycleFigures(valuesOf(rows, "duration_s")),
  depth: plan.derived ? null : medianOf(rows, "amplitude"),
});

function eog(run: Run): Measured {
  const saccades = run.rows.filter(({ blink }) => !blink);
  return {
    saccades: saccades.length,
    blinks: run.rows.length - saccades.length,
    saccades_per_min: (60 * saccades.length) / usableS(run),
    saccade_amplitude: quantile(valuesOf(saccades, "amplitude").map(Math.abs), 0.5),
    saccade_ms: 1000 * medianOf(saccades, "duration_s"),
  };
}

/** The power in all four bands. NaN if one of them is lost. */
export const totalPowerOf = (bands: Row): number =>
  Object.keys(BANDS_HZ).reduce((sum, band) => sum + (bands[`${band}_power`] ?? Number.NaN), 0);

function eeg({ spectrum, plan }: Run): Measured {
  const bands = bandsOf(spectrum.density, spectrum.stepHz, plan);
  const total = totalPowerOf(bands);
  const shares = Object.keys(BANDS_HZ).map((band) => [
    `${band}_percent`,
    (100 * (bands[`${band}_power`] ?? 0)) / total,
  ]);
  return { ...Object.fromEntries(shares), peak_hz: bands.peak_hz, band_rms: Math.sqrt(total) };
}

function limits(run: Run): Measured {
  const { departures, rows } = run;
  const lengthsS = valuesOf(departures, "duration_s");
  const sizes = valuesOf(departures, "departure");
  return {
    departures: departures.length,
    outside_percent: (100 * lengthsS.reduce((sum, each) => sum + each, 0)) / usableS(run),
    longest_departure_s: quantile(lengthsS, 1),
    // One that went off the scale may have been the greatest.
    greatest_departure: sizes.length < departures.length ? null : quantile(sizes.map(Math.abs), 1),
    mean: mean(valuesOf(rows, "value")),
  };
}

function digitise({ rows }: Run): Measured {
  const means = valuesOf(rows, "mean");
  if (means.length === 0) return {};
  return {
    mean: mean(means),
    rms: Math.hypot(rms(valuesOf(rows, "rms")), rms(centred(means))),
    peak_to_peak:
      means.length < rows.length ? null : quantile(valuesOf(rows, "high"), 1) - quantile(valuesOf(rows, "low"), 0),
  };
}

export const MEASURES: Record<ProgramName, (run: Run) => Measured> = { ecg, breath, eog, eeg, limits, digitise };
