// В. М. Харченко, В. В. Корнеев, «Досвід конструювання і експлуатації комплексу пристроїв для магнітного запису і вводу
// в ЕОМ електроенцефалограм», Bogomolets Institute of Physiology, Kyiv. Each file here names the figure that it models.

import { rounded } from "../../dsp/statistics.ts";
import type { SignalInfo } from "../../formats/recording.ts";
import type { Instrument } from "../../instrument.ts";
import { isEcg, isEeg, isOccipital } from "../../labels.ts";
import { UserError } from "../../notice.ts";
import { isVoltage } from "../../units.ts";
import { FIGURES } from "./figures.ts";
import { pageOf } from "./inspection.ts";
import type { TapeKinds } from "./kinds.ts";
import { FmTape } from "./machine.ts";
import { wordTable } from "./result.ts";
import { explored } from "./review.ts";
import { SETTINGS, type TapeSettings } from "./settings.ts";
import { survey } from "./survey.ts";
import { errorTable } from "./test-tone.ts";
import { say } from "./text/index.ts";

/** The slowest curves that the paper names repeat at 0.5 Hz. */
const LEAST_RATE_HZ = 1;

/** Alpha rhythm, which the paper's figure 6 showed, is largest at the back of the head. Spikes need a fast channel. */
function suitability({ label, unit, rateHz, marker }: SignalInfo, { kind }: TapeSettings): number {
  if (rateHz < LEAST_RATE_HZ) return 0;
  if (kind === 3 && (rateHz >= 4000 || /spike|neuron|unit|nerve/i.test(label))) return 1;
  if (marker) return 0.1;
  if (isOccipital(label)) return 0.9;
  if (isEeg(label)) return 0.7;
  // The paper names the ECG and blood pressure among the curves that it can take.
  if (isEcg(label) || /abp|art|press/i.test(label)) return 0.5;
  return isVoltage(unit) ? 0.3 : 0.2;
}

export type { TapeKinds };

export const fmtape: Instrument<TapeKinds> = {
  name: "fmtape",
  settings: SETTINGS,
  figures: FIGURES,
  explored,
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
