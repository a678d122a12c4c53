// Whole nights, against the stages that the generator was told to draw. The seed is not the shelf's.
import { beforeAll, describe, expect, test } from "vitest";
import { signalOfSamples } from "../../../src/engine/formats/memory.ts";
import { hypnogrammer } from "../../../src/engine/instruments/hypnogrammer/index.ts";
import { compare, stagesAt, summarise } from "../../../src/engine/instruments/hypnogrammer/sleep-figures.ts";
import { analyse, prepare } from "../../../src/engine/run/feeder.ts";
import { synthesiseNight } from "../../../src/engine/synth/night.ts";
import { connectionOf, resultOf, settingsOf, signalOf } from "../harness.ts";

const NIGHT = { seed: 41, hours: 5 };
const EPOCH = 30 * 128;
const eeg = (samples, rateHz = 128) => signalOfSamples({ label: "EEG", unit: "uV", rateHz }, samples);
const stagesOf = (result) => result.epochs.map((epoch) => epoch.stage);
const sameShare = (a, b) => a.filter((each, i) => each === b[i]).length / a.length;
const merged = (stages) => stages.map((stage) => (stage === "4" ? "3" : stage));

let night;
let result;
const staged = (samples, changes) =>
  resultOf(hypnogrammer, { signal: eeg(samples) }, changes, { scoring: night.scoring, events: [] });

beforeAll(async () => {
  night = synthesiseNight({ ...NIGHT, rateHz: 128 });
  result = await staged(night.samples);
});

describe("a night", () => {
  test("is staged about as well as a second scorer would", () => {
    expect(result.expert.kappa).toBeGreaterThan(0.72);
    expect(result.expert.deep_kappa).toBeGreaterThan(0.85);
    expect(result.expert.lamp_kappa).toBeGreaterThan(0.8);
    expect(new Set(stagesOf(result))).toEqual(new Set("W1234R?"));
    expect(result.warnings).toEqual([]);
  });

  test.each([100, 256, 500])("stages alike at %d Hz", async (rateHz) => {
    const other = await resultOf(hypnogrammer, { signal: eeg(synthesiseNight({ ...NIGHT, rateHz }).samples, rateHz) });
    expect(other.epochs.length).toBe(result.epochs.length);
    expect(sameShare(merged(stagesOf(other)), merged(stagesOf(result)))).toBeGreaterThan(0.95);
  });

  test("stages the same in another unit, upside down and on an offset", async () => {
    const other = await staged(night.samples.map((uv) => 0.02 - 1e-6 * uv));
    expect(sameShare(stagesOf(other), stagesOf(result))).toBeGreaterThan(0.995);
  });

  test("keeps its stages and its REM when one sample in 256 is missing", async () => {
    const other = await staged(night.samples.map((uv, i) => (i % 256 === 100 ? Number.NaN : uv)));
    expect(sameShare(merged(stagesOf(other)), merged(stagesOf(result)))).toBeGreaterThan(0.98);
    expect(other.summary.stage_s.R / result.summary.stage_s.R).toBeCloseTo(1, 1);
  });

  test("lights the lamp without using a later epoch", async () => {
    const lamps = result.epochs.map((epoch) => epoch.delta);
    for (const count of [19, lamps.indexOf(true), lamps.indexOf(true) + 1, lamps.lastIndexOf(true) + 1]) {
      const early = await staged(night.samples.subarray(0, count * EPOCH));
      expect(early.epochs.map((epoch) => epoch.delta)).toEqual(lamps.slice(0, count));
    }
  });

  test("keeps its hypnogram between hours of busy wake, and says that the calibration is off", async () => {
    const busy = await signalOf(128, 3 * 3600, (t) => 20 * Math.sin(2 * Math.PI * 19 * t)).read(0, 360 * EPOCH);
    const longer = new Float64Array(night.samples.length + 2 * busy.length);
    longer.set(busy);
    longer.set(night.samples, busy.length);
    longer.set(busy, busy.length + night.samples.length);
    const other = await staged(longer);
    expect(new Set(stagesOf(other).slice(0, 360))).toEqual(new Set("W"));
    expect(sameShare(merged(stagesOf(other).slice(360, -360)), merged(stagesOf(result)))).toBeGreaterThan(0.8);
    expect(other.warnings[0].text).toMatch(/too fast for relaxed wake/);

    const mended = await staged(longer, { "lights-off": 3 * 3600, "lights-on": 8 * 3600 });
    expect([mended.warnings, mended.summary.in_bed_s]).toEqual([[], 5 * 3600]);
    expect(mended.threshold_hz).toBeCloseTo(result.threshold_hz, 1);
  });

  test("that starts asleep gives a warning, and still its deep sleep", async () => {
    const first = stagesOf(result).indexOf("4");
    const other = await staged(night.samples.subarray(first * EPOCH));
    expect(other.warnings[0].text).toMatch(/looks like sleep/);
    expect(merged(stagesOf(other).slice(0, 10))).toEqual(Array(10).fill("3"));
  });

  test("has more deep sleep the higher the threshold", async () => {
    const machine = await analyse(hypnogrammer, connectionOf({ signal: eeg(night.samples) }), settingsOf(hypnogrammer));
    const deepS = [0.3, 0.55, 0.65, 0.8].map((coefficient) => {
      machine.revise(settingsOf(hypnogrammer, { coefficient }));
      return machine.result({ scoring: [] }).summary.stage_s[3];
    });
    expect(deepS[0]).toBe(0);
    expect(deepS.every((timeS, i) => i === 0 || timeS > deepS[i - 1])).toBe(true);
  });

  test("shows an epoch with the very crossings that were counted", async () => {
    const signal = eeg(night.samples);
    const setup = await prepare(hypnogrammer, connectionOf({ signal }));
    const query = { kind: "epoch", fromS: 3000, toS: 3030 };
    const { crossings } = await hypnogrammer.inspect(query, setup, settingsOf(hypnogrammer), signal.read);
    expect(crossings.reduce((a, b) => a + b, 0) / 2 / 30).toBeCloseTo(result.epochs[100].zero_cross_hz, 3);
  });
});

