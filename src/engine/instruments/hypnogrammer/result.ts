// The whole-recording result: the lamp as it would have behaved, and the hypnogram, with no limit from the RAM.

import { rounded } from "../../dsp/statistics.ts";
import type { SignalInfo } from "../../formats/recording.ts";
import type { Scoring, Stage } from "../../formats/stages.ts";
import type { Notice } from "../../notice.ts";
import type { Flaws, Unusable } from "../../run/flaws.ts";
import type { Anchor } from "./anchor.ts";
import type { Measurement } from "./counters.ts";
import { DeltaProgram, isDelta } from "./delta-program.ts";
import { buildHypnogram, isInBed } from "./hypnogram.ts";
import type { HypnoSettings } from "./settings.ts";
import { type Agreement, compare, type SleepSummary, stagesAt, summarise } from "./sleep-figures.ts";
import { betterReference, flawWarnings, warningsAbout } from "./warnings.ts";

export interface EpochResult {
  readonly start_s: number;
  readonly zero_cross_hz: number | null;
  readonly sigma: number | null;
  readonly stage: Stage;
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
  readonly expert?: Agreement & { readonly stages: readonly Stage[]; readonly summary: SleepSummary };
  readonly epochs: readonly EpochResult[];
  /** The flawed stretches that cost an epoch. */
  readonly unusable: readonly Unusable[];
  readonly warnings: readonly Notice[];
}

const figure = (value: number) => (Number.isNaN(value) ? null : rounded(value, 4));

export function resultOf(
  night: readonly Measurement[],
  signal: SignalInfo,
  flaws: Flaws,
  settings: HypnoSettings,
  scoring: Scoring,
): HypnoResult {
  const program = new DeltaProgram(settings);
  const readings = night.map((epoch) => program.read(epoch));
  const { reference } = program;
  const hypnogram = buildHypnogram(night, reference, settings);
  const { stages, boundaries, smoothed } = hypnogram;
  const inBed = <Item>(items: readonly Item[]) => items.filter((_, i) => isInBed(night[i], settings));
  const theirs = stagesAt(night, scoring);
  const last = night.at(-1);
  const toS = last ? last.startS + last.lengthS : 0;
  const spoilt = night.filter((epoch) => epoch.fault);
  const unusable = flaws
    .listed(toS)
    .filter(({ from_s, to_s }) => spoilt.some(({ startS, lengthS }) => from_s < startS + lengthS && to_s > startS));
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
    summary: summarise(inBed(night), inBed(stages)),
    expert: scoring.length
      ? {
          ...compare(inBed(theirs), inBed(stages), inBed(readings).map(isDelta)),
          stages: theirs,
          summary: summarise(inBed(night), inBed(theirs)),
        }
      : undefined,
    epochs: readings.map((reading, i) => ({
      start_s: reading.startS,
      zero_cross_hz: figure(reading.zeroCrossHz),
      sigma: figure(reading.sigma),
      stage: stages[i],
      delta: isDelta(reading),
      rule_1: reading.rule1,
      rule_2: reading.rule2,
      fault: reading.fault ?? null,
      smoothed_hz: figure(smoothed.zeroCrossHz[i]),
      smoothed_sigma: figure(smoothed.sigma[i]),
    })),
    unusable,
    warnings: [
      ...warningsAbout(night, signal, reference, hypnogram, settings),
      ...flawWarnings(night, unusable, flaws.warnings(toS)),
    ],
  };
}
