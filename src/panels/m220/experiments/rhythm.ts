// Aliasing: sampled 15 times a second, the alpha rhythm folds over into the theta band.

import type { M220Kinds } from "../../../engine/instruments/m220/index.ts";
import type { M220Settings } from "../../../engine/instruments/m220/settings.ts";
import type { Experiment, Moment } from "../../../state/experiment.ts";
import { standing } from "./standing.ts";

type Now = Moment<M220Kinds>;

const FULL_RATE_HZ = 200;

const resting = (settings: Partial<M220Settings>) =>
  standing("m220-eeg", "outputs", { program: "eeg", plot: "spectrum", ...settings });
const sampledAt = ({ result }: Now, leastHz: number, mostHz: number) =>
  Boolean(result?.bands?.peak_hz && result.input.rate_hz >= leastHz && result.input.rate_hz <= mostHz);

function peak({ result, frame: { plan } }: Now) {
  const hz = Math.round(10 * (result?.bands?.peak_hz ?? 0)) / 10;
  return { hz, rate: plan.rateHz, saved: Math.round(100 * (1 - plan.rateHz / FULL_RATE_HZ)) };
}

export const rhythm: Experiment<M220Kinds> = {
  id: "rhythm",
  signal: "m220-eeg",
  steps: [
    {
      id: "find",
      arrange: resting({ plot: "trend", rate: FULL_RATE_HZ }),
      control: "plot",
      set: { plot: "spectrum", rate: FULL_RATE_HZ },
      until: (now) => now.settings.plot === "spectrum" && sampledAt(now, 25, Infinity),
      measure: peak,
    },
    {
      id: "save",
      arrange: resting({ rate: FULL_RATE_HZ }),
      control: "rate",
      set: { rate: 40 },
      until: (now) => sampledAt(now, 25, 45),
      measure: peak,
    },
    {
      id: "false",
      arrange: resting({ rate: 40 }),
      control: "rate",
      set: { rate: 15 },
      until: (now) => sampledAt(now, 15, 15),
      measure: (now, _before, { find }) => ({ ...peak(now), real: find.hz }),
    },
  ],
};
