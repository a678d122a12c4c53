import { spawnSync } from "node:child_process";
import { quantile } from "../src/engine/dsp/statistics.ts";
import { signalOfSamples } from "../src/engine/formats/memory.ts";
import { NO_EXPERT } from "../src/engine/instrument.ts";
import { hypnogrammer } from "../src/engine/instruments/hypnogrammer/index.ts";
import { SETTINGS } from "../src/engine/instruments/hypnogrammer/settings.ts";
import { analyse } from "../src/engine/run/feeder.ts";
import { defaultsOf } from "../src/engine/settings.ts";
import { synthesiseNight } from "../src/engine/synth/night.ts";
import { atMost, type Figure } from "./figure.ts";
import { processorSeconds } from "./timing.ts";

const RATE_HZ = 128;
const ROUNDS = 7;
const TURNS = 3;
const settings = defaultsOf(SETTINGS);

/** The same seven sections and the same counts, on samples from standard input. It prints its best time. */
const SCIPY = `
import sys, time, numpy as np
from scipy.signal import butter, sosfilt, tf2sos
x = np.frombuffer(sys.stdin.buffer.read()).copy()
(b1, a1), (b2, a2) = butter(1, 1 / (0.6 * np.pi), "high", fs=128), butter(1, 30, fs=128)
front = np.vstack([tf2sos(np.convolve(b1, b2), np.convolve(a1, a2)), butter(6, 1, "high", fs=128, output="sos")])
band, smooth = butter(2, [12.5, 14.5], "band", fs=128, output="sos"), butter(2, 4, fs=128, output="sos")
def stage():
    start = time.process_time()
    y = sosfilt(front, x)
    above = (y > 0).reshape(-1, 3840)
    np.count_nonzero(above[:, 1:] != above[:, :-1], axis=1)
    envelope = sosfilt(smooth, np.abs(sosfilt(band, y))).reshape(-1, 3840)
    envelope.std(axis=1) / envelope.mean(axis=1)
    return time.process_time() - start
print(min(stage() for _ in range(${ROUNDS})))
`;

function scipySeconds(samples: Float64Array): number | undefined {
  const input = new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
  for (const python of ["python3", "/usr/bin/python3"]) {
    const { status, stdout } = spawnSync(python, ["-c", SCIPY], { input, encoding: "utf8" });
    if (status === 0) return Number(stdout);
  }
  return undefined;
}

async function bestSeconds(work: () => unknown, rounds = ROUNDS): Promise<number> {
  let bestMs = Infinity;
  for (let round = 0; round < rounds; round++) {
    const startMs = performance.now();
    await work();
    bestMs = Math.min(bestMs, performance.now() - startMs);
  }
  return bestMs / 1000;
}

async function stage(samples: Float64Array) {
  const signal = signalOfSamples({ label: "EEG", unit: "uV", rateHz: RATE_HZ }, samples);
  const machine = await analyse(
    hypnogrammer,
    { inputs: { signal }, stretch: { fromS: 0, toS: samples.length / RATE_HZ } },
    settings,
  );
  machine.result(NO_EXPERT);
  return machine;
}

async function bestProcessorSeconds(work: () => unknown): Promise<number> {
  let bestS = Infinity;
  for (let round = 0; round < ROUNDS; round++) bestS = Math.min(bestS, await processorSeconds(work));
  return bestS;
}

export async function benchHypnogrammer(): Promise<Figure[]> {
  const { samples } = synthesiseNight({ seed: 1, hours: 8, rateHz: RATE_HZ });
  const tenfold = new Float64Array(10 * samples.length);
  for (let copy = 0; copy < 10; copy++) tenfold.set(samples, copy * samples.length);
  // The machine's speed drifts, so the two take turns.
  let [nightS, scipyS] = [Infinity, Infinity];
  for (let turn = 0; turn < TURNS; turn++) {
    nightS = Math.min(nightS, await bestProcessorSeconds(() => stage(samples)));
    scipyS = Math.min(scipyS, scipySeconds(samples) ?? Infinity);
  }
  // Ten nights in a row take as long as the long one, and so meet as much of the machine's other work. The machine's
  // speed drifts, so each long run is held against the ten just before it.
  const lengthRatios: number[] = [];
  async function stageTenNights() {
    for (let night = 0; night < 10; night++) await stage(samples);
  }
  for (let round = 0; round < ROUNDS; round++) {
    const eachS = (await bestSeconds(stageTenNights, 1)) / 10;
    lengthRatios.push((await bestSeconds(() => stage(tenfold), 1)) / eachS);
  }
  const machine = await stage(samples);
  let turn = 0;
  const knobS = await bestSeconds(() => {
    machine.revise({ ...settings, coefficient: 0.6 + 0.002 * turn++ });
    machine.result(NO_EXPERT);
  }, 50);
  return [
    { name: "Hypnogrammer/1: ms to stage 8 hours", value: 1000 * nightS },
    ...(scipyS < Infinity
      ? [atMost("Hypnogrammer/1: that over scipy's time for the filters and counts", nightS / scipyS, 0.6)]
      : []),
    atMost("Hypnogrammer/1: time for ten times the length, as a ratio", quantile(lengthRatios, 0.5), 11),
    atMost("Hypnogrammer/1: a threshold change over the first analysis", knobS / nightS, 0.05),
  ];
}
