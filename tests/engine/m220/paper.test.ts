// The model against the numbers that the paper prints, and against the formulas that it gives.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorPercent, levelOf, STEP_HZ, TrackingConverter } from "../../../src/engine/instruments/m220/converters.ts";
import { Core } from "../../../src/engine/instruments/m220/core.ts";
import {
  cutOffHz,
  measuredMu,
  phaseLagDeg,
  printedCutOffHz,
  weightsOf,
} from "../../../src/engine/instruments/m220/filters.ts";
import { m220 } from "../../../src/engine/instruments/m220/index.ts";
import { keepTerms } from "../../../src/engine/instruments/m220/series.ts";
import { Smoother } from "../../../src/engine/instruments/m220/smoother.ts";
import { resultOf, signalOf } from "../harness.ts";

const filterOf = (filter, l, more = {}) => ({ filter, l, beta: 1, alpha: 0.3, ...more });
const sine = (hz) => (t) => Math.sin(2 * Math.PI * hz * t);
const rms = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);

function smoothed(filter, values) {
  const output = [];
  const smoother = new Smoother(filter, 0, (block) => output.push(...block));
  smoother.push(Float64Array.from(values));
  smoother.end();
  return output;
}

describe("table 2", () => {
  test.each([
    [12, 5, 0.1],
    [7, 5, 1],
    [7, 10, 1],
    [7, 50, 1],
    [7, 100, 2],
  ])("%d bits at %d Hz are within a factor of 1.5 of ±%d per cent", (bits, hz, printed) => {
    expect(errorPercent(bits, hz)).toBeGreaterThan(printed / 1.5);
    expect(errorPercent(bits, hz)).toBeLessThan(printed * 1.5);
  });

  test.each([10, 50, 100])("7 bits are better than 12 at %d Hz", (hz) => {
    expect(errorPercent(7, hz)).toBeLessThan(errorPercent(12, hz) / 2);
  });

  test.each([3, 20])("the tracking converter at %d Hz agrees with a counter stepped tick by tick", (hz) => {
    const analogHz = STEP_HZ / 50;
    const converter = new TrackingConverter(analogHz);
    const level = (tick) => 0.9 * sine(hz)(tick / STEP_HZ);
    let counter = 0;
    converter.follow(0, 0);
    for (let tick = 1; tick <= 50_000; tick++) {
      counter += 2048 * level(tick) > counter + 0.5 ? 1 : -1;
      if (tick % 50) continue;
      converter.follow(level(tick - 50), level(tick));
      expect(Math.abs(converter.read() - counter)).toBeLessThanOrEqual(hz === 3 ? 2 : 50);
    }
  });
});

