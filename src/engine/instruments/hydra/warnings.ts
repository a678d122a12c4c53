// Everything about a run that the user should be told.

import { quantile, rounded } from "../../dsp/statistics.ts";
import type { Setup } from "../../instrument.ts";
import type { Notice } from "../../notice.ts";
import type { Flaws } from "../../run/flaws.ts";
import type { Analyzer } from "./analyzer.ts";
import { LONGEST_PERIOD_S } from "./kit/analog.ts";
import { FULL_COUNT } from "./kit/counter.ts";
import { overrangesOf } from "./overrange.ts";
import { rippleOf } from "./ripple.ts";
import { addressesOf, type HydraSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";
import { say } from "./text/index.ts";
import { Bus } from "./ward/bus.ts";

/** The share of the pulses that must be doubtful, or miscounted, before it is said. */
const NOTABLE = 0.1;
/** Under this, half a count is over 2 % of D. */
const FEWEST_COUNTS = 25;
/** The share of D that ripple may add unsaid. */
const MOST_RIPPLE = 0.1;

export function clashesOf(settings: HydraSettings): Notice[] {
  const bus = new Bus(addressesOf(settings).map((address) => ({ address, count: () => undefined })));
  return bus
    .scan()
    .filter(({ answered }) => answered.length > 1)
    .map(({ analyzer, answered }) =>
      say("ward.clash", { address: analyzer, beds: answered.map((place) => place + 1).join(", ") }),
    );
}

/** Time without readings, as far as the signal check does not explain it. */
function ofSilence(analyzer: Analyzer, flaws: Flaws, { inputs, startS }: Setup, settings: HydraSettings): Notice[] {
  const { triggersS, readings, spoilt, control, doubts } = analyzer;
  const { label } = inputs.signal;
  if (settings.trigger === "r-wave" && !inputs.sync) return [say("warn.noSync")];
  const soundS = (fromS: number, toS: number) => toS - fromS - flaws.secondsIn(fromS, toS);
  const dropped = (why: string) => spoilt.filter(({ cause }) => cause === why).length;
  const [gaps, shapeless] = [dropped("gap"), dropped("shapeless")];
  const notices = [
    ...(gaps ? [say("warn.gap", { periods: gaps })] : []),
    ...(shapeless ? [say("warn.shapeless", { label, periods: shapeless })] : []),
  ];
  if (readings.length === 0) {
    if (spoilt.length > gaps || soundS(startS, control.nowS) < (control.nowS - startS) / 2) return notices;
    if (settings.trigger === "zero" && triggersS.length < doubts.pulses / 2) return [say("warn.noZero", { label })];
    return [say(settings.mode === "slow" ? "warn.noneSlow" : "warn.none", { label }), ...notices];
  }
  const edgesS = [startS, ...triggersS, control.nowS];
  const silences = edgesS
    .slice(1)
    .map((toS, at) => ({ fromS: edgesS[at], seconds: soundS(edgesS[at], toS) }))
    .filter(({ seconds }) => seconds > LONGEST_PERIOD_S);
  if (silences.length === 0) return notices;
  const total = silences.reduce((sum, { seconds }) => sum + seconds, 0);
  const first = rounded(silences[0].fromS, 1);
  return [say("warn.lost", { times: silences.length, seconds: rounded(total, 1), first }), ...notices];
}

function ofPulses(
  { doubts, readings }: Analyzer,
  { inputs, survey }: Setup<Survey>,
  { trigger }: HydraSettings,
): Notice[] {
  if (readings.length === 0) return [];
  const { pulses, counts } = doubts;
  const { label } = inputs.signal;
  const notices: Notice[] = [];
  const rough = counts.rough + counts.shapeless;
  const ripple = rippleOf(survey.normal.specimens);
  if (rough > NOTABLE * pulses) {
    notices.push(say(trigger === "r-wave" ? "warn.noisy" : "warn.rough", { label, pulses: rough, total: pulses }));
  } else if (ripple > MOST_RIPPLE) notices.push(say("warn.ripple", { label, percent: Math.round(100 * ripple) }));
  if (trigger !== "r-wave" && counts.halved > pulses / 3) {
    notices.push(say("warn.halved", { pulses: counts.halved, total: pulses }));
  }
  const beats = readings.reduce((sum, reading) => sum + reading.beats, 0);
  // The first pulse starts a period and ends none, and slow mode may leave three over.
  if (trigger === "zero" && Math.abs(beats - pulses) > NOTABLE * pulses + readings[0].beats) {
    notices.push(say("warn.crossings", { label, periods: beats, pulses }));
  }
  return notices;
}

/** Even the best range must hold the level that the pulse stands on. */
function ofOffset({ readings }: Analyzer, { inputs, survey }: Setup<Survey>, { mode }: HydraSettings): Notice[] {
  const swings = readings.map(({ formulas }) => formulas.d);
  const swing = quantile(swings, 0.5);
  const counts = (FULL_COUNT * swing) / survey[mode].ranges.amplitude;
  const offset = readings.filter(({ formulas: { min, max } }) => Math.max(min, -max) > swing).length;
  if (!(counts < FEWEST_COUNTS && offset > readings.length / 2)) return [];
  return [say("warn.offset", { label: inputs.signal.label, counts: rounded(counts, counts < 10 ? 1 : 0) })];
}

function ofCounters({ readings, kit }: Analyzer): Notice[] {
  const total = readings.length;
  const notices = (["zero", "polarity", "unplugged"] as const).flatMap((fault) => {
    const struck = readings.filter(({ counts }) => counts.includes(fault));
    const names = kit.channels.flatMap((channel, at) =>
      channel && struck.some(({ counts }) => counts[at] === fault) ? [channel.formula] : [],
    );
    return struck.length ? [say(`warn.${fault}`, { names: names.join(", "), periods: struck.length, total })] : [];
  });
  const reversed = readings.filter(({ formulas: { mean, d } }) => mean < -0.01 * d).length;
  if (reversed) notices.push(say("warn.reverse", { periods: reversed, total }));
  if (kit.unfinished.length) notices.push(say("warn.open", { counters: kit.unfinished.join(", ") }));
  return notices;
}

export function warningsOf(analyzer: Analyzer, flaws: Flaws, setup: Setup<Survey>, settings: HydraSettings): Notice[] {
  return [
    ...flaws.warnings(analyzer.control.nowS),
    ...ofSilence(analyzer, flaws, setup, settings),
    ...ofPulses(analyzer, setup, settings),
    ...ofOffset(analyzer, setup, settings),
    ...overrangesOf(analyzer.readings, setup.survey, settings),
    ...ofCounters(analyzer),
    ...clashesOf(settings),
  ];
}
