// The result laid out for checking.

import type { Points, Trend } from "../../../explore/review.ts";
import type { Explored } from "../../../instrument.ts";
import { smoothingAt } from "../control/upstrokes.ts";
import type { HydraKinds } from "../kinds.ts";
import type { Beat, HydraResult } from "../result.ts";
import { disagreementsOf } from "./disagreements.ts";
import { ratesOf } from "./figures.ts";
import { say } from "./text/index.ts";

const middleOf = ({ start_s, end_s }: Beat) => (start_s + end_s) / 2;

/** The line breaks where a period was left out. */
function pointsOf(beats: readonly Beat[]): Points {
  const [timesS, values]: number[][] = [[], []];
  for (const [at, beat] of beats.entries()) {
    if (at > 0 && beats[at - 1].end_s < beat.start_s) {
      timesS.push((beats[at - 1].end_s + beat.start_s) / 2);
      values.push(Number.NaN);
    }
    timesS.push(middleOf(beat));
    values.push(beat.f ?? Number.NaN);
  }
  return { timesS, values };
}

/** The rate, in which a missed or a false trigger stands out, and which known beats give as well. */
function trendOf({ beats, reference }: HydraResult): Trend {
  const trend: Trend = { kind: "trend", label: say("rate.label"), unit: "/min", machine: pointsOf(beats) };
  if (!reference) return trend;
  const { beats_s, delay_s } = reference;
  const values = ratesOf(beats_s);
  const timesS = values.map((_, at) => (beats_s[at] + beats_s[at + 1]) / 2 + delay_s);
  return { ...trend, expert: { timesS, values } };
}

export const explored: Explored<HydraKinds> = {
  outset: () => ({
    knobs: ["trigger", "mode", "range", "pi-range", "rate-range"],
    figures: ["doubtful_percent", "pi", "ri", "mean", "rate_per_min"],
    vary: ["range", "pi-range"],
  }),

  review: ({ result }) => ({
    timeline: trendOf(result),
    paper: { kind: "plain", pageS: 10 },
    marks: {
      machine: result.triggers_s.map((timeS) => ({ timeS })),
      expert: (result.reference?.beats_s ?? []).map((timeS) => ({ timeS })),
    },
    ...disagreementsOf(result),
  }),

  /** Each reading is held against the pinned one that spans its middle. */
  changes({ beats, counters }, pinned) {
    const fields = [...new Set([...counters, ...pinned.counters].map(({ field }) => field))];
    const met = new Set<number>();
    let [at, changed] = [0, 0];
    for (const beat of beats) {
      while (pinned.beats[at]?.end_s <= middleOf(beat)) at++;
      const other = pinned.beats[at]?.start_s <= middleOf(beat) ? pinned.beats[at] : undefined;
      if (other) met.add(at);
      if (!other || fields.some((field) => beat[field] !== other[field])) changed++;
    }
    const gone = pinned.beats.length - met.size;
    return say("changes", { changed: changed + gone, total: beats.length + gone });
  },

  /** The curve on which pulses are told from lesser waves. The values are measured on the raw one. */
  conditioned(samples, { inputs: { signal } }) {
    const { filter, delayS } = smoothingAt(signal.rateHz);
    const smoothed = new Float64Array(samples.length);
    filter.run(samples, smoothed);
    return { samples: smoothed, rateHz: signal.rateHz, offsetS: -delayS };
  },
};