describe("smoothing", () => {
  test.each([
    ["average", 1, 1.37],
    ["legendre", 1, 3.55],
    ["fourier", 1, 2.25],
    ["fourier", 2, 4.3],
  ])("μ of %s (β = %d) at l = 10 is within 7 per cent of %d", (filter, beta, printed) => {
    expect(Math.abs(measuredMu(filterOf(filter, 10, { beta })) / printed - 1)).toBeLessThan(0.07);
  });

  test("the paper's example is 90 and 45 Hz by its formula, and really 115 and 72 Hz", () => {
    const both = (cutOff) => [1, 2].map((l) => Math.round(cutOff(filterOf("fourier", l), 500, 0)));
    expect(both(printedCutOffHz)).toEqual([90, 45]);
    expect(both(cutOffHz)).toEqual([115, 72]);
  });

  test("at l = 1 the Legendre and β = 2 filters have no cut-off", () => {
    expect(cutOffHz(filterOf("legendre", 1), 500, 0)).toBeNull();
    expect(cutOffHz(filterOf("fourier", 1, { beta: 2 }), 500, 0)).toBeNull();
  });

  test("the Legendre weights for five points are the classic 17, 12 and −3 over 35", () => {
    expect([...weightsOf(filterOf("legendre", 2))].map((weight) => Math.round(35e6 * weight) / 1e6)).toEqual([
      17, 12, -3,
    ]);
  });

  test.each(["average", "legendre", "fourier", "exponential"])("%s passes a sine at its cut-off at −3 dB", (name) => {
    const filter = filterOf(name, 6);
    const wave = sine(cutOffHz(filter, 500, 0));
    const output = smoothed(
      filter,
      Array.from({ length: 6000 }, (_, i) => wave(i / 500)),
    );
    expect(output).toHaveLength(6000);
    expect(rms(output.slice(500, 5500))).toBeCloseTo(0.5, 2);
  });

  test("the exponential filter starts from zero, and its printed cut-off is in radians a second", () => {
    expect(smoothed(filterOf("exponential", 1, { alpha: 0.5 }), [8, 8, 8])).toEqual([4, 6, 7]);
    const slow = filterOf("exponential", 1, { alpha: 0.02 });
    expect(printedCutOffHz(slow, 500) / cutOffHz(slow, 500, 0) / (2 * Math.PI)).toBeCloseTo(1, 1);
    const { printed, real } = phaseLagDeg(0.02, 1, 500);
    expect(printed).toBeCloseTo(real, 0);
  });

  test("the whole-record series keeps a term just under its last, and drops one just over", () => {
    const values = Float64Array.from({ length: 5000 }, (_, i) => sine(38)(i / 500) + sine(42)(i / 500));
    keepTerms(values, 40 / 500);
    expect(rms(values.map((value, i) => value - sine(38)(i / 500)).slice(500, 4500))).toBeLessThan(0.03);
  });
});

describe("input", () => {
  test.each([
    [12, 12_000],
    [7, 20_000],
  ])("core holds %d-bit codes by the %d", (bits, held) => {
    const core = new Core();
    core.store(new Float64Array(held), { bits, centre: 0, range: 1 });
    expect(core.onTape).toBe(0);
    core.store(new Float64Array(1), { bits, centre: 0, range: 1 });
    expect(core.onTape).toBe(1);
  });

  test.each([7, 12])("packing %d-bit codes loses nothing, gaps included", (bits) => {
    const code = fc.oneof(fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 }), fc.constant(Number.NaN));
    const property = fc.property(fc.array(code, { maxLength: 40 }), (codes) => {
      const core = new Core();
      core.store(Float64Array.from(codes), { bits, centre: 0, range: 1 });
      expect(core.word).toBeLessThan(2 ** 45);
      expect([...core.readBack()].flatMap((zone) => [...zone])).toEqual(codes.map((each) => levelOf(each, bits)));
    });
    fc.assert(property, { seed: 220 });
  });

  const digitised = (at, settings) =>
    resultOf(m220, { signal: signalOf(1000, 30, at) }, { program: "digitise", filter: "none", ...settings });

  test("both modes give the same ordinates", async () => {
    const [first, second] = [
      await digitised(sine(7), { mode: 1, rate: 1000 }),
      await digitised(sine(7), { mode: 2, rate: 1000 }),
    ];
    expect(first.samples).toHaveLength(30_000);
    expect(first.samples).toEqual(second.samples);
  });

  test("too low a rate aliases, and is said", async () => {
    const { spectrum, warnings } = await digitised(sine(60), { rate: 100 });
    expect(spectrum.density.indexOf(Math.max(...spectrum.density)) * spectrum.step_hz).toBeCloseTo(40, 0);
    expect(warnings.map(({ key }) => key)).toContain("m220:warning.tooSlow");
  });

  test("the tape recorder's noise is 45 dB under a full-scale sine", async () => {
    const { samples } = await digitised(() => 0, { source: "tape", converter: 12, range: 1 });
    expect(20 * Math.log10(rms(samples) / Math.SQRT1_2)).toBeCloseTo(-45, 0);
  });
});
