// "Analisi del segnale": the threshold is the mean frequency in relaxed wake with eyes closed, times a coefficient.
// We take the median over the measured epochs, so that a few movements do not raise it.

import { quantile, rounded } from "../../dsp/statistics.ts";
import type { Notice } from "../../notice.ts";
import type { Measurement, Parameters } from "./counters.ts";
import { type HypnoSettings, timeOr } from "./settings.ts";
import { say } from "./text/index.ts";

const MEASURING_S = 600;
/** Relaxed wake is alpha rhythm, 8 to 13 Hz, with some slower and faster activity. */
export const PLAUSIBLE_HZ = [7.5, 15] as const;
/** A typed value may be slower: it can come from a night whose stage 2 is slow. */
export const LEAST_TYPED_HZ = 6;
/** Stage 2 has high sigma modulation at a steady frequency. Restless wake has the first too, but not the second. */
const SPINDLE_MODULATION = 0.68;
const STEADY_SPREAD = 0.12;

export interface Reference {
  readonly state: "waiting" | "measuring" | "measured" | "typed";
  /** While measuring, the value so far. NaN before the first usable epoch. */
  readonly hz: number;
  /** How much of the measuring is done, 0 to 1. */
  readonly share: number;
  /** The epochs that were measured. */
  readonly stretch?: { readonly fromS: number; readonly toS: number };
  readonly doubt?: "asleep" | "fast";
}

export const isKnown = ({ state }: Reference): boolean => state === "measured" || state === "typed";

export function doubtNotice({ doubt, hz }: Reference): Notice | undefined {
  return doubt && say(`reference.${doubt}`, { hz: rounded(hz, 1) });
}

function looksLikeStage2(epochs: readonly Parameters[]): boolean {
  const frequencies = epochs.map((epoch) => epoch.zeroCrossHz);
  const modulations = epochs.map((epoch) => epoch.sigma);
  const [low, middle, high] = [0.25, 0.5, 0.75].map((p) => quantile(frequencies, p));
  return quantile(modulations, 0.5) > SPINDLE_MODULATION && high - low < STEADY_SPREAD * middle;
}

function doubtAbout(hz: number, epochs?: readonly Measurement[]): Reference["doubt"] {
  if (hz > PLAUSIBLE_HZ[1]) return "fast";
  const asleep = epochs ? hz < PLAUSIBLE_HZ[0] || looksLikeStage2(epochs) : hz < LEAST_TYPED_HZ;
  return asleep ? "asleep" : undefined;
}

/** The settings that a `Calibration` depends on. */
export const CALIBRATING = ["reference", "reference-from", "reference-to", "lights-off"] as const;

/** Measures the waking frequency from epochs as they arrive. */
export class Calibration {
  reference: Reference = { state: "waiting", hz: Number.NaN, share: 0 };
  private readonly taken: Measurement[] = [];
  private takenS = 0;
  private readonly fromS: number;
  private readonly toS: number | "auto";

  constructor(settings: HypnoSettings) {
    this.fromS = timeOr(settings["reference-from"], timeOr(settings["lights-off"], 0));
    this.toS = settings["reference-to"];
    const hz = settings.reference;
    if (hz !== "auto") this.reference = { state: "typed", hz, share: 1, doubt: doubtAbout(hz) };
  }

  add(epoch: Measurement): void {
    const { taken, fromS, toS } = this;
    const middleS = epoch.startS + epoch.lengthS / 2;
    if (isKnown(this.reference) || middleS < fromS) return;
    if (!epoch.fault && middleS <= timeOr(toS, Infinity)) {
      taken.push(epoch);
      this.takenS += epoch.lengthS;
    }
    // The stretch is done as soon as the middle of the next epoch would fall outside it.
    const share = toS === "auto" ? this.takenS / MEASURING_S : (middleS + epoch.lengthS - fromS) / (toS + 1e-6 - fromS);
    const last = taken.at(-1);
    if (!last) {
      this.reference = { state: "measuring", hz: Number.NaN, share: 0 };
      return;
    }
    const frequencies = taken.map((each) => each.zeroCrossHz);
    const hz = quantile(frequencies, 0.5);
    const stretch = { fromS: taken[0].startS, toS: last.startS + last.lengthS };
    this.reference =
      share >= 1
        ? { state: "measured", hz, share: 1, stretch, doubt: doubtAbout(hz, taken) }
        : { state: "measuring", hz, share, stretch };
  }
}
