// The expected times are those at which each line was made to pulse.
import { describe, expect, test } from "vitest";
import { Random } from "../../src/engine/dsp/random.ts";
import { TriggerDetector } from "../../src/engine/dsp/trigger.ts";
import { elda } from "../../src/engine/instruments/elda/index.ts";
import { connect } from "../../src/engine/run/connect.ts";
import { run } from "../../src/engine/run/run.ts";
import { findSync, sameSelection } from "../../src/engine/run/selection.ts";
import { shapeOf } from "../../src/engine/run/trigger-shape.ts";
import { codesIn, syncOf, triggerTimes } from "../../src/engine/run/triggers.ts";
import { resultOf, signalOf } from "./harness.ts";

const [RATE, SECONDS] = [500, 13];
const WHOLE = { fromS: 0, toS: SECONDS };
const ONSETS = Array.from({ length: 12 }, (_, n) => 300 + 500 * n + ((n * 37) % 90));
const TIMES = ONSETS.map((index) => index / RATE);

/** `at` gets the samples since the latest onset, which are Infinity before the first, and that onset's number. */
function line(at, info = {}) {
  const valueAt = (_, i) => {
    const n = ONSETS.findLastIndex((onset) => onset <= i);
    return at(n < 0 ? Infinity : i - ONSETS[n], n, i);
  };
  return signalOf(RATE, SECONDS, valueAt, { label: "Trigger", ...info });
}
const random = new Random(1);
const noise = (size) => size * random.normal();
const signal = signalOf(RATE, SECONDS, (t) => Math.sin(20 * t) + noise(0.3), { label: "Oz" });
const mixed = line((since, n) => (since < 10 ? [1, 128, 1][n % 3] : 0));

describe.each([
  ["markers one sample wide", (since, n) => (since === 0 ? 1 + (n % 2) : 0)],
  ["a line that rests high", (since) => (since < 50 ? 0 : 255)],
  ["a line that rests high, with several codes", (since, n) => (since < 5 ? 254 - (n % 3) : 255)],
  ["a status word whose upper byte is set", (since, n) => 65_280 + (since < 5 ? 1 + (n % 4) : 0)],
  ["a port that is zero until it is set up", (since, _, i) => (i < 100 || since < 5 ? 0 : 255)],
  ["held codes", (_, n) => (n < 0 ? 0 : [4, 3, 1, 3, 2][n % 5])],
  ["two held codes by turns, from the first sample", (_, n) => 1 + ((n + 1) % 2)],
  [
    "held codes whose bits pass through others",
    (since, n) => (n < 0 ? 0 : since < 1 ? 3 * (n % 2 || +!n) : 1 + (n % 2)),
  ],
  ["bits that settle at both ends", (since) => [16, 17, 19][since] ?? (since < 20 ? 19 : since < 22 ? 2 : 0)],
  ["a contact that bounces", (since) => Number(since < 30 && since !== 1 && since !== 28)],
  ["a bit that goes off before the others", (since) => (since < 10 ? 17 : since < 20 ? 16 : 0)],
  ["codes behind a gain", (since, n) => 0.0153 + 0.9997 * (since < 5 ? 1 + (n % 3) : 0)],
  ["scattered missing samples", (since, _, i) => (since % 7 === 3 || i === 9 ? Number.NaN : Number(since < 20))],
  ["a column left empty between markers", (since) => (since === 0 ? 7 : Number.NaN)],
  ["a noisy pulse", (since) => 5 * Number(since < 50) + noise(0.5)],
  ["a noisy pulse from a high rest", (since) => 3.3 * Number(since >= 50) + noise(0.1)],
  ["a noisy pulse from a rest on the rail", (since) => (since < 20 ? 5 + noise(0.2) : 0)],
  ["a pulse over a flickering last bit", (since) => Math.round(100 * Number(since < 20) + noise(0.2))],
  ["a last bit that flickers only upwards", (since) => Math.max(0, Math.round(200 * Number(since < 20) + noise(0.25)))],
  ["a noisy pulse a third of the time", (since) => Number(since < 170) + noise(0.1)],
  ["a screen that flickers at 60 Hz", (since) => Number(since < 100 && since % 8 < 3) + noise(0.02)],
  ["a pulse with one large artefact", (since, n) => Number(since < 20) * (n === 5 ? 6 : 1) + noise(0.02)],
])("%s", (_, at) => {
  const sync = line(at);

  test("triggers once at each onset, in ELDA as in a list", async () => {
    expect(await triggerTimes(await syncOf(sync, WHOLE), WHOLE)).toEqual(TIMES);
    expect((await resultOf(elda, { signal, sync })).sweep_times_s).toEqual(TIMES);
  });

  test("gives the same edges sample by sample, and none for a pulse that a stretch cuts", async () => {
    const [shape, samples] = [await shapeOf(sync, WHOLE), await sync.read(0, sync.length)];
    const [whole, cut] = [samples.length, 1].map((size) => {
      const edges = [];
      const detector = new TriggerDetector(shape, 0, (...edge) => edges.push(edge));
      for (let i = 0; i < samples.length; i += size) detector.push(samples.subarray(i, i + size));
      return edges;
    });
    expect(cut).toEqual(whole);
    expect(await triggerTimes(sync, { fromS: TIMES[2] + 1 / RATE, toS: TIMES[5] })).toEqual(TIMES.slice(3, 5));
  });
});

