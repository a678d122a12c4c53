// The few numbers that sum a night up. All are of the time between lights-off and lights-on.

import { rounded } from "../../../dsp/statistics.ts";
import type { FigureDeclarations, Outcome } from "../../../explore/figures.ts";
import { isKnown } from "../calibration.ts";
import type { Judgement } from "../night.ts";
import type { HypnoSettings } from "../settings.ts";
import type { SleepSummary } from "../sleep-figures.ts";
import { say } from "./text/index.ts";

const time = { unit: "min", decimals: 1 } as const;
const share = { unit: "", decimals: 2 } as const;
const againstExpert = { ...share, needsExpert: true, best: "high" } as const;

const MEASURES = {
  sleep_min: time,
  deep_min: time,
  rem_min: time,
  efficiency: share,
  lamp_min: time,
  first_lamp_min: time,
  unusable_percent: { unit: "%", decimals: 1, best: "low" },
  kappa: againstExpert,
  deep_kappa: againstExpert,
  lamp_kappa: againstExpert,
  lamp_sensitivity: againstExpert,
  lamp_specificity: againstExpert,
} as const;
type Name = keyof typeof MEASURES;

export const FIGURES: FigureDeclarations<HypnoSettings> = Object.fromEntries(
  (Object.keys(MEASURES) as Name[]).map((name) => [
    name,
    { label: say(`${name}.label`), meaning: say(`${name}.meaning`), ...MEASURES[name] },
  ]),
);

const minutes = (seconds: number) => rounded(seconds / 60, 4);

function sleepFigures({ sleep_s, stage_s, efficiency }: SleepSummary) {
  // Without a scored epoch, no sleep was found because none could be.
  if (efficiency === null) return { sleep_min: null, deep_min: null, rem_min: null, efficiency };
  return { sleep_min: minutes(sleep_s), deep_min: minutes(stage_s[3]), rem_min: minutes(stage_s.R), efficiency };
}

function lampFigures({ inBed, lamp, summary }: Judgement) {
  let litS = 0;
  for (let i = 0; i < lamp.length; i++) if (lamp[i]) litS += inBed[i].lengthS;
  const first = inBed[lamp.indexOf(true)];
  return {
    lamp_min: summary.efficiency === null ? null : minutes(litS),
    first_lamp_min: first ? minutes(first.startS + first.lengthS - inBed[0].startS) : null,
  };
}

function unusablePercent({ in_bed_s, sleep_s, stage_s }: SleepSummary): number | null {
  return in_bed_s > 0 ? rounded((100 * (in_bed_s - sleep_s - stage_s.W)) / in_bed_s, 4) : null;
}

function foundIn({ reference, hypnogram, inBed, summary }: Judgement, settings: HypnoSettings): Outcome["found"] {
  const measured = isKnown(reference) ? reference.stretch : undefined;
  const last = inBed.at(-1);
  const candidates = [
    ["reference", measured && reference.hz],
    ["reference-from", measured?.fromS],
    ["reference-to", measured?.toS],
    ["spindle-line", summary.efficiency === null ? undefined : hypnogram.boundaries.spindle],
    ["lights-off", inBed.at(0)?.startS],
    ["lights-on", last && last.startS + last.lengthS],
  ] as const;
  const found: Record<string, number> = {};
  for (const [name, value] of candidates) {
    if (settings[name] === "auto" && value !== undefined) found[name] = rounded(value, 4);
  }
  return found;
}

export function outcomeOf(judgement: Judgement, settings: HypnoSettings): Outcome {
  const { summary, expert, warnings } = judgement;
  const { sleep_min, deep_min, rem_min, efficiency } = sleepFigures(summary);
  const { lamp_min, first_lamp_min } = lampFigures(judgement);
  const figures: Record<Name, number | null> = {
    sleep_min,
    deep_min,
    rem_min,
    efficiency,
    lamp_min,
    first_lamp_min,
    unusable_percent: unusablePercent(summary),
    kappa: expert?.kappa ?? null,
    deep_kappa: expert?.deep_kappa ?? null,
    lamp_kappa: expert?.lamp_kappa ?? null,
    lamp_sensitivity: expert?.lamp_sensitivity ?? null,
    lamp_specificity: expert?.lamp_specificity ?? null,
  };
  return {
    figures,
    experts: expert ? sleepFigures(expert.summary) : {},
    found: foundIn(judgement, settings),
    warnings,
  };
}
