// Everything about a run that the user should be told.

import { quantile, rounded } from "../../dsp/statistics.ts";
import type { Setup } from "../../instrument.ts";
import type { Notice } from "../../notice.ts";
import type { Flaws } from "../../run/flaws.ts";
import type { Analyzer } from "./analyzer.ts";
import type { Exact } from "./exact.ts";
import { LONGEST_PERIOD_S } from "./kit/analog.ts";
import { FULL_COUNT } from "./kit/counter.ts";
import { overrangesOf } from "./overrange.ts";
import type { Pass } from "./pass.ts";
import type { Readings } from "./readings.ts";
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

/** The stretches without a trigger that are too long for a period, by the seconds of them that have no flaw. */
export function silencesOf({ triggersS, control }: Analyzer, flaws: Flaws, startS: number) {
  const silences: { fromS: number; toS: number; seconds: number }[] = [];
  for (let at = 0; at <= triggersS.length; at++) {
    const fromS = at > 0 ? triggersS[at - 1] : startS;
    const toS = at < triggersS.length ? triggersS[at] : control.nowS;
    if (toS - fromS <= LONGEST_PERIOD_S) continue;
    const seconds = toS - fromS - flaws.secondsIn(fromS, toS);
    if (seconds > LONGEST_PERIOD_S) silences.push({ fromS, toS, seconds });
  }
  return silences;
}

/** Time without readings, as far as the signal check does not explain it. */
function ofSilence(analyzer: Analyzer, flaws: Flaws, { inputs, startS }: Setup, settings: HydraSettings): Notice[] {
  const { triggersS, readings, spoilt, control, doubts } = analyzer;
  const { label } = inputs.signal;
  if (settings.trigger === "r-wave" && !inputs.sync) return [say("warn.noSync")];
  const dropped = (why: string) => spoilt.filter(({ cause }) => cause === why).length;
  const [gaps, shapeless] = [dropped("gap"), dropped("shapeless")];
  const notices = [
    ...(gaps ? [say("warn.gap", { periods: gaps })] : []),
    ...(shapeless ? [say("warn.shapeless", { label, periods: shapeless })] : []),
  ];
  if (readings.length === 0) {
    const soundS = control.nowS - startS - flaws.secondsIn(startS, control.nowS);
    if (spoilt.length > gaps || soundS < (control.nowS - startS) / 2) return notices;
    if (settings.trigger === "zero" && triggersS.length < doubts.pulses / 2) return [say("warn.noZero", { label })];
    return [say(settings.mode === "slow" ? "warn.noneSlow" : "warn.none", { label }), ...notices];
  }
  const silences = silencesOf(analyzer, flaws, startS);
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
  const { ripple } = survey;
  if (rough > NOTABLE * pulses) {
    notices.push(say(trigger === "r-wave" ? "warn.noisy" : "warn.rough", { label, pulses: rough, total: pulses }));
  } else if (ripple > MOST_RIPPLE) notices.push(say("warn.ripple", { label, percent: Math.round(100 * ripple) }));
  if (trigger !== "r-wave" && doubts.mayBeHalved) {
    notices.push(say("warn.halved", { pulses: counts.halved, total: pulses }));
  }
  const { beats } = readings;
  // The first pulse starts a period and ends none, and slow mode may leave three over.
  if (trigger === "zero" && Math.abs(beats - pulses) > NOTABLE * pulses + readings.at(0).beats) {
    notices.push(say("warn.crossings", { label, periods: beats, pulses }));
  }
  return notices;
}

const countOf = (readings: Readings, test: (formulas: Exact) => boolean) =>
  readings.exact((formulas) => Number(test(formulas))).reduce((sum, each) => sum + each, 0);

/** Even the best range must hold the level that the pulse stands on. */
function ofOffset({ readings }: Analyzer, { inputs, survey }: Setup<Survey>, { mode }: HydraSettings): Notice[] {
  const swing = quantile(
    readings.exact(({ d }) => d),
    0.5,
  );
  const counts = (FULL_COUNT * swing) / survey[mode].ranges.amplitude;
  const offset = countOf(readings, ({ min, max }) => Math.max(min, -max) > swing);
  if (!(counts < FEWEST_COUNTS && offset > readings.length / 2)) return [];
  return [say("warn.offset", { label: inputs.signal.label, counts: rounded(counts, counts < 10 ? 1 : 0) })];
}

function ofCounters({ readings, kit }: Analyzer): Notice[] {
  const total = readings.length;
  const struck = (["zero", "polarity", "unplugged"] as const).map((fault) => ({ fault, periods: 0, counters: 0 }));
  for (const { counts } of readings.faulty()) {
    for (const each of struck) {
      if (!counts.includes(each.fault)) continue;
      each.periods++;
      for (const [at, count] of counts.entries()) if (count === each.fault) each.counters |= 1 << at;
    }
  }
  const notices = struck.flatMap(({ fault, periods, counters }) => {
    const names = kit.channels.flatMap((channel, at) => (channel && counters & (1 << at) ? [channel.formula] : []));
    return periods ? [say(`warn.${fault}`, { names: names.join(", "), periods, total })] : [];
  });
  const reversed = countOf(readings, ({ mean, d }) => mean < -0.01 * d);
  if (reversed) notices.push(say("warn.reverse", { periods: reversed, total }));
  if (kit.unfinished.length) notices.push(say("warn.open", { counters: kit.unfinished.join(", ") }));
  return notices;
}

export function warningsOf({ analyzer, flaws, setup, settings }: Pass): Notice[] {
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
