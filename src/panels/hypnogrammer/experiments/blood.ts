import type { HypnoKinds } from "../../../engine/instruments/hypnogrammer/index.ts";
import type { Experiment } from "../../../state/experiment.ts";
import { formatClock, formatNumber } from "../../../text/catalogue.ts";
import { lit, panel } from "./measures.ts";

/** Shortly before the second deep sleep of the shelf's night. */
const LIGHT_SLEEP_S = 8100;

export const blood: Experiment<HypnoKinds> = {
  id: "blood",
  signal: "night",
  steps: [
    {
      id: "calibrate",
      arrange: { transport: "pause", seekS: 480 },
      control: "start",
      press: true,
      until: ({ frame }) => frame.reference?.state === "measured",
      measure: (now) => ({ ...panel(now), hz: formatNumber(now.frame.reference?.hz ?? 0, 1) }),
    },
    {
      id: "wait",
      arrange: { settings: { speed: 1 }, transport: "play", seekS: LIGHT_SLEEP_S },
      control: "speed",
      set: { speed: 64 },
      until: ({ frame }) => frame.below >= 4 && frame.above === 0,
      measure: panel,
    },
    {
      id: "draw",
      arrange: { settings: { speed: 1 }, transport: "play", seekS: LIGHT_SLEEP_S + 900 },
      control: "stop",
      press: true,
      until: (now) => !now.playing && lit(now),
      measure: (now) => ({ ...panel(now), time: formatClock(now.positionS, false) }),
    },
    {
      id: "night",
      control: "monitor-night",
      press: true,
      until: ({ settings }) => settings.monitor === "night",
      measure: ({ frame }) => ({ epochs: frame.memory.length, percent: Math.round(100 * frame.ramShare) }),
    },
  ],
};
