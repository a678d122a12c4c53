// The result laid out for checking. There is no expert: the tape is judged against what went on it.

import { rounded, runsOf } from "../../dsp/statistics.ts";
import type { Disagreement, Mark, Trend } from "../../explore/review.ts";
import type { Explored, Reviewed } from "../../instrument.ts";
import { RUN_UP_S } from "./deck.ts";
import type { TapeKinds } from "./kinds.ts";
import { FmTape } from "./machine.ts";
import { MOST_COUNT } from "./memory.ts";
import { MOST_SWING } from "./modulator.ts";
import type { TapeResult } from "./result.ts";
import { SETTINGS } from "./settings.ts";
import { DENSITY_PER_MM } from "./tape.ts";
import { say } from "./text/index.ts";

const KINDS = ["over", "lost", "runUp", "overflow", "missing", "unusable"] as const;

function doubt(kind: (typeof KINDS)[number], fromS: number, toS: number, reason: Disagreement["reason"]): Disagreement {
  const cause = say(`doubt.${kind}`);
  return { kind, fromS, toS, what: cause, reason, cause };
}

function doubtsOf({ result, settings }: Reviewed<TapeKinds>): Disagreement[] {
  const { start_s, gate_hz, signal, counts, intervals, tape } = result;
  const timeOf = (word: number) => start_s + Math.max(0, word - 0.5) / gate_hz;
  const slowS = counts.length > 0 ? rounded(RUN_UP_S - settings.delay, 2) : 0;
  const longestS = rounded(MOST_COUNT / settings.carrier, 2);
  return [
    ...tape.overmodulated.map(({ from_s, to_s, peak_percent: peak }) =>
      doubt("over", from_s, to_s, say("reason.over", { peak, most: Math.round(100 * MOST_SWING) })),
    ),
    ...tape.crowded.map(({ from_s, to_s, lost_pulses: pulses }) =>
      doubt("lost", from_s, to_s, say("reason.lost", { pulses, most: DENSITY_PER_MM.most })),
    ),
    ...(slowS > 0 ? [doubt("runUp", start_s, start_s + slowS, say("reason.runUp", { seconds: slowS }))] : []),
    ...runsOf(signal.length, (i) => signal[i] === null).map(([from, to]) =>
      doubt("missing", timeOf(from), timeOf(to), say("reason.missing")),
    ),
    ...intervals.flatMap(({ end_s, interval_s }, i) => {
      if (interval_s !== null) return [];
      const fromS = intervals[i - 1]?.end_s ?? Math.max(start_s, end_s - counts[i] / settings.carrier);
      return counts[i] === MOST_COUNT
        ? doubt("overflow", fromS, end_s, say("reason.overflow", { seconds: longestS }))
        : doubt("missing", fromS, end_s, say("reason.missing"));
    }),
    ...result.unusable.map(({ from_s, to_s, fault }) => {
      const known = fault === "flat" || fault === "clipped" || fault === "hum" || fault === "coarse";
      return doubt("unusable", from_s, to_s, say(known ? `reason.${fault}` : "doubt.unusable"));
    }),
  ].sort((a, b) => a.fromS - b.fromS);
}

function trendOf({ kind, start_s, intervals, limit_percent_by_second: limits }: TapeResult): Trend {
  if (kind === 3) {
    const values = intervals.map(({ interval_s }) => 1000 * (interval_s ?? Number.NaN));
    const machine = { timesS: intervals.map(({ end_s }) => end_s), values };
    return { kind: "trend", label: say("trend.interval"), unit: "ms", machine };
  }
  const machine = { timesS: limits.map((_, i) => start_s + i + 0.5), values: limits.map((each) => each ?? Number.NaN) };
  return { kind: "trend", label: say("trend.error"), unit: "%", machine };
}

/** The pulses that end the intervals, or the words that carry a stimulus mark. */
function marksOf({ kind, start_s, gate_hz, intervals, marks }: TapeResult): Mark[] {
  if (kind === 3) return intervals.map(({ end_s }) => ({ timeS: end_s }));
  return marks.map(({ word, words }) => ({ timeS: start_s + word / gate_hz, toS: start_s + (word + words) / gate_hz }));
}

export const explored: Explored<TapeKinds> = {
  outset: ({ kind }) =>
    kind === 3
      ? {
          knobs: ["trigger", "carrier", "flutter", "drift"],
          figures: ["intervals", "interval_ms", "lost_pulses"],
          vary: ["trigger", "flutter"],
        }
      : {
          knobs: ["flutter", "drift", "carrier", "depth", "gate"],
          figures: ["tape_correlation", "correlation", "limit_percent", "probable_percent", "lost_pulses"],
          vary: ["flutter", "gate"],
        },

  review(run) {
    const disagreements = doubtsOf(run);
    return {
      timeline: trendOf(run.result),
      paper: { kind: "plain", pageS: run.result.kind === 3 ? 2 : 5 },
      marks: { machine: marksOf(run.result), expert: [] },
      disagreements,
      kinds: KINDS.filter((id) => disagreements.some(({ kind }) => kind === id)).map((id) => ({
        id,
        label: say(`doubt.${id}`),
      })),
    };
  },

  changes(now, pinned) {
    const [words, before] = [now.counts.length, pinned.counts.length];
    // Only then does a word of one stand for the same moment as the word of that number in the other.
    const inStep = now.kind === pinned.kind && (now.kind === 4 ? now.gate_hz === pinned.gate_hz : words === before);
    if (!inStep) return say("changes.other", { words, before });
    const total = Math.max(words, before);
    const same = now.counts.filter((count, i) => count === pinned.counts[i]).length;
    return say("changes.words", { changed: total - same, total });
  },

  /** A curve as the computer gets it, when these samples go on a tape of their own. Pulses pass no filter. */
  conditioned(samples, { inputs: { signal }, levels, survey }, settings) {
    if (settings.kind === 3) return { samples, rateHz: signal.rateHz, offsetS: 0 };
    const machine = new FmTape(
      { inputs: { signal }, startS: 0, levels, survey: survey.slice(0, 1) },
      { ...settings, track: 1, delay: SETTINGS.delay.default },
    );
    machine.push({ signal: samples });
    machine.end();
    const counted = Float64Array.from(machine.result().signal, (value) => value ?? Number.NaN);
    return { samples: counted, rateHz: settings.gate, offsetS: 0 };
  },
};
