import { settingWording } from "../../setting-wording.ts";
import type { Declarations, ValuesOf } from "../../settings.ts";
import { say } from "./text/index.ts";

const { paper, ours } = settingWording(say);

const late = true;
/** A time in the recording, up to a fortnight. */
const moment = { unit: "s", min: 0, max: 1_209_600, step: 1, default: "auto", late } as const;

export const SETTINGS = {
  input: { ...paper("input"), options: ["scalp", "tape"], default: "scalp" },
  "time-constant": { ...paper("time-constant"), unit: "s", options: [0.03, 0.1, 0.3, 1], default: 0.3 },
  "low-pass": { ...ours("low-pass"), unit: "Hz", options: [15, 30, 70], default: 30 },
  "high-pass": { ...ours("high-pass"), options: ["off", "on"], default: "on" },
  speed: { ...paper("speed"), unit: "×", options: [1, 2, 4, 8, 16, 32, 64], default: 32, late },
  epoch: { ...paper("epoch"), unit: "s", min: 10, max: 60, step: 1, default: 30 },
  coefficient: { ...paper("coefficient"), min: 0.3, max: 1, step: 0.005, default: 0.65, late },
  reference: { ...paper("reference"), unit: "Hz", min: 2, max: 40, step: 0.05, default: "auto", late },
  "reference-from": { ...ours("reference-from"), ...moment },
  "reference-to": { ...ours("reference-to"), ...moment },
  required: { ...paper("required"), unit: "epochs", min: 1, max: 10, step: 1, default: 2, late },
  allowed: { ...paper("allowed"), unit: "epochs", min: 0, max: 10, step: 1, default: 1, late },
  "rule-2": { ...ours("rule-2"), options: ["off", "guarded", "as-printed"], default: "guarded", late },
  guard: { ...ours("guard"), min: 0.3, max: 1, step: 0.005, default: 0.75, late },
  "wake-line": { ...ours("wake-line"), min: 0.5, max: 1.5, step: 0.005, default: 0.95, late },
  "light-line": { ...ours("light-line"), min: 0.4, max: 1.4, step: 0.005, default: 0.8, late },
  "deep-line": { ...ours("deep-line"), min: 0.2, max: 1, step: 0.005, default: 0.55, late },
  "spindle-line": { ...ours("spindle-line"), min: 0.3, max: 1.3, step: 0.005, default: "auto", late },
  "lights-off": { ...ours("lights-off"), ...moment },
  "lights-on": { ...ours("lights-on"), ...moment },
  power: { ...paper("power"), options: ["off", "on"], default: "on", late },
  control: { ...paper("control"), options: ["stand-alone", "remote"], default: "stand-alone", late },
  monitor: { ...ours("monitor"), options: ["eeg", "night"], default: "eeg", late },
  "monitor-gain": { ...ours("monitor-gain"), unit: "×", options: [0.2, 0.5, 1, 2, 5], default: 1, late },
} as const satisfies Declarations;

export type HypnoSettings = ValuesOf<typeof SETTINGS>;
export type SettingName = keyof typeof SETTINGS;

/** A time setting's value, with what `auto` stands for. */
export const timeOr = (value: number | "auto", automaticS: number): number => (value === "auto" ? automaticS : value);
