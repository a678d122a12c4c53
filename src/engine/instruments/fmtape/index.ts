// В. М. Харченко, В. В. Корнеев, «Досвід конструювання і експлуатації комплексу пристроїв для магнітного запису і вводу
// в ЕОМ електроенцефалограм», Bogomolets Institute of Physiology, Kyiv. Each file here names the figure that it models.

import { rounded } from "../../dsp/statistics.ts";
import type { Instrument } from "../../instrument.ts";
import { UserError } from "../../notice.ts";
import type { TapeFrame } from "./frame.ts";
import { type Page, pageOf } from "./inspection.ts";
import { FmTape, type TapeAction } from "./machine.ts";
import { type TapeResult, wordTable } from "./result.ts";
import { SETTINGS, type TapeSettings } from "./settings.ts";
import { LEAST_RATE_HZ, suitability } from "./suitability.ts";
import { type Survey, survey } from "./survey.ts";
import { type ErrorTable, errorTable } from "./test-tone.ts";
import { say } from "./text/index.ts";

export interface TapeKinds {
  settings: TapeSettings;
  action: TapeAction;
  view: undefined;
  frame: TapeFrame;
  result: TapeResult;
  query:
    | { readonly kind: "page"; readonly fromS: number; readonly toS: number }
    | { readonly kind: "errors"; readonly settings: TapeSettings };
  detail: Page | ErrorTable;
  survey: Survey;
}

export const fmtape: Instrument<TapeKinds> = {
  name: "fmtape",
  settings: SETTINGS,
  jacks: { sync: say("jack.sync"), second: say("jack.second") },
  suitability,
  survey,
  create(setup, settings, before) {
    const slow = [setup.inputs.signal, setup.inputs.second].find((input) => input && input.rateHz < LEAST_RATE_HZ);
    if (slow) {
      throw new UserError(
        say("rate.tooLow", { label: slow.label, rate: rounded(slow.rateHz, 5), least: LEAST_RATE_HZ }),
      );
    }
    return new FmTape(setup, settings, before instanceof FmTape ? before : undefined);
  },
  inspect: async (query, setup, settings, reread) =>
    query.kind === "page" ? pageOf(query.fromS, query.toS, setup, settings, reread) : errorTable(query.settings),
  table: wordTable,
};
