// F. Denoth, "ELDA: un sistema per l'elaborazione automatica di dati analogici", Centro Studi Calcolatrici
// Elettroniche, Pisa, publication 111, 1967. Each file here names the unit and the section that it models.

import type { SignalInfo } from "../../formats/recording.ts";
import type { Instrument } from "../../instrument.ts";
import { electrodes, isEeg } from "../../labels.ts";
import { isVoltage } from "../../units.ts";
import { FIGURES } from "./explore/figures.ts";
import { explored } from "./explore/review.ts";
import type { EldaKinds } from "./kinds.ts";
import { Elda } from "./machine.ts";
import { tableOf } from "./result.ts";
import { SETTINGS } from "./settings.ts";
import { survey } from "./survey.ts";
import { say } from "./text/index.ts";

const isResponsive = electrodes("o[z12]|[cp]z");

/** ELDA takes any signal. Among several, evoked responses are largest over the back of the head and the vertex. */
function suitability({ label, unit, marker }: SignalInfo): number {
  if (marker || /marker|trig|stim|status|sync|clock/i.test(label)) return 0;
  if (isResponsive(label)) return 0.8;
  return isEeg(label) ? 0.6 : isVoltage(unit) ? 0.3 : 0.2;
}

export type { EldaKinds };

export const elda: Instrument<EldaKinds> = {
  name: "elda",
  settings: SETTINGS,
  figures: FIGURES,
  explored,
  jacks: { sync: say("jack.sync"), second: say("jack.second") },
  suitability,
  survey,
  create: (setup, settings, before) => new Elda(setup, settings, before instanceof Elda ? before : undefined),
  inspect: async () => undefined,
  table: tableOf,
};
