// The whole-recording result, as the command prints it.

import { rounded } from "../../dsp/statistics.ts";
import type { Scoring, Stage } from "../../formats/stages.ts";
import type { Notice } from "../../notice.ts";
import type { Unusable } from "../../run/flaws.ts";
import type { Anchor } from "./anchor.ts";
import type { Measurement } from "./counters.ts";
import { isDelta } from "./delta-program.ts";
import type { StagingRule } from "./hypnogram.ts";
import type { ExpertNight, Night } from "./night.ts";
import type { HypnoSettings } from "./settings.ts";
import type { Agreement, SleepSummary } from "./sleep-figures.ts";
import { betterReference } from "./warnings.ts";

export interface EpochResult {
  readonly start_s: number;
  readonly zero_cross_hz: number | null;
  readonly sigma: number | null;
  readonly stage: Stage;
  readonly staged_by: StagingRule;
  /** The on-line lamp at the epoch's end, and the rules that lit it. */
  readonly delta: boolean;
  readonly rule_1: boolean;
  readonly rule_2: boolean;
  /** Why the stage is `?`. */
  readonly fault: NonNullable<Measurement["fault"]> | null;
  /** The running medians that the hypnogram compares with its boundaries. */
  readonly smoothed_hz: number | null;
  readonly smoothed_sigma: number | null;
}

export interface HypnoResult {
  readonly threshold_hz: number | null;
  readonly reference_hz: number | null;
  readonly reference_from_s: number | null;
  readonly reference_to_s: number | null;
  /** A value for the `reference` setting that suits the lamp better. */
  readonly suggested_reference_hz: number | null;
  /** What the hypnogram's waking frequency rests on. */
  readonly anchor: Anchor["basis"];
  readonly epoch_s: number;
  readonly boundaries: Readonly<
    Record<"waking_hz" | "wake_hz" | "light_hz" | "delta_hz" | "deep_hz" | "spindle", number | null>
  >;
  readonly summary: SleepSummary;
  /** Present when a scoring was given. */
  readonly expert?: Agreement & ExpertNight;
  readonly epochs: readonly EpochResult[];
  /** The flawed stretches that cost an epoch. */
  readonly unusable: readonly Unusable[];
  readonly warnings: readonly Notice[];
}

const figure = (value: number) => (Number.isNaN(value) ? null : rounded(value, 4));

export function resultOf(night: Night, settings: HypnoSettings, scoring: Scoring): HypnoResult {
  const { reference, verdicts, hypnogram, summary, expert, warnings } = night.judge(settings, scoring);
  const { stages, rules, boundaries, smoothed } = hypnogram;
  return {
    threshold_hz: figure(settings.coefficient * reference.hz),
    reference_hz: figure(reference.hz),
    reference_from_s: reference.stretch?.fromS ?? null,
    reference_to_s: reference.stretch?.toS ?? null,
    suggested_reference_hz: figure(betterReference(reference, hypnogram, settings)),
    anchor: hypnogram.anchor.basis,
    epoch_s: settings.epoch,
    boundaries: {
      waking_hz: figure(boundaries.wakingHz),
      wake_hz: figure(boundaries.wakeHz),
      light_hz: figure(boundaries.lightHz),
      delta_hz: figure(boundaries.deltaHz),
      deep_hz: figure(boundaries.deepHz),
      spindle: figure(boundaries.spindle),
    },
    summary,
    expert,
    epochs: night.epochs.map((epoch, i) => ({
      start_s: epoch.startS,
      zero_cross_hz: figure(epoch.zeroCrossHz),
      sigma: figure(epoch.sigma),
      stage: stages[i],
      staged_by: rules[i],
      delta: isDelta(verdicts[i]),
      rule_1: verdicts[i].rule1,
      rule_2: verdicts[i].rule2,
      fault: epoch.fault ?? null,
      smoothed_hz: figure(smoothed.zeroCrossHz[i]),
      smoothed_sigma: figure(smoothed.sigma[i]),
    })),
    unusable: night.unusable,
    warnings,
  };
}
