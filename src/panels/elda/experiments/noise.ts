import { rounded } from "../../../engine/dsp/statistics.ts";
import type { EldaKinds } from "../../../engine/instruments/elda/index.ts";
import type { Experiment } from "../../../state/experiment.ts";
import { likenessOf, NO_POINTS, noiseIn, peakOf } from "./measures.ts";
import { entryOf, type Now, shownCurve, starting, turning } from "./steps.ts";

const FLASH = { "high-pass": 1, "low-pass": 100 } as const;

const hasAdded = (sweeps: number) => (now: Now) =>
  entryOf(now)?.kind === "average" && (entryOf(now)?.sweeps ?? 0) >= sweeps;

function figures(now: Now) {
  const curve = shownCurve(now) ?? NO_POINTS;
  const peak = peakOf(curve);
  return {
    sweeps: entryOf(now)?.sweeps ?? 0,
    noise: rounded(noiseIn(curve, now.settings["low-pass"]), 1),
    peak: rounded(peak.y, 1),
    ms: Math.round(1000 * peak.x),
  };
}

export const noise: Experiment<EldaKinds> = {
  id: "noise",
  signal: "flash",
  steps: [
    { id: "one", ...starting({ ...FLASH, sweeps: "1", speed: 1 }), until: hasAdded(1), measure: figures },
    {
      id: "few",
      ...turning("play", { ...FLASH, sweeps: "1", speed: 4 }, "sweeps", "16"),
      until: hasAdded(16),
      measure: figures,
    },
    {
      id: "many",
      ...turning("play", { ...FLASH, sweeps: "16", speed: 16 }, "sweeps", "128"),
      until: hasAdded(128),
      measure: figures,
    },
    {
      id: "bit",
      ...turning("whole", { ...FLASH, sweeps: "512" }, "bits", 1),
      until: ({ result }) => result?.bits === 1 && result.kind === "average",
      measure: ({ result, settings }) => ({
        sweeps: result?.sweeps ?? 0,
        likeness: rounded(likenessOf(result?.curve ?? NO_POINTS, settings["low-pass"]), 2),
      }),
    },
  ],
};
