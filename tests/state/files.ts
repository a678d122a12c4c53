// Recordings whose right answers follow from how they are made.
import { File } from "node:buffer";
import { writeEdf } from "../../src/engine/formats/edf/write.ts";
import { synthesiseEcg } from "../../src/engine/synth/ecg.ts";

export const sampled = (rateHz, seconds, at) =>
  Float64Array.from({ length: rateHz * seconds }, (_, i) => at(i / rateHz));
export const sine = (hz, size) => (t) => size * Math.sin(2 * Math.PI * hz * t + 0.2);
export const text = (name, contents) => new File([contents], name, { lastModified: 0 });
export const edf = (name, signals, events = []) => text(name, writeEdf({ signals, events }));

/** Forty epochs of 30 s: twenty at 10 Hz, which calibrate, and twenty at 6 Hz, which is 0.6 of that. */
const NIGHT = writeEdf({
  signals: [
    { label: "EEG C3-A2", unit: "uV", rateHz: 128, samples: sampled(128, 1200, (t) => sine(t < 600 ? 10 : 6, 40)(t)) },
  ],
});
export const night = () => text("night-a.edf", NIGHT);
export const stages = (name = "night-a.txt") => text(name, "W\n".repeat(20) + "N3\n".repeat(20));

export const eegBytes = (seconds, hz = 3, label = "EEG O1") =>
  writeEdf({ signals: [{ label, unit: "uV", rateHz: 200, samples: sampled(200, seconds, sine(hz, 50)) }] });
export const eeg = (name, ...shape) => text(name, eegBytes(...shape));

function lead(label, everyS) {
  const beats = Array.from({ length: Math.floor(59 / everyS) }, (_, i) => 0.6 + everyS * i);
  return { label, unit: "mV", rateHz: 360, samples: synthesiseEcg({ rateHz: 360, durationS: 60, beats }).samples };
}
/** A beat each second on the first lead, and two on the second. */
export const leads = () => edf("leads.edf", [lead("MLII", 1), lead("V5", 0.5)]);

const flow = (label, hz) => ({
  label,
  unit: "cm/s",
  rateHz: 250,
  samples: sampled(250, 30, (t) => 60 + sine(hz, 40)(t)),
});
/** 60 pulses a minute on the left, and 90 on the right. */
export const flows = () => edf("flows.edf", [flow("Doppler left", 1), flow("Doppler right", 1.5)]);

/** A flash each second, `count` in all, with a response of `size` µV on Oz and of half that on Pz. */
export function flashes(name, count, size = 10) {
  const channel = (label, peak) => ({
    label,
    unit: "uV",
    rateHz: 300,
    samples: sampled(300, count + 2, (t) => peak * Math.exp(-((((t % 1) - 0.2) / 0.04) ** 2))),
  });
  const events = Array.from({ length: count }, (_, i) => ({ onsetS: i + 1, durationS: 0, text: "Flash" }));
  return edf(name, [channel("EEG Oz", size), channel("EEG Pz", size / 2)], events);
}
