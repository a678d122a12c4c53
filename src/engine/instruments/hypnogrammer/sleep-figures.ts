// What a sleep report states about one hypnogram, and how two hypnograms agree.

import { cohensKappa, rounded } from "../../dsp/statistics.ts";
import type { Scoring, Stage } from "../../formats/stages.ts";
import type { Parameters } from "./hypnogram.ts";

type Timing = Pick<Parameters, "startS" | "lengthS">;

/** Stages 3 and 4 count as one, as today's scoring rules have it. */
export const FIVE_STAGES = ["W", "1", "2", "3", "R"] as const;
export type FiveStage = (typeof FIVE_STAGES)[number];

const merged = (stage: Stage) => (stage === "4" ? "3" : stage);
export const isDeep = (stage: Stage): boolean => merged(stage) === "3";
const isAsleep = (stage: Stage) => stage !== "W" && stage !== "?";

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

/** `epochs` are those between lights-off and lights-on. */
export function summarise(epochs: readonly Timing[], stages: readonly Stage[]): SleepSummary {
  const timeIn = (test: (stage: Stage) => boolean) =>
    epochs.reduce((sum, epoch, i) => sum + (test(stages[i]) ? epoch.lengthS : 0), 0);
  const first = (test: (stage: Stage) => boolean): Timing | undefined => epochs[stages.findIndex(test)];
  const between = (from?: Timing, to?: Timing) => (from && to ? rounded(to.startS - from.startS, 3) : null);
  const [onset, sleepS, scoredS] = [first(isAsleep), timeIn(isAsleep), timeIn((stage) => stage !== "?")];
  const stageS = FIVE_STAGES.map((each) => [each, timeIn((stage) => merged(stage) === each)]);
  return {
    in_bed_s: timeIn(() => true),
    sleep_s: sleepS,
    efficiency: scoredS > 0 ? rounded(sleepS / scoredS, 4) : null,
    sleep_latency_s: between(epochs[0], onset),
    deep_latency_s: between(onset, first(isDeep)),
    rem_latency_s: between(
      onset,
      first((stage) => stage === "R"),
    ),
    stage_s: Object.fromEntries(stageS),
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
  /** A row for each of the expert's five stages and a column for each of ours, in the order W, 1, 2, 3+4, R. */
  readonly confusion: readonly (readonly number[])[];
}

export function compare(expert: readonly Stage[], ours: readonly Stage[], lamp: readonly boolean[]): Agreement {
  const square = (size: number) => Array.from({ length: size }, () => new Array<number>(size).fill(0));
  const [confusion, deep, lit] = [square(FIVE_STAGES.length), square(2), square(2)];
  let [compared, agreed] = [0, 0];
  expert.forEach((stage, i) => {
    const [theirs, mine] = [merged(stage), merged(ours[i])];
    if (theirs === "?" || mine === "?") return;
    compared++;
    if (theirs === mine) agreed++;
    confusion[FIVE_STAGES.indexOf(theirs)][FIVE_STAGES.indexOf(mine)]++;
    deep[+isDeep(theirs)][+isDeep(mine)]++;
    lit[+isDeep(theirs)][+lamp[i]]++;
  });
  const figure = (value: number | null) => (value === null || compared === 0 ? null : rounded(value, 4));
  return {
    compared,
    agreement: figure(agreed / compared),
    kappa: figure(cohensKappa(confusion)),
    deep_kappa: figure(cohensKappa(deep)),
    lamp_kappa: figure(cohensKappa(lit)),
    confusion,
  };
}
