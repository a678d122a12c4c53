import { settingWording } from "../../setting-wording.ts";
import { affecting, type Declarations, type ValuesOf } from "../../settings.ts";
import { say } from "./text/index.ts";

const { paper, ours } = settingWording(say);
const result = affecting("result");
const view = affecting("view");

/** A time in the recording, up to a fortnight. */
const moment = { unit: "s", min: 0, max: 1_209_600, step: 1, default: "auto", ...result } as const;

export const SETTINGS = {
  input: { ...paper("input"), options: ["scalp", "tape"], default: "scalp" },
  "time-constant": { ...paper("time-constant"), unit: "s", options: [0.03, 0.1, 0.3, 1], default: 0.3 },
  "low-pass": { ...ours("low-pass"), unit: "Hz", options: [15, 30, 70], default: 30 },
  "high-pass": { ...ours("high-pass"), options: ["off", "on"], default: "on" },
  speed: { ...paper("speed"), unit: "×", options: [1, 2, 4, 8, 16, 32, 64], default: 32, ...view },
  epoch: { ...paper("epoch"), unit: "s", min: 10, max: 60, step: 1, default: 30, sweep: [10, 60, 5] },
  coefficient: {
    ...ours("coefficient"),
    min: 0.3,
    max: 1,
    step: 0.005,
    default: 0.65,
    sweep: [0.45, 0.85, 0.02],
    ...result,
  },
  reference: {
    ...ours("reference"),
    unit: "Hz",
    min: 2,
    max: 40,
    step: 0.05,
    default: "auto",
    sweep: [6, 16, 0.5],
    ...result,
  },
  "reference-from": { ...ours("reference-from"), ...moment },
  "reference-to": { ...ours("reference-to"), ...moment },
  required: {
    ...paper("required"),
    unit: "epochs",
    min: 1,
    max: 10,
    step: 1,
    default: 2,
    sweep: [1, 10, 1],
    ...result,
  },
  allowed: { ...paper("allowed"), unit: "epochs", min: 0, max: 10, step: 1, default: 1, sweep: [0, 10, 1], ...result },
  "allowed-count": { ...ours("allowed-count"), options: ["in-a-row", "in-total"], default: "in-a-row", ...result },
  "rule-2": { ...ours("rule-2"), options: ["off", "guarded", "as-printed"], default: "guarded", ...result },
  guard: { ...ours("guard"), min: 0.3, max: 1, step: 0.005, default: 0.75, sweep: [0.55, 0.95, 0.02], ...result },
  "wake-line": {
    ...ours("wake-line"),
    min: 0.5,
    max: 1.5,
    step: 0.005,
    default: 0.95,
    sweep: [0.75, 1.15, 0.02],
    ...result,
  },
  "light-line": {
    ...ours("light-line"),
    min: 0.4,
    max: 1.4,
    step: 0.005,
    default: 0.8,
    sweep: [0.6, 1, 0.02],
    ...result,
  },
  "deep-line": {
    ...ours("deep-line"),
    min: 0.2,
    max: 1,
    step: 0.005,
    default: 0.55,
    sweep: [0.35, 0.75, 0.02],
    ...result,
  },
  "spindle-line": {
    ...ours("spindle-line"),
    min: 0.3,
    max: 1.3,
    step: 0.005,
    default: "auto",
    sweep: [0.5, 0.9, 0.02],
    ...result,
  },
  "lights-off": { ...ours("lights-off"), ...moment },
  "lights-on": { ...ours("lights-on"), ...moment },
  power: { ...paper("power"), options: ["off", "on"], default: "on", ...view },
  control: { ...paper("control"), options: ["stand-alone", "remote"], default: "stand-alone", ...view },
  monitor: { ...ours("monitor"), options: ["eeg", "night"], default: "eeg", ...view },
  "monitor-gain": { ...ours("monitor-gain"), unit: "×", options: [0.2, 0.5, 1, 2, 5], default: 1, ...view },
} as const satisfies Declarations;

export type HypnoSettings = ValuesOf<typeof SETTINGS>;
export type SettingName = keyof typeof SETTINGS;

/** A time setting's value, with what `auto` stands for. */
export const timeOr = (value: number | "auto", automaticS: number): number => (value === "auto" ? automaticS : value);
