// Figures and reviews on synthetic curves. Expected values come from how the curves were drawn.
import { describe, expect, test } from "vitest";
import { signalOfSamples } from "../../../src/engine/formats/memory.ts";
import { Gaps } from "../../../src/engine/instruments/m220/gaps.ts";
import { m220 } from "../../../src/engine/instruments/m220/index.ts";
import { normalIntervalsOf } from "../../../src/engine/instruments/m220/normal-intervals.ts";
import { analyse, prepare } from "../../../src/engine/run/feeder.ts";
import { synthesiseEcg } from "../../../src/engine/synth/ecg.ts";
import { connectionOf, settingsOf, signalOf } from "../harness.ts";

const sine = (hz, t) => Math.sin(2 * Math.PI * hz * t);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const marked = (onsetS, text) => ({ onsetS, durationS: 0, text });
const near = (found, truth, within) => expect(Math.abs(found - truth), `${found}, not ${truth}`).toBeLessThan(within);

async function explore(signal, changes = {}, events = []) {
  const [connection, settings] = [connectionOf({ signal }), settingsOf(m220, changes)];
  const machine = await analyse(m220, connection, settings);
  const expert = { scoring: [], events: events.toSorted((a, b) => a.onsetS - b.onsetS) };
  const result = machine.result(expert);
  const review = m220.explored.review({ result, settings, signal, stretch: connection.stretch }, expert);
  return { ...machine.outcome(expert), result, review };
}

function ecgOf(beats, change = () => {}) {
  const drawn = synthesiseEcg({ rateHz: 500, durationS: beats.at(-1).timeS + 0.7, beats });
  change(drawn.samples);
  return { beats: drawn.beats, signal: signalOfSamples({ label: "ECG", unit: "mV", rateHz: 500 }, drawn.samples) };
}
const steady = (count) => Array.from({ length: count }, (_, i) => ({ timeS: 0.5 + i }));

