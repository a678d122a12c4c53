// Ours: the triggers against heartbeats that are known otherwise, from annotations or from the sync input.

import { rounded, significant } from "../../../dsp/statistics.ts";
import { isBeat } from "../../../formats/wfdb/annotations.ts";
import type { Expert } from "../../../instrument.ts";
import { joined } from "../../../run/flaws.ts";
import { type Rule, TURN } from "../control/pulse-trigger.ts";
import type { Verdict } from "../control/verdicts.ts";
import { HYSTERESIS } from "../control/zero-trigger.ts";
import { LONGEST_PERIOD_S } from "../kit/analog.ts";
import type { Pass } from "../pass.ts";
import { blanksOf, secondsOf } from "./blanks.ts";

/** A trigger that was due and did not come, or that came without a beat, with what decided it. */
export interface Mistake {
  readonly time_s: number;
  /** The pulse trigger's rule, `none` if it met no wave, or the trigger that has no such rules. */
  readonly rule: Rule | "none" | "mistimed" | "zero" | "r-wave";
  readonly value: number;
  readonly limit: number;
}

export interface Comparison {
  readonly source: "annotations" | "sync";
  readonly beats_s: readonly number[];
  /** From a beat to its trigger, as a rule. */
  readonly delay_s: number;
  readonly hits: number;
  readonly missed: readonly Mistake[];
  readonly extra: readonly Mistake[];
}

/** The usual window in which two marks of a beat pair up. */
export const WINDOW_S = 0.15;
/** A mark may lie on the pulse's peak, after the trigger. The wave takes under half a second to the foot. */
const DELAYS_S = [-0.3, 0.9] as const;
const BIN_S = 0.01;
const BINS_EACH_SIDE = 3;
/** The detectors need this much of the curve before a beat and after it. */
const EDGE_S = 0.5;
const FEWEST_BEATS = 3;

/** The delay from a beat at which most of some times lie. Among equals it is the shortest. */
function delayOf(beatsS: readonly number[], timesS: readonly number[]): number {
  const [least, most] = DELAYS_S;
  const bins = Array.from({ length: Math.round((most - least) / BIN_S) + 1 }, () => ({ count: 0, sumS: 0 }));
  let first = 0;
  for (const beatS of beatsS) {
    while (first < timesS.length && timesS[first] - beatS < least) first++;
    for (let at = first; at < timesS.length && timesS[at] - beatS < most; at++) {
      const bin = bins[Math.floor((timesS[at] - beatS - least) / BIN_S)];
      bin.count++;
      bin.sumS += timesS[at] - beatS;
    }
  }
  let best = { count: 0, delayS: 0 };
  for (let at = 0; at < bins.length; at++) {
    const near = bins.slice(Math.max(0, at - BINS_EACH_SIDE), at + BINS_EACH_SIDE + 1);
    const count = near.reduce((sum, bin) => sum + bin.count, 0);
    const delayS = near.reduce((sum, bin) => sum + bin.sumS, 0) / count;
    if (count > best.count || (count === best.count && Math.abs(delayS) < Math.abs(best.delayS))) {
      best = { count, delayS };
    }
  }
  return best.delayS;
}

/** Pairs them up wherever both can be judged: not in or beside an unusable stretch, nor where the beats leave off. */
export function matchOf(pass: Pass, { events }: Expert) {
  const { analyzer, setup, syncS } = pass;
  const { triggersS, control } = analyzer;
  const marksS = events
    .filter((event) => event.onsetS >= setup.startS && event.onsetS < control.nowS && isBeat(event))
    .map(({ onsetS }) => onsetS);
  const [source, beatsS] =
    marksS.length >= FEWEST_BEATS ? (["annotations", marksS] as const) : (["sync", syncS] as const);
  if (beatsS.length < FEWEST_BEATS) return undefined;
  const delayS = delayOf(beatsS, triggersS);
  const blanks = joined(blanksOf(pass).filter(({ cause }) => cause !== "lost" && cause !== "shapeless"));
  const isJudged = (timeS: number) =>
    timeS > setup.startS + EDGE_S &&
    timeS < control.nowS - EDGE_S &&
    secondsOf(blanks, timeS - WINDOW_S, timeS + WINDOW_S) === 0;
  const [missedS, extraS]: number[][] = [[], []];
  let hits = 0;
  for (let beat = 0, trigger = 0; beat < beatsS.length; ) {
    const dueS = beatsS[beat] + delayS;
    const lateS = trigger < triggersS.length ? triggersS[trigger] - dueS : Infinity;
    if (lateS < -WINDOW_S) {
      const isMarked = beat > 0 && beatsS[beat] - beatsS[beat - 1] <= LONGEST_PERIOD_S;
      if (isMarked && isJudged(triggersS[trigger])) extraS.push(triggersS[trigger]);
      trigger++;
      continue;
    }
    if (lateS <= WINDOW_S) trigger++;
    if (isJudged(dueS)) {
      if (lateS <= WINDOW_S) hits++;
      else missedS.push(dueS);
    }
    beat++;
  }
  return { source, beatsS, delayS, hits, missedS, extraS };
}

export function compare(pass: Pass, expert: Expert): Comparison | null {
  const match = matchOf(pass, expert);
  if (!match) return null;
  const { source, beatsS, delayS, hits, missedS, extraS } = match;
  const { verdicts } = pass.analyzer;
  const { trigger } = pass.settings;
  // The extreme detector fires some time after the upstroke that was judged.
  const lagS = trigger === "extreme" ? delayOf(verdicts.pulsesS(), pass.analyzer.triggersS) : 0;

  type Why = Pick<Mistake, "rule" | "value" | "limit">;
  function whyMissed(dueS: number): Why {
    const waves = verdicts.between(dueS - lagS - WINDOW_S, dueS - lagS + WINDOW_S);
    const offS = ({ timeS }: Verdict) => Math.abs(timeS + lagS - dueS);
    const [wave] = waves.sort((a, b) => offS(a) - offS(b));
    if (waves.some(({ rule }) => rule === "taken")) return { rule: "mistimed", value: 0, limit: WINDOW_S };
    return wave ?? { rule: "none", value: 0, limit: TURN };
  }
  function whyExtra(timeS: number): Why {
    const pulses = verdicts.between(timeS - LONGEST_PERIOD_S, timeS + WINDOW_S).filter(({ rule }) => rule === "taken");
    return pulses.at(-1) ?? { rule: "mistimed", value: 0, limit: WINDOW_S };
  }
  const mistakes = (timesS: readonly number[], why: (timeS: number) => Why) =>
    timesS.map((timeS): Mistake => {
      const { rule, value, limit } =
        trigger === "crossing" || trigger === "extreme"
          ? why(timeS)
          : { rule: trigger, value: 0, limit: trigger === "zero" ? HYSTERESIS * pass.setup.survey.expected.height : 0 };
      const tidy = (number: number) => (Number.isFinite(number) ? significant(number, 3) : 0);
      return { time_s: rounded(timeS, 4), rule, value: tidy(value), limit: tidy(limit) };
    });
  return {
    source,
    beats_s: beatsS.map((timeS) => rounded(timeS, 4)),
    delay_s: rounded(delayS, 4) + 0,
    hits,
    missed: mistakes(missedS, whyMissed),
    extra: mistakes(extraS, whyExtra),
  };
}
