// What a sleep report states about one hypnogram, and how two hypnograms agree.

import { cohensKappa, rounded } from "../../dsp/statistics.ts";
import type { Scoring, Stage } from "../../formats/stages.ts";
import type { Parameters } from "./hypnogram.ts";

type Timing = Pick<Parameters, "startS" | "lengthS">;

/** Stages 3 and 4 count as one, as today's scoring rules have it. */
export const FIVE_STAGES = ["W", "1", "2", "3", "R"] as const;
export type FiveStage = (typeof FIVE_STAGES)[number];

export const merged = (stage: Stage) => (stage === "4" ? "3" : stage);
export const isDeep = (stage: Stage): boolean => merged(stage) === "3";
const isAsleep = (stage: Stage) => stage !== "W" && stage !== "?";

const [DEEP, UNSCORED] = [FIVE_STAGES.indexOf("3"), FIVE_STAGES.length];

/** A stage's place among the five, and `UNSCORED` for `?`. */
function placeOf(stage: Stage): number {
  if (stage === "2") return 2;
  if (stage === "W") return 0;
  if (stage === "3" || stage === "4") return DEEP;
  return stage === "R" ? 4 : stage === "1" ? 1 : UNSCORED;
}

export interface SleepSummary {
  readonly in_bed_s: number;
  readonly sleep_s: number;
  /** Sleep as a share of the scored time in bed. */
  readonly efficiency: number | null;
  /** From lights-off to the first epoch of sleep. The other two latencies count from that epoch. */
  readonly sleep_latency_s: number | null;
  readonly deep_latency_s: number | null;
  readonly rem_latency_s: number | null;
  readonly stage_s: Readonly<Record<FiveStage, number>>;
}

const between = (from?: Timing, to?: Timing) => (from && to ? rounded(to.startS - from.startS, 3) : null);
const share = (part: number, whole: number) => (whole > 0 ? rounded(part / whole, 4) : null);

/** `epochs` are those between lights-off and lights-on. */
export function summarise(epochs: readonly Timing[], stages: readonly Stage[]): SleepSummary {
  const timesS = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < epochs.length; i++) timesS[placeOf(stages[i])] += epochs[i].lengthS;
  const [wakeS, stage1S, stage2S, deepS, remS, unscoredS] = timesS;
  const sleepS = stage1S + stage2S + deepS + remS;
  const onset = epochs[stages.findIndex(isAsleep)];
  return {
    in_bed_s: wakeS + sleepS + unscoredS,
    sleep_s: sleepS,
    efficiency: share(sleepS, wakeS + sleepS),
    sleep_latency_s: between(epochs[0], onset),
    deep_latency_s: between(onset, epochs[stages.findIndex(isDeep)]),
    rem_latency_s: between(onset, epochs[stages.indexOf("R")]),
    stage_s: { W: wakeS, 1: stage1S, 2: stage2S, 3: deepS, R: remS },
  };
}

/** The expert's stage at the middle of each of our epochs. */
export function stagesAt(epochs: readonly Timing[], scoring: Scoring): Stage[] {
  let next = 0;
  return epochs.map(({ startS, lengthS }) => {
    const middleS = startS + lengthS / 2;
    while (next < scoring.length && scoring[next].onsetS <= middleS) next++;
    const stretch = scoring[next - 1];
    return stretch && middleS < stretch.onsetS + stretch.durationS ? stretch.stage : "?";
  });
}

export interface Agreement {
  /** Epochs that both scored. A `?` on either side leaves the epoch out. */
  readonly compared: number;
  readonly agreement: number | null;
  readonly kappa: number | null;
  readonly deep_kappa: number | null;
  readonly lamp_kappa: number | null;
  readonly lamp_sensitivity: number | null;
  readonly lamp_specificity: number | null;
  /** A row for each of the expert's five stages and a column for each of ours, in the order W, 1, 2, 3+4, R. */
  readonly confusion: readonly (readonly number[])[];
}

const square = (size: number) => new Array(size).fill(0).map(() => new Array<number>(size).fill(0));

function kappaOf(table: readonly (readonly number[])[]): number | null {
  const kappa = cohensKappa(table);
  return kappa === null ? null : rounded(kappa, 4);
}

export function compare(expert: readonly Stage[], ours: readonly Stage[], lamp: readonly boolean[]): Agreement {
  const [confusion, deep, lit] = [square(FIVE_STAGES.length), square(2), square(2)];
  let compared = 0;
  let agreed = 0;
  for (let i = 0; i < expert.length; i++) {
    const theirs = placeOf(expert[i]);
    const mine = placeOf(ours[i]);
    if (theirs === UNSCORED || mine === UNSCORED) continue;
    compared++;
    if (theirs === mine) agreed++;
    confusion[theirs][mine]++;
    deep[theirs === DEEP ? 1 : 0][mine === DEEP ? 1 : 0]++;
    lit[theirs === DEEP ? 1 : 0][lamp[i] ? 1 : 0]++;
  }
  const [[rightlyDark, falselyLit], [missed, rightlyLit]] = lit;
  return {
    compared,
    agreement: share(agreed, compared),
    kappa: kappaOf(confusion),
    deep_kappa: kappaOf(deep),
    lamp_kappa: kappaOf(lit),
    lamp_sensitivity: share(rightlyLit, rightlyLit + missed),
    lamp_specificity: share(rightlyDark, rightlyDark + falselyLit),
    confusion,
  };
}