describe("ecg", () => {
  test("has its beats' figures, and leaves ectopic beats and a gap out of the variability", async () => {
    const [ectopic, lost] = [{ 12: "ventricular", 25: "atrial" }, 38];
    const planned = Array.from({ length: 50 }, (_, i) => ({
      timeS: 0.5 + 0.8 * i + 0.04 * Math.sin(i) - (ectopic[i] ? 0.25 : 0),
      kind: ectopic[i] ?? "normal",
    }));
    const hole = [-0.2, 0.2].map((side) => Math.round(500 * (planned[lost].timeS + side)));
    const { beats, signal } = ecgOf(planned, (samples) => samples.fill(Number.NaN, ...hole));
    const events = beats.map(({ timeS, kind }) => marked(timeS, { normal: "N", atrial: "A", ventricular: "V" }[kind]));
    const { figures, experts, result, review } = await explore(signal, {}, events);

    const rr = (i) => beats[i].timeS - beats[i - 1].timeS;
    const between = (out) => [...beats.keys()].filter((i) => i > 0 && !out.includes(i) && !out.includes(i - 1));
    for (const [found, normal, withinMs] of [
      [figures, between([12, 25, lost]), 0.5],
      [experts, between([12, 25]), 0.001],
    ]) {
      const squares = normal.map((i) => (rr(i) - mean(normal.map(rr))) ** 2);
      const steps = normal.filter((i) => normal.includes(i - 1)).map((i) => (rr(i) - rr(i - 1)) ** 2);
      near(found.sdnn_ms, 1000 * Math.sqrt((mean(squares) * normal.length) / (normal.length - 1)), withinMs);
      near(found.rmssd_ms, 1000 * Math.sqrt(mean(steps)), withinMs);
    }
    expect(figures).toMatchObject({ beats: 49, sensitivity: 49 / 50, predictivity: 1 });
    expect(experts.beats).toBe(50);
    near(figures.normal_percent, (100 * 43) / 47, 0.01);
    near(figures.rate_per_min, 60 / mean(between([lost]).map(rr)), 0.05);
    near(figures.unusable_percent, (100 * 0.4) / (signal.length / 500), 0.05);
    const qt = (i) => beats[i].tEndS - beats[i].qrsOnsetS;
    near(figures.qrs_ms, 1000 * (beats[0].qrsEndS - beats[0].qrsOnsetS), 8);
    near(figures.qt_ms, 1000 * median(between([]).map(qt)), 16);
    near(figures.qtc_ms, 1000 * median(between([]).map((i) => qt(i) / rr(i) ** (1 / 3))), 16);
    near(figures.qt_ms, 1000 * result.statistics.qt_s.median, 1e-6);
    expect(review.disagreements.filter(({ kind }) => kind === "missed").map(({ cause }) => cause.text)).toEqual([
      "in an unusable stretch",
    ]);
    expect(review.paper).toEqual({ kind: "ecg" });
  });

  test("says why each beat was missed or false, and what the expert called it", async () => {
    const { beats, signal } = ecgOf(steady(30), (samples) => {
      for (let i = 5050; i < 5550; i++) samples[i] = samples[5050] + 0.03 * (samples[i] - samples[5050]);
    });
    const called = { 5: "|", 10: "V", 25: "~" };
    const events = beats.map(({ timeS }, i) => marked(timeS + (i === 15 ? 0.2 : 0), called[i] ?? "N"));
    const { review } = await explore(signal, {}, [...events, marked(20.67, "N")]);
    const disputes = review.disagreements.filter(({ kind }) => kind === "missed" || kind === "false");
    expect(disputes.map(({ kind, toS, cause }) => [kind, Math.floor(toS), cause.text])).toEqual([
      ["false", 5, "an artefact, by the expert"],
      ["missed", 10, "much less steep than its neighbours"],
      ["false", 15, "marked too far apart"],
      ["missed", 15, "marked too far apart"],
      ["missed", 20, "too near another beat"],
      ["false", 25, "no clear cause"],
    ]);
    expect(disputes[1].what.text).toContain("ventricular");
    near(disputes[1].reason.params.percent, 3, 1.5);
    near(disputes[3].reason.params.ms, 200, 8);
    near(disputes[5].reason.params.percent, 100, 20);
  });

  test("gives no variability for fibrillation or pacing", () => {
    const rows = (qrs_s, rr) => steady(100).map((_, i) => ({ rr_s: rr(i), qrs_s, r_amplitude: 1, confidence: 1 }));
    expect(normalIntervalsOf(rows(0.09, (i) => 0.8 + 0.3 * Math.sin(i * i))).isUneven).toBe(true);
    // Slow, deep breathing sways the rhythm as far.
    expect(normalIntervalsOf(rows(0.09, (i) => 0.9 + 0.15 * sine(1 / 11, i))).untimely).toBe(0);
    expect(normalIntervalsOf(rows(0.19, () => 0.8)).intervalsS.every(Number.isNaN)).toBe(true);
  });

  test("a record that is marked in part has no count from the expert, and a flat one has none at all", async () => {
    const { beats, signal } = ecgOf(steady(20));
    const part = await explore(
      signal,
      {},
      beats.slice(5, 12).map(({ timeS }) => marked(timeS, "N")),
    );
    expect([part.experts, part.figures.predictivity]).toEqual([{}, 1]);
    const flat = await explore(signalOf(500, 10, () => 0));
    expect(flat.figures).toMatchObject({ beats: null, rate_per_min: null, unusable_percent: 100 });
    const shorter = {
      ...part.result,
      beats: part.result.beats.slice(2).map((beat, i) => (i ? beat : { ...beat, qt_s: 1 })),
    };
    expect(m220.explored.changes(shorter, part.result).params).toMatchObject({ gained: 0, lost: 2, changed: 1 });
  });
});

