import { synthesiseFlow } from "../../../src/engine/synth/blood-flow.ts";
import { synthesiseEcg } from "../../../src/engine/synth/ecg.ts";
import { signalOf } from "../harness.ts";

const plan = { artery: "cerebral", rateHz: 125, durationS: 40, seed: 3 };
const { flow, beatsS } = synthesiseFlow(plan);
const pressure = synthesiseFlow({ ...plan, rateHz: 60 }).pressure();
const ecg = synthesiseEcg({ rateHz: 360, durationS: 40, beats: beatsS }).samples;
const signal = signalOf(125, 40, (_, i) => flow[i], { unit: "cm/s" });
const revised = { "address-2": 1, parameter: "f" };

export const cases = [
  { name: "triggered by its own signal", inputs: { signal }, settings: {}, revised },
  {
    name: "triggered by an ECG, with a second signal, each at its own rate",
    inputs: { signal, sync: signalOf(360, 40, (_, i) => ecg[i]), second: signalOf(60, 40, (_, i) => pressure[i]) },
    settings: { trigger: "r-wave", patch: "v1_y-i3a_i3-d7a_r3-d7b_d7-c9a" },
    revised,
  },
];

export const figuresAfter = (result, timeS) =>
  result.beats.filter((beat) => beat.start_s >= timeS).flatMap(({ max, min, mean, f }) => [max, min, mean, f]);
