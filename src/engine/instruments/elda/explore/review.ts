// The result laid out for checking. An average is judged against the exact one, and a sweep against the others.

import { roundStep } from "../../../dsp/round-step.ts";
import { rounded } from "../../../dsp/statistics.ts";
import type { Outset, Review } from "../../../explore/review.ts";
import type { Expert, Explored, Reviewed } from "../../../instrument.ts";
import { inputAt } from "../adapter.ts";
import { AnalogUnit, PIECE } from "../analog-unit.ts";
import type { EldaKinds } from "../kinds.ts";
import { settle } from "../order.ts";
import type { EldaResult } from "../result.ts";
import type { EldaSettings } from "../settings.ts";
import { correlationOf, jobAt } from "./figures.ts";
import { disagreementsOf, kindsIn } from "./reasons.ts";
import { say } from "./text/index.ts";
import { timelineOf } from "./timeline.ts";

/** Each has the switches that lead to the others. */
function outset(settings: EldaSettings): Outset {
  const job = jobAt(settings);
  if (settings.mode === "d") {
    return {
      knobs: ["mode", "instruction", "address", "polarity", "lower"],
      figures: ["pulses", "count", "mean", "sd", job === "interval" || job === "latency" ? "beyond" : "threshold"],
      vary: ["lower", "high-pass"],
    };
  }
  if (job === "average") {
    return {
      knobs: ["mode", "sweeps", "high-pass", "low-pass", "bits"],
      figures: ["snr_db", "sweeps", "peak", "peak_s", "correlation"],
      vary: ["sweeps", "low-pass"],
    };
  }
  if (job === "interval" || job === "latency") {
    return {
      knobs: ["mode", "instruction", "address", "clock", "words"],
      figures: ["count", "mean", "sd", "beyond", "peak_s"],
      vary: ["clock", "words"],
    };
  }
  return {
    knobs: ["mode", "instruction", "high-pass", "low-pass", "gain"],
    figures: ["sd", "mean", "count", "clipped_percent", "lost"],
    vary: ["low-pass", "high-pass"],
  };
}

const SWEEPS_A_PAGE = 4;
const SAMPLES_A_PAGE = 4000;
const LONGEST_PAGE_S = 10;

function pageOf({ result, settings, signal }: Reviewed<EldaKinds>): number {
  const sweepS = result.kind === "average" && result.curve ? result.curve.x.length / result.clock_hz : 0;
  const samples = settings.mode === "d" ? SAMPLES_A_PAGE : SAMPLES_A_PAGE / 4;
  return roundStep(SWEEPS_A_PAGE * sweepS || Math.min(LONGEST_PAGE_S, samples / signal.rateHz));
}

/** Annotations this near a sync are that sync. */
const SAME_S = 0.002;

/** Sweeps, or pulses. Beside pulses, the instants that are annotated may be an expert's spikes. */
function marksOf({ result, settings }: Reviewed<EldaKinds>, { events }: Expert): Review["marks"] {
  const { sweep_times_s: syncsS, pulses, curve, clock_hz } = result;
  if (settings.mode !== "d") {
    const lengthS = settings.mode === "b" && curve ? curve.x.length / clock_hz : undefined;
    return {
      machine: syncsS.map((timeS, i) => ({ timeS, toS: lengthS && timeS + lengthS, text: `${i + 1}` })),
      expert: [],
    };
  }
  let next = 0;
  const instants = events.filter(({ onsetS, durationS }) => {
    while (syncsS[next] < onsetS - SAME_S) next++;
    return !durationS && !(syncsS[next] <= onsetS + SAME_S);
  });
  const machine = [
    ...syncsS.map((timeS) => ({ timeS, text: "S" })),
    ...pulses.map(({ time_s }) => ({ timeS: time_s })),
  ];
  return {
    machine: machine.sort((a, b) => a.timeS - b.timeS),
    expert: instants.map(({ onsetS }) => ({ timeS: onsetS })),
  };
}

function changes(now: EldaResult, pinned: EldaResult) {
  if (now.pulses.length + pinned.pulses.length > 0 && now.pulses.length !== pinned.pulses.length) {
    return say("changes.pulses", { now: now.pulses.length, pinned: pinned.pulses.length });
  }
  const [a, b] = [now.curve?.y ?? [], pinned.curve?.y ?? []];
  const isInStep = now.kind === pinned.kind && now.clock_hz === pinned.clock_hz && a.length === b.length;
  if (now.kind === "average" && pinned.kind === "average") {
    const sweeps = { now: now.sweeps, pinned: pinned.sweeps };
    const correlation = isInStep ? rounded(correlationOf(a, b), 3) : Number.NaN;
    return Number.isNaN(correlation)
      ? say("changes.sweeps", sweeps)
      : say("changes.average", { ...sweeps, correlation });
  }
  // What went to the tape is no longer in the core.
  if (!isInStep || a.length === 0 || now.kind === "flywheel") {
    return say("changes.conversions", { now: now.conversions, pinned: pinned.conversions });
  }
  return say("changes.words", { changed: a.filter((value, i) => value !== b[i]).length, total: a.length });
}

export const explored: Explored<EldaKinds> = {
  outset,
  changes,

  review(run, expert) {
    const disagreements = disagreementsOf(run);
    return {
      timeline: timelineOf(run),
      paper: { kind: "plain", pageS: pageOf(run) },
      marks: marksOf(run, expert),
      disagreements,
      kinds: kindsIn(disagreements),
    };
  },

  /** What reaches the thresholds. */
  conditioned(samples, setup, settings) {
    const { scale } = settle(setup, settings, true).adaptation;
    const analog = new AnalogUnit(setup.inputs.signal.rateHz, setup.levels.centre, 0);
    analog.set(settings, scale);
    const all = new Float64Array(Math.round(analog.rateHz / setup.inputs.signal.rateHz) * samples.length);
    for (let from = 0; from < samples.length + PIECE; from += PIECE) {
      analog.push(from < samples.length ? samples.subarray(from, from + PIECE) : undefined);
      const { output, first } = analog;
      for (let i = 0; i < output.length; i++) all[first + i] = inputAt(scale, output[i]);
    }
    return { samples: all.subarray(0, analog.first + analog.output.length), rateHz: analog.rateHz, offsetS: 0 };
  },
};
