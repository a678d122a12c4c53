// Every expected stretch is the one into which the test has written the fault.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { FAULTS } from "../../../src/engine/dsp/signal-check.ts";
import { signalOfSamples } from "../../../src/engine/formats/memory.ts";
import { fmtape } from "../../../src/engine/instruments/fmtape/index.ts";
import { flawsOn } from "../../../src/engine/run/flaws.ts";
import { resultOf } from "../harness.ts";

const NEEDS = { faults: FAULTS, windowS: 4, fastestHz: 4 };
const LENGTH_S = 80;
const sine = (hz, t) => Math.sin(2 * Math.PI * hz * t);

/** A pressure of 80 to 120 with a little noise. */
const pulse = (t, noise, hz = 1.2) => 100 + 17 * sine(hz, t) + 6 * sine(2 * hz, t) + 0.1 * noise;

function signalOf(at, { rateHz = 250, rails, code = 0.01, lengthS = LENGTH_S } = {}) {
  const random = new Random(3);
  const samples = Float64Array.from(
    { length: lengthS * rateHz },
    (_, i) => code * Math.round(at(i / rateHz, random.normal()) / code),
  );
  return signalOfSamples({ label: "P", unit: "", rateHz, rails }, samples);
}

async function check(signal, needs = NEEDS, cuts = [signal.length]) {
  const flaws = flawsOn({ signal }, { fromS: 0, toS: signal.length / signal.rateHz })(needs, "signal");
  const samples = [];
  for (let start = 0, turn = 0; start < signal.length; start += cuts[turn++ % cuts.length]) {
    samples.push(await flaws.read(start, Math.min(cuts[turn % cuts.length], signal.length - start)));
  }
  return { flaws, samples: samples.flatMap((block) => [...block]) };
}

const between = (fromS, toS, fault) => (t, noise) => (t >= fromS && t < toS ? fault(t, noise) : pulse(t, noise));

describe.each([125, 1000])("at %i Hz", (rateHz) => {
  test.each([
    ["flat", "a lead off with the converter's own noise", (_, noise) => 100 + 0.02 * noise],
    [
      "hum",
      "50 Hz, a little off",
      (t, noise) => 100 + 40 * sine(50.08, t) + 4 * sine(150.24, t) * (rateHz > 300) + noise,
    ],
    ["hum", "60 Hz", (t, noise) => 100 + 15 * sine(60, t) + 0.3 * noise],
    ["noise", "white noise", (_, noise) => 100 + 10 * noise],
    ["drift", "a slow sway", (t, noise) => 100 + 60 * sine(0.07, t) + 0.1 * noise],
    ["fast", "a mouse's pulse", (t, noise) => pulse(t, noise, 9)],
  ])("%s is found in %s, to within a window", async (fault, _, shape) => {
    const { flaws } = await check(signalOf(between(29, 50, shape), { rateHz }));
    const [found, ...others] = flaws.listed();
    expect({ fault: found.fault, others }).toEqual({ fault, others: [] });
    expect(Math.abs(found.from_s - 29)).toBeLessThan(NEEDS.windowS);
    expect(Math.abs(found.to_s - 50)).toBeLessThan(NEEDS.windowS);
    expect(flaws.warnings().map(({ key }) => key)).toEqual([`flaws:${fault}`]);
  });

  test("a still line is found to the sample", async () => {
    const { flaws } = await check(
      signalOf(
        between(29, 49.6, () => 70),
        { rateHz },
      ),
    );
    expect(flaws.listed()).toEqual([{ from_s: 29, to_s: 49.6, fault: "flat" }]);
  });

  test.each([[[0, 110]], [undefined]])(
    "a sine cut at half its height is clipped for a third of the time (rails %j)",
    async (rails) => {
      const cut = (t) => Math.min(110, 100 + 20 * sine(1, t) + 0.2 * Math.min(0, sine(1, t)));
      const { flaws } = await check(signalOf(cut, { rateHz, rails, code: 1 / 128 }));
      expect(flaws.secondsIn(0, LENGTH_S, ["clipped"]) / LENGTH_S).toBeCloseTo(1 / 3, 1.7);
      expect([flaws.touches(10.2, 10.3), flaws.touches(10.5, 11)]).toEqual([true, false]);
    },
  );

  test.each([
    ["a pulse", pulse, {}],
    ["a pulse on an offset of a million", (t, noise) => 1e6 + pulse(t, noise), {}],
    ["round peaks that touch the rails", (t) => 100 + 20 * sine(1, t), { code: 0.25, rails: [80, 120] }],
    ["a flow that stops at zero", (t) => Math.max(0, 30 + 50 * sine(1, t)), {}],
    ["bells on a steady level", (t) => 20 + 60 * Math.exp(-(((t % 1) - 0.5) ** 2) / 0.02), { rails: [20, 200] }],
    ["spikes on a quiet line", (t, noise) => 50 * Math.exp(-(((t % 0.9) - 0.4) ** 2) / 1e-4) + noise, {}],
    ["a pulse under five times as much hum", (t, noise) => pulse(t, noise) + 90 * sine(50, t), {}],
    ["a pulse under as much noise", (t, noise) => pulse(t, noise) + 17 * noise, {}],
    ["a pulse on a large sway", (t, noise) => pulse(t, noise) + 200 * sine(0.1, t), {}],
    ["a pulse of 220 a minute", (t, noise) => pulse(t, noise, 220 / 60), {}],
  ])("%s has no fault", async (_, shape, options) => {
    expect((await check(signalOf(shape, { rateHz, lengthS: 40, ...options }))).flaws.listed()).toEqual([]);
  });
});

