// QC, the console (§ 2): everything that is set up on it.

import { UserError } from "../../notice.ts";
import { settingWording } from "../../setting-wording.ts";
import { affecting, type Declarations, type ValuesOf } from "../../settings.ts";
import { say } from "./text/index.ts";

const { paper, ours } = settingWording(say);
const view = affecting("view");

function parseSweeps(value: string): string {
  const text = value.trim().toLowerCase();
  if (text === "all" || /^[1-9]\d{0,4}$/.test(text)) return text;
  throw new UserError(say("sweeps.invalid", { value }));
}

/** Doublings, so that a gain of 3 dB for each draws a straight line. */
const PRESETS = [4, 8, 16, 32, 64, 128, 256, 512];

const threshold = { unit: "V", min: 0, max: 5, step: 0.01 } as const;
const cursor = { min: 0, max: 1023, step: 1, default: "auto", ...view } as const;

export const SETTINGS = {
  range: { ...ours("range"), min: 1e-12, max: 1e12, step: 1e-12, default: "auto", sweep: { times: [0.1, 2.1] } },
  compression: { ...paper("compression"), options: ["off", "on"], default: "off" },
  gain: { ...paper("gain"), unit: "×", min: 0.5, max: 10, step: 0.01, default: 1, sweep: [0.5, 10, 0.5] },
  shift: { ...paper("shift"), unit: "V", min: -5, max: 5, step: 0.01, default: "auto", sweep: [0, 5, 0.25] },
  lower: { ...paper("lower"), ...threshold, default: "auto", sweep: [2.7, 4.9, 0.1] },
  upper: { ...paper("upper"), ...threshold, default: 5, sweep: [2.6, 5, 0.1] },
  thresholds: { ...ours("thresholds"), options: ["output", "input"], default: "output" },
  "high-pass": { ...ours("high-pass"), unit: "Hz", options: ["off", 0.1, 0.3, 1, 3, 100, 300], default: "off" },
  "low-pass": { ...paper("low-pass"), unit: "Hz", options: [3, 10, 30, 100, 300, 1000, 3000], default: 3000 },
  clock: {
    ...paper("clock"),
    unit: "Hz",
    options: [10, 30, 100, 300, 1000, 3000, 10_000, 30_000, "external"],
    default: 300,
  },
  bits: { ...paper("bits"), options: [1, 2, 3, 4, 5, 6, 7], default: 7 },
  mode: { ...paper("mode"), options: ["a", "b", "c", "d"], default: "b" },
  words: { ...ours("words"), options: [128, 256, 512, 1024], default: 128 },
  polarity: { ...ours("polarity"), options: ["negative", "positive"], default: "positive" },
  instruction: { ...paper("instruction"), options: ["pulse", "store", "add", "count", "sum"], default: "add" },
  address: { ...paper("address"), options: ["amplitude", "interval", "latency"], default: "amplitude" },
  page: { ...paper("page"), options: [1, 2, 3, 4, 5, 6, 7, 8], default: 1 },
  sweeps: { ...ours("sweeps"), default: "all", parse: parseSweeps, sweep: [...PRESETS.map(String), "all"] },
  tape: { ...paper("tape"), options: ["off", "flywheel", 7500, 15_000, 30_000], default: "off" },
  display: { ...ours("display"), options: ["input", "page", "compare", "core"], default: "page", ...view },
  cursor: { ...ours("cursor"), ...cursor },
  "cursor-2": { ...ours("cursor-2"), ...cursor },
  speed: { ...ours("speed"), unit: "×", options: [1, 2, 4, 8, 16, 32, 64], default: 4, ...view },
} as const satisfies Declarations;

export type EldaSettings = ValuesOf<typeof SETTINGS>;
