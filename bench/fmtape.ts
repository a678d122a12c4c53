import { signalOfSamples } from "../src/engine/formats/memory.ts";
import { NO_EXPERT } from "../src/engine/instrument.ts";
import { fmtape } from "../src/engine/instruments/fmtape/index.ts";
import { SETTINGS } from "../src/engine/instruments/fmtape/settings.ts";
import { analyse } from "../src/engine/run/feeder.ts";
import { defaultsOf } from "../src/engine/settings.ts";
import { synthesiseWaking } from "../src/engine/synth/waking-eeg.ts";
import { atLeast, type Figure } from "./figure.ts";
import { timesRealTime } from "./timing.ts";

const [SECONDS, RATE_HZ, LEAST] = [600, 250, 200];

export async function benchTape(): Promise<Figure[]> {
  const { occipital, frontal } = synthesiseWaking(1, SECONDS, RATE_HZ);
  const [signal, second] = [occipital, frontal].map(({ samples }) =>
    signalOfSamples({ label: "EEG", unit: "uV", rateHz: RATE_HZ }, samples),
  );
  const figures: Figure[] = [];
  for (const [name, inputs] of Object.entries({ "one track": { signal }, "two tracks": { signal, second } })) {
    const work = async () =>
      (await analyse(fmtape, { inputs, stretch: { fromS: 0, toS: SECONDS } }, defaultsOf(SETTINGS))).result(NO_EXPERT);
    figures.push(atLeast(`FM tape, ${name}: times real time`, await timesRealTime(SECONDS, work), LEAST));
  }
  return figures;
}
