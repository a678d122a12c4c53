import { Random } from "../../../src/engine/dsp/random.ts";
import { LIBRARY } from "../../../src/engine/instruments/m220/programs/library.ts";
import { rowsOf } from "../../../src/engine/instruments/m220/result.ts";
import { synthesiseEcg } from "../../../src/engine/synth/ecg.ts";
import { signalOf } from "../harness.ts";

function ecg(rateHz) {
  const beats = Array.from({ length: 48 }, (_, i) => 0.6 + 0.8 * i);
  const { samples } = synthesiseEcg({ rateHz, durationS: 40, beats });
  return signalOf(rateHz, 40, (_, i) => samples[i], { label: "ECG", unit: "mV" });
}

function noisy(rateHz, seconds, at) {
  const random = new Random(2);
  return signalOf(rateHz, seconds, (t) => at(t) + 0.01 * random.normal());
}

const wave = (hz) => (t) => Math.sin(2 * Math.PI * hz * t);
const revised = { plot: "histogram", enlarge: 5, speed: 4 };
const of = (name, signal, settings, second = undefined) => ({
  name,
  inputs: { signal, second },
  settings,
  revised,
  view: "probes",
});

export const cases = [
  of("on an ECG, with a second curve", ecg(360), {}, noisy(125, 40, wave(1.25))),
  of("in mode 1, from tape", ecg(500), { mode: 1, source: "tape", filter: "exponential", alpha: 0.6 }),
  of("with the whole-record series", ecg(250), { filter: "series" }),
  of("on breathing", noisy(125, 120, wave(0.25)), { program: "breath" }),
  of(
    "on eye movements",
    noisy(200, 40, (t) => Math.tanh(15 * wave(0.3)(t))),
    { program: "eog" },
  ),
  of("on an EEG", noisy(160, 60, wave(10)), { program: "eeg" }),
  of(
    "on a slow quantity",
    noisy(1, 600, (t) => 20 + wave(0.01)(t)),
    { program: "limits" },
  ),
  of("only digitising", noisy(100, 20, wave(3)), { program: "digitise", curve: "pneumo", rate: 20 }),
];

/** The first quantity of each line after a time. */
export function figuresAfter(result, timeS) {
  const { time, quantities } = LIBRARY[result.program];
  return rowsOf(result)
    .filter((row) => row[time] >= timeS)
    .map((row) => row[quantities[0]]);
}
