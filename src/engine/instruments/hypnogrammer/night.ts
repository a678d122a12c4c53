// A night's epochs, judged under any settings: the lamp as it would have behaved, and the hypnogram, with no limit from
// the RAM. What a setting does not touch is kept, so that a sweep pays only for the comparisons.

import type { SignalInfo } from "../../formats/recording.ts";
import type { Scoring, Stage } from "../../formats/stages.ts";
import type { Notice } from "../../notice.ts";
import type { Flaws, Unusable } from "../../run/flaws.ts";
import { type Groundwork, groundworkOf, isInBed } from "./boundaries.ts";
import { CALIBRATING, Calibration, isKnown, type Reference } from "./calibration.ts";
import type { Measurement } from "./counters.ts";
import { isDelta } from "./delta-program.ts";
import { DeltaRules, type Verdict } from "./delta-rules.ts";
import { type Hypnogram, hypnogramOn } from "./hypnogram.ts";
import type { HypnoSettings } from "./settings.ts";
import { type Agreement, compare, type SleepSummary, stagesAt, summarise } from "./sleep-figures.ts";
import { calibrationWarnings, flawWarnings, signalWarnings, whyUnstaged } from "./warnings.ts";

export interface ExpertNight {
  readonly stages: readonly Stage[];
  readonly summary: SleepSummary;
}

export interface Judgement {
  readonly reference: Reference;
  readonly verdicts: readonly Verdict[];
  readonly hypnogram: Hypnogram;
  /** The epochs between lights-off and lights-on, and the lamp in each. */
  readonly inBed: readonly Measurement[];
  readonly lamp: readonly boolean[];
  readonly summary: SleepSummary;
  readonly expert: (Agreement & ExpertNight) | undefined;
  readonly warnings: readonly Notice[];
}

/** The settings that a `Basis` depends on. */
const BASIC = [...CALIBRATING, "lights-on", "epoch", "input", "low-pass"] as const;

interface Basis {
  readonly settings: HypnoSettings;
  readonly reference: Reference;
  /** The epoch at whose end the reference is known. */
  readonly knownFrom: number;
  readonly groundwork: Groundwork;
  readonly inBed: readonly Measurement[];
  readonly firstInBed: number;
  readonly unstaged: Notice | undefined;
  readonly warnings: readonly Notice[];
  scored?: { readonly scoring: Scoring; readonly expert: ExpertNight };
}

export class Night {
  /** The flawed stretches that cost an epoch. */
  readonly unusable: readonly Unusable[];
  private readonly flawWarnings: readonly Notice[];
  private basis: Basis | undefined;

  constructor(
    readonly epochs: readonly Measurement[],
    private readonly signal: SignalInfo,
    flaws: Flaws,
  ) {
    const last = epochs.at(-1);
    const toS = last ? last.startS + last.lengthS : 0;
    const spoilt = epochs.filter((epoch) => epoch.fault);
    this.unusable = (spoilt.length > 0 ? flaws.listed(toS) : []).filter(({ from_s, to_s }) =>
      spoilt.some(({ startS, lengthS }) => from_s < startS + lengthS && to_s > startS),
    );
    this.flawWarnings = flawWarnings(epochs, this.unusable, flaws.warnings(toS));
  }

  judge(settings: HypnoSettings, scoring: Scoring): Judgement {
    const basis = this.basisFor(settings);
    const { reference, inBed } = basis;
    const verdicts = this.lampVerdicts(basis, settings);
    const hypnogram = hypnogramOn(basis.groundwork, settings);
    const [stages, lamp] = [partInBed(hypnogram.stages, basis), partInBed(verdicts, basis).map(isDelta)];
    const expert = scoring.length > 0 ? this.expertIn(basis, scoring) : undefined;
    const own = basis.unstaged
      ? [basis.unstaged]
      : [...basis.warnings, ...calibrationWarnings(reference, hypnogram, settings)];
    return {
      reference,
      verdicts,
      hypnogram,
      inBed,
      lamp,
      summary: summarise(inBed, stages),
      expert: expert && { ...compare(partInBed(expert.stages, basis), stages, lamp), ...expert },
      warnings: [...own, ...this.flawWarnings],
    };
  }

  private basisFor(settings: HypnoSettings): Basis {
    const { epochs, basis } = this;
    if (basis && BASIC.every((name) => settings[name] === basis.settings[name])) return basis;
    const calibration = new Calibration(settings);
    let knownFrom = 0;
    for (; knownFrom < epochs.length; knownFrom++) {
      calibration.add(epochs[knownFrom]);
      if (isKnown(calibration.reference)) break;
    }
    const inBed = epochs.filter((epoch) => isInBed(epoch, settings));
    this.basis = {
      settings,
      reference: calibration.reference,
      knownFrom,
      groundwork: groundworkOf(epochs, calibration.reference, settings),
      inBed,
      firstInBed: Math.max(0, epochs.indexOf(inBed[0])),
      unstaged: whyUnstaged(epochs, inBed, settings),
      warnings: signalWarnings(epochs, this.signal, settings),
    };
    return this.basis;
  }

  private lampVerdicts({ reference, knownFrom }: Basis, settings: HypnoSettings): Verdict[] {
    const rules = new DeltaRules();
    return this.epochs.map((epoch, i) =>
      rules.judge(epoch.zeroCrossHz, i < knownFrom ? Number.NaN : reference.hz, settings),
    );
  }

  private expertIn(basis: Basis, scoring: Scoring): ExpertNight {
    if (basis.scored?.scoring !== scoring) {
      const stages = stagesAt(this.epochs, scoring);
      basis.scored = { scoring, expert: { stages, summary: summarise(basis.inBed, partInBed(stages, basis)) } };
    }
    return basis.scored.expert;
  }
}

const partInBed = <Item>(items: readonly Item[], { firstInBed, inBed }: Basis) =>
  items.slice(firstInBed, firstInBed + inBed.length);
