// "Analisi del segnale": after the night, parameter I separates wake and stages 1 to 4, and parameter II splits REM
// from stage 2. The smoothing, and the rules on how stages follow one another, are ours.

import { quantile, runningMedian, runsOf } from "../../dsp/statistics.ts";
import type { Stage } from "../../formats/stages.ts";
import { type Anchor, findAnchor, SPINDLES } from "./anchor.ts";
import type { Reference } from "./calibration.ts";
import type { Parameters } from "./counters.ts";
import { type HypnoSettings, timeOr } from "./settings.ts";
import { NOISE_MODULATION } from "./sigma-filter.ts";

/** Each parameter's running median reaches this far to either side. Spindles come and go, so theirs is longer. */
const [FREQUENCY_REACH_S, MODULATION_REACH_S] = [30, 120];
/** This far over the wake line an epoch is wake by itself. Up to there, spindles make it stage 2. */
const SURELY_AWAKE = 1.1;
/** Stage 2 or deeper for this long is sleep. Anything less between two spells of wake is drowsy wake. */
const SETTLED_S = 90;
/** Stage 1 is a passage into sleep. More of it than this, straight after wake, is wake. */
const LONGEST_STAGE_1_S = 300;
/** REM lasts, comes well after sleep began, and follows other sleep: no more than a short waking lies between. */
const [SHORTEST_REM_S, EARLIEST_REM_S, WAKE_BEFORE_REM_S] = [240, 2700, 300];

export type { Parameters };

export interface Hypnogram {
  readonly stages: readonly Stage[];
  readonly boundaries: Boundaries;
  /** What the boundaries rest on, and what would fit the night. They differ only if the user chose the reference. */
  readonly anchor: Anchor;
  readonly fitting: Anchor;
  /** The parameters as they were compared with the boundaries. */
  readonly smoothed: { readonly zeroCrossHz: readonly number[]; readonly sigma: readonly number[] };
}

export function isInBed({ startS, lengthS }: Pick<Parameters, "startS" | "lengthS">, settings: HypnoSettings): boolean {
  const middleS = startS + lengthS / 2;
  return middleS >= timeOr(settings["lights-off"], 0) && middleS < timeOr(settings["lights-on"], Infinity);
}

function stageOf(hz: number, sigma: number, lines: Boundaries): Stage {
  if (hz < lines.deltaHz) return hz < lines.deepHz ? "4" : "3";
  if (hz >= lines.wakeHz * (sigma > Math.max(SPINDLES.clear, lines.spindle) ? SURELY_AWAKE : 1)) return "W";
  return sigma < lines.spindle && hz >= lines.lightHz ? "1" : "2";
}

const isSettled = (stage: Stage) => stage !== "W" && stage !== "1" && stage !== "?";

/** Turns long stretches of light sleep without spindles into REM. */
function findRem(stages: Stage[], spindleFree: (index: number) => boolean, epochs: (seconds: number) => number): void {
  const onset = runsOf(stages.length, (i) => isSettled(stages[i])).find(([from, to]) => to - from >= epochs(SETTLED_S));
  if (!onset) return;
  for (const [from, to] of runsOf(stages.length, (i) => (stages[i] === "1" || stages[i] === "2") && spindleFree(i))) {
    const before = stages.slice(Math.max(0, from - epochs(WAKE_BEFORE_REM_S)), from);
    const lasts = to - from >= epochs(SHORTEST_REM_S) || before.includes("R");
    if (lasts && from >= onset[0] + epochs(EARLIEST_REM_S) && before.some(isSettled)) stages.fill("R", from, to);
  }
}

