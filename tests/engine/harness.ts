import { signalOfSamples } from "../../src/engine/formats/memory.ts";
import { NO_EXPERT } from "../../src/engine/instrument.ts";
import { analyse } from "../../src/engine/run/feeder.ts";
import { parseSettings } from "../../src/engine/settings.ts";

/** A signal of `seconds` whose value at each time is `at(timeS)`. */
export function signalOf(rateHz, seconds, at, info = {}) {
  const samples = Float64Array.from({ length: Math.round(rateHz * seconds) }, (_, i) => at(i / rateHz, i));
  return signalOfSamples({ label: "test", unit: "uV", rateHz, ...info }, samples);
}

export const connectionOf = (inputs) => ({
  inputs,
  stretch: { fromS: 0, toS: inputs.signal.length / inputs.signal.rateHz },
});

export const settingsOf = (instrument, changes = {}) =>
  parseSettings(
    instrument.settings,
    Object.entries(changes).map(([name, value]) => `${name}=${value}`),
  );

/** The whole-recording result for some inputs, as the command gives it. */
export async function resultOf(instrument, inputs, changes = {}, expert = NO_EXPERT) {
  return (await analyse(instrument, connectionOf(inputs), settingsOf(instrument, changes))).result(expert);
}
