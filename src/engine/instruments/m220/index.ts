// N. I. Vikhrov, A. A. Nemoy, O. G. Chumachenko, "Система автоматической обработки медико-технической информации на
// базе ЭЦВМ М-220". Each file here names the part of the paper that it models.
import type { Instrument } from "../../instrument.ts";
import { FIGURES } from "./explore/figures.ts";
import { explored } from "./explore/index.ts";
import { inspect } from "./inspection.ts";
import type { M220Kinds } from "./kinds.ts";
import { M220 } from "./machine.ts";
import { mainTable } from "./result.ts";
import { SETTINGS } from "./settings.ts";
import { suitability } from "./suitability.ts";
import { survey } from "./survey.ts";
import { say } from "./text/index.ts";

export type { M220Kinds };

export const m220: Instrument<M220Kinds> = {
  name: "m220",
  settings: SETTINGS,
  figures: FIGURES,
  explored,
  jacks: { second: say("jack.second") },
  suitability,
  survey,
  create: (setup, settings) => new M220(setup, settings),
  inspect,
  table: mainTable,
};
