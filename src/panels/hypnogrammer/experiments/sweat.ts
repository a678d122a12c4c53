import type { HypnoKinds } from "../../../engine/instruments/hypnogrammer/index.ts";
import type { Experiment } from "../../../state/experiment.ts";
import { lit, panel } from "./measures.ts";

/** Within the spell of sweating in the shelf's night. */
const [SWEAT_S, LATE_SWEAT_S] = [12_330, 12_601];

export const sweat: Experiment<HypnoKinds> = {
  id: "sweat",
  signal: "night",
  steps: [
    {
      id: "watch",
      arrange: { settings: { speed: 16 }, transport: "pause", seekS: SWEAT_S },
      control: "start",
      press: true,
      until: (now) => now.positionS > SWEAT_S + 60 && !lit(now),
      measure: panel,
    },
    {
      id: "out",
      arrange: { transport: "whole", seekS: LATE_SWEAT_S },
      control: "high-pass",
      set: { "high-pass": "off" },
      until: lit,
      measure: (now, before) => ({ ...panel(now), before: panel(before).hz }),
    },
    {
      id: "in",
      control: "high-pass",
      set: { "high-pass": "on" },
      until: (now) => !lit(now),
      measure: panel,
    },
  ],
};
