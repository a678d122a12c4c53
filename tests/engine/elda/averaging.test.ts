import { expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { signalOfSamples } from "../../../src/engine/formats/memory.ts";
import { flashResponse, synthesiseFlashes } from "../../../src/engine/synth/flash-response.ts";
import { signalOf } from "../harness.ts";
import { marker, run, said, sine, total } from "./harness.ts";

const rms = (values) => Math.sqrt(total(values.map((value) => value ** 2)) / values.length);

test("noise falls as 1/√N, and the plus-minus average measures it", async () => {
  const random = new Random(3);
  const inputs = { signal: signalOf(300, 1800, () => 10 * random.normal()), sync: marker(300, 1800, 520) };
  const one = rms((await run(inputs, { sweeps: 1, words: 512 })).curve.y);
  for (const sweeps of [4, 64, 1024]) {
    const result = await run(inputs, { sweeps, words: 512 });
    expect(result.sweeps).toBe(sweeps);
    for (const left of [rms(result.curve.y), result.average.noise.at(-1).rms]) {
      expect(Math.abs((left * Math.sqrt(sweeps)) / one - 1)).toBeLessThan(0.15);
    }
  }
});

test.each([50, 60])("hum of %i Hz in an average is named, until the low-pass takes it out", async (hz) => {
  // Both waves keep time with the sync. Sines of equal size have half the power each.
  const signal = signalOf(1200, 20, (t) => Math.sin(2 * Math.PI * 7 * t) + Math.sin(2 * Math.PI * hz * t));
  const inputs = { signal, sync: marker(1200, 20, 1200) };
  const { warnings } = await run(inputs, { clock: 300 });
  expect(warnings.map(({ key, params }) => [key, params.hz])).toEqual([["elda:hum", hz]]);
  expect(Math.abs(warnings[0].params.percent - 50)).toBeLessThan(3);
  expect(said(await run(inputs, { clock: 300, "low-pass": 30 }))).toEqual([]);
});

test("a sharp response is not taken for hum in a sweep of two of its cycles", async () => {
  const signal = signalOf(3000, 10, (t) => (t % 1 < 0.02 ? Math.sin(2 * Math.PI * 50 * t) : 0));
  expect(said(await run({ signal, sync: marker(3000, 10, 3000) }, { clock: 3000 }))).toEqual([]);
});

test("18 bits hold 2064 full-scale sweeps, and the next goes round", async () => {
  const inputs = { signal: sine(1000, 11, 1, 0.01), sync: marker(1000, 11, 5) };
  const full = { clock: 30_000, range: 100, shift: 5, gain: 2 };
  const before = await run(inputs, { ...full, sweeps: 2064 });
  expect([before.memory[0], before.overflow]).toEqual([2064 * 127, false]);
  const after = await run(inputs, { ...full, sweeps: 2065 });
  expect([after.memory[127], after.overflow]).toEqual([2065 * 127 - 2 ** 18, true]);
  expect(said(after)).toContain("overflow");
});

test("mode b ignores a sync during a sweep, and does not add an unfinished one", async () => {
  // Syncs at 0, 0.3 … 2.7 s and sweeps of 0.42 s: every other one starts a sweep, and that at 2.4 s is cut off at 2.75 s.
  const result = await run({ signal: sine(1000, 2.75, 3), sync: marker(1000, 2.75, 300) }, { page: 3 });
  expect(result.sweep_times_s).toEqual([0, 0.6, 1.2, 1.8]);
  expect([result.syncs, result.syncs_ignored, result.first_word]).toEqual([10, 5, 256]);
  expect(result.memory.map((word, i) => (word ? i : -1)).filter((i) => i >= 0)).toEqual(
    Array.from({ length: 128 }, (_, i) => 256 + i),
  );
});

test("mode a samples while the gate is high, and mode c from sync to sync", async () => {
  const inputs = { signal: sine(1000, 5.05, 3), sync: marker(1000, 5.05, 500, 200) };
  const [gated, cycled] = await Promise.all(["a", "c"].map((mode) => run(inputs, { mode, clock: 100 })));
  expect([gated.sweeps, gated.curve.y.length]).toEqual([10, 20]);
  expect([cycled.sweeps, cycled.curve.y.length]).toEqual([10, 50]);
  const intervals = await run(inputs, { mode: "c", clock: 100, instruction: "count", address: "interval" });
  expect(intervals.memory[50]).toBe(10);
});

test("Σ(M) is the sum of the words of the average made first", async () => {
  const inputs = { signal: sine(1000, 5, 3), sync: marker(1000, 5, 500) };
  const [added, summed] = await Promise.all(["add", "sum"].map((instruction) => run(inputs, { instruction })));
  expect(summed.accumulator).toBe(total(added.memory));
  expect(summed.accumulator).toBeGreaterThan(0);
});

const flashes = synthesiseFlashes(5, 400, 500);
const flashAt = new Set(flashes.flashesS.map((timeS) => Math.round(500 * timeS)));
const noise = new Random(8);

test.each([
  ["a plain marker", (value) => value, (i) => Number(flashAt.has(i)), { marker: true }],
  [
    "volts on an offset, and codes from 1 to 255",
    (value) => 1e-6 * value + 0.03,
    (i) => flashAt.has(i) * (1 + (i % 255)),
  ],
  ["a status word that rests high", (value) => value, (i) => 65_280 + Number(flashAt.has(i)), { marker: true }],
  ["a column left empty between flashes", (value) => value, (i) => (flashAt.has(i) ? 7 : Number.NaN)],
  ["a noisy photodiode", (value) => value, (i) => 3 * (flashAt.has(i) || flashAt.has(i - 1)) + 0.1 * noise.normal()],
  [
    "a huge artefact ahead of the first flash",
    (value, i) => (i === 3 ? 3e4 : i === 4 ? -3e4 : 0) + value,
    (i) => Number(flashAt.has(i)),
  ],
])("finds the true flash response with %s", async (_, change, sync, info = {}) => {
  const signal = signalOfSamples({ label: "Oz", unit: "", rateHz: 500 }, flashes.samples.map(change));
  const { sweeps, curve } = await run({ signal, sync: signalOf(500, 400, (_, i) => sync(i), info) });
  expect(sweeps).toBe(flashAt.size);
  const centred = (values) => values.map((value) => value - total(values) / values.length);
  const [found, truth] = [centred(curve.y), centred(curve.x.map(flashResponse))];
  expect(total(found.map((value, i) => value * truth[i])) / 128 / rms(found) / rms(truth)).toBeGreaterThan(0.97);
});

test("a glitch within a sweep gets only the range that the low-pass leaves it, and is not clipped", async () => {
  const at = Math.round(500 * flashes.flashesS[9]) + 50;
  const signal = signalOf(500, 100, (_, i) => flashes.samples[i] + (i === at ? 5000 : 0));
  const sync = signalOf(500, 100, (_, i) => Number(flashAt.has(i)));
  const { adapter, clipped } = await run({ signal, sync }, { "low-pass": 30 });
  // A three-pole Butterworth's impulse response peaks at 0.404 times its corner in radians a second.
  expect(adapter.range).toBeLessThan(1.2 * (5000 / 500) * 0.404 * 2 * Math.PI * 30);
  expect(clipped).toBe(0);
});

test.each([
  [{ instruction: "pulse" }, "refused.pulse"],
  [{ mode: "d" }, "refused.add"],
  [{ instruction: "count", address: "interval" }, "refused.interval"],
  [{ instruction: "count", address: "latency", mode: "c" }, "refused.latency"],
  [{ instruction: "store", mode: "d", tape: 7500 }, "refused.direct"],
  [{ page: 8, words: 256 }, "refused.fit"],
  [{ lower: 3, upper: 2 }, "refused.thresholds"],
  [{ clock: "external" }, "refused.clock"],
  [{ clock: 10 }, "noSweep"],
  [{ mode: "d", instruction: "count", lower: 4.99 }, "noPulses"],
])("%o is explained, and writes nothing", async (settings, key) => {
  const result = await run({ signal: sine(1000, 3, 3), sync: marker(1000, 3, 500) }, settings);
  expect(said(result)).toEqual([key]);
  expect(total(result.memory)).toBe(0);
});

test("says when there is no sync, or no pulse on it", async () => {
  const signal = sine(1000, 3, 3);
  expect(said(await run({ signal }))).toEqual(["refused.sync"]);
  expect(said(await run({ signal, sync: signalOf(1000, 3, () => 0) }))).toEqual(["noSync"]);
});
