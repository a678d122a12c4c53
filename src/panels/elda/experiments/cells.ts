import type { EldaKinds } from "../../../engine/instruments/elda/index.ts";
import { LIGHT } from "../../../engine/synth/retina.ts";
import type { Experiment } from "../../../state/experiment.ts";
import { countBetween, NO_POINTS, peakOf } from "./measures.ts";
import { entryOf, type Now, shownCurve, starting, turning } from "./steps.ts";

const RETINA = {
  "high-pass": 100,
  mode: "d",
  polarity: "negative",
  lower: 3,
  instruction: "count",
  address: "latency",
  speed: 2,
} as const;

/** The thresholds that lie between the two cells' spikes. */
const BETWEEN_V = { least: 3.8, usual: 4, most: 4.1 };
/** When the cell that answers darkness fires, from the light's onset. */
const DARK_S = [LIGHT.lastsS + 0.04, LIGHT.lastsS + 0.09] as const;

const inTheDark = ({ result }: Now) => countBetween(result?.curve ?? NO_POINTS, ...DARK_S);

export const cells: Experiment<EldaKinds> = {
  id: "cells",
  signal: "retina",
  steps: [
    {
      id: "count",
      ...starting(RETINA),
      until: (now) => entryOf(now)?.kind === "latency" && (entryOf(now)?.sweeps ?? 0) >= 24,
      measure: (now) => ({
        spikes: entryOf(now)?.count ?? 0,
        ms: Math.round(1000 * peakOf(shownCurve(now) ?? NO_POINTS).x),
      }),
    },
    {
      id: "sizes",
      ...turning("whole", RETINA, "address", "amplitude"),
      until: ({ result }) => result?.kind === "amplitude",
      measure({ result }) {
        const curve = result?.curve ?? NO_POINTS;
        const sizes = { x: curve.x.map(Math.abs), y: curve.y };
        const split = Math.abs(result?.moments?.held.mean ?? 0);
        const smaller = { x: sizes.x, y: sizes.y.map((count, i) => (sizes.x[i] < split ? count : 0)) };
        return { small: Math.round(peakOf(smaller).x), large: Math.round(peakOf(sizes, split).x) };
      },
    },
    {
      id: "large",
      ...turning("whole", RETINA, "lower", BETWEEN_V.usual),
      until: ({ result, settings: { lower } }) =>
        result?.kind === "latency" && Number(lower) >= BETWEEN_V.least && Number(lower) <= BETWEEN_V.most,
      measure: (now) => ({ spikes: now.result?.count ?? 0, dark: inTheDark(now) }),
    },
    {
      id: "rest",
      ...turning("whole", { ...RETINA, lower: BETWEEN_V.usual, clock: 1000 }, "address", "interval"),
      until: ({ result }) => result?.kind === "interval",
      measure({ result }) {
        const { x, y } = result?.curve ?? NO_POINTS;
        return { gaps: result?.count ?? 0, ms: Math.round(1000 * (x[y.findIndex(Boolean)] ?? 0)) };
      },
    },
  ],
};
