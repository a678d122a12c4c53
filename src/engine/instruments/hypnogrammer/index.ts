// E. Roviaro, B. Carbone, G. Gagliardi, "HYPNOGRAMMER/1, uno strumento dedicato all'analisi automatica del sonno",
// Istituto di Elaborazione dell'Informazione, Pisa, 1983. Each file here names the section that it models.

import { rounded } from "../../dsp/statistics.ts";
import type { Instrument } from "../../instrument.ts";
import { UserError } from "../../notice.ts";
import type { HypnoFrame } from "./frame.ts";
import { type EpochDetail, type HypnoQuery, inspectEpoch, type Spectrogram, spectrogram } from "./inspection.ts";
import { Hypnogrammer } from "./machine.ts";
import type { HypnoResult } from "./result.ts";
import { type HypnoSettings, SETTINGS } from "./settings.ts";
import { LEAST_RATE_HZ, suitability } from "./suitability.ts";
import { epochTable } from "./tables.ts";
import { say } from "./text/index.ts";

export interface HypnoKinds {
  settings: HypnoSettings;
  /** Empties the RAM. */
  action: "clear";
  view: undefined;
  frame: HypnoFrame;
  result: HypnoResult;
  query: HypnoQuery;
  detail: EpochDetail | Spectrogram;
}

export const hypnogrammer: Instrument<HypnoKinds> = {
  name: "hypnogrammer",
  settings: SETTINGS,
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
