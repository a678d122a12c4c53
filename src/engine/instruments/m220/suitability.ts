import type { SignalInfo } from "../../formats/recording.ts";
import { isEcg, isEeg, isLeadII, isOccipital } from "../../labels.ts";
import { isVoltage } from "../../units.ts";
import type { M220Settings, ProgramName } from "./settings.ts";

type Kind = Exclude<ProgramName, "digitise">;

/** In the order in which they are tried, since "EEG" may go with a lead name that an ECG has too. */
const LABELS: readonly (readonly [Kind | "other", Pick<RegExp, "test">])[] = [
  ["eog", /eog|ocul|^[lr]oc\b|^e[12]\b|эог/i],
  ["eeg", { test: isEeg }],
  ["breath", /resp|breath|pneumo|flow|thor|chest(?!.*e[ck]g)|abd|nasal|ribcage|дых/i],
  ["ecg", { test: isEcg }],
  ["limits", /temp|co2|o2|humid|темп/i],
  ["other", /emg|pleth|ppg|abp|^art\b|^bp\b|press|cvp|pap\b|snor|sound/i],
];

/** What a channel's label says that it is, if anything. */
export const kindOf = (label: string): Kind | "other" | undefined =>
  LABELS.find(([, pattern]) => pattern.test(label.trim()))?.[0];

/** The least rate at which a recording holds what each program looks for. */
export const LEAST_RATE_HZ: Record<ProgramName, number> = {
  ecg: 100,
  breath: 2,
  eog: 50,
  eeg: 60,
  limits: 0,
  digitise: 0,
};

export function suitability({ label, unit, rateHz, marker }: SignalInfo, { program }: M220Settings): number {
  if (marker) return 0;
  if (program === "digitise") return 0.5;
  const kind = kindOf(label);
  const slow = rateHz < LEAST_RATE_HZ[program] ? 0.4 : 1;
  // Lead II shows the waves best, and alpha rhythm is largest at the back of the head.
  if (kind === program) return slow * (isLeadII(label) || isOccipital(label) || /temp/i.test(label) ? 1 : 0.9);
  if (kind) return program === "breath" && kind === "ecg" ? 0.25 : 0.05;
  return slow * (isVoltage(unit) === (program !== "limits") ? 0.3 : 0.2);
}
