// What the front page's miniatures show: short stretches of the shelf's signals, as the engine gives them.
// Curves are whole numbers from -100 to 100 unless a comment gives their unit, which keeps them small.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as engine from "../../src/engine/index.ts";
import type { M220Settings } from "../../src/engine/instruments/m220/settings.ts";
import { selectionOf } from "../../src/engine/run/selection.ts";

function open(name: string): Promise<engine.Recording> {
  const bytes = readFileSync(join(import.meta.dirname, "../../public/signals", name));
  return engine.openRecording([engine.sourceOfBytes(name, bytes)]);
}

const peakOf = (values: readonly number[]) => Math.max(...values.map(Math.abs));
// Adding 0 turns -0, which JSON cannot hold, into 0.
const scaled = (values: readonly number[], peak = peakOf(values)) =>
  values.map((value) => Math.round((100 * value) / peak) + 0);
const groupsOf = <Value>(values: readonly Value[], size: number) =>
  Array.from({ length: Math.floor(values.length / size) }, (_, i) => values.slice(i * size, (i + 1) * size));

/** The average of the flash response after 1, 2, 4 … 128 sweeps, each filling the screen as on the panel. */
async function elda() {
  const recording = await open("elda-flash.edf");
  const averages = [];
  for (const sweeps of [1, 2, 4, 8, 16, 32, 64, 128]) {
    const settings = { "high-pass": 1, "low-pass": 100, sweeps: `${sweeps}` } as const;
    averages.push(await engine.run(engine.elda, recording, { sync: "event:Flash", to: 100, settings }));
  }
  const curves = averages.map(({ curve }) => [...(curve?.y ?? [])].map((value) => value ?? 0));
  return {
    sweeps: averages.map(({ sweeps }) => sweeps),
    accumulator: averages.map(({ accumulator }) => accumulator),
    curves: curves.map((curve) => scaled(curve)),
  };
}

/** Four beats of a leg artery from trigger to trigger, and the pulsatility index that the display gives for each. */
async function hydra() {
  const recording = await open("hydra-leg.edf");
  const beats = (await engine.run(engine.hydra, recording, { channel: "Doppler", to: 40 })).beats.slice(8, 12);
  const [doppler] = recording.channels.filter(({ label }) => label === "Doppler");
  const [fromS, toS, rateHz] = [beats[0].start_s, beats[3].end_s, 60];
  const samples = await doppler.read(0, Math.ceil((toS + 1) * doppler.rateHz));
  const pointAt = (timeS: number) => Math.round((timeS - fromS) * rateHz);
  const sampleAt = (point: number) => samples[Math.round((fromS + point / rateHz) * doppler.rateHz)];
  return {
    rate_hz: rateHz,
    curve: scaled(Array.from({ length: pointAt(toS) }, (_, point) => sampleAt(point))),
    starts: beats.map(({ start_s }) => pointAt(start_s)),
    pi: beats.map(({ pi }) => pi),
  };
}

/** Every fourth epoch of the night: its line on the hypnogram from the top, its frequency and the delta lamp. */
async function hypnogrammer() {
  const step = 4;
  const { epochs } = await engine.run(engine.hypnogrammer, await open("night.edf"));
  const kept = groupsOf(epochs, step).map(([epoch]) => epoch);
  return {
    step,
    // An unusable epoch has no line: -1.
    lines: kept.map(({ stage }) => "WR1234".indexOf(stage)),
    tenths_hz: kept.map(({ zero_cross_hz }) => Math.round(10 * (zero_cross_hz ?? 0))),
    delta: kept.map(({ delta }) => Number(delta)),
  };
}

/** Nine seconds of the smoothed ECG, with an extra beat, and the points at which the program found an R wave. */
async function m220() {
  const [fromS, toS, rateHz] = [17, 26, 100];
  const recording = await open("m220-examination.edf");
  const settings = { ...engine.defaultsOf(engine.m220.settings), program: "ecg" } as M220Settings;
  const connection = await engine.connect(recording, selectionOf(recording, { channel: "ECG II", to: toS }), []);
  const machine = await engine.analyse(engine.m220, connection, settings);
  const { curve, plan } = machine.frame(undefined);
  const groups = groupsOf([...curve.slice(-(toS - fromS) * plan.rateHz)], plan.rateHz / rateHz);
  const timesS = (machine.result({ scoring: [], events: [] }).beats ?? []).map(({ r_s }) => Number(r_s));
  return {
    rate_hz: rateHz,
    // Each group's farthest ordinate, so that no R wave loses its tip.
    curve: scaled(groups.map((group) => group.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)))),
    beats: timesS.filter((timeS) => timeS > fromS).map((timeS) => Math.round((timeS - fromS) * rateHz)),
  };
}

/** Six seconds of alpha rhythm read back from the tape: the pulses counted in each four gates. */
async function fmtape() {
  const options = { channel: "EEG O1-A1", from: 5, to: 13 };
  const { counts, gate_hz, rest_count } = await engine.run(engine.fmtape, await open("fmtape-eyes.edf"), options);
  const groups = groupsOf(counts.slice(gate_hz, 7 * gate_hz), 4);
  return { rate_hz: gate_hz / 4, rest: 4 * rest_count, counts: groups.map((group) => group.reduce((a, b) => a + b)) };
}

export const TRACES = { elda, hydra, hypnogrammer, m220, fmtape };
