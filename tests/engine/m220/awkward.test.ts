// Curves that invite a believable wrong number. Each expected value is how the curve was drawn, or a formula.
import { describe, expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { quantile } from "../../../src/engine/dsp/statistics.ts";
import { m220 } from "../../../src/engine/instruments/m220/index.ts";
import { columnOf } from "../../../src/engine/instruments/m220/statistics.ts";
import { Feeder, prepare } from "../../../src/engine/run/feeder.ts";
import { addHiss, addSaccades, blankTrace } from "../../../src/engine/synth/body.ts";
import { synthesiseEcg } from "../../../src/engine/synth/ecg.ts";
import { connectionOf, resultOf, settingsOf, signalOf } from "../harness.ts";

const sine = (hz, t) => Math.sin(2 * Math.PI * hz * t);
const keys = ({ warnings }) => warnings.map(({ key }) => key.replace("m220:warning.", ""));
const run = (signal, settings) => resultOf(m220, { signal }, settings);

function noisy(rateHz, seconds, rms, at) {
  const random = new Random(5);
  return signalOf(rateHz, seconds, (t, i) => at(t, i) + rms * random.normal());
}

const { samples } = synthesiseEcg({
  rateHz: 250,
  durationS: 32,
  beats: Array.from({ length: 39 }, (_, i) => 0.6 + 0.8 * i),
});
const ecg = (change = (value, _t) => value) =>
  signalOf(250, 32, (t, i) => change(samples[i], t), { label: "II", unit: "mV" });

/** Gives the next point of a random walk with steps of this size. */
function walker(step) {
  const random = new Random(2);
  let level = 0;
  return () => {
    level += step * random.normal();
    return level;
  };
}

test("a lead that wanders at random is drift, and no RR interval", async () => {
  const wander = walker(0.004);
  const result = await run(ecg((value, t) => (t > 9 && t < 21 ? wander() : value)));
  expect(result.unusable.map(({ fault }) => fault)).toEqual(["drift"]);
  expect(result.statistics.rr_s.max).toBeCloseTo(0.8, 1);
});

describe("eye movements", () => {
  const eog = (signal) => run(signal, { program: "eog" });

  test("are found on a drift, in noise that hides their speed", async () => {
    const [trace, random] = [blankTrace(200, 60), new Random(3)];
    const saccades = addSaccades(trace, random);
    addHiss(trace, random, 25, 24);
    const { movements } = await eog(signalOf(200, 60, (t, i) => trace.samples[i] - 60 * t));
    const hits = saccades.filter(({ onsetS }) => movements.some((row) => Math.abs(row.start_s - onsetS) < 0.1));
    expect(hits.length / saccades.length).toBeGreaterThan(0.95);
    expect(hits.length / movements.length).toBeGreaterThan(0.95);
  });

  test("are found three a second, as in nystagmus", async () => {
    const beat = (phase) => (phase < 0.88 ? phase / 0.88 : (1 - phase) / 0.12);
    const { movements } = await eog(noisy(200, 10.2, 2, (t) => 100 * beat((3 * t) % 1)));
    expect(movements).toHaveLength(30);
  });

  test("are not a slow roll, nor a burst of muscle", async () => {
    const random = new Random(1);
    const curve = (t) => 100 * sine(0.3, t) + (t > 12 && t < 14 ? 20 * random.normal() : 0);
    expect((await eog(noisy(200, 24, 2, curve))).movements).toEqual([]);
  });
});

describe("breathing", () => {
  const breath = (signal) => run(signal, { program: "breath" });
  const wave = (hz, t) => -Math.cos(2 * Math.PI * hz * t);

  test("is doubted in a sensor's random drift", async () => {
    expect(keys(await breath(signalOf(25, 240, walker(1))))).toContain("erratic");
  });

  test("keeps its depth when a sample is missing at the same point of each half breath", async () => {
    const result = await breath(signalOf(50, 120, (t, i) => (i % 100 === 50 ? Number.NaN : wave(0.25, t))));
    expect(keys(result)).not.toContain("clipped");
    expect(result.statistics.amplitude.median).toBeCloseTo(2, 0.7);
  });

  test("of 6 a minute is told from a ripple of 45 that is half as deep, which adds nothing to its depth", async () => {
    const result = await breath(signalOf(25, 200, (t) => wave(0.1, t) + 0.5 * sine(0.75, t)));
    expect(result.cycles).toHaveLength(20);
    expect(Math.abs(result.statistics.amplitude.median / 2 - 1)).toBeLessThan(0.1);
    expect(keys(result)).toEqual([]);
  });

  test("with a ripple nearly as deep is doubted", async () => {
    expect(keys(await breath(signalOf(25, 130, (t) => wave(0.1, t) + 0.8 * sine(0.9, t))))).toEqual(["twoRhythms"]);
  });

  test("of 120 a minute is counted, and may be a pulse", async () => {
    const result = await breath(signalOf(100, 30, (t) => wave(2, t)));
    expect(result.cycles).toHaveLength(60);
    expect(keys(result)).toEqual(["fastBreath"]);
  });

  test("is not found in noise", async () => {
    const result = await breath(noisy(25, 60, 1, () => 0));
    expect(result.cycles).toEqual([]);
    expect(result.unusable).toEqual([{ from_s: 0, to_s: 60, fault: "noise" }]);
  });

  test("loses nothing to scattered holes", async () => {
    const result = await breath(signalOf(50, 60, (t, i) => (i % 97 === 50 ? Number.NaN : wave(0.25, t))));
    expect(result.statistics.duration_s.count).toBe(14);
    expect(keys(result)).toEqual(["flaws:bridged"]);
  });

  test("that stops for 40 s is a long cycle, and no fault", async () => {
    const curve = (t) => (t > 60 && t < 100 ? -1 : wave(0.25, t)) + 0.05 * sine(1.1, t);
    const result = await breath(noisy(25, 160, 0.01, curve));
    expect(result.statistics.duration_s.max).toBeCloseTo(44, 0);
    expect(keys(result)).toEqual([]);
  });
});

describe("an unusable stretch", () => {
  test.each([
    ["flat", 0.1],
    ["clipped", 5],
  ])("that is %s is no RR interval", async (fault, level) => {
    const signal = ecg((value, t) => (t >= 10.6 && t < 20.2 ? level : value));
    const result = await run(Object.assign(signal, { rails: [-5, 5] }));
    expect(result.beats).toHaveLength(27);
    expect(result.statistics.rr_s.max).toBeCloseTo(0.8, 1);
    expect(keys(result)).toContain(`flaws:${fault}`);
  });

  test("at the tip of an R wave leaves it its time, but no amplitude", async () => {
    const result = await run(ecg((value) => Math.min(0.6, value)));
    expect(result.statistics.rr_s).toMatchObject({ count: 38, median: expect.closeTo(0.8, 2) });
    expect(result.statistics.r_amplitude.count).toBe(0);
    expect(keys(result)).toContain("flaws:clipped");
  });

  test("takes nothing from a band's power, half the amplitude squared", async () => {
    const signal = signalOf(200, 60, (t) => (t > 20 && t < 45 ? 0 : 20 * sine(10.1, t)));
    const { bands, statistics } = await run(signal, { program: "eeg" });
    for (const power of [bands.alpha_power, statistics.alpha_power.min]) expect(power / 200).toBeCloseTo(1, 1);
  });

  test("is not a steady temperature", async () => {
    for (const rms of [0, 0.02]) {
      const result = await run(
        noisy(10, 120, rms, () => 37),
        { program: "limits" },
      );
      expect(result.statistics.value.mean).toBeCloseTo(37, 2);
      expect(keys(result)).toEqual([]);
    }
  });
});

describe("smoothing that eats what is measured", () => {
  const eeg = signalOf(200, 12, (t) => 6 * sine(2.5, t) + 20 * sine(10, t));

  test("a mean of 21 points at 200 a second is blind at 9.5 Hz, so there is no alpha power and no peak", async () => {
    const result = await run(eeg, { program: "eeg", filter: "average", l: 10 });
    expect(result.bands).toMatchObject({ alpha_power: null, beta_power: null, peak_hz: null });
    expect(result.bands.delta_power / 18).toBeCloseTo(1, 1);
    expect(result.statistics.alpha_power.count).toBe(0);
    expect(keys(result)).toEqual(["lostBands"]);
  });

  test("what a filter only weakens is made good", async () => {
    const result = await run(eeg, { program: "eeg", filter: "exponential", alpha: 0.15 });
    expect(result.bands.alpha_power / 200).toBeCloseTo(1, 1);
    expect(keys(result)).toEqual([]);
  });

  const slow = signalOf(50, 20, (t) => Math.tanh(9 * sine(0.3, t)));
  test.each([
    ["ecg", { filter: "average", l: 10 }, "blunted"],
    ["ecg", { curve: "seismo" }, "band"],
    ["eog", { filter: "legendre", l: 25 }, "blunted"],
    ["breath", { filter: "exponential", alpha: 0.02 }, "blunted"],
    ["limits", { filter: "series", terms: 1 }, "blunted"],
    ["eeg", { curve: "pneumo" }, "band"],
  ])("%s with %o is warned of", async (program, settings, key) => {
    expect(keys(await run(slow, { program, ...settings }))).toContain(key);
    expect(keys(await run(slow, { program }))).not.toContain(key);
  });
});

describe("against floating point", () => {
  const signal = signalOf(500, 10, (t) => sine(10.3, t));
  const settings = { program: "digitise", range: 1.25, filter: "average", l: 10 };
  const kept = Math.sin((21 * Math.PI * 10.3) / 500) / (21 * Math.sin((Math.PI * 10.3) / 500));
  // Rounding to steps of 1/64 of the range leaves a step over √12; a mean of 21 points takes 1 − kept of a sine.
  const [rounding, taken] = [100 / 64 / Math.sqrt(12), (100 * (1 - kept) * Math.SQRT1_2) / 1.25];

  test("the converter's error and the filter's are given apart", async () => {
    const { converter_percent, filter_percent } = (await run(signal, settings)).against_exact;
    expect(converter_percent / rounding).toBeCloseTo(1, 1);
    expect(filter_percent / taken).toBeCloseTo(1, 1);
    const cut = await run(signal, { ...settings, filter: "series", terms: 20 });
    expect(cut.against_exact.filter_percent / ((100 * Math.SQRT1_2) / 1.25)).toBeCloseTo(1, 1);
  });

  test("and so are the lines of a close-up", async () => {
    const setup = await prepare(m220, connectionOf({ signal }));
    const read = (start, count) => signal.read(start, count);
    const detail = await m220.inspect({ centreS: 5 }, setup, settingsOf(m220, settings), read);
    const rms = (rows) => Math.SQRT2 * quantile(columnOf(rows, "rms"), 0.5);
    expect(rms(detail.codedRows)).toBeCloseTo(1, 1);
    expect(rms(detail.rows) / rms(detail.codedRows)).toBeCloseTo(kept, 2);
    expect(detail.filterError / taken).toBeCloseTo(1, 1);
  });
});

describe("the tape's service marks", () => {
  const signal = signalOf(500, 10, (t) => (t >= 4 && t < 6 ? Number.NaN : sine(3, t)));

  test("stand at the start and end of each record, and the amplifier has none", async () => {
    expect((await run(signal, { program: "digitise", source: "tape" })).service_marks).toEqual([
      { time_s: 0, mark: "start" },
      { time_s: 4, mark: "end" },
      { time_s: 6, mark: "start" },
      { time_s: 10, mark: "end" },
    ]);
    expect((await run(signal, { program: "digitise" })).service_marks).toEqual([]);
  });

  test("follow the tape's start and stop in mid-run", async () => {
    const connection = connectionOf({ signal });
    const feeder = new Feeder(m220.create(await prepare(m220, connection), settingsOf(m220)), connection);
    for (const [i, source] of ["tape", "amplifier", "amplifier"].entries()) {
      await feeder.feedTo(i + 1);
      feeder.machine.adjust(settingsOf(m220, { source }));
    }
    expect(feeder.machine.frame().serviceMarks).toEqual([
      { at: 500, mark: "start" },
      { at: 1000, mark: "end" },
    ]);
  });
});
