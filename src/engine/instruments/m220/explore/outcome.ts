// A run's figures and warnings, without its statistics, spectrum and correlations.
import type { Outcome } from "../../../explore/figures.ts";
import type { Expert, Setup } from "../../../instrument.ts";
import { planOf } from "../plan.ts";
import { figure } from "../programs/program.ts";
import { againstExact, againstExpert } from "../result.ts";
import type { Run } from "../run.ts";
import type { Survey } from "../survey.ts";
import { warningsOf } from "../warnings.ts";
import { expertFigures } from "./expert.ts";
import { FIGURES, type FigureName, type Measured } from "./figures.ts";
import { MEASURES } from "./measured.ts";

/** What `auto` gives, whether or not a number has been set in its place. */
function foundIn(setup: Setup<Survey>, { plan: { settings } }: Run): Outcome["found"] {
  const auto = { range: "auto", rate: "auto", terms: "auto", "set-value": "auto", tolerance: "auto" } as const;
  const { range, rateHz, terms, setValue, tolerance } = planOf(setup, { ...settings, ...auto, gain: 1 });
  const found = { range, rate: rateHz, terms, "set-value": setValue, tolerance };
  return Object.fromEntries(Object.entries(found).filter(([, value]) => Number.isFinite(value)));
}

export function outcomeOf(run: Run, setup: Setup<Survey>, expert: Expert): Outcome {
  const { plan, gaps, channel, startS, endS } = run;
  const { settings } = plan;
  const agreement = againstExpert(run, setup, expert);
  const measured: Measured = {
    // Where there was nothing to read, a count of 0 would pass for a finding.
    ...(gaps.lost < gaps.count && MEASURES[settings.program](run)),
    sensitivity: agreement?.sensitivity,
    predictivity: agreement?.predictivity,
    ...againstExact(run),
    clipped_percent: (100 * channel.clipped) / (channel.count - channel.missing),
    unusable_percent: (100 * gaps.lost) / gaps.count,
  };
  const names = (Object.keys(FIGURES) as FigureName[]).filter((name) => FIGURES[name].appliesTo?.(settings) ?? true);
  const entriesOf = (values: Measured) =>
    names.map((name) => {
      const value = values[name] ?? Number.NaN;
      return [name, Number.isInteger(value) ? value : figure(value, 6)];
    });
  const experts = expertFigures(agreement?.marks ?? [], settings.program, { fromS: startS, toS: endS });
  return {
    figures: Object.fromEntries(entriesOf(measured)),
    experts: Object.fromEntries(entriesOf(experts).filter(([, value]) => value !== null)),
    found: foundIn(setup, run),
    warnings: warningsOf(run, setup),
  };
}
