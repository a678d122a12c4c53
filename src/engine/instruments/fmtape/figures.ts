import { quantile, rounded } from "../../dsp/statistics.ts";
import type { FigureDeclarations, Outcome } from "../../explore/figures.ts";
import { inputLevel } from "./input-level.ts";
import { DOUBTFUL, MOST_COUNT } from "./memory.ts";
import type { TapeSummary } from "./result.ts";
import type { TapeSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";
import { say } from "./text/index.ts";

const worded = (name: "clock" | "place" | "limit" | "probable" | "lost" | "intervals" | "interval") => ({
  label: say(`figure.${name}.label`),
  meaning: say(`figure.${name}.meaning`),
});
const ofCurves = { appliesTo: ({ kind }: TapeSettings) => kind === 4 };
const ofTrains = { appliesTo: ({ kind }: TapeSettings) => kind === 3 };

export const FIGURES: FigureDeclarations<TapeSettings> = {
  correlation: { ...worded("clock"), unit: "", decimals: 3, best: "high", ...ofCurves },
  tape_correlation: { ...worded("place"), unit: "", decimals: 3, best: "high", ...ofCurves },
  limit_percent: { ...worded("limit"), unit: "%", decimals: 2, best: "low", ...ofCurves },
  probable_percent: { ...worded("probable"), unit: "%", decimals: 2, best: "low", ...ofCurves },
  intervals: { ...worded("intervals"), unit: "", decimals: 0, ...ofTrains },
  interval_ms: { ...worded("interval"), unit: "ms", decimals: 1, ...ofTrains },
  lost_pulses: { ...worded("lost"), unit: "", decimals: 0, best: "low" },
};

function trainFigures(words: Uint32Array, { carrier }: TapeSettings) {
  const counts = words.filter((word) => !(word & DOUBTFUL)).map((word) => word & MOST_COUNT);
  const interval_ms = counts.length > 0 ? rounded((1000 * quantile(counts, 0.5)) / carrier, 3) : null;
  return { intervals: counts.length, interval_ms };
}

function foundIn(survey: Survey, settings: TapeSettings): Outcome["found"] {
  const track = Math.min(settings.track, survey.length) - 1;
  const { centre, full } = inputLevel(survey[0], { ...settings, gain: 1 }, 0);
  const all = { centre, level: full, trigger: 100 * inputLevel(survey[track], settings, track).trigger };
  return Object.fromEntries(Object.entries(all).filter(([name]) => settings[name as keyof typeof all] === "auto"));
}

export function outcomeOf(summary: TapeSummary, words: Uint32Array, survey: Survey, settings: TapeSettings): Outcome {
  const { correlation, amplitude_error, tape, warnings } = summary;
  const ofCurve = {
    correlation: correlation.by_clock,
    tape_correlation: correlation.counted,
    limit_percent: amplitude_error?.limit_percent ?? null,
    probable_percent: amplitude_error?.probable_percent ?? null,
  };
  return {
    figures: { ...(settings.kind === 4 ? ofCurve : trainFigures(words, settings)), lost_pulses: tape.lost_pulses },
    experts: {},
    found: foundIn(survey, settings),
    warnings,
  };
}
