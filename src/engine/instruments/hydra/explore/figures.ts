// The few numbers that sum a run up, straight from the stored readings.

import { rounded } from "../../../dsp/statistics.ts";
import { type FigureDeclarations, type Figures, type Outcome, SIGNAL_UNIT } from "../../../explore/figures.ts";
import type { Expert } from "../../../instrument.ts";
import type { Analyzer } from "../analyzer.ts";
import { LONGEST_PERIOD_S } from "../kit/analog.ts";
import type { Pass } from "../pass.ts";
import { fieldOf } from "../readings.ts";
import { medianOf } from "../result.ts";
import type { HydraSettings } from "../settings.ts";
import { warningsOf } from "../warnings.ts";
import { doubtfulShare } from "./doubtful.ts";
import { matchOf } from "./reference.ts";
import { say } from "./text/index.ts";

type Name = "beats" | "max" | "min" | "mean" | "pi" | "ri" | "rate" | "doubtful" | "sensitivity" | "predictivity";
const worded = (name: Name) => ({ label: say(`${name}.label`), meaning: say(`${name}.meaning`) });

export const FIGURES: FigureDeclarations<HydraSettings> = {
  beats: { ...worded("beats"), unit: "", decimals: 0 },
  max: { ...worded("max"), unit: SIGNAL_UNIT },
  min: { ...worded("min"), unit: SIGNAL_UNIT },
  mean: { ...worded("mean"), unit: SIGNAL_UNIT },
  pi: { ...worded("pi"), unit: "", decimals: 2 },
  ri: { ...worded("ri"), unit: "", decimals: 2 },
  rate_per_min: { ...worded("rate"), unit: "/min", decimals: 0 },
  doubtful_percent: { ...worded("doubtful"), unit: "%", decimals: 1, best: "low" },
  sensitivity: { ...worded("sensitivity"), unit: "", decimals: 3, best: "high" },
  predictivity: { ...worded("predictivity"), unit: "", decimals: 3, best: "high" },
};

/** An overrange takes out the largest values, so the median of the others holds only while they are most. */
const MOST_LACKING = 0.25;

function trusted(values: Float64Array): number | null {
  const { median, lacking } = medianOf(values);
  return lacking > MOST_LACKING * values.length ? null : median;
}

/** Pourcelot's index of each reading. Where the flow is reversed, the systolic peak is MIN. */
function resistances({ readings, kit }: Analyzer, max: Float64Array, min: Float64Array): Float64Array {
  const counter = kit.channels.findIndex((channel) => channel?.formula === "D/MAX");
  const patched = counter < 0 ? undefined : readings.shown(fieldOf(counter, "D/MAX"));
  return readings.shown("d").map((d, at) => {
    if (patched && max[at] >= -min[at]) return patched[at];
    const peak = Math.max(max[at], -min[at]);
    return peak > 0 ? d / peak : Number.NaN;
  });
}

/** The rate of each interval between two beats, or NaN for one too long to be a period. */
export function ratesOf(beatsS: readonly number[]): Float64Array {
  return new Float64Array(Math.max(0, beatsS.length - 1)).map((_, at) => {
    const periodS = beatsS[at + 1] - beatsS[at];
    return periodS > 0 && periodS <= LONGEST_PERIOD_S ? 60 / periodS : Number.NaN;
  });
}

function expertsOf(beatsS: readonly number[]): Figures {
  const rates = ratesOf(beatsS);
  const { median, lacking } = medianOf(rates);
  return { beats: rates.length - lacking, rate_per_min: median };
}

export function outcomeOf(pass: Pass, expert: Expert): Outcome {
  const { analyzer, setup, settings } = pass;
  const { readings } = analyzer;
  const [max, min] = [readings.shown("max"), readings.shown("min")];
  const match = matchOf(pass, expert);
  const hitsOver = (others: readonly number[] = []) =>
    match && match.hits + others.length > 0 ? rounded(match.hits / (match.hits + others.length), 5) : null;
  const { amplitude, pi, rate } = setup.survey[settings.mode].ranges;
  const automatic = { range: amplitude, "pi-range": pi, "rate-range": rate };
  return {
    figures: {
      beats: readings.beats,
      max: trusted(max),
      min: trusted(min),
      mean: trusted(readings.shown("mean")),
      pi: trusted(readings.shown("pi")),
      ri: trusted(resistances(analyzer, max, min)),
      rate_per_min: trusted(readings.shown("f")),
      doubtful_percent: rounded(100 * doubtfulShare(pass), 3),
      sensitivity: hitsOver(match?.missedS),
      predictivity: hitsOver(match?.extraS),
    },
    experts: match ? expertsOf(match.beatsS) : {},
    ...(match?.source === "sync" && { standIn: say("sync.label") }),
    found: Object.fromEntries(
      Object.entries(automatic).filter(([name]) => settings[name as keyof typeof automatic] === "auto"),
    ),
    warnings: warningsOf(pass),
  };
}
