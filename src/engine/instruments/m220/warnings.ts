// Everything that makes a result doubtful, in words.
import { rounded, significant } from "../../dsp/statistics.ts";
import type { SignalInfo } from "../../formats/recording.ts";
import type { Setup } from "../../instrument.ts";
import type { Notice } from "../../notice.ts";
import { CURVES, LEAST_SAMPLES_A_CYCLE } from "./curves.ts";
import type { Plan } from "./plan.ts";
import { ecgWarnings } from "./programs/ecg-warnings.ts";
import { MOST_DIGITISED, type Run } from "./run.ts";
import { MOST_SERIES_POINTS } from "./series.ts";
import type { ProgramName } from "./settings.ts";
import { kindOf, LEAST_RATE_HZ } from "./suitability.ts";
import type { Look, Survey } from "./survey.ts";
import { say } from "./text/index.ts";

const WRONG_LOOKS: Record<ProgramName, readonly Look[]> = {
  ecg: ["slow", "pulse", "fast"],
  breath: ["heart", "fast"],
  eog: ["heart"],
  eeg: ["heart", "slow"],
  limits: ["heart", "fast"],
  digitise: [],
};
/** The share of the samples from which clipping or lag is reported. */
const NOTABLE = 0.001;
const FEWEST_CODES = 16;

/** Whether the channel is another kind of curve. Its label settles that if it can; otherwise its look does. */
function isWrongCurve({ settings: { program }, derived }: Plan, label: string, look: Look): boolean {
  if (program === "digitise" || derived) return false;
  const kind = kindOf(label);
  if (kind === program) return program !== "ecg" && look === "heart";
  return (kind !== undefined && program !== "limits") || WRONG_LOOKS[program].includes(look);
}

/** What can be said before the first sample. */
function planWarnings(plan: Plan, { label, rateHz: fileHz }: SignalInfo, look: Look): Notice[] {
  const { program, rate } = plan.settings;
  const { highHz } = CURVES[plan.curve];
  const least = LEAST_RATE_HZ[program];
  if (look === "flat") return [say("warning.flat", { label })];
  return [
    plan.derived && say("warning.derived", { label }),
    isWrongCurve(plan, label, look) && program !== "digitise" && say(`warning.wrong.${program}`, { label }),
    fileHz < least && say("warning.fileRate", { label, rate: rounded(fileHz, 3), least }),
    rate !== "auto" && rate > plan.rateHz && say("warning.tooFast", { rate, most: plan.rateHz }),
    plan.rateHz < LEAST_SAMPLES_A_CYCLE * highHz &&
      say("warning.tooSlow", { rate: plan.rateHz, high: highHz, least: LEAST_SAMPLES_A_CYCLE * highHz }),
  ].filter((notice) => notice !== false);
}

export function warningsOf({ plan, channel, rows, digitised }: Run, { inputs, survey }: Setup<Survey>): Notice[] {
  const { label } = inputs.signal;
  const { program, filter } = plan.settings;
  const { count, missing, clipped, lagged } = channel;
  if (count > 0 && missing === count) return [say("warning.empty", { label })];
  const early = planWarnings(plan, inputs.signal, survey.signal.look);
  if (survey.signal.look === "flat") return early;
  const percent = (part: number) => ({ percent: significant((100 * part) / count, 2) });
  const codes = channel.highestCode - channel.lowestCode + 1;
  const found = [
    clipped > NOTABLE * count && say("warning.clipped", percent(clipped)),
    lagged > NOTABLE * count && say("warning.lagged", percent(lagged)),
    count > 0 && codes < FEWEST_CODES && say("warning.faint", { codes }),
    missing > 0 && say("warning.missing", percent(missing)),
    rows.length === 0 && say("warning.nothing"),
    ...(program === "ecg" ? ecgWarnings(rows) : []),
    filter === "series" && 1.06 * count > MOST_SERIES_POINTS && say("warning.parts"),
    digitised?.overflowed === true && say("warning.long", { most: MOST_DIGITISED }),
  ];
  return [...early, ...found.filter((notice) => notice !== false)];
}