test("breath has the rate and depth of a sine, and measures a breath that is too shallow", async () => {
  const shallow = (t) => t > 59 && t < 63;
  const signal = signalOf(50, 120, (t) => (shallow(t) ? -1 + 0.05 * (1 + sine(0.25, t)) : sine(0.25, t)));
  const events = Array.from({ length: 30 }, (_, i) => marked(1 + 4 * i, "breath"));
  const { figures, experts, review } = await explore(signal, { program: "breath" }, events);
  expect([figures.breaths, experts.breaths, experts.rate_per_min]).toEqual([29, 30, 15]);
  near(figures.rate_per_min, (60 * 28) / 116, 0.1);
  near(figures.depth, 2, 0.1);
  near(figures.longest_cycle_s, 8, 0.3);
  expect(review.disagreements.map(({ cause }) => cause.text)).toEqual(["much smaller than its neighbours"]);
});

test("eog counts and sizes the steps of a square wave", async () => {
  const { figures } = await explore(
    signalOf(200, 20, (t) => 50 * Math.tanh(30 * sine(0.25, t + 1))),
    { program: "eog" },
  );
  expect(figures).toMatchObject({ saccades: 10, blinks: 0, saccades_per_min: 30 });
  near(figures.saccade_amplitude, 100, 5);
});

test("eeg shares the power of two sines between their bands, and has no shares once a band is lost", async () => {
  const signal = signalOf(200, 30, (t) => 20 * sine(10, t) + 10 * sine(6, t));
  const { figures } = await explore(signal, { program: "eeg" });
  near(figures.alpha_percent, 80, 1);
  near(figures.theta_percent, 20, 1);
  near(figures.peak_hz, 10, 0.3);
  near(figures.band_rms, Math.sqrt(250), 0.3);
  expect((await explore(signal, { program: "eeg", l: 20 })).figures.alpha_percent).toBeNull();
});

test("limits times a sine's departures", async () => {
  const settings = { program: "limits", "set-value": 20, tolerance: 0.5 };
  const { figures, review } = await explore(
    signalOf(5, 400, (t) => 20 + sine(0.005, t)),
    settings,
  );
  const share = (Math.PI - Math.asin(0.5) - Math.asin(0.45)) / Math.PI;
  near(figures.outside_percent, 100 * share, 0.5);
  near(figures.longest_departure_s, 100 * share, 0.5);
  near(figures.greatest_departure, 1, 0.01);
  near(figures.mean, 20, 0.01);
  expect(review.disagreements.map(({ cause }) => cause.text.split(" ")[0])).toEqual([
    "above",
    "below",
    "above",
    "below",
  ]);
});

test("digitise and the conditioned trace have what a moving average leaves of a sine", async () => {
  const signal = signalOf(500, 10, (t) => sine(10, t));
  const changes = { program: "digitise", filter: "average", l: 10 };
  const gain = Math.sin((21 * Math.PI * 10) / 500) / (21 * Math.sin((Math.PI * 10) / 500));
  near((await explore(signal, changes)).figures.rms, gain / Math.SQRT2, 0.01);
  const setup = await prepare(m220, connectionOf({ signal }));
  const { samples, rateHz, offsetS } = m220.explored.conditioned(
    await signal.read(0, 5000),
    setup,
    settingsOf(m220, { ...changes, program: "ecg" }),
  );
  for (let i = 3000; i < 3050; i++) near(samples[i], gain * sine(10, offsetS + i / rateHz), 0.04);
});

test("gaps are known across blocks, and while still open", () => {
  const gaps = new Gaps();
  for (const block of ["11-", "-11", "1-"]) gaps.push(Float64Array.from(block, Number));
  expect(Array.from({ length: 8 }, (_, at) => (gaps.touches(at, at) ? "-" : "1")).join("")).toBe("11--111-");
  expect([gaps.lost, gaps.touches(0, 5)]).toEqual([3, true]);
});
