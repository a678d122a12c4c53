// Table 2 by hand: twelve bits win on a slow curve, and lose on a fast one.

import { rounded } from "../../../engine/dsp/statistics.ts";
import type { M220Kinds } from "../../../engine/instruments/m220/index.ts";
import type { Experiment, Moment } from "../../../state/experiment.ts";
import { standing } from "./standing.ts";

type Now = Moment<M220Kinds>;

const percent = ({ frame }: Now) => rounded(100 * frame.worstError, 2);
const errors = (now: Now, before: Now) => ({ error: percent(now), before: percent(before) });
/** In play, the last converter's codes stay on the line for some seconds. */
const improved = (now: Now, before: Now) => now.frame.worstError < before.frame.worstError / 2;

export const bits: Experiment<M220Kinds> = {
  id: "bits",
  signal: "m220-breath",
  steps: [
    {
      id: "slow",
      arrange: standing("m220-breath", "path", { program: "breath", converter: 7 }),
      control: "converter",
      set: { converter: 12 },
      until: (now, before) => now.frame.plan.bits === 12 && improved(now, before),
      measure: errors,
    },
    {
      id: "fast",
      arrange: standing("m220-breath", "path", { program: "breath", converter: 12 }),
      control: "program-ecg",
      press: true,
      until: ({ settings, frame }) => settings.program === "ecg" && frame.look === "heart" && frame.lagging,
      measure: errors,
    },
    {
      id: "fewer",
      arrange: standing("m220-examination", "path", { program: "ecg", converter: 12 }),
      control: "converter",
      set: { converter: 7 },
      until: (now, before) => now.frame.plan.bits === 7 && improved(now, before),
      measure: errors,
    },
  ],
};
