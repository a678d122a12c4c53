// Expected values are the paper's, or follow from its rates by arithmetic.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fmtape } from "../../../src/engine/instruments/fmtape/index.ts";
import { listingOf } from "../../../src/engine/instruments/fmtape/listing.ts";
import { MOST_WORDS, SIGN } from "../../../src/engine/instruments/fmtape/memory.ts";
import { errorTable } from "../../../src/engine/instruments/fmtape/test-tone.ts";
import { resultOf, settingsOf, signalOf } from "../harness.ts";

const STEADY = { flutter: 0, drift: 0 };
const UNIT = { centre: 0, level: 1 };
const sine = (hz, seconds = 4) => signalOf(200, seconds, (t) => Math.sin(2 * Math.PI * hz * t));
const level = (value, seconds = 2) => signalOf(200, seconds, () => value);
const run = (signal, settings = {}, others = {}) => resultOf(fmtape, { signal, ...others }, settings);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const warned = ({ warnings }) => warnings.map(({ key }) => key.replace("fmtape:warn.", ""));

describe("continuous curves", () => {
  test("10 kHz gives 25 counts in each of 400 gates a second", async () => {
    expect((await run(level(0), STEADY)).counts).toEqual(Array(800).fill(25));
  });

  test.each([
    [1, {}, 37.5],
    [-1, {}, 12.5],
    [0.5, { carrier: 20_000, depth: 20, gate: 200 }, 110],
    [-1, { nonlinearity: 10 }, 25 * (1 - 0.5 * 0.9)],
    [3, {}, 25 * 1.55],
  ])("a swing of %d with %o averages %d counts", async (swing, settings, expected) => {
    const { counts } = await run(level(swing), { ...STEADY, ...UNIT, ...settings });
    expect(mean(counts)).toBeCloseTo(expected, 2);
    expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(1);
  });

  test("each count is the whole pulses in the integral of the frequency over its gate", async () => {
    const { counts, signal } = await run(sine(5), { ...STEADY, ...UNIT });
    const cycles = (t) => 10_000 * (t - (0.5 * Math.cos(10 * Math.PI * t)) / (10 * Math.PI));
    for (let k = 50; k < 1550; k++) {
      expect(Math.abs(counts[k] - cycles((k + 0.5) / 400) + cycles((k - 0.5) / 400))).toBeLessThan(1.02);
      expect(signal[k]).toBeCloseTo((counts[k] - 25) / 12.5, 4);
    }
  });

  test("the errors of counting are the paper's: 4 % and 1.3 % in amplitude, 5 % and 1.7 % in frequency", () => {
    const { counting, total } = errorTable(settingsOf(fmtape));
    expect(counting.amplitude.limit_percent).toBeGreaterThan(3.8);
    expect(counting.amplitude.limit_percent).toBeLessThan(4.1);
    // The difference of two uniform errors has its median at 1 − 1/√2 of a count.
    expect(counting.amplitude.probable_percent).toBeCloseTo(4 * (1 - Math.SQRT1_2), 1);
    expect(Math.abs(counting.frequency.limit_percent / 5 - 1)).toBeLessThan(0.25);
    expect(Math.abs(counting.frequency.probable_percent / 1.7 - 1)).toBeLessThan(0.4);
    // At the top of the swing, four errors of 0.5 % can add 3 % of the count at rest.
    expect(total.amplitude.limit_percent).toBeGreaterThan(4.3);
    expect(total.amplitude.limit_percent).toBeLessThan(7);
  });

  test("twice the carrier halves the error", () => {
    const { counting } = errorTable(settingsOf(fmtape, { carrier: 20_000 }));
    expect(counting.amplitude.limit_percent).toBeCloseTo(2, 0);
  });

  test("ticks from the tape cancel flutter", async () => {
    const shaky = { flutter: 5, drift: 0 };
    expect((await run(sine(7), shaky)).amplitude_error.limit_percent).toBeGreaterThan(10);
    expect((await run(sine(7), { ...shaky, ticks: "tape" })).amplitude_error.limit_percent).toBeLessThan(4.3);
  });

  test("a relay that closes too soon gives low counts at first", async () => {
    const result = await run(level(0, 3), { ...STEADY, delay: 0.6 });
    // Half-way through the run-up the tape has three quarters of its speed.
    expect(mean(result.counts.slice(0, 8))).toBeCloseTo(0.75 * 25, 0);
    expect(result.counts.at(-1)).toBe(25);
    expect(warned(result)).toContain("runUp");
  });

  test("15 kHz is 19.7 pulses a millimetre, of which the tape can lose every other", async () => {
    const kept = await run(level(1), { ...STEADY, ...UNIT });
    expect(kept.tape).toMatchObject({ peak_density_per_mm: 19.69, lost_pulses: 0 });
    const lost = await run(level(1), { ...STEADY, ...UNIT, crowding: "on" });
    expect(mean(lost.counts)).toBeCloseTo(37.5 / 2, 1);
    expect(warned(lost)).toContain("lost");
    expect((await run(level(1), { ...UNIT, crowding: "on", "tape-speed": 152.4 })).tape.lost_pulses).toBe(0);
  });

  test("the demodulator follows an EEG, and direct recording does not", async () => {
    expect((await run(sine(10), STEADY)).correlation.demodulated).toBeGreaterThan(0.999);
    const direct = await run(sine(3), { recording: "direct" });
    expect(Math.abs(direct.correlation.demodulated)).toBeLessThan(0.4);
    expect([direct.counts, warned(direct)]).toEqual([[], ["direct"]]);
  });

  test("a noisy analog pulse that dies away is one mark", async () => {
    const pulse = (t, i) => (t % 0.4 >= 0.2 ? 5 * Math.exp(-((t % 0.4) - 0.2) / 0.03) : 0) + 0.1 * Math.sin(i * i);
    const { marks } = await run(
      signalOf(400, 2, () => 0),
      STEADY,
      { sync: signalOf(1000, 2, pulse) },
    );
    expect(marks.map(({ word }) => Math.round(word / 8) / 50)).toEqual([0.2, 0.6, 1, 1.4, 1.8]);
  });

  test("the sign bit carries the mark, and the checksum is the cyclic sum of 37-bit words", async () => {
    const sync = signalOf(1000, 2, (_, i) => (i === 500 || (i >= 1000 && i < 1099) ? 1 : 0));
    const { marks, checksum } = await run(level(0), STEADY, { sync });
    expect(marks).toEqual([
      { word: 200, words: 1 },
      { word: 400, words: 40 },
    ]);
    const sum = (800n * 25n + 41n * 2n ** 36n) % (2n ** 37n - 1n);
    expect(checksum).toBe(`-${(sum - 2n ** 36n).toString(8).padStart(12, "0")}`);
  });

  test("track 2 has its own signal and level, and is blank without one", async () => {
    const second = signalOf(128, 4, (t) => 500 + 40 * Math.sin(2 * Math.PI * t));
    const { signal } = await run(sine(9), { ...STEADY, track: 2 }, { second });
    expect(Math.abs(signal[100] - 540)).toBeLessThan(40 / 12.5);
    expect(warned(await run(sine(9), { track: 2 }))).toEqual(["blank"]);
  });

  test("missing samples have no value, and the carrier rests", async () => {
    const holed = signalOf(200, 4, (t) => (t > 1 && t < 2 ? Number.NaN : Math.sin(20 * t)));
    const result = await run(holed, STEADY);
    expect([result.signal[600], result.counts[600], warned(result)]).toEqual([null, 25, ["missing"]]);
  });

  test("overmodulation and a weak signal are said, and a good level is not", async () => {
    expect(warned(await run(sine(10)))).toEqual([]);
    expect(warned(await run(sine(10), { gain: 1.5 }))).toEqual(["over"]);
    expect(warned(await run(sine(10), { gain: 0.1, depth: 20 }))).toEqual(["weak"]);
  });

  test("a night stops at the end of the reel: 1000 m less the leader, at 0.762 m/s", { timeout: 60_000 }, async () => {
    const result = await run(
      signalOf(16, 8 * 3600, (t) => Math.sin(t)),
      { ...STEADY, carrier: 2000, gate: 50 },
    );
    expect(result.counts.length / 50).toBeCloseTo(1000 / 0.762 - 2, 0);
    expect(warned(result)).toEqual(["reel"]);
  });

  test("a full memory ends the input", { timeout: 60_000 }, async () => {
    const result = await run(sine(1, 700), { carrier: 4000, gate: 800 });
    expect([result.counts.length, warned(result)]).toEqual([MOST_WORDS, ["memory"]]);
  });

  test("a channel too slow to be a curve is refused", async () => {
    await expect(run(signalOf(0.1, 100, (t) => t))).rejects.toThrow(/0\.1 samples a second/);
  });
});

