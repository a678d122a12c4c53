import { expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { signalOf } from "../harness.ts";
import { marker, playing, run, said, sine, total } from "./harness.ts";

/** A stimulus each second from 0.5 s, answered after 0.2 s by a wave of 10 µV, in noise of `noise` µV. */
function evoked(change = (value) => value, noise = 3, info = {}) {
  const random = new Random(2);
  const wave = (t) => 10 * Math.exp(-((((t % 1) - 0.7) / 0.03) ** 2));
  return {
    signal: signalOf(300, 40, (t, i) => change(wave(t) + noise * random.normal(), t, i), info),
    sync: marker(300, 40, 300, 1, 150),
  };
}
const peakOf = ({ curve }) => curve.y[60] - total(curve.y.slice(0, 30)) / 30;

test("ignored stimuli are counted, and the remedy takes them all", async () => {
  const { warnings } = await run(evoked(), { words: 512 });
  expect(warnings.map(({ params }) => params)).toEqual([{ count: 20, total: 40, ms: 1000, words: 256, clock: 300 }]);
  expect(said(await run(evoked(), { words: 256 }))).toEqual([]);
});

test.each([
  ["flat", 0],
  ["clipped", 3000],
])("sweeps in a %s stretch stay out of the average, and out of its range", async (fault, level) => {
  const result = await run(evoked((value, t) => (t >= 10 && t < 20 ? level : value), 3, { rails: [-3000, 3000] }));
  expect([result.sweeps, result.sweeps_left_out]).toEqual([30, 10]);
  expect(result.unusable).toEqual([{ from_s: 10, to_s: 20, fault }]);
  expect(result.warnings.map(({ key }) => key.split(":")[1])).toEqual(["leftOut", fault]);
  expect(Math.abs(peakOf(result) - 10)).toBeLessThan(1.5);
});

test("a histogram leaves a flat stretch out, and a store says that it has kept it", async () => {
  const { signal } = evoked((value, t) => (t < 10 ? 0 : value));
  const { count } = await run({ signal }, { mode: "a", instruction: "count", clock: 100 });
  expect(Math.abs(count - 3000)).toBeLessThan(3);
  expect(said(await run({ signal }, { mode: "a", instruction: "store" }))).toEqual(["flawed"]);
});

test("a flat channel is called flat, and not hum", async () => {
  expect(said(await run(evoked(() => 12.3)))).toEqual(["flat"]);
  expect(said(await run(evoked((value, t) => (t < 0.4 ? value : 12.3))))).not.toContain("hum");
});

test("neither deep noise nor a response on a flat line is a fault", async () => {
  const clean = evoked((value) => (value < 0.01 ? 0 : value), 0);
  for (const inputs of [evoked(undefined, 100), clean]) {
    const result = await run(inputs);
    expect([result.sweeps, result.warnings]).toEqual([40, []]);
  }
  const pulses = await run(clean, { mode: "d", instruction: "count" });
  expect([pulses.count, pulses.warnings]).toEqual([40, []]);
});

test("a single missing sample costs no sweep", async () => {
  expect((await run(evoked((value, _, i) => (i % 256 === 9 ? Number.NaN : value)))).sweeps).toBe(40);
});

test("too few codes are named, whether the range was set or an artefact took it", async () => {
  for (const settings of [{}, { mode: "a", instruction: "count" }]) {
    expect(said(await run(evoked(), { ...settings, range: 2000 }))).toEqual(["fewCodes.range"]);
  }
  const swing = (t) => 2000 * Math.exp(-(((t - 5.7) / 0.05) ** 2)) - 2000 * Math.exp(-(((t - 9.7) / 0.05) ** 2));
  expect(said(await run(evoked((value, t) => value + swing(t))))).toEqual(["fewCodes"]);
});

test("on the input, the thresholds give y = k(x + x₀) between x₁ and x₂, whatever the gain", async () => {
  // With a range of 2.5, a unit is a volt, and the knobs' 2 and 3.25 V are x = −0.5 and 0.75.
  const inputs = { signal: sine(1000, 2, 5), sync: marker(1000, 2, 1000) };
  for (const gain of [1, 2]) {
    const { curve, average } = await run(inputs, { range: 2.5, gain, lower: 2, upper: 3.25, thresholds: "input" });
    expect(Math.abs(Math.min(...curve.y) + 0.5)).toBeLessThan(average.step);
    expect(Math.abs(Math.max(...curve.y) - 0.75)).toBeLessThan(average.step);
  }
});

test("the computer centre gives a histogram no frequencies, and the moments of what it counted", async () => {
  const { machine, feeder } = await playing({ signal: sine(1000, 4, 7) }, { mode: "a", instruction: "count" });
  await feeder.feedTo(Infinity);
  machine.act("dump");
  const { frequency, harmonics, autocorrelation, moments } = machine.result().centre;
  expect([frequency, harmonics, autocorrelation]).toEqual([{}, {}, {}]);
  // A sine's deviation is 1/√2 of its peak, and its kurtosis 1.5.
  expect(moments.deviation).toBeCloseTo(Math.SQRT1_2, 2);
  expect(moments.kurtosis).toBeCloseTo(1.5, 1);
});
