// Two experiments on the counter's errors. Their figures are those of the whole recording.

import { rounded } from "../../../engine/dsp/statistics.ts";
import type { TapeKinds } from "../../../engine/instruments/fmtape/index.ts";
import type { Experiment } from "../../../state/experiment.ts";
import { type Now, turning } from "./steps.ts";

const counted = ({ result }: Now) => Boolean(result?.amplitude_error);

const figures = ({ result }: Now) => ({
  rest: Math.round(result?.rest_count ?? 0),
  error: rounded(result?.amplitude_error?.probable_percent ?? 0, 1),
  lost: result?.tape.lost_pulses ?? 0,
  density: Math.round(result?.tape.peak_density_per_mm ?? 0),
});

const FAST = { carrier: 16_000, paper: 2 } as const;

export const pulses: Experiment<TapeKinds> = {
  id: "pulses",
  signal: "fmtape-eyes",
  steps: [
    {
      id: "few",
      ...turning({ paper: 2 }, "carrier", 2000),
      until: (now) => counted(now) && now.settings.carrier <= 2200,
      measure: figures,
    },
    {
      id: "many",
      ...turning({ paper: 2, carrier: 2000 }, "carrier", FAST.carrier),
      until: (now) => counted(now) && now.settings.carrier >= FAST.carrier,
      measure: figures,
    },
    {
      id: "limit",
      ...turning(FAST, "crowding", "on"),
      until: (now) => counted(now) && figures(now).lost > 0,
      measure: figures,
    },
    {
      id: "faster",
      ...turning({ ...FAST, crowding: "on" }, "tape-speed", 152.4),
      until: (now) => counted(now) && now.settings["tape-speed"] === 152.4,
      measure: (now) => ({ ...figures(now), metres: Math.round(now.result?.tape.length_m ?? 0) }),
    },
  ],
};

/** A long gate keeps the counter's own error small beside the tape's, and a shallow swing lets the pens show that. */
const FINE = { carrier: 12_000, depth: 15, gate: 100, centre: 0, flutter: 0, drift: 0 } as const;

export const flutter: Experiment<TapeKinds> = {
  id: "flutter",
  signal: "fmtape-calibration",
  steps: [
    {
      id: "wobble",
      ...turning(FINE, "flutter", 5),
      until: (now) => counted(now) && now.settings.flutter >= 4.5,
      measure: figures,
    },
    {
      id: "ticks",
      ...turning({ ...FINE, flutter: 5 }, "ticks", "tape"),
      until: (now) => counted(now) && now.settings.ticks === "tape",
      measure: figures,
    },
    {
      id: "drift",
      ...turning({ ...FINE, flutter: 5, ticks: "tape" }, "drift", 5),
      until: (now) => counted(now) && now.settings.drift >= 4.5,
      measure: figures,
    },
  ],
};
