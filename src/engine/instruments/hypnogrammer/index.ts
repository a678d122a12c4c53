// E. Roviaro, B. Carbone, G. Gagliardi, "HYPNOGRAMMER/1, uno strumento dedicato all'analisi automatica del sonno",
// Istituto di Elaborazione dell'Informazione, Pisa, 1983. Each file here names the section that it models.

import { rounded } from "../../dsp/statistics.ts";
import type { SignalInfo } from "../../formats/recording.ts";
import type { Instrument } from "../../instrument.ts";
import { electrodes, isEeg, isOtherOrgan } from "../../labels.ts";
import { UserError } from "../../notice.ts";
import { isVoltage } from "../../units.ts";
import { FIGURES } from "./explore/figures.ts";
import { explored } from "./explore/review.ts";
import { inspectEpoch, spectrogram } from "./inspection.ts";
import type { HypnoKinds } from "./kinds.ts";
import { Hypnogrammer } from "./machine.ts";
import { SETTINGS } from "./settings.ts";
import { epochTable } from "./tables.ts";
import { say } from "./text/index.ts";

/** Under this the sigma band lies too near half the sampling rate. */
const LEAST_RATE_HZ = 32;

const [isCentral, isVertex, isFrontal] = ["c[34]", "cz", "f[34z]|fpz"].map(electrodes);

/** Sleep is scored from a central lead; a frontal one is the next best. */
function suitability({ label, unit, rateHz, marker }: SignalInfo): number {
  if (marker || rateHz < LEAST_RATE_HZ) return 0;
  if (isOtherOrgan(label)) return 0.05;
  if (isCentral(label)) return 1;
  if (isVertex(label) || /central/i.test(label)) return 0.9;
  if (isFrontal(label)) return 0.8;
  if (isEeg(label)) return 0.6;
  return isVoltage(unit) ? 0.3 : 0.2;
}

export type { HypnoKinds };

export const hypnogrammer: Instrument<HypnoKinds> = {
  name: "hypnogrammer",
  settings: SETTINGS,
  figures: FIGURES,
  explored,
  jacks: {},
  suitability,
  create(setup, settings) {
    const { label, rateHz } = setup.inputs.signal;
    if (rateHz < LEAST_RATE_HZ) {
      throw new UserError(say("rate.tooLow", { label, rate: rounded(rateHz, 3), least: LEAST_RATE_HZ }));
    }
    return new Hypnogrammer(setup, settings);
  },
  inspect: (query, setup, settings, reread) =>
    query.kind === "epoch" ? inspectEpoch(query, setup, settings, reread) : spectrogram(query, setup, reread),
  table: epochTable,
};
