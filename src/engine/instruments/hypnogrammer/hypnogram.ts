// "Analisi del segnale": after the night, parameter I separates wake and stages 1 to 4, and parameter II splits REM
// from stage 2. The smoothing, and the rules on how stages follow one another, are ours.

import type { Stage } from "../../formats/stages.ts";
import { SPINDLES } from "./anchor.ts";
import { type Boundaries, epochsIn, findBoundaries, type Groundwork, groundworkOf } from "./boundaries.ts";
import type { Reference } from "./calibration.ts";
import type { Parameters } from "./counters.ts";
import type { HypnoSettings } from "./settings.ts";

/** This far over the wake line an epoch is wake by itself. Up to there, spindles make it stage 2. */
export const SURELY_AWAKE = 1.1;
/** Stage 2 or deeper for this long is sleep. Anything less between two spells of wake is drowsy wake. */
export const SETTLED_S = 90;
/** Stage 1 is a passage into sleep. More of it than this, straight after wake, is wake. */
export const LONGEST_STAGE_1_S = 300;
/** REM lasts, comes well after sleep began, and follows other sleep: no more than a short waking lies between. */
export const REM_S = { shortest: 240, earliest: 2700, wakeBefore: 300 };

export type { Parameters };

/** The last rule that had a say in an epoch's stage. docs/hypnogrammer.md explains each. */
export type StagingRule =
  | "unusable"
  | "lights"
  | "arousal"
  | "wake-line"
  | "threshold"
  | "clear-spindles"
  | "spindles"
  | "rem"
  | "rem-early"
  | "rem-short"
  | "rem-alone"
  | "drowsy"
  | "long-stage-1";

interface Staging {
  readonly stages: Stage[];
  readonly rules: StagingRule[];
}

export interface Hypnogram extends Pick<Groundwork, "anchor" | "fitting" | "smoothed"> {
  readonly stages: readonly Stage[];
  readonly rules: readonly StagingRule[];
  readonly boundaries: Boundaries;
}

/** Each epoch by itself. Light sleep without spindles is too early for REM until `findRem` says otherwise. */
function sortEpochs({ night, counts, smoothed }: Groundwork, lines: Boundaries): Staging {
  const stages = new Array<Stage>(night.length).fill("W");
  const rules = new Array<StagingRule>(night.length).fill("wake-line");
  const clear = Math.max(SPINDLES.clear, lines.spindle);
  for (let i = 0; i < night.length; i++) {
    const hz = smoothed.zeroCrossHz[i];
    const sigma = smoothed.sigma[i];
    if (Number.isNaN(hz)) {
      stages[i] = "?";
      rules[i] = "unusable";
    } else if (!counts[i]) rules[i] = "lights";
    else if (night[i].zeroCrossHz >= SURELY_AWAKE * lines.wakeHz) rules[i] = "arousal";
    else if (hz < lines.deltaHz) {
      stages[i] = hz < lines.deepHz ? "4" : "3";
      rules[i] = "threshold";
    } else if (hz < lines.wakeHz * (sigma > clear ? SURELY_AWAKE : 1)) {
      stages[i] = sigma < lines.spindle && hz >= lines.lightHz ? "1" : "2";
      rules[i] = sigma < lines.spindle ? "rem-early" : hz < lines.wakeHz ? "spindles" : "clear-spindles";
    }
  }
  return { stages, rules };
}

const isSettled = (stage: Stage) => stage !== "W" && stage !== "1" && stage !== "?";

/** The first epoch of the first `length` in a row that are stage 2 or deeper. */
function onsetOf(stages: readonly Stage[], length: number): number {
  for (let i = 0, settled = 0; i < stages.length; i++) {
    settled = isSettled(stages[i]) ? settled + 1 : 0;
    if (settled === length) return i + 1 - length;
  }
  return stages.length;
}

/** Turns long stretches of light sleep without spindles into REM. */
function findRem({ stages, rules }: Staging, epochS: number): void {
  const earliest = onsetOf(stages, epochsIn(SETTLED_S, epochS)) + epochsIn(REM_S.earliest, epochS);
  const [shortest, wakeBefore] = [epochsIn(REM_S.shortest, epochS), epochsIn(REM_S.wakeBefore, epochS)];
  for (let from = 0, to = 0; from < stages.length; from = ++to) {
    while (to < rules.length && rules[to] === "rem-early") to++;
    if (to === from || from < earliest) continue;
    const before = stages.slice(Math.max(0, from - wakeBefore), from);
    const lasts = to - from >= shortest || before.includes("R");
    const rule = !lasts ? "rem-short" : before.some(isSettled) ? "rem" : "rem-alone";
    rules.fill(rule, from, to);
    if (rule === "rem") stages.fill("R", from, to);
  }
}

/** Gives drowsiness that never settles into sleep back to wake. */
function trimDrowsiness({ stages, rules }: Staging, epochS: number): void {
  const [enough, longest] = [epochsIn(SETTLED_S, epochS), epochsIn(LONGEST_STAGE_1_S, epochS)];
  for (let from = 0, to = 0; from < stages.length; from = ++to) {
    let first = -1;
    let settled = 0;
    let deep = false;
    for (; to < stages.length && stages[to] !== "W"; to++) {
      if (isSettled(stages[to]) && settled++ === 0) first = to;
      deep ||= rules[to] === "threshold";
    }
    const slept = deep || settled >= enough;
    for (let i = from; i < (slept ? first - longest : to); i++) {
      if (stages[i] === "?") continue;
      stages[i] = "W";
      rules[i] = slept ? "long-stage-1" : "drowsy";
    }
  }
}

export function hypnogramOn(groundwork: Groundwork, settings: HypnoSettings): Hypnogram {
  const { epochS, anchor, fitting, smoothed } = groundwork;
  const boundaries = findBoundaries(groundwork, settings);
  const staging = sortEpochs(groundwork, boundaries);
  findRem(staging, epochS);
  trimDrowsiness(staging, epochS);
  return { stages: staging.stages, rules: staging.rules, boundaries, anchor, fitting, smoothed };
}

export const buildHypnogram = (
  night: readonly Parameters[],
  reference: Reference,
  settings: HypnoSettings,
): Hypnogram => hypnogramOn(groundworkOf(night, reference, settings), settings);
