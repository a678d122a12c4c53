import type { SignalInfo } from "../../formats/recording.ts";
import { isBookkeeping, isEcg, isLeadII } from "../../labels.ts";

/** Under this the shortest beat has fewer than five samples. */
export const LEAST_RATE_HZ = 20;

export function suitability({ label, unit, rateHz, marker }: SignalInfo): number {
  if (marker || rateHz < LEAST_RATE_HZ) return 0;
  if (/resp|air|nasal|cpap|thor|abd|co2|e[eom]g/i.test(label) || isEcg(label)) return 0.05;
  if (/doppler|veloc|[map]cav?\b|cbf|tcd|blood.?flow/i.test(label) || /^[cm]?m\/s/i.test(unit)) return 1;
  if (/^(abp|art|bp|pap|ao|uap)|arterial/i.test(label)) return 0.9;
  if (/pleth|ppg|bvp/i.test(label)) return 0.7;
  return /mm ?hg|kpa/i.test(unit) ? 0.6 : /flow|pulse|press/i.test(label) ? 0.4 : 0.2;
}

/** The ECG, and lead II where there is a choice. */
export function suggestSync(channels: readonly SignalInfo[]): { channel: number } | undefined {
  const leads = channels.filter(({ label }) => isEcg(label) && !isBookkeeping(label));
  const lead = leads.find(({ label }) => isLeadII(label)) ?? leads.at(0);
  return lead && { channel: channels.indexOf(lead) };
}
