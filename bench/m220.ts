// The whole chain on half an hour of ECG: pre-scan, amplifier, converter, filter, program and statistics.

import { upperMedian } from "../src/engine/dsp/statistics.ts";
import { signalOfSamples } from "../src/engine/formats/memory.ts";
import { NO_EXPERT } from "../src/engine/instrument.ts";
import { m220 } from "../src/engine/instruments/m220/index.ts";
import { SETTINGS } from "../src/engine/instruments/m220/settings.ts";
import { analyse } from "../src/engine/run/feeder.ts";
import { defaultsOf } from "../src/engine/settings.ts";
import { synthesiseEcg } from "../src/engine/synth/ecg.ts";
import { atLeast, type Figure } from "./figure.ts";
import { timesRealTime } from "./timing.ts";

const [RATE_HZ, DURATION_S, BEATS] = [360, 1800, 2248];
const ROUNDS = 9;

export async function benchM220(): Promise<Figure[]> {
  const beats = Array.from({ length: BEATS }, (_, i) => 0.6 + 0.8 * i + 0.04 * Math.sin(i));
  const { samples } = synthesiseEcg({ rateHz: RATE_HZ, durationS: DURATION_S, beats, noiseMv: 0.02 });
  const signal = signalOfSamples({ label: "II", unit: "mV", rateHz: RATE_HZ }, samples);
  const connection = { inputs: { signal }, stretch: { fromS: 0, toS: DURATION_S } };
  async function work(): Promise<void> {
    const found = (await analyse(m220, connection, defaultsOf(SETTINGS))).result(NO_EXPERT).beats?.length;
    if (found !== BEATS) throw new Error(`${found} beats, not ${BEATS}`);
  }
  const ratios: number[] = [];
  for (let round = 0; round < ROUNDS; round++) ratios.push(await timesRealTime(DURATION_S, work));
  return [atLeast("M-220: a 30-minute ECG, times faster than real time", upperMedian(ratios), 3000)];
}
