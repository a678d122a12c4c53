// J. Jan, "A module based hybrid analyzer of biological signals", Medical Electronics Department, Brno Technical
// University, about 1976. Each file here names the section that it models.

import { rounded } from "../../dsp/statistics.ts";
import type { SignalInfo } from "../../formats/recording.ts";
import type { Instrument } from "../../instrument.ts";
import { isBookkeeping, isEcg, isLeadII } from "../../labels.ts";
import { UserError } from "../../notice.ts";
import { sampleAt } from "../../sample-times.ts";
import { FIGURES } from "./explore/figures.ts";
import { explored } from "./explore/review.ts";
import type { HydraKinds } from "./kinds.ts";
import { Hydra } from "./machine.ts";
import { beatTable } from "./result.ts";
import { SETTINGS } from "./settings.ts";
import { survey } from "./survey.ts";
import { say } from "./text/index.ts";

/** Under this the shortest beat has fewer than five samples. */
const LEAST_RATE_HZ = 20;

function suitability({ label, unit, rateHz, marker }: SignalInfo): number {
  if (marker || rateHz < LEAST_RATE_HZ) return 0;
  if (/resp|air|nasal|cpap|thor|abd|co2|e[eom]g/i.test(label) || isEcg(label)) return 0.05;
  if (/doppler|veloc|[map]cav?\b|cbf|tcd|blood.?flow/i.test(label) || /^[cm]?m\/s/i.test(unit)) return 1;
  if (/^(abp|art|bp|pap|ao|uap)|arterial/i.test(label)) return 0.9;
  if (/pleth|ppg|bvp/i.test(label)) return 0.7;
  return /mm ?hg|kpa/i.test(unit) ? 0.6 : /flow|pulse|press/i.test(label) ? 0.4 : 0.2;
}

/** The ECG, and lead II where there is a choice. */
function suggestSync(channels: readonly SignalInfo[]): { channel: number } | undefined {
  const leads = channels.filter(({ label }) => isEcg(label) && !isBookkeeping(label));
  const lead = leads.find(({ label }) => isLeadII(label)) ?? leads.at(0);
  return lead && { channel: channels.indexOf(lead) };
}

export type { HydraKinds };

export const hydra: Instrument<HydraKinds> = {
  name: "hydra",
  settings: SETTINGS,
  figures: FIGURES,
  explored,
  jacks: { sync: say("jack.sync"), second: say("jack.second") },
  suitability,
  suggestSync,
  async survey(connection, _levels, progress) {
    const { signal, second = signal } = connection.inputs;
    const { label, rateHz } = second.rateHz < signal.rateHz ? second : signal;
    if (rateHz < LEAST_RATE_HZ) {
      throw new UserError(say("rate.tooLow", { label, rate: rounded(rateHz, 3), least: LEAST_RATE_HZ }));
    }
    return survey(connection, progress);
  },
  create: (setup, settings, before) => new Hydra(setup, settings, before instanceof Hydra ? before : undefined),
  async inspect({ fromS, toS }, { inputs: { signal } }, _settings, reread) {
    const first = sampleAt(signal, fromS);
    const samples = await reread(first, sampleAt(signal, toS) - first);
    return { timesS: samples.map((_, at) => (first + at) / signal.rateHz), samples };
  },
  table: beatTable,
};
