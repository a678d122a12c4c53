// Ours: the readings that should not be trusted, and the stretches that have none, each with what decided it.

import { rounded, runningMedian, significant } from "../../../dsp/statistics.ts";
import { joined } from "../../../run/flaws.ts";
import { rangesOf } from "../analyzer.ts";
import { ROUGH } from "../control/doubts.ts";
import { RAIL } from "../kit/analog.ts";
import type { Pass } from "../pass.ts";
import { type Reading, shownBy } from "../readings.ts";
import { type Blank, blanksOf } from "./blanks.ts";

type OfReading =
  | ("over" | "saturated" | "inner" | "zero" | "zero-mean" | "polarity" | "unplugged")
  | ("long" | "short" | "rough" | "halved" | "inexact");

/** `formula` is that of the counter, `value` what was found, and `limit` what that was held against. */
interface Finding {
  readonly cause: OfReading | Blank["cause"];
  readonly formula?: string;
  readonly value?: number;
  readonly limit?: number;
}

export interface Doubtful extends Finding {
  readonly from_s: number;
  readonly to_s: number;
}

/** The share by which a period may differ from the median of those around it, and how far those reach. */
export const MOST_CHANGE = 0.2;
const NEIGHBOURS = 4;
/** The share by which a displayed value may differ from the exact one. */
export const MOST_ERROR = 0.05;
/** A pulse's verdict lies this near to its crossing. */
const UPSTROKE_S = 0.15;

function ofFault({ counts, channels, exact, formulas }: Reading, amplitude: number): Finding | undefined {
  const counter = counts.findIndex((count, at) => typeof count === "string" && channels[at]);
  const [fault, channel] = [counts[counter], channels[counter]];
  if (!channel) return undefined;
  const { formula, range } = channel;
  if (fault === "polarity" || fault === "unplugged") return { cause: fault, formula };
  if (fault === "zero") {
    return formula === "PI" ? { cause: "zero-mean", formula, value: formulas.mean } : { cause: fault, formula };
  }
  if (Math.abs(exact[counter]) > range) return { cause: "over", formula, value: exact[counter], limit: range };
  const [peak, limit] = [Math.max(formulas.max, -formulas.min), RAIL * amplitude];
  return peak > limit ? { cause: "saturated", formula, value: peak, limit } : { cause: "inner", formula };
}

/** An extreme that is near zero is judged beside the pulse's height. */
function ofDisplay(reading: Reading): Finding | undefined {
  const { channels, exact, formulas } = reading;
  for (let counter = 0; counter < exact.length; counter++) {
    const [value, formula] = [shownBy(reading, counter), channels[counter]?.formula];
    const size = Math.max(Math.abs(exact[counter]), formula === "MAX" || formula === "MIN" ? formulas.d : 0);
    if (value !== undefined && Math.abs(value - exact[counter]) > MOST_ERROR * size) {
      return { cause: "inexact", formula, value, limit: exact[counter] };
    }
  }
  return undefined;
}

/** The first doubt of each reading that has any. */
function* ofReadings({ analyzer, setup, settings }: Pass): Generator<[Reading, Finding]> {
  const { readings, verdicts, doubts } = analyzer;
  const { amplitude } = rangesOf(setup.survey, settings);
  const periodsS = Array.from(readings.exact(({ f }) => 60 / f));
  const usualS = runningMedian(periodsS, NEIGHBOURS);
  const isCounted = settings.trigger !== "r-wave";
  for (let index = 0, wave = 0; index < readings.length; index++) {
    const reading = readings.at(index);
    let [roughness, halved] = [0, false];
    // The pulses that end its periods.
    for (; wave < verdicts.length && verdicts.timeAt(wave) < reading.toS + UPSTROKE_S; wave++) {
      if (verdicts.timeAt(wave) < reading.fromS + UPSTROKE_S) continue;
      roughness = Math.max(roughness, verdicts.roughnessAt(wave));
      halved ||= verdicts.isHalved(wave);
    }
    const change = periodsS[index] / usualS[index] - 1;
    let finding = ofFault(reading, amplitude);
    if (Math.abs(change) > MOST_CHANGE) {
      finding ??= { cause: change > 0 ? "long" : "short", value: periodsS[index], limit: usualS[index] };
    }
    if (roughness > ROUGH) finding ??= { cause: "rough", value: roughness, limit: ROUGH };
    if (halved && isCounted && doubts.mayBeHalved) finding ??= { cause: "halved" };
    finding ??= ofDisplay(reading);
    if (finding) yield [reading, finding];
  }
}

/** In time order. */
export function doubtfulOf(pass: Pass): Doubtful[] {
  const listed = (fromS: number, toS: number, { value, limit, ...words }: Finding): Doubtful => ({
    from_s: rounded(fromS, 4),
    to_s: rounded(toS, 4),
    ...words,
    ...(Number.isFinite(value) && { value: significant(value ?? 0, 4) }),
    ...(limit !== undefined && { limit: significant(limit, 4) }),
  });
  const all = blanksOf(pass).map(({ fromS, toS, cause }) => listed(fromS, toS, { cause }));
  for (const [{ fromS, toS }, finding] of ofReadings(pass)) all.push(listed(fromS, toS, finding));
  return all.sort((a, b) => a.from_s - b.from_s);
}

/** The share of the time that they cover. Without any reading that is all of it. */
export function doubtfulShare(pass: Pass): number {
  const { readings, control } = pass.analyzer;
  if (readings.length === 0) return 1;
  const blanks = joined(blanksOf(pass));
  let seconds = blanks.reduce((sum, { fromS, toS }) => sum + toS - fromS, 0);
  for (const [{ fromS, toS }] of ofReadings(pass)) seconds += toS - fromS;
  return seconds / (control.nowS - pass.setup.startS);
}