/** Gives drowsiness that never settles into sleep back to wake. */
function trimDrowsiness(stages: Stage[], epochs: (seconds: number) => number): void {
  for (const [from, to] of runsOf(stages.length, (i) => stages[i] !== "W")) {
    const spell = stages.slice(from, to);
    const deep = spell.some((stage) => stage === "3" || stage === "4");
    const slept = deep || spell.filter(isSettled).length >= epochs(SETTLED_S);
    const awakeUntil = slept ? from + spell.findIndex(isSettled) - epochs(LONGEST_STAGE_1_S) : to;
    for (let i = from; i < awakeUntil; i++) if (stages[i] !== "?") stages[i] = "W";
  }
}

export function buildHypnogram(night: readonly Parameters[], reference: Reference, settings: HypnoSettings): Hypnogram {
  const epochS =
    quantile(
      night.map((epoch) => epoch.lengthS),
      0.5,
    ) || settings.epoch;
  const epochs = (seconds: number) => Math.max(1, Math.round(seconds / epochS));
  const zeroCrossHz = runningMedian(
    night.map((epoch) => epoch.zeroCrossHz),
    epochs(FREQUENCY_REACH_S),
  );
  const sigma = runningMedian(
    night.map((epoch) => epoch.sigma),
    epochs(MODULATION_REACH_S),
  );
  const counts = night.map((epoch) => isInBed(epoch, settings) && !Number.isNaN(epoch.zeroCrossHz));
  const counted = <Value>(values: readonly Value[]) => values.filter((_, i) => counts[i]);
  const fitting = findAnchor(counted(night), reference, epochs(MODULATION_REACH_S));
  const chosen = (reference.state === "typed" || settings["reference-from"] !== "auto") && reference.hz > 0;
  const anchor: Anchor = chosen ? { hz: reference.hz, basis: "reference" } : fitting;
  const boundaries = findBoundaries(counted(zeroCrossHz), counted(sigma), anchor.hz, settings);
  const stages = night.map((epoch, i): Stage => {
    if (Number.isNaN(epoch.zeroCrossHz)) return "?";
    const awake = !counts[i] || epoch.zeroCrossHz >= SURELY_AWAKE * boundaries.wakeHz;
    return awake ? "W" : stageOf(zeroCrossHz[i], sigma[i], boundaries);
  });
  findRem(stages, (i) => sigma[i] < boundaries.spindle, epochs);
  trimDrowsiness(stages, epochs);
  return { stages, boundaries, anchor, fitting, smoothed: { zeroCrossHz, sigma } };
}

// Ours. The paper does not give the boundaries between stages, so they are set from the subject's own night.

export interface Boundaries {
  /** The waking frequency that the four lines are shares of. */
  readonly wakingHz: number;
  readonly wakeHz: number;
  readonly lightHz: number;
  readonly deltaHz: number;
  readonly deepHz: number;
  readonly spindle: number;
}

/** The spindle line lies this far from the modulation of noise toward that of the night's clear stage 2. */
const [SPINDLE_SHARE, CLEAR_STAGE_2] = [0.55, 0.75];
/** A night without spindles must not have its noise split in two. */
const LEAST_SPINDLE_LINE = 0.58;

/** From the smoothed parameters of the usable epochs between lights-off and lights-on. */
function findBoundaries(
  frequencies: readonly number[],
  modulations: readonly number[],
  wakingHz: number,
  settings: HypnoSettings,
): Boundaries {
  const [wakeHz, deltaHz] = [settings["wake-line"] * wakingHz, settings.coefficient * wakingHz];
  const between = modulations.filter((_, i) => frequencies[i] >= deltaHz && frequencies[i] < wakeHz);
  const found = NOISE_MODULATION + SPINDLE_SHARE * (quantile(between, CLEAR_STAGE_2) - NOISE_MODULATION);
  return {
    wakingHz,
    wakeHz,
    lightHz: settings["light-line"] * wakingHz,
    deltaHz,
    deepHz: settings["deep-line"] * wakingHz,
    spindle: settings["spindle-line"] === "auto" ? Math.max(LEAST_SPINDLE_LINE, found || 0) : settings["spindle-line"],
  };
}
