// Expected values come from the formulas of the curves: `pulse` is 100 ± 35 at 60 a minute.
import { expect, test } from "vitest";
import { NO_EXPERT } from "../../../src/engine/instrument.ts";
import { hydra } from "../../../src/engine/instruments/hydra/index.ts";
import { analyse } from "../../../src/engine/run/feeder.ts";
import { synthesiseEcg } from "../../../src/engine/synth/ecg.ts";
import { connectionOf, settingsOf, signalOf } from "../harness.ts";
import { curveOf, hump, sine } from "./pulses.ts";

const pulse = sine(100, 35, 60);

async function explore(at, changes = {}, { expert = NO_EXPERT, ...inputs } = {}) {
  const settings = settingsOf(hydra, changes);
  const connection = connectionOf({ signal: curveOf(at, 40, 100), ...inputs });
  const machine = await analyse(hydra, connection, settings);
  const result = machine.result(expert);
  const review = hydra.explored.review({ result, settings }, expert);
  const causes = review.disagreements.map(({ cause }) => cause.key.replace(/^.*:|\.cause$/g, ""));
  return { ...machine.outcome(expert), machine, result, review, causes };
}

const beatsS = Array.from({ length: 40 }, (_, at) => at + 0.3);
const marks = (timesS) => ({ scoring: [], events: timesS.map((onsetS) => ({ onsetS, durationS: 0, text: "N" })) });
/** A hump of 60 on 40, 0.3 s after each of `beatsS`, some of them of another size. */
const humps =
  (sizes = {}) =>
  (t) =>
    40 + 60 * (sizes[Math.floor(t)] ?? 1) * hump(t % 1, 0.6, 0.07);

test.each([
  ["forward", pulse, { max: 135, min: 65, mean: 100, pi: 0.7, ri: 70 / 135, rate_per_min: 60 }],
  ["reversed", (t) => -pulse(t), { max: -65, min: -135, mean: -100, pi: -0.7, ri: 70 / 135, rate_per_min: 60 }],
])("the figures of a %s flow are those of its formula, and the result's medians", async (_, at, expected) => {
  const { figures, result, found, causes } = await explore(at);
  for (const [name, value] of Object.entries(expected)) expect(figures[name] / value, name).toBeCloseTo(1, 1.5);
  for (const { field, median } of result.counters.filter(({ field }) => field !== "d")) {
    expect(figures[field === "f" ? "rate_per_min" : field]).toBe(median);
  }
  expect(figures).toMatchObject({ beats: result.beats.length, doubtful_percent: 0, sensitivity: null });
  expect([found, causes]).toEqual([{ range: 140, "pi-range": 0.8, "rate-range": 127 }, []]);
});

test("slow mode counts heartbeats, and a patched RI is the counter's", async () => {
  const { figures, result } = await explore(pulse, { mode: "slow", patch: "v1_s1-d7a_r1-d7b_d7-c7a" });
  expect([figures.beats, result.beats.length]).toEqual([36, 9]);
  expect(figures.ri).toBe(result.counters[6].median);
});

test("a median that an overrange has robbed of its larger half is null", async () => {
  const { figures, review } = await explore((t) => pulse(t) + t, { range: 160 });
  // The peaks are 135 + t, so those after 25.6 s are over 127.5 counts.
  expect(figures.max).toBeNull();
  expect(figures.min).toBeCloseTo(85, -0.5);
  expect(figures.doubtful_percent).toBeCloseTo((100 * 13.5) / 40, -0.5);
  const { kind, reason } = review.disagreements[0];
  expect([kind, reason.params.formula, reason.params.limit]).toEqual(["over", "MAX", 160]);
  expect(reason.params.value).toBeCloseTo(161.25, 0);
});

test.each([
  ["zero-mean", sine(0, 35, 60), {}],
  ["inexact", pulse, { range: 4000 }],
  ["unplugged", pulse, { patch: "v1_y-i3a_i3-d7a_r3-d7b_d7-c9a" }],
  ["no-sync", pulse, { trigger: "r-wave" }],
  ["lost", pulse, { trigger: "zero" }],
])("a run whose doubt is %s throughout says so", async (cause, at, changes) => {
  const { causes, figures, review } = await explore(at, changes);
  expect([...new Set(causes)]).toEqual([cause]);
  expect(figures.doubtful_percent).toBeGreaterThan(90);
  expect(review.disagreements[0].reason.text).not.toContain("{{");
});

