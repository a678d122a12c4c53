// J. Jan, "A module based hybrid analyzer of biological signals", Medical Electronics Department, Brno Technical
// University, about 1976. Each file here names the section that it models.

import { rounded } from "../../dsp/statistics.ts";
import type { Instrument } from "../../instrument.ts";
import { UserError } from "../../notice.ts";
import { sampleAt } from "../../sample-times.ts";
import type { HydraFrame } from "./frame.ts";
import { Hydra } from "./machine.ts";
import { beatTable, type HydraResult } from "./result.ts";
import { type HydraSettings, SETTINGS } from "./settings.ts";
import { LEAST_RATE_HZ, suggestSync, suitability } from "./suitability.ts";
import { type Survey, survey } from "./survey.ts";
import { say } from "./text/index.ts";

export interface HydraKinds {
  settings: HydraSettings;
  action: never;
  view: undefined;
  frame: HydraFrame;
  result: HydraResult;
  /** A stretch of the curve, to draw one beat on. */
  query: { readonly fromS: number; readonly toS: number };
  detail: { readonly timesS: Float64Array; readonly samples: Float64Array };
  survey: Survey;
}

export const hydra: Instrument<HydraKinds> = {
  name: "hydra",
  settings: SETTINGS,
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
