// What the operator sets up before a run: the settings, with every `auto` worked out.
import { roundStep } from "../../dsp/round-step.ts";
import type { Setup } from "../../instrument.ts";
import { CURVES, type CurveName, MOST_RATE_HZ } from "./curves.ts";
import type { Pace } from "./programs/pace.ts";
import type { M220Settings, ProgramName } from "./settings.ts";
import type { Span, Survey, Surveyed } from "./survey.ts";

export interface Plan extends Span {
  readonly settings: M220Settings;
  readonly curve: CurveName;
  readonly rateHz: number;
  readonly bits: 7 | 12;
  /** Breathing is to be read from the heights of the beats of an ECG. */
  readonly derived: boolean;
  readonly pace: Pace;
  /** The codes are stored, and nothing is computed until the input has ended. */
  readonly deferred: boolean;
  /** The terms of the whole-record series, and the frequency of the last. */
  readonly terms: number;
  readonly seriesHz: number;
  readonly setValue: number;
  readonly tolerance: number;
}

const CURVE_OF: Record<ProgramName, CurveName> = {
  ecg: "ecg",
  breath: "pneumo",
  eog: "eog",
  eeg: "eeg",
  limits: "slow",
  digitise: "ecg",
};
/** Where the series ends by default, as a share of the band: 40 Hz for an ECG, as in the paper's example. */
const SERIES_SHARE = 0.4;

const or = <Value>(value: Value | "auto", found: Value): Value => (value === "auto" ? found : value);

export function spanFor({ spans }: Surveyed, curve: CurveName): Span {
  return spans[CURVES[curve].lowHz];
}

export function planOf({ survey, levels }: Setup<Survey>, settings: M220Settings): Plan {
  const derived =
    settings.program === "breath" && survey.signal.look === "heart" && or(settings.curve, "ecg") === "ecg";
  const curve = or<CurveName>(settings.curve, derived ? "ecg" : CURVE_OF[settings.program]);
  const bits = or<7 | 12>(settings.converter, CURVES[curve].bits);
  const span = spanFor(survey.signal, curve);
  const terms = Math.max(1, Math.round(or(settings.terms, SERIES_SHARE * CURVES[curve].highHz * survey.durationS)));
  const direct = CURVES[curve].lowHz === 0;
  return {
    settings,
    curve,
    bits,
    rateHz: Math.min(MOST_RATE_HZ[bits], or<number>(settings.rate, CURVES[curve].rateHz)),
    centre: span.centre,
    range: or(settings.range, span.range) / settings.gain,
    derived,
    pace: survey.signal.pace,
    deferred: settings.mode === 1 || settings.filter === "series",
    terms,
    seriesHz: terms / survey.durationS,
    setValue: or(settings["set-value"], direct ? levels.centre : 0),
    tolerance: or(settings.tolerance, roundStep(levels.peak / 4)),
  };
}
