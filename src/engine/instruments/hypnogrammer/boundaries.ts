// Ours. The paper does not give the boundaries between stages, so they are set from the subject's own night.

import { quantile, quantileOfSorted, runningMedian } from "../../dsp/statistics.ts";
import { type Anchor, findAnchor } from "./anchor.ts";
import type { Reference } from "./calibration.ts";
import type { Parameters } from "./counters.ts";
import { type HypnoSettings, timeOr } from "./settings.ts";
import { NOISE_MODULATION } from "./sigma-filter.ts";

/** Each parameter's running median reaches this far to either side. Spindles come and go, so theirs is longer. */
const [FREQUENCY_REACH_S, MODULATION_REACH_S] = [30, 120];
/** The spindle line lies this far from the modulation of noise toward that of the night's clear stage 2. */
const [SPINDLE_SHARE, CLEAR_STAGE_2] = [0.55, 0.75];
/** A night without spindles must not have its noise split in two. */
const LEAST_SPINDLE_LINE = 0.58;

export function isInBed({ startS, lengthS }: Pick<Parameters, "startS" | "lengthS">, settings: HypnoSettings): boolean {
  const middleS = startS + lengthS / 2;
  return middleS >= timeOr(settings["lights-off"], 0) && middleS < timeOr(settings["lights-on"], Infinity);
}

export const epochsIn = (seconds: number, epochS: number): number => Math.max(1, Math.round(seconds / epochS));

interface Series {
  readonly zeroCrossHz: readonly number[];
  readonly sigma: readonly number[];
}

/** All that the hypnogram takes from a night before any line is drawn. Only the calibration and the lights change it. */
export interface Groundwork {
  readonly night: readonly Parameters[];
  readonly epochS: number;
  /** Whether an epoch is usable, and lies between lights-off and lights-on. */
  readonly counts: readonly boolean[];
  /** The parameters as they are compared with the boundaries. */
  readonly smoothed: Series;
  /** Those of the epochs that count, in the order of their modulation. */
  readonly ranked: Series;
  /** What the boundaries rest on, and what would fit the night. They differ only if the user chose the reference. */
  readonly anchor: Anchor;
  readonly fitting: Anchor;
}

export function groundworkOf(night: readonly Parameters[], reference: Reference, settings: HypnoSettings): Groundwork {
  const lengths = night.map((epoch) => epoch.lengthS);
  const epochS = quantile(lengths, 0.5) || settings.epoch;
  const reach = epochsIn(MODULATION_REACH_S, epochS);
  const [frequencies, modulations] = [night.map((epoch) => epoch.zeroCrossHz), night.map((epoch) => epoch.sigma)];
  const zeroCrossHz = runningMedian(frequencies, epochsIn(FREQUENCY_REACH_S, epochS));
  const sigma = runningMedian(modulations, reach);
  const counts = night.map((epoch) => isInBed(epoch, settings) && !Number.isNaN(epoch.zeroCrossHz));
  const counted = night.filter((_, i) => counts[i]);
  const order = [...night.keys()].filter((i) => counts[i]).sort((a, b) => sigma[a] - sigma[b]);
  const fitting = findAnchor(counted, reference, reach);
  const chosen = (reference.state === "typed" || settings["reference-from"] !== "auto") && reference.hz > 0;
  return {
    night,
    epochS,
    counts,
    smoothed: { zeroCrossHz, sigma },
    ranked: { zeroCrossHz: order.map((i) => zeroCrossHz[i]), sigma: order.map((i) => sigma[i]) },
    anchor: chosen ? { hz: reference.hz, basis: "reference" } : fitting,
    fitting,
  };
}

export interface Boundaries {
  /** The waking frequency that the four lines are shares of. */
  readonly wakingHz: number;
  readonly wakeHz: number;
  readonly lightHz: number;
  readonly deltaHz: number;
  readonly deepHz: number;
  readonly spindle: number;
}

function spindleLine({ zeroCrossHz, sigma }: Series, deltaHz: number, wakeHz: number): number {
  const between: number[] = [];
  for (let i = 0; i < sigma.length; i++)
    if (zeroCrossHz[i] >= deltaHz && zeroCrossHz[i] < wakeHz) between.push(sigma[i]);
  const found = NOISE_MODULATION + SPINDLE_SHARE * (quantileOfSorted(between, CLEAR_STAGE_2) - NOISE_MODULATION);
  return Math.max(LEAST_SPINDLE_LINE, found || 0);
}

export function findBoundaries({ ranked, anchor }: Groundwork, settings: HypnoSettings): Boundaries {
  const [wakeHz, deltaHz] = [settings["wake-line"] * anchor.hz, settings.coefficient * anchor.hz];
  return {
    wakingHz: anchor.hz,
    wakeHz,
    lightHz: settings["light-line"] * anchor.hz,
    deltaHz,
    deepHz: settings["deep-line"] * anchor.hz,
    spindle: settings["spindle-line"] === "auto" ? spindleLine(ranked, deltaHz, wakeHz) : settings["spindle-line"],
  };
}
