// N. I. Vikhrov, A. A. Nemoy, O. G. Chumachenko, "Система автоматической обработки медико-технической информации на
// базе ЭЦВМ М-220". Each file here names the part of the paper that it models.
import type { Instrument } from "../../instrument.ts";
import { type Closeup, inspect } from "./inspection.ts";
import { M220, type M220Frame } from "./machine.ts";
import { type M220Result, mainTable } from "./result.ts";
import { type M220Settings, SETTINGS } from "./settings.ts";
import { suitability } from "./suitability.ts";
import { type Survey, survey } from "./survey.ts";
import { say } from "./text/index.ts";

export interface M220Kinds {
  settings: M220Settings;
  /** Processes what mode 1 has stored so far. */
  action: "compute";
  view: "probes" | undefined;
  frame: M220Frame;
  result: M220Result;
  query: { centreS: number };
  detail: Closeup;
  survey: Survey;
}

export const m220: Instrument<M220Kinds> = {
  name: "m220",
  settings: SETTINGS,
  jacks: { second: say("jack.second") },
  suitability,
  survey,
  create: (setup, settings) => new M220(setup, settings),
  inspect,
  table: mainTable,
};