test.each([
  ["flat", 40],
  ["gap", Number.NaN],
])("a %s stretch is one doubt, breaks the trend, and holds no missed beats", async (cause, level) => {
  const at = (t) => (t >= 16 && t < 26 ? level : humps()(t) + Math.sin(7 * t) / 100);
  const { causes, figures, review } = await explore(at, {}, { expert: marks(beatsS) });
  expect(causes).toEqual([cause]);
  expect(figures.doubtful_percent).toBeCloseTo(26, -0.6);
  expect(figures).toMatchObject({ sensitivity: 1, predictivity: 1 });
  expect(review.timeline.machine.values.filter(Number.isNaN)).toHaveLength(1);
});

test("a weak beat is missed by the rule of the least rise, against annotations and against an ECG", async () => {
  const ecg = synthesiseEcg({ rateHz: 250, durationS: 40, beats: beatsS }).samples;
  for (const inputs of [{ expert: marks(beatsS) }, { sync: signalOf(250, 40, (_, i) => ecg[i]) }]) {
    for (const trigger of ["crossing", "extreme"]) {
      const { review, causes, figures, experts, standIn } = await explore(humps({ 20: 0.2 }), { trigger }, inputs);
      expect(Boolean(standIn)).toBe("sync" in inputs);
      expect(causes).toEqual(["long", "wave.weak"]);
      const [long, missed] = review.disagreements;
      expect([long.reason.params.value, long.reason.params.limit].map(Math.round)).toEqual([2, 1]);
      expect([missed.kind, Math.floor(missed.fromS), missed.reason.params.limit]).toEqual(["missed", 20, 25]);
      expect(missed.reason.params.value).toBeCloseTo(20, -0.8);
      expect(figures.sensitivity).toBeCloseTo(38 / 39, 2);
      expect([figures.predictivity, Math.round(experts.rate_per_min)]).toEqual([1, 60]);
    }
  }
});

test("a pulse without a mark is a false trigger, unless the marks have left off", async () => {
  const expert = marks(beatsS.filter((timeS, at) => at !== 10 && (timeS < 20 || timeS > 30)));
  const { review, causes, figures } = await explore(humps(), {}, { expert });
  expect([causes, Math.floor(review.disagreements[0].fromS)]).toEqual([["wave.taken"], 10]);
  expect(review.disagreements[0].reason.params.value).toBeCloseTo(100, -1);
  expect(figures.predictivity).toBeCloseTo(28 / 29, 2);
  expect([...review.timeline.expert.values.slice(8, 11)].map(Math.round)).toEqual([60, 30, 60]);
});

test("changes counts the readings that differ", async () => {
  const at = humps({ 7: 1.5, 20: 1.5 });
  const [now, pinned] = [await explore(at, { range: 140 }), await explore(at, { range: 140, "rate-range": 254 })];
  expect(hydra.explored.changes(now.result, pinned.result).params).toEqual({ changed: 0, total: 39 });
  const fewer = { ...now.result, beats: now.result.beats.slice(2).with(5, { ...now.result.beats[7], pi: null }) };
  expect(hydra.explored.changes(fewer, pinned.result).params).toEqual({ changed: 3, total: 39 });
});

test("a long run, revised to other ranges, is the run at those ranges", async () => {
  const signal = curveOf((t) => sine(100, 35, 200)(t) + t / 10, 100, 100);
  const inputs = { signal, second: curveOf(pulse, 100, 50) };
  const patch = "v1_y-i3a_i3-d7a_r3-d7b_d7-c9a";
  const { machine } = await explore(pulse, { patch }, inputs);
  const changes = { patch, range: 140, "pi-range": 2 };
  machine.revise(settingsOf(hydra, changes));
  const { result } = await explore(pulse, changes, inputs);
  expect(result.beats.length).toBeGreaterThan(300);
  expect(machine.result()).toEqual(result);
});

test("the conditioned curve loses hum and keeps the pulse in its place", () => {
  const samples = Float64Array.from({ length: 2500 }, (_, i) => pulse(i / 250) + sine(0, 10, 3000)(i / 250));
  const { samples: smooth, offsetS } = hydra.explored.conditioned(samples, { inputs: { signal: { rateHz: 250 } } });
  expect(smooth.every((value, i) => i < 250 || Math.abs(value - pulse(i / 250 + offsetS)) < 0.6)).toBe(true);
});
