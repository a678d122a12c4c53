// The figures of each program.
import { type FigureDeclaration, type FigureDeclarations, SIGNAL_UNIT } from "../../../explore/figures.ts";
import type { M220Settings, ProgramName } from "../settings.ts";
import { say } from "./text/index.ts";

type Declared = Omit<FigureDeclaration, "label" | "meaning"> & { readonly of?: readonly ProgramName[] };

const count = (...of: ProgramName[]) => ({ unit: "", decimals: 0, of });
const measure = (unit: string, decimals: number, ...of: ProgramName[]) => ({ unit, decimals, of });
const level = (...of: ProgramName[]) => ({ unit: SIGNAL_UNIT, of });
const agreement = { ...measure("", 4, "ecg", "breath", "eog"), needsExpert: true, best: "high" } as const;
const loss = { unit: "%", decimals: 2, best: "low" } as const;

const DECLARED = {
  sensitivity: agreement,
  predictivity: agreement,
  beats: count("ecg"),
  breaths: count("breath"),
  rate_per_min: measure("/min", 1, "ecg", "breath"),
  qrs_ms: measure("ms", 0, "ecg"),
  qt_ms: measure("ms", 0, "ecg"),
  qtc_ms: measure("ms", 0, "ecg"),
  sdnn_ms: measure("ms", 1, "ecg"),
  rmssd_ms: measure("ms", 1, "ecg"),
  normal_percent: measure("%", 1, "ecg"),
  r_amplitude: level("ecg"),
  depth: level("breath"),
  cycle_cv_percent: measure("%", 1, "breath"),
  longest_cycle_s: measure("s", 1, "breath"),
  saccades: count("eog"),
  blinks: count("eog"),
  saccades_per_min: measure("/min", 1, "eog"),
  saccade_amplitude: level("eog"),
  saccade_ms: measure("ms", 0, "eog"),
  delta_percent: measure("%", 1, "eeg"),
  theta_percent: measure("%", 1, "eeg"),
  alpha_percent: measure("%", 1, "eeg"),
  beta_percent: measure("%", 1, "eeg"),
  peak_hz: measure("Hz", 1, "eeg"),
  band_rms: level("eeg"),
  departures: count("limits"),
  outside_percent: measure("%", 1, "limits"),
  longest_departure_s: measure("s", 0, "limits"),
  greatest_departure: level("limits"),
  mean: level("limits", "digitise"),
  rms: level("digitise"),
  peak_to_peak: level("digitise"),
  converter_percent: loss,
  filter_percent: { unit: "%", decimals: 2 },
  clipped_percent: loss,
  unusable_percent: { ...loss, decimals: 1 },
} satisfies Record<string, Declared>;

export type FigureName = keyof typeof DECLARED;

/** NaN, null or no entry is a figure that cannot be had. */
export type Measured = Partial<Record<FigureName, number | null>>;

export const FIGURES: FigureDeclarations<M220Settings> = Object.fromEntries(
  (Object.entries(DECLARED) as [FigureName, Declared][]).map(([name, { of, ...declared }]) => [
    name,
    {
      label: say(`${name}.label`),
      meaning: say(`${name}.meaning`),
      ...declared,
      ...(of && { appliesTo: ({ program }: M220Settings) => of.includes(program) }),
    },
  ]),
);