describe("pulse trains", () => {
  const timesS = [0.1, 0.1123, 0.2, 0.7571, 4.5];
  const spike = (t) => timesS.reduce((sum, atS) => sum - 90 * Math.exp(-(((t - atS) / 0.0003) ** 2)), 0);
  const train = signalOf(10_000, 5, spike);

  test("intervals are counted to a tick of the carrier, and one past 15 bits has no value", async () => {
    const result = await run(train, { ...STEADY, kind: 3, trigger: -50 });
    for (const [i, count] of [123, 877, 5571].entries())
      expect(Math.abs(result.counts[i] - count)).toBeLessThanOrEqual(1);
    expect(result.intervals[2].end_s).toBeCloseTo(0.757, 3);
    expect([result.counts[3], result.intervals[3].interval_s]).toEqual([32_767, null]);
    expect(warned(result)).toEqual(["overflow"]);
  });

  test("the automatic trigger finds spikes that point down", async () => {
    expect((await run(train, { kind: 3 })).intervals).toHaveLength(4);
    expect(warned(await run(train, { kind: 3, trigger: 50 }))).toEqual(["noPulses"]);
  });

  test("the wrong kind of work is said", async () => {
    expect(warned(await run(train))).toContain("notCurve");
    expect(warned(await run(sine(10), { kind: 3 }))).toEqual(["notPulses"]);
  });
});

test("the listing keeps its version 1 form", () => {
  const fixture = readFileSync(new URL("fixtures/words-v1.txt", import.meta.url), "utf8");
  expect(listingOf(Uint32Array.of(25, 37 | SIGN, 12 | SIGN), "A note")).toBe(fixture);
});
