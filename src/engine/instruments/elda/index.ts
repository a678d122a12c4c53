// F. Denoth, "ELDA: un sistema per l'elaborazione automatica di dati analogici", Centro Studi Calcolatrici
// Elettroniche, Pisa, publication 111, 1967. Each file here names the unit and the section that it models.

import type { Instrument } from "../../instrument.ts";
import type { EldaAction, EldaFrame, EldaView } from "./frame.ts";
import { Elda } from "./machine.ts";
import { type EldaResult, tableOf } from "./result.ts";
import { type EldaSettings, SETTINGS } from "./settings.ts";
import { suitability } from "./suitability.ts";
import { type Survey, survey } from "./survey.ts";
import { say } from "./text/index.ts";

export interface EldaKinds {
  settings: EldaSettings;
  action: EldaAction;
  view: EldaView | undefined;
  frame: EldaFrame;
  result: EldaResult;
  /** Then-and-now needs no second look at the samples. */
  query: undefined;
  detail: undefined;
  survey: Survey;
}

export const elda: Instrument<EldaKinds> = {
  name: "elda",
  settings: SETTINGS,
  jacks: { sync: say("jack.sync"), second: say("jack.second") },
  suitability,
  survey,
  create: (setup, settings, before) => new Elda(setup, settings, before instanceof Elda ? before : undefined),
  inspect: async () => undefined,
  table: tableOf,
};
