// What the explore face is built from.
import type { Conditioned, Outset } from "../../../explore/review.ts";
import type { Explored, Setup } from "../../../instrument.ts";
import type { Notice } from "../../../notice.ts";
import { isMarked, pairsOf, WINDOW_S } from "../agreement.ts";
import { amplifierDelayS } from "../amplifier.ts";
import { Channel } from "../channel.ts";
import { decode } from "../core.ts";
import { CURVES } from "../curves.ts";
import type { M220Kinds } from "../kinds.ts";
import { planOf } from "../plan.ts";
import type { Row } from "../programs/program.ts";
import { type M220Result, rowsOf, timesOf } from "../result.ts";
import { keepTerms } from "../series.ts";
import type { M220Settings, ProgramName } from "../settings.ts";
import { Smoother } from "../smoother.ts";
import { Kept } from "../statistics.ts";
import type { Survey } from "../survey.ts";
import type { FigureName } from "./figures.ts";
import { COURSES, review } from "./review.ts";
import { say } from "./text/index.ts";

const HEADLINES: Record<ProgramName, readonly FigureName[]> = {
  ecg: ["sensitivity", "predictivity", "qrs_ms", "qtc_ms", "rate_per_min", "beats"],
  breath: ["depth", "rate_per_min", "breaths", "sensitivity", "predictivity"],
  eog: ["saccade_ms", "saccades", "blinks", "sensitivity", "predictivity"],
  eeg: ["alpha_percent", "peak_hz", "beta_percent", "theta_percent", "delta_percent"],
  limits: ["outside_percent", "departures", "longest_departure_s", "greatest_departure", "mean"],
  digitise: ["filter_percent", "converter_percent", "rms", "peak_to_peak", "clipped_percent"],
};
/** The setting that says how much each filter smooths. */
const STRENGTHS = { none: "filter", average: "l", legendre: "l", fourier: "l", exponential: "alpha", series: "terms" };
/** A beat's QRS or QT, and any other line's value, has changed if it moves by more than this. */
const CHANGE = { ms: 10, percent: 5 };
const SAME_TIME_S = 0.01;

function outset({ program, filter }: M220Settings): Outset {
  const [figures, strength] = [HEADLINES[program], STRENGTHS[filter]];
  const smoothing = filter === "none" ? ["filter", "converter"] : ["filter", strength];
  if (program === "limits")
    return { knobs: ["program", "set-value", "tolerance", ...smoothing], figures, vary: ["tolerance", "set-value"] };
  const knobs = ["program", ...smoothing, "rate", "gain"];
  // The EEG program makes good what the smoothing takes, but not what is clipped or folded over.
  return { knobs, figures, vary: program === "eeg" ? ["gain", "rate"] : [strength, "rate"] };
}

function differs(program: ProgramName, a: Row, b: Row): boolean {
  const apart = (x: number, y: number, most: number) => Number.isNaN(x) !== Number.isNaN(y) || Math.abs(x - y) > most;
  if (program === "ecg")
    return ["qrs_s", "qt_s"].some((column) =>
      apart(a[column] ?? Number.NaN, b[column] ?? Number.NaN, CHANGE.ms / 1000),
    );
  if (program === "limits") return a.outside !== b.outside;
  const [x, y] = [a, b].map((row) => (program === "breath" ? (row.amplitude ?? Number.NaN) : COURSES[program].of(row)));
  return apart(x, y, (Math.abs(y) * CHANGE.percent) / 100);
}

function changes(now: M220Result, pinned: M220Result): Notice {
  const { program } = now;
  if (program !== pinned.program) return say("changes.program");
  const [rows, before] = [rowsOf(now), rowsOf(pinned)];
  const counts = { gained: 0, lost: 0, changed: 0, total: rows.length };
  for (const [i, j] of pairsOf(timesOf(now), timesOf(pinned), isMarked(program) ? WINDOW_S[program] : SAME_TIME_S)) {
    if (j < 0) counts.gained++;
    else if (i < 0) counts.lost++;
    else if (differs(program, rows[i], before[j])) counts.changed++;
  }
  if (!isMarked(program) && counts.gained + counts.lost > 0)
    return say("changes.cut", { total: rows.length, before: before.length });
  return say(`changes.${program}`, { ...counts, ...CHANGE });
}

/** After the amplifier, the converter and the smoothing. */
function conditioned(samples: Float64Array, setup: Setup<Survey>, settings: M220Settings): Conditioned {
  const plan = planOf(setup, settings);
  const kept = new Kept(1, Infinity);
  const smoother = new Smoother(settings, plan.centre, (smoothed) => kept.push(smoothed));
  const channel = new Channel(setup.inputs.signal.rateHz, plan, plan, 1, (codes) => {
    decode(codes, codes, plan);
    smoother.push(codes);
  });
  channel.push(samples);
  channel.end();
  smoother.end();
  if (settings.filter === "series") keepTerms(kept.values, plan.seriesHz / plan.rateHz);
  // Only the ECG program takes the amplifier's delay off its times.
  const offsetS = settings.program === "ecg" ? -amplifierDelayS(CURVES[plan.curve]) : 0;
  return { samples: kept.values, rateHz: plan.rateHz, offsetS };
}

export const explored: Explored<M220Kinds> = { outset, review, changes, conditioned };
