import { describe, expect, test } from "vitest";
import { bandPass, butterworth, Cascade } from "../../../src/engine/dsp/biquad.ts";
import { Random } from "../../../src/engine/dsp/random.ts";
import { mean } from "../../../src/engine/dsp/statistics.ts";
import { AnalogBoard } from "../../../src/engine/instruments/hypnogrammer/analog-board.ts";
import { hypnogrammer } from "../../../src/engine/instruments/hypnogrammer/index.ts";
import { resultOf, settingsOf, signalOf } from "../harness.ts";

const wave = (hz, t) => Math.sin(2 * Math.PI * hz * t + 0.3);
const epochsOf = async (signal, settings) => (await resultOf(hypnogrammer, { signal }, settings)).epochs;
const noise = (seconds, rateHz = 128) => {
  const random = new Random(7);
  // Red, as an EEG is. White noise is marked as unusable.
  let level = 0;
  return signalOf(rateHz, seconds, () => {
    level = 0.8 * level + random.normal();
    return level;
  });
};

describe("parameter I", () => {
  test.each([100, 125, 128, 256, 500])("of a sine at a rate of %d Hz is its frequency", async (rateHz) => {
    const epochs = await epochsOf(signalOf(rateHz, 95, (t) => 300 + 20 * wave(7.3, t)));
    expect(epochs.map((epoch) => epoch.start_s)).toEqual([0, 30, 60]);
    expect(epochs[2].zero_cross_hz).toBeCloseTo(7.3, 1);
  });

  test("of Gaussian noise follows Rice's formula, √(∫f²S / ∫S)", async () => {
    // Many sines of random phase and equal power between 4 and 12 Hz: Gaussian noise with a flat band.
    const random = new Random(11);
    const parts = Array.from({ length: 200 }, (_, i) => [
      4 + (8 * (i + random.uniform())) / 200,
      random.between(0, 2 * Math.PI),
    ]);
    const signal = signalOf(128, 600, (t) =>
      parts.reduce((sum, [hz, phase]) => sum + Math.sin(2 * Math.PI * hz * t + phase), 0),
    );
    const epochs = await epochsOf(signal, { input: "tape" });
    const riceHz = Math.sqrt((12 ** 3 - 4 ** 3) / 3 / 8);
    expect(Math.abs(mean(epochs.map((epoch) => epoch.zero_cross_hz)) / riceHz - 1)).toBeLessThan(0.015);
  });

  test("is upset by sweat only with the 1 Hz high-pass switched out", async () => {
    const sweaty = signalOf(128, 90, (t) => 10 * wave(9, t) + 150 * wave(0.25, t));
    expect((await epochsOf(sweaty))[2].zero_cross_hz).toBeCloseTo(9, 1);
    expect((await epochsOf(sweaty, { "high-pass": "off" }))[2].zero_cross_hz).toBeLessThan(3);
  });
});

describe("parameter II", () => {
  test("of noise is Rayleigh's √(4/π − 1)", async () => {
    const sigma = mean((await epochsOf(noise(3000))).map((epoch) => epoch.sigma));
    expect(Math.abs(sigma - Math.sqrt(4 / Math.PI - 1))).toBeLessThan(0.02);
  });

  test("of a carrier modulated to a depth m is m/√2", async () => {
    const epochs = await epochsOf(signalOf(128, 60, (t) => (1 + 0.8 * wave(0.2, t)) * wave(13.5, t)));
    expect(Math.abs(epochs[1].sigma - 0.8 / Math.SQRT2)).toBeLessThan(0.01);
  });
});

