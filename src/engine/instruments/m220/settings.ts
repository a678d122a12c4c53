import { settingWording } from "../../setting-wording.ts";
import { affecting, type Declarations, type ValuesOf } from "../../settings.ts";
import { say } from "./text/index.ts";

const { paper, ours } = settingWording(say);
const view = affecting("view");

/** A value in the recording's own unit, which may be anything from volts to counts. */
const level = { max: 1e9, step: 1e-9, default: "auto" } as const;

export const SETTINGS = {
  program: {
    ...ours("program"),
    options: ["ecg", "breath", "eog", "eeg", "limits", "digitise"],
    default: "ecg",
  },
  source: { ...paper("source"), options: ["amplifier", "tape"], default: "amplifier" },
  curve: {
    ...ours("curve"),
    options: ["auto", "ecg", "seismo", "eeg", "eog", "sphygmo", "pneumo", "slow"],
    default: "auto",
  },
  range: { ...ours("range"), ...level, min: 1e-9, sweep: { times: [0.2, 4.2] } },
  gain: { ...ours("gain"), unit: "×", min: 0.05, max: 10, step: 0.01, default: 1, sweep: [0.25, 5, 0.25] },
  rate: { ...paper("rate"), unit: "Hz", min: 5, max: 5000, step: 5, default: "auto", sweep: [25, 500, 25] },
  converter: { ...paper("converter"), unit: "bits", options: ["auto", 7, 12], default: "auto" },
  mode: { ...paper("mode"), options: [1, 2], default: 2 },
  filter: {
    ...paper("filter"),
    options: ["none", "average", "legendre", "fourier", "exponential", "series"],
    default: "fourier",
  },
  l: { ...paper("l"), min: 1, max: 25, step: 1, default: 2, sweep: [2, 24, 2] },
  beta: { ...paper("beta"), min: 1, max: 2, step: 0.05, default: 1, sweep: [1, 2, 0.1] },
  alpha: { ...paper("alpha"), min: 0.01, max: 1, step: 0.01, default: 0.3, sweep: [0.05, 1, 0.05] },
  terms: { ...paper("terms"), min: 1, max: 1_000_000, step: 1, default: "auto", sweep: { times: [0.1, 2.1] } },
  "set-value": { ...paper("set-value"), ...level, min: -1e9, sweep: { times: [0.9, 1.1] } },
  tolerance: { ...ours("tolerance"), ...level, min: 0, sweep: { times: [0.2, 4.2] } },
  plot: {
    ...ours("plot"),
    options: ["trend", "histogram", "auto", "cross", "curves", "spectrum", "response"],
    default: "trend",
    ...view,
  },
  quantity: { ...ours("quantity"), options: [1, 2, 3, 4, 5], default: 1, ...view },
  enlarge: { ...paper("enlarge"), unit: "×", options: [1, 5, 10, 30], default: 1, ...view },
  stretch: { ...paper("stretch"), unit: "%", min: 0, max: 100, step: 0.25, default: 80, ...view },
  marks: { ...ours("marks"), options: ["off", "on"], default: "on", ...view },
  speed: { ...ours("speed"), unit: "×", options: [1, 2, 4, 8, 16, 32, 64], default: 1, ...view },
} as const satisfies Declarations;

export type M220Settings = ValuesOf<typeof SETTINGS>;
export type ProgramName = M220Settings["program"];