describe("sleep figures, worked by hand", () => {
  const epochs = Array.from({ length: 10 }, (_, i) => ({ startS: 100 + 30 * i, lengthS: 30 }));

  test("times, latencies and efficiency", () => {
    expect(summarise(epochs, [..."WW1234?2RW"])).toEqual({
      in_bed_s: 300,
      sleep_s: 180,
      efficiency: 0.6667,
      sleep_latency_s: 60,
      deep_latency_s: 60,
      rem_latency_s: 180,
      stage_s: { W: 90, 1: 30, 2: 60, 3: 60, R: 30 },
    });
  });

  test("an epoch takes the expert's stage at its middle", () => {
    const scoring = [
      { onsetS: 120, durationS: 60, stage: "2" },
      { onsetS: 200, durationS: 20, stage: "R" },
    ];
    expect(stagesAt(epochs.slice(0, 5), scoring).join("")).toBe("?22R?");
  });

  test("agreement joins stages 3 and 4, and leaves out what either did not score", () => {
    const agreement = compare([..."WW34?2"], [..."W243W?"], [false, false, true, false, true, true]);
    // Chance is 2/4 · 1/4 for wake and 2/4 · 2/4 for deep sleep.
    expect(agreement).toMatchObject({ compared: 4, agreement: 0.75, kappa: 0.6, deep_kappa: 1, lamp_kappa: 0.5 });
  });
});

test.each([
  ["MLII", true],
  ["Resp chest", true],
  ["C3-A2", false],
  ["Temporal left", false],
  ["Channel 1", false],
])("a channel named %s is said not to be an EEG: %s", async (label, said) => {
  const signal = signalOfSamples({ label, unit: "uV", rateHz: 128 }, night.samples.slice(0, 20 * EPOCH));
  const { warnings } = await resultOf(hypnogrammer, { signal });
  expect(warnings.some(({ key }) => key.endsWith("channel.notEeg"))).toBe(said);
});
