import { settingWording } from "../../setting-wording.ts";
import { affecting, type Declarations, type ValuesOf } from "../../settings.ts";
import { say } from "./text/index.ts";

const { paper, ours } = settingWording(say);
const view = affecting("view");

export const SETTINGS = {
  gain: { ...ours("gain"), unit: "×", min: 0.1, max: 10, step: 0.01, default: 1, sweep: [0.2, 3, 0.2] },
  centre: { ...ours("centre"), min: -1e12, max: 1e12, step: 0.001, default: "auto" },
  level: { ...ours("level"), min: 1e-12, max: 1e12, step: 0.001, default: "auto", sweep: { times: [0.25, 2.25] } },
  carrier: {
    ...ours("carrier"),
    unit: "Hz",
    min: 2000,
    max: 25_000,
    step: 100,
    default: 10_000,
    sweep: [2000, 24_000, 2000],
  },
  depth: { ...ours("depth"), unit: "%", min: 5, max: 80, step: 0.5, default: 50, sweep: [10, 80, 5] },
  nonlinearity: { ...ours("nonlinearity"), unit: "%", min: 0, max: 20, step: 0.5, default: 0, sweep: [0, 20, 2] },
  recording: { ...ours("recording"), options: ["fm", "direct"], default: "fm" },
  "tape-speed": { ...ours("tape-speed"), unit: "cm/s", options: [38.1, 76.2, 152.4], default: 76.2 },
  flutter: { ...ours("flutter"), unit: "%", min: 0, max: 5, step: 0.05, default: 0.5, sweep: [0, 5, 0.5] },
  drift: { ...ours("drift"), unit: "%", min: 0, max: 5, step: 0.05, default: 0.5, sweep: [0, 5, 0.5] },
  crowding: { ...ours("crowding"), options: ["off", "on"], default: "off" },
  track: { ...ours("track"), options: [1, 2], default: 1 },
  kind: { ...paper("kind"), options: [3, 4], default: 4 },
  trigger: { ...ours("trigger"), unit: "%", min: -100, max: 100, step: 0.5, default: "auto", sweep: [-95, 95, 10] },
  gate: { ...ours("gate"), unit: "Hz", options: [50, 100, 200, 400, 800], default: 400 },
  ticks: { ...ours("ticks"), options: ["generator", "tape"], default: "generator" },
  delay: { ...ours("delay"), unit: "s", min: 0, max: 3, step: 0.05, default: 1.5, sweep: [0, 1.5, 0.1] },
  output: { ...paper("output"), unit: "×", min: 0.2, max: 20, step: 0.05, default: 1, ...view },
  paper: { ...ours("paper"), unit: "s", options: [1, 2, 5, 10], default: 5, ...view },
  slow: { ...ours("slow"), unit: "×", options: [250, 1000, 4000], default: 1000, ...view },
  speed: { ...ours("speed"), unit: "×", options: [0.25, 1, 2, 4, 8, 16, 32, 64], default: 1, ...view },
} as const satisfies Declarations;

export type TapeSettings = ValuesOf<typeof SETTINGS>;

/**
 * The analog stages move on this often. Within a step, frequency and speed are steady, and the place of each pulse
 * and tick is solved exactly.
 */
export const STEP_HZ = 1600;
export const STEP_S = 1 / STEP_HZ;

/** The pulses in one gate with the carrier at rest: the paper's 25. */
export const restCount = ({ carrier, gate }: TapeSettings): number => carrier / gate;

/** The swing, from −1 to 1, that a pulse rate stands for. */
export const swingOf = (hz: number, { carrier, depth }: TapeSettings): number => (hz / carrier - 1) / (depth / 100);