test("noise alone does not trigger, nor a code that changed at some time within a gap", async () => {
  const idle = line(() => noise(1));
  expect(await triggerTimes(idle, WHOLE)).toEqual([]);
  const gapped = line((_, n, i) => (Math.abs(i - ONSETS[4]) < 100 ? Number.NaN : n + 1));
  expect(await triggerTimes(gapped, WHOLE)).toEqual(TIMES.toSpliced(4, 1));
});

test("an ECG reaches the instrument untouched, whatever its label", async () => {
  const bell = (since, at, width) => Math.exp(-(((since - at) / width) ** 2));
  const ecg = line((since) => bell(since, 20, 6) + 0.3 * bell(since, 150, 30) + noise(0.01), { label: "A2" });
  expect(await syncOf(ecg, WHOLE)).toBe(ecg);
});

test.each([100, 450])("ELDA's gate is open while the line is high, for %d samples in 500", async (high) => {
  const sync = signalOf(RATE, SECONDS, (_, i) => 5 * Number((i + 480) % 500 < high));
  const { sweep_times_s, curve } = await resultOf(elda, { signal, sync }, { mode: "a", clock: 100 });
  expect([sweep_times_s[1], curve.y.length]).toEqual([1.04, high / 5]);
});

describe("codes", () => {
  const recording = { name: "x", channels: [signal, mixed, line(() => 0, { label: "U=5" })], events: async () => [] };
  const sweeps = (sync) => run(elda, recording, { channel: "Oz", sync });

  test("are counted by the number that was sent", async () => {
    const counts = [
      [1, 8],
      [128, 4],
    ];
    for (const stored of [(code) => code, (code) => 65_280 + code, (code) => 0.9995 * code + 0.05]) {
      const sync = line((since, n) => stored(since < 10 ? [1, 128, 1][n % 3] : 0));
      expect(await codesIn(sync, WHOLE)).toEqual(counts);
    }
  });

  test("are pooled with a warning, unless they were chosen", async () => {
    const [all, one, both] = await Promise.all(["Trigger", "trigger=128", "@2=128,1"].map(sweeps));
    expect(all.warnings.map(({ params }) => params.codes)).toEqual(["1 (8×), 128 (4×)"]);
    expect(one.sweep_times_s).toEqual(TIMES.filter((_, n) => n % 3 === 1));
    expect([both.sweeps, both.warnings]).toEqual([12, []]);
  });

  test("that are absent or no numbers are refused", async () => {
    await expect(sweeps("Trigger=2")).rejects.toThrow("There are: 1 (8×), 128 (4×).");
    await expect(sweeps("Trigger=")).rejects.toThrow(/names no codes/);
    await expect(connect(recording, { channel: 0, sync: { channel: 0, codes: [1] } })).rejects.toThrow(/no codes/);
  });

  test("leave a label that holds = alone, and are part of the selection", () => {
    expect(findSync(recording, "u=5")).toEqual({ channel: 2 });
    expect(findSync(recording, "U=5=2")).toEqual({ channel: 2, codes: [2] });
    const [a, b] = ["Trigger=1", "Trigger=128"].map((text) => ({ channel: 0, sync: findSync(recording, text) }));
    expect(sameSelection(a, b)).toBe(false);
  });
});
