// Expected values are those of the analog prototypes: |H|² = 1 / (1 + (f/fc)⁶) and (f/fc)² / (1 + (f/fc)²).
import { expect, test } from "vitest";
import { approximate } from "../../../src/engine/instruments/elda/converter.ts";
import { ratioFor, samplingError } from "../../../src/engine/instruments/elda/sampling-error.ts";
import { signalOf } from "../harness.ts";
import { marker, run, said, sine } from "./harness.ts";

/** One sweep of exactly eight cycles, after the filter has settled, read ahead of the converter's steps. */
async function gainDb(hz, settings) {
  const rateHz = 16 * hz;
  const inputs = {
    signal: sine(rateHz, 80 / hz, hz),
    sync: marker(rateHz, 80 / hz, 1e9, 1, 1024),
    second: marker(2 * rateHz, 80 / hz, 2),
  };
  const { exact } = (await run(inputs, { clock: "external", range: 2, ...settings })).average;
  const part = (wave) => exact.reduce((sum, value, i) => sum + value * wave((2 * Math.PI * i) / 16), 0) / 64;
  return 20 * Math.log10(Math.hypot(part(Math.sin), part(Math.cos)));
}

test.each([3, 10, 30, 100, 300, 1000, 3000])(
  "the %d Hz low-pass is 3 dB down there and falls 18 dB an octave",
  async (hz) => {
    const at = (times) => gainDb(times * hz, { "low-pass": hz });
    expect(await at(1)).toBeCloseTo(-3.01, 1);
    expect(Math.abs(await at(0.25))).toBeLessThan(0.05);
    expect(Math.abs((await at(4)) - (await at(8)) - 18.06)).toBeLessThan(0.2);
  },
);

test.each([0.1, 0.3, 1, 3, 100, 300])("the %d Hz high-pass is 3 dB down there and falls 6 dB an octave", async (hz) => {
  const at = (times) => gainDb(times * hz, { "high-pass": hz });
  expect(await at(1)).toBeCloseTo(-3.01, 1);
  expect(Math.abs((await at(1 / 8)) - (await at(1 / 16)) - 6)).toBeLessThan(0.2);
});

test("a 50 Hz sine at a 30 Hz clock comes out at 10 Hz, unless the low-pass stops it", async () => {
  const settings = { mode: "a", instruction: "store", clock: 30, tape: "flywheel", range: 1.1 };
  const aliased = await run({ signal: sine(1000, 60, 50) }, settings);
  expect(aliased.centre.harmonics.peak_hz).toBeCloseTo(2 * 30 - 50, 1);
  expect(aliased.centre.moments.deviation).toBeCloseTo(Math.SQRT1_2, 1);
  const filtered = await run({ signal: sine(1000, 60, 50) }, { ...settings, "low-pass": 10 });
  expect(filtered.moments.exact.deviation).toBeLessThan(0.02);
});

test.each([1, 4, 7])("successive approximation in %d bits rounds down to one of 2ⁿ steps of 0 to 5 V", (bits) => {
  for (let volts = 0.003; volts < 5; volts += 0.01)
    expect(approximate(volts, bits)).toBe(Math.floor((volts / 5) * 2 ** bits));
  expect(approximate(5, bits)).toBe(2 ** bits - 1);
});

const ramp = signalOf(300, 128 / 300 + 0.1, (_, i) => Math.min(i, 127) / 127);
const stored = (settings) => run({ signal: ramp }, { mode: "a", instruction: "store", ...settings });

test("y = k(x + x₀), held constant outside the thresholds", async () => {
  const result = await stored({ range: 2.5, gain: 4, shift: 0.7, lower: 1, upper: 4 });
  for (const i of [5, 40, 64, 90, 122]) {
    const volts = Math.min(4, Math.max(1, 4 * (i / 127 - result.adapter.zero + 0.7)));
    expect(Math.abs(result.memory[i] - (volts * 25.6 - 0.5))).toBeLessThan(0.7);
  }
  expect(said(result)).toEqual(["clipped"]);
});

test("the logarithm gives two decades to 128 steps, and results still read in the recording's unit", async () => {
  const { memory, curve } = await stored({ compression: "on", range: 1 });
  for (const i of [10, 20, 40, 80, 120]) {
    expect(Math.abs(memory[i] - (128 + 64 * Math.log10(i / 127) - 0.5))).toBeLessThan(0.7);
    expect(Math.abs(curve.y[i] / (i / 127) - 1)).toBeLessThan(0.025);
  }
});

test("figure 2: one pole has the closed form 1 − (2/π) atan(r/2), and three poles the tail 3 / (5π (r/2)⁵)", () => {
  for (const ratio of [0.5, 2, 30])
    expect(samplingError(ratio, 1) ** 2).toBeCloseTo(1 - (2 / Math.PI) * Math.atan(ratio / 2), 5);
  expect(ratioFor(0.01, 3)).toBeCloseTo(2 * (3 / (5 * Math.PI * 1e-4)) ** 0.2, 2);
});
