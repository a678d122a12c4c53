import { Random } from "../../../src/engine/dsp/random.ts";
import { signalOf } from "../harness.ts";

function eeg(rateHz) {
  const random = new Random(5);
  return signalOf(rateHz, 200, (t) => 30 * Math.sin(2 * Math.PI * (t < 90 ? 10 : 3) * t) + 4 * random.normal());
}

const settings = { epoch: 10, "reference-to": 40 };
const revised = { coefficient: 0.9, "rule-2": "as-printed", "lights-off": 10, speed: 2 };

/** Each case has inputs, settings, and in `revised` other values for some settings that leave the pass alone. */
export const cases = [
  { name: "at the counting rate", inputs: { signal: eeg(128) }, settings, revised },
  { name: "from a higher rate", inputs: { signal: eeg(499.5) }, settings: { ...settings, "low-pass": 70 }, revised },
  { name: "from a lower rate", inputs: { signal: eeg(100) }, settings, revised },
];

/** The part of a result that lies after a time, to show that the instrument has recovered from a hole before it. */
export const figuresAfter = (result, timeS) =>
  result.epochs.filter((epoch) => epoch.start_s >= timeS).map((epoch) => epoch.zero_cross_hz);
