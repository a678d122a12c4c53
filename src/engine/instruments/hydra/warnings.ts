// Everything about a run that the user should be told.

import { rounded } from "../../dsp/statistics.ts";
import type { Setup } from "../../instrument.ts";
import type { Notice } from "../../notice.ts";
import type { Analyzer } from "./analyzer.ts";
import { LONGEST_PERIOD_S } from "./kit/analog.ts";
import { addressesOf, type HydraSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";
import { say } from "./text/index.ts";
import { PARAMETER_BITS, scan } from "./ward/bus.ts";

export function clashesOf(settings: HydraSettings): Notice[] {
  return scan(addressesOf(settings).map((address) => ({ address, count: () => undefined })))
    .filter(({ answered }) => answered.length > 1)
    .map(({ address, answered }) =>
      say("ward.clash", { address: address >> PARAMETER_BITS, beds: answered.map((place) => place + 1).join(", ") }),
    );
}

function ofTrigger(analyzer: Analyzer, { inputs, startS, survey }: Setup<Survey>, settings: HydraSettings): Notice[] {
  const { triggersS, readings, spoiltS, control } = analyzer;
  const { label } = inputs.signal;
  if (settings.trigger === "r-wave" && !inputs.sync) return [say("warn.noSync")];
  if (survey.expected.height === 0) return [say("warn.flat", { label })];
  const notices =
    readings.length === 0 ? [say(settings.mode === "slow" ? "warn.noneSlow" : "warn.none", { label })] : [];
  const edgesS = [startS, ...triggersS, control.nowS];
  const silences = edgesS
    .slice(1)
    .flatMap((toS, at) => (toS - edgesS[at] > LONGEST_PERIOD_S ? [[edgesS[at], toS]] : []));
  if (readings.length > 0 && silences.length > 0) {
    const seconds = rounded(
      silences.reduce((sum, [fromS, toS]) => sum + toS - fromS, 0),
      1,
    );
    notices.push(say("warn.lost", { times: silences.length, seconds, first: rounded(silences[0][0], 1) }));
  }
  if (spoiltS.length > 0) notices.push(say("warn.gap", { periods: spoiltS.length }));
  return notices;
}

function ofCounters({ readings, kit }: Analyzer): Notice[] {
  const total = readings.length;
  const notices = (["over", "zero", "polarity", "unplugged"] as const).flatMap((fault) => {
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

export const warningsOf = (analyzer: Analyzer, setup: Setup<Survey>, settings: HydraSettings): Notice[] => [
  ...ofTrigger(analyzer, setup, settings),
  ...ofCounters(analyzer),
  ...clashesOf(settings),
];