test("a still line of over half a window is found across the edge of two, and a shorter one is not", async () => {
  const listed = async (toS) => (await check(signalOf(between(26.8, toS, () => 95)))).flaws.listed();
  expect([await listed(29.2), await listed(28.4)]).toEqual([[{ from_s: 26.8, to_s: 29.2, fault: "flat" }], []]);
});

test("a sine that is cut on both sides is clipped, without rails, however much is lost", async () => {
  const { flaws } = await check(signalOf((t) => Math.max(-200, Math.min(200, 900 * sine(2, t)))));
  expect(flaws.secondsIn(0, LENGTH_S) / LENGTH_S).toBeCloseTo(1 - (2 / Math.PI) * Math.asin(2 / 9), 1.5);
});

test.each([
  ["peak", (value) => Math.min(value, 110), 110],
  ["trough", (value) => Math.max(value, 90), 90],
])("in a pressure of whole numbers without rails, every cut %s is found", async (_, cut, level) => {
  const signal = signalOf((t, noise) => cut(pulse(t, noise) + 3 * sine(0.23, t)), { rateHz: 125, code: 1 });
  const { flaws, samples } = await check(signal);
  const onLevel = samples.filter((value) => value === level).length;
  expect(flaws.secondsIn(0, LENGTH_S, ["clipped"])).toBeCloseTo(onLevel / 125, 6);
});

test("five codes from trough to peak are too few, and twenty are enough", async () => {
  expect((await check(signalOf(pulse, { code: 10 }))).flaws.listed()).toEqual([
    { from_s: 0, to_s: LENGTH_S, fault: "coarse" },
  ]);
  expect((await check(signalOf(pulse, { code: 2 }))).flaws.listed()).toEqual([]);
});

test("only the faults that a method names are found, and where it may rest a faint stretch is none", async () => {
  const signal = signalOf(between(29, 50, (t) => 100 + 0.1 * sine(1.2, t)));
  const faultsFor = async (needs) => (await check(signal, { ...NEEDS, ...needs })).flaws.listed().length;
  expect([await faultsFor({}), await faultsFor({ faults: ["hum"] }), await faultsFor({ rests: true })]).toEqual([
    1, 0, 0,
  ]);
});

