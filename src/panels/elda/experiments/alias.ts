import { rounded } from "../../../engine/dsp/statistics.ts";
import type { EldaKinds } from "../../../engine/instruments/elda/index.ts";
import type { Experiment } from "../../../state/experiment.ts";
import { NO_POINTS, strongestWave } from "./measures.ts";
import { entryOf, type Now, shownCurve, starting, turning } from "./steps.ts";

const HUM = { mode: "a", instruction: "store", clock: 1000, "low-pass": 300, speed: 1 } as const;

const sampledAt = (hz: number, { result }: Now) => result?.kind === "samples" && result.clock_hz === hz;
const waveOf = ({ result }: Now) => strongestWave(result?.curve ?? NO_POINTS);

export const alias: Experiment<EldaKinds> = {
  id: "alias",
  signal: "hum",
  steps: [
    {
      id: "true",
      ...starting(HUM),
      until: (now) => entryOf(now)?.kind === "samples" && now.frame.state === "finished",
      measure: (now) => ({
        clock: now.frame.program.clockHz,
        hz: Math.round(strongestWave(shownCurve(now) ?? NO_POINTS).hz),
      }),
    },
    {
      id: "alpha",
      ...turning("whole", HUM, "clock", 30),
      until: (now) => sampledAt(30, now),
      measure: (now) => ({ hz: rounded(waveOf(now).hz, 1) }),
    },
    {
      id: "slow",
      ...turning("whole", { ...HUM, clock: 30 }, "clock", 10),
      until: (now) => sampledAt(10, now),
      measure(now) {
        const { hz, amplitude } = waveOf(now);
        return { seconds: hz && rounded(1 / hz, 1), size: Math.round(amplitude) };
      },
    },
    {
      id: "filter",
      ...turning("whole", { ...HUM, clock: 10 }, "low-pass", 3),
      until: (now) => sampledAt(10, now) && now.settings["low-pass"] === 3,
      measure: (now, _, { slow }) => ({ before: slow.size, size: rounded(waveOf(now).amplitude, 1) }),
    },
  ],
};
