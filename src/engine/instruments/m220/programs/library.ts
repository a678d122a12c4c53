// The library: for each program, where its lines go in the result, and their columns.
import type { Spectrum } from "../spectrum.ts";
import { breathProgram, derivedBreathProgram } from "./breath.ts";
import { EcgProgram } from "./ecg.ts";
import { eegProgram } from "./eeg.ts";
import { EogProgram } from "./eog.ts";
import type { Job, Program, Row } from "./program.ts";
import { digitiseProgram, LimitsProgram } from "./readings.ts";

/** `quantities` get statistics and can be plotted; `notes` are further columns. `lineS` is a line of the tube. */
export const LIBRARY = {
  ecg: {
    list: "beats",
    time: "r_s",
    quantities: ["rr_s", "qrs_s", "qt_s", "r_amplitude", "t_amplitude"],
    notes: ["qrs_onset_s", "confidence", "wave_confidence", "qt_other_s"],
    lineS: 6,
    lines: 4,
  },
  breath: {
    list: "cycles",
    time: "peak_s",
    quantities: ["duration_s", "amplitude", "rate_per_min"],
    notes: [],
    lineS: 20,
    lines: 3,
  },
  eog: {
    list: "movements",
    time: "start_s",
    quantities: ["amplitude", "duration_s", "speed_per_s"],
    notes: ["blink"],
    lineS: 10,
    lines: 3,
  },
  eeg: {
    list: "epochs",
    time: "start_s",
    quantities: ["alpha_power", "beta_power", "theta_power", "delta_power", "peak_hz"],
    notes: [],
    lineS: 6,
    lines: 4,
  },
  limits: {
    list: "readings",
    time: "start_s",
    quantities: ["value", "departure"],
    notes: ["outside"],
    lineS: 120,
    lines: 2,
  },
  digitise: {
    list: "readings",
    time: "start_s",
    quantities: ["rms", "mean", "low", "high"],
    notes: [],
    lineS: 6,
    lines: 4,
  },
} as const;

type Entry = (typeof LIBRARY)[keyof typeof LIBRARY];
export type Quantity = Entry["quantities"][number];
export type Column = Quantity | Entry["time"] | Entry["notes"][number];

export function programFor(job: Job, spectrum: Spectrum, depart: (row: Row) => void): Program {
  switch (job.plan.settings.program) {
    case "ecg":
      return new EcgProgram(job);
    case "breath":
      return job.plan.derived ? derivedBreathProgram(job) : breathProgram(job);
    case "eog":
      return new EogProgram(job);
    case "eeg":
      return eegProgram(job, spectrum);
    case "limits":
      return new LimitsProgram(job, depart);
    case "digitise":
      return digitiseProgram(job);
  }
}