test("hum over a signal spoils a method that says so", async () => {
  const signal = signalOf((t, noise) => pulse(t, noise) + 90 * sine(50, t));
  expect((await check(signal, { ...NEEDS, mostHum: 0.8 })).flaws.listed()).toMatchObject([{ fault: "hum" }]);
});

test("a short hole is bridged by a straight line and counted, and a longer one stays", async () => {
  const ramp = Float64Array.from({ length: 1000 }, (_, i) => i);
  ramp.fill(Number.NaN, 100, 102).fill(Number.NaN, 500, 503);
  const signal = signalOfSamples({ label: "P", unit: "", rateHz: 100 }, ramp);
  const { flaws, samples } = await check(signal, { faults: [], windowS: 1, longestHoleS: 0.02 }, [101]);
  expect(samples.slice(99, 103)).toEqual([99, 100, 101, 102]);
  expect(samples.filter(Number.isNaN)).toHaveLength(3);
  expect(flaws.warnings()).toMatchObject([{ key: "flaws:bridged", params: { samples: 2 } }]);
});

test("the verdicts and samples do not depend on how the reads are cut", async () => {
  const shape = (t, noise) => {
    if (Math.round(t * 50) % 97 < 2) return Number.NaN;
    return t > 9 && t < 21 ? 70 : t > 30 && t < 45 ? 100 + 5 * noise : Math.min(115, pulse(t, noise));
  };
  const signal = signalOf(shape, { rateHz: 50, rails: [0, 115] });
  const outcome = async (cuts) => {
    const { flaws, samples } = await check(signal, { ...NEEDS, longestHoleS: 0.04 }, cuts);
    return { samples, listed: flaws.listed(), warnings: flaws.warnings() };
  };
  const whole = await outcome();
  expect(new Set(whole.listed.map(({ fault }) => fault))).toEqual(new Set(["flat", "clipped", "noise"]));
  const cuts = fc.array(fc.integer({ min: 1, max: 700 }), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(cuts, async (each) => {
      expect(await outcome(each)).toEqual(whole);
    }),
    { seed: 1, numRuns: 8 },
  );
});

test("the FM tape carries a stretch of hum, but leaves it out of its figures", async () => {
  const wave = (t) => 100 + 20 * sine(2, t);
  const ran = (at) => resultOf(fmtape, { signal: signalOf(at, { rateHz: 400, lengthS: 24 }) });
  const [clean, humming] = [await ran(wave), await ran((t) => (t >= 8 && t < 16 ? 100 + 20 * sine(60, t) : wave(t)))];
  expect(humming.unusable).toEqual([{ from_s: 6, to_s: 18, fault: "hum" }]);
  expect(humming.warnings.map(({ key }) => key)).toEqual(["flaws:hum"]);
  expect(humming.signal).not.toContain(null);
  expect(humming.correlation.demodulated).toBeCloseTo(clean.correlation.demodulated, 4);
});

test("a random walk as large as the signal, in smaller steps, is drift", async () => {
  let level = 0;
  const signal = signalOf((t, noise) => {
    level += 0.5 * noise;
    return t >= 24 && t < 48 ? level : 20 * sine(6, t) + noise;
  });
  const { flaws } = await check(signal, { faults: ["drift"], windowS: 2.5 });
  expect(flaws.secondsIn(24, 48)).toBeGreaterThan(22);
  expect(flaws.secondsIn(0, 21) + flaws.secondsIn(52, LENGTH_S)).toBe(0);
});

test("steps that settle on the recording's highest level are not clipped", async () => {
  const step = (t) => 50 * (Math.tanh(40 * (t - 1)) - Math.tanh(40 * (t - 2)));
  const signal = signalOf((t) => (t % 8 < 4 ? step(t % 8) : 100 * sine(1, t)), { code: 0.003 });
  const { flaws } = await check(signal, { faults: ["clipped"], windowS: 4 });
  expect(flaws.listed(LENGTH_S)).toEqual([]);
});
