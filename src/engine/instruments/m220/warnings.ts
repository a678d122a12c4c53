// Everything that makes a result doubtful, in words.
import { FAULTS } from "../../dsp/signal-check.ts";
import { quantile, rounded, significant } from "../../dsp/statistics.ts";
import type { SignalInfo } from "../../formats/recording.ts";
import type { Setup } from "../../instrument.ts";
import type { Notice } from "../../notice.ts";
import { CURVES, LEAST_SAMPLES_A_CYCLE } from "./curves.ts";
import { cutOffHz } from "./filters.ts";
import { bandNeeded } from "./needs.ts";
import { normalIntervalsOf } from "./normal-intervals.ts";
import type { Plan } from "./plan.ts";
import { ecgWarnings } from "./programs/ecg-warnings.ts";
import { BANDS_HZ, lostBands } from "./programs/eeg.ts";
import type { Row } from "./programs/program.ts";
import { MOST_DIGITISED, type Run } from "./run.ts";
import { MOST_SERIES_POINTS } from "./series.ts";
import type { ProgramName } from "./settings.ts";
import { columnOf } from "./statistics.ts";
import { kindOf, LEAST_RATE_HZ } from "./suitability.ts";
import type { Look, Survey, Surveyed } from "./survey.ts";
import { say } from "./text/index.ts";

const WRONG_LOOKS: Record<ProgramName, readonly Look[]> = {
  ecg: ["slow", "pulse", "fast"],
  breath: ["heart", "fast"],
  eog: ["heart"],
  eeg: ["heart", "slow"],
  limits: ["heart", "fast"],
  digitise: [],
};
const SPOILING = FAULTS.filter((fault) => fault !== "clipped");
/** The share of the samples from which clipping or lag is reported. */
const NOTABLE = 0.001;
const FEWEST_CODES = 16;
/** The share of its level by which a steady quantity may tremble. */
const STEADY = 0.01;
/** From this share of the slower rhythm's depth, the faster one may itself be the breathing. */
const RIVAL_RIPPLE = 0.6;
/** Cycles a minute that a pulse could have too. */
const PULSE_RATE = 55;
/** A breath usually lasts within a tenth of the one before, and a swell of slow noise within a third. */
const ERRATIC = { change: 0.25, fewest: 5 };

const isSaid = (notice: Notice | false) => notice !== false;

/** Whether the channel is another kind of curve. Its label settles that if it can; otherwise its look does. */
function isWrongCurve({ settings: { program }, derived }: Plan, label: string, { look, spans }: Surveyed): boolean {
  if (program === "digitise" || derived) return false;
  // A steady quantity shows only its noise, which may look like anything.
  if (program === "limits" && spans[1].range < STEADY * Math.abs(spans[0].centre)) return false;
  const kind = kindOf(label);
  if (kind === program) return program !== "ecg" && look === "heart";
  return (kind !== undefined && program !== "limits") || WRONG_LOOKS[program].includes(look);
}

/** Where the amplifier's band or the smoothing takes away what the program measures. */
function bandWarnings(plan: Plan): Notice[] {
  const { lowHz, highHz } = CURVES[plan.curve];
  const band = say("warning.band", { low: lowHz, high: highHz });
  if (plan.settings.program === "eeg") {
    const { amplifier, filter } = lostBands(plan);
    const bands = filter.map((each) => BANDS_HZ[each].join("–")).join(", ");
    return [amplifier.length > 0 && band, filter.length > 0 && say("warning.lostBands", { bands })].filter(isSaid);
  }
  const needed = bandNeeded(plan);
  if (!needed) return [];
  const cutOff = cutOffHz(plan.settings, plan.rateHz, plan.seriesHz) ?? Infinity;
  return [
    (lowHz > needed[0] || highHz < needed[1]) && band,
    cutOff < needed[1] && say("warning.blunted", { cutOff: significant(cutOff, 2), least: significant(needed[1], 2) }),
  ].filter(isSaid);
}

