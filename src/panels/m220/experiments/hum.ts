// What smoothing takes from the mains hum, and from the R wave with it.

import type { M220Kinds } from "../../../engine/instruments/m220/index.ts";
import type { M220Settings } from "../../../engine/instruments/m220/settings.ts";
import type { Experiment, Moment, Step } from "../../../state/experiment.ts";
import { standing } from "./standing.ts";

const [MAINS_HZ, WIDTH_HZ] = [50, 1];

/** The amplitudes of the hum and of the median R wave, in microvolts. The recording is in millivolts. */
function heights({ result }: Moment<M220Kinds>) {
  const { density = [], step_hz = 0 } = result?.spectrum ?? {};
  const power = density
    .filter((_, bin) => Math.abs(bin * step_hz - MAINS_HZ) <= WIDTH_HZ)
    .reduce((sum: number, each) => sum + (each ?? 0) * step_hz, 0);
  return {
    hum: Math.round(1000 * Math.sqrt(2 * power)),
    spike: Math.round(1000 * (result?.statistics.r_amplitude?.median ?? 0)),
  };
}

const measured = ({ settings, result }: Moment<M220Kinds>) => settings.program === "ecg" && result !== undefined;
const noisy = (settings: Partial<M220Settings>) =>
  standing("m220-noisy", "outputs", { program: "ecg", plot: "spectrum", marks: "off", enlarge: 10, ...settings });

const compared: Step<M220Kinds>["measure"] = (now, _before, { look }) => {
  const { hum, spike } = heights(now);
  return { hum, rawHum: look.hum, kept: Math.round((100 * spike) / Number(look.spike)) };
};

export const hum: Experiment<M220Kinds> = {
  id: "hum",
  signal: "m220-noisy",
  steps: [
    {
      id: "look",
      arrange: noisy({ enlarge: 1 }),
      control: "enlarge",
      set: { enlarge: 10, filter: "none" },
      until: (now) => now.settings.enlarge >= 10 && now.settings.filter === "none" && measured(now),
      measure: heights,
    },
    {
      id: "average",
      arrange: noisy({ l: 5 }),
      control: "filter",
      set: { filter: "average" },
      until: (now) => now.settings.filter === "average" && measured(now),
      measure: compared,
    },
    {
      id: "more",
      arrange: noisy({ filter: "average", l: 5 }),
      control: "l",
      set: { l: 25, filter: "average" },
      until: (now) => now.settings.l === 25 && now.settings.filter === "average" && measured(now),
      measure: compared,
    },
    {
      id: "bend",
      arrange: noisy({ filter: "average", l: 25 }),
      control: "filter",
      set: { filter: "legendre" },
      until: (now) => now.settings.filter === "legendre" && measured(now),
      measure: compared,
    },
  ],
};