describe("conditioning", () => {
  async function gainAt(hz, rateHz, settings) {
    const output = [];
    const board = new AnalogBoard(rateHz, settingsOf(hypnogrammer, settings), (taps) =>
      output.push(...taps.conditioned),
    );
    board.push(await signalOf(rateHz, 60, (t) => wave(hz, t)).read(0, 60 * rateHz));
    return Math.sqrt(2 * mean(output.slice(20 * 128, 50 * 128).map((value) => value * value)));
  }

  test.each([0.03, 0.1, 0.3, 1])("a time constant of %d s is an RC high-pass", async (tau) => {
    const omegaTau = 2 * Math.PI * 0.5 * tau;
    const gain = await gainAt(0.5, 128, { "time-constant": tau, "high-pass": "off" });
    expect(gain).toBeCloseTo(omegaTau / Math.hypot(1, omegaTau), 2);
  });

  test.each([15, 30])("the %d Hz corner is 3 dB down", async (hz) => {
    expect(await gainAt(hz, 128, { "low-pass": hz })).toBeCloseTo(Math.SQRT1_2, 2);
  });

  test("the 70 Hz corner acts on a fast recording, and is reported as idle on a slow one", async () => {
    expect(await gainAt(35, 2000, { "low-pass": 70 })).toBeCloseTo(1 / Math.hypot(1, 35 / 70), 2);
    expect(await gainAt(35, 128, { "low-pass": 70 })).toBeCloseTo(1, 2);
    const { warnings } = await resultOf(hypnogrammer, { signal: noise(60) }, { "low-pass": 70 });
    expect(warnings.map((warning) => warning.text)).toContainEqual(
      expect.stringContaining("70 Hz upper corner has no effect"),
    );
  });

  test("each tap is its filters' sections in series, also through a hole, an offset and a long silence", () => {
    const random = new Random(5);
    const input = Float64Array.from({ length: 60_000 }, (_, i) => 30 * random.normal() + (i > 900 ? 400 : 0));
    input.fill(Number.NaN, 800, 901).fill(0, 5000, 55_000);
    const through = (sections, samples) => {
      const output = new Float64Array(samples.length);
      new Cascade(sections).run(samples, output);
      return output;
    };
    const banded = through(
      [...butterworth("high", 1, 1 / (0.6 * Math.PI), 128), ...butterworth("low", 1, 30, 128)],
      input,
    );
    const conditioned = through(butterworth("high", 6, 1, 128), banded);
    const sigma = through(bandPass(12.5, 14.5, 128), conditioned);
    const envelope = through(
      butterworth("low", 2, 4, 128),
      sigma.map((value) => (Math.PI / 2) * Math.abs(value)),
    );
    const found = { banded: [], conditioned: [], sigma: [], envelope: [] };
    new AnalogBoard(128, settingsOf(hypnogrammer), (taps) => {
      for (const [tap, samples] of Object.entries(found)) samples.push(...taps[tap]);
    }).push(input);
    for (const [tap, expected] of Object.entries({ banded, conditioned, sigma, envelope })) {
      const same = (value, i) => Object.is(value, found[tap][i]) || Math.abs(value - found[tap][i]) < 1e-8;
      expect(
        expected.findIndex((value, i) => !same(value, i)),
        tap,
      ).toBe(-1);
    }
    expect([found.conditioned[54_999], found.envelope[54_999]]).toEqual([0, 0]);
  });

  test("a signal from tape passes as it is", async () => {
    expect(await gainAt(0.2, 128, { input: "tape" })).toBeCloseTo(1, 6);
  });

  test("every tape speed gives the same epochs", async () => {
    const atOne = await epochsOf(noise(120), { speed: 1 });
    for (const speed of [2, 4, 8, 16, 32, 64]) expect(await epochsOf(noise(120), { speed })).toEqual(atOne);
  });
});

describe("an unusable epoch", () => {
  const spoilt = (spoil, info) => {
    const random = new Random(3);
    return signalOf(
      128,
      90,
      (t) => {
        const value = 20 * wave(10, t) + 5 * random.normal();
        return t >= 30 && t < 60 ? spoil(value, t, random) : value;
      },
      info,
    );
  };

  test.each([
    ["missing", (value, t) => (t < 45 ? Number.NaN : value)],
    ["flat", () => 12],
    ["flat", (_value, _t, random) => 0.01 * random.normal()],
    ["clipped", (value, t) => Math.max(-200, Math.min(200, value + 900 * wave(2, t))), { rails: [-200, 200] }],
    ["clipped", (value, t) => Math.max(-200, Math.min(200, value + 300 * wave(2, t)))],
    ["hum", (_value, t) => 60 * wave(50, t)],
    ["noise", (_value, _t, random) => 15 * random.normal()],
    ["drift", (_value, t, random) => 200 * wave(0.05, t) + 0.3 * random.normal()],
  ])("is marked as %s, and is neither deep sleep nor a reason for the lamp", async (fault, spoil, info = {}) => {
    const settings = { reference: 10, required: 1 };
    const { epochs, unusable, warnings } = await resultOf(hypnogrammer, { signal: spoilt(spoil, info) }, settings);
    if (fault !== "missing") {
      expect(unusable.map((flaw) => flaw.fault)).toContain(fault);
      expect(warnings.map(({ key }) => key.split(":")[1])).toContain(fault);
    }
    expect(epochs[1]).toMatchObject({ stage: "?", fault, delta: false, zero_cross_hz: null, sigma: null });
    expect(epochs[2].zero_cross_hz).toBeCloseTo(10, 0);
  });

  test("a burst of muscle is wake, and no fault", async () => {
    const signal = spoilt((value, t, random) => (t < 45 ? 80 * random.normal() : value));
    const { epochs, unusable, warnings } = await resultOf(hypnogrammer, { signal }, { reference: 10 });
    expect([epochs[1].stage, unusable, warnings]).toEqual(["W", [], []]);
  });

  test("a short dropout neither spoils an epoch nor slows it", async () => {
    const epochs = await epochsOf(spoilt((value, t) => (t < 34 ? Number.NaN : value)));
    expect(Math.abs(epochs[1].zero_cross_hz - 10)).toBeLessThan(0.3);
  });

  test("an offset from tape is named as the cause", async () => {
    const signal = signalOf(128, 90, (t) => 500 + 20 * wave(10, t));
    const { warnings } = await resultOf(hypnogrammer, { signal }, { input: "tape" });
    expect(warnings[0].text).toMatch(/offset.*scalp/);
  });

  test("a rate too low for the sigma band is refused", async () => {
    await expect(epochsOf(noise(60, 25))).rejects.toThrow(/25 samples a second/);
  });
});