function rhythmWarning(beats: readonly Row[]): Notice | false {
  const { isUneven, untimely } = normalIntervalsOf(beats);
  return isUneven && say("warning.uneven", { percent: Math.round(100 * untimely) });
}

function breathWarnings({ pace, derived }: Plan, rows: readonly Row[]): Notice[] {
  if (derived || rows.length === 0) return [];
  const rates = columnOf(rows, "rate_per_min");
  const rate = quantile(rates.filter(Number.isFinite), 0.5);
  const changes = rates.map((each, i) => Math.abs(Math.log(each / rates[i - 1]))).filter(Number.isFinite);
  const change = changes.length < ERRATIC.fewest ? 0 : quantile(changes, 0.5);
  if (change > ERRATIC.change) return [say("warning.erratic", { percent: Math.round(100 * Math.expm1(change)) })];
  const [slow, fast] = [pace.breathHz, pace.rippleHz].map((hz) => Math.round(60 * hz));
  return [
    pace.ripple > RIVAL_RIPPLE && say("warning.twoRhythms", { slow, fast }),
    rate > PULSE_RATE && say("warning.fastBreath", { rate: Math.round(rate) }),
  ].filter(isSaid);
}

/** What can be said before the first sample. */
function planWarnings(plan: Plan, { label, rateHz: fileHz }: SignalInfo, surveyed: Surveyed): Notice[] {
  const { program, rate } = plan.settings;
  const { highHz } = CURVES[plan.curve];
  const least = LEAST_RATE_HZ[program];
  return [
    plan.derived && say("warning.derived", { label }),
    isWrongCurve(plan, label, surveyed) && program !== "digitise" && say(`warning.wrong.${program}`, { label }),
    fileHz < least && say("warning.fileRate", { label, rate: rounded(fileHz, 3), least }),
    rate !== "auto" && rate > plan.rateHz && say("warning.tooFast", { rate, most: plan.rateHz }),
    plan.rateHz < LEAST_SAMPLES_A_CYCLE * highHz &&
      say("warning.tooSlow", { rate: plan.rateHz, high: highHz, least: LEAST_SAMPLES_A_CYCLE * highHz }),
    ...bandWarnings(plan),
  ].filter(isSaid);
}

export function warningsOf(
  { plan, channel, flaws, endS, rows, digitised }: Run,
  { inputs, survey, levels }: Setup<Survey>,
): Notice[] {
  const { label } = inputs.signal;
  const { program, filter } = plan.settings;
  const { count, missing, clipped, lagged } = channel;
  if (count > 0 && missing === count) return [say("warning.empty", { label })];
  const { look } = survey.signal;
  // A slow quantity may well stand still, though hardly at exactly nothing.
  const steady = program === "limits" && look === "flat" && levels.centre !== 0;
  if (look === "flat" && !steady) return [say("warning.flat", { label })];
  const early = [...flaws.warnings(endS), ...planWarnings(plan, inputs.signal, survey.signal)];
  // That nothing is found in a channel that is unusable throughout is no news.
  if (count > 0 && flaws.secondsIn(0, endS, SPOILING) > 0.99 * (count / plan.rateHz)) return early;
  const percent = (part: number) => ({ percent: significant((100 * part) / count, 2) });
  const codes = channel.highestCode - channel.lowestCode + 1;
  const found = [
    clipped > NOTABLE * count && say("warning.clipped", percent(clipped)),
    lagged > NOTABLE * count && say("warning.lagged", percent(lagged)),
    count > 0 && !steady && codes < FEWEST_CODES && say("warning.faint", { codes }),
    missing > 0 && say("warning.missing", percent(missing)),
    rows.length === 0 && say("warning.nothing"),
    ...(program === "ecg" ? [...ecgWarnings(rows), rhythmWarning(rows)] : []),
    ...(program === "breath" ? breathWarnings(plan, rows) : []),
    filter === "series" && 1.06 * count > MOST_SERIES_POINTS && say("warning.parts"),
    digitised?.overflowed === true && say("warning.long", { most: MOST_DIGITISED }),
  ];
  return [...early, ...found.filter(isSaid)];
}
