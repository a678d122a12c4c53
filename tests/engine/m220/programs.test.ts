// The programs on synthetic curves whose true measurements are known from how they were drawn.
import { describe, expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { quantile } from "../../../src/engine/dsp/statistics.ts";
import { signalOfSamples } from "../../../src/engine/formats/memory.ts";
import { m220 } from "../../../src/engine/instruments/m220/index.ts";
import { statisticsOf } from "../../../src/engine/instruments/m220/statistics.ts";
import { Feeder, prepare } from "../../../src/engine/run/feeder.ts";
import { bestChannel } from "../../../src/engine/run/selection.ts";
import {
  addBreaths,
  addHiss,
  addPulses,
  addSaccades,
  addWakingEeg,
  blankTrace,
} from "../../../src/engine/synth/body.ts";
import { synthesiseEcg } from "../../../src/engine/synth/ecg.ts";
import { connectionOf, resultOf, settingsOf, signalOf } from "../harness.ts";

const sine = (hz, t) => Math.sin(2 * Math.PI * hz * t);
const keys = ({ warnings }) => warnings.map(({ key }) => key.replace("m220:warning.", ""));
const run = ({ samples, rateHz }, settings, expert = undefined, label = "A1") =>
  resultOf(m220, { signal: signalOfSamples({ label, unit: "mV", rateHz }, samples) }, settings, expert);
const worst = (found, truth) => Math.max(...truth.map((value, i) => Math.abs(found[i] - value)));

function ecgOf(kind = "normal", more = {}) {
  const beats = Array.from({ length: 70 }, (_, i) => ({ timeS: 0.7 + 0.84 * i + 0.03 * Math.sin(i), kind }));
  return { ...synthesiseEcg({ rateHz: 360, durationS: 60, beats, ...more }), rateHz: 360 };
}

describe("ecg", () => {
  test.each([
    ["normal", 1],
    ["normal", -1],
    ["ventricular", 1],
    ["paced", 1],
  ])("measures %s beats of polarity %d", async (kind, sign) => {
    const ecg = ecgOf(kind);
    const result = await run({ ...ecg, samples: ecg.samples.map((value) => sign * value) });
    const error = (field, truth) =>
      quantile(
        result.beats.map((beat, i) => Math.abs(beat[field] - truth(ecg.beats[i]))),
        0.5,
      );
    expect(result.beats).toHaveLength(70);
    expect(error("r_s", (beat) => beat.timeS)).toBeLessThan(0.008);
    expect(error("qrs_s", (beat) => beat.qrsEndS - beat.qrsOnsetS)).toBeLessThan(kind === "normal" ? 0.008 : 0.03);
    expect(error("qt_s", (beat) => beat.tEndS - beat.qrsOnsetS)).toBeLessThan(0.016);
    expect(error("r_amplitude", (beat) => sign * beat.rMv)).toBeLessThan(0.1);
    expect(error("t_amplitude", (beat) => sign * beat.tMv)).toBeLessThan(0.12);
    expect(result.warnings).toEqual([]);
  });

  test("leaves empty what a gap hides, and the interval across it", async () => {
    const ecg = ecgOf();
    ecg.samples.fill(
      Number.NaN,
      Math.round(360 * (ecg.beats[10].timeS + 0.18)),
      Math.round(360 * (ecg.beats[13].timeS - 0.3)),
    );
    const result = await run(ecg);
    expect(result.beats).toHaveLength(68);
    expect(result.beats[10]).toMatchObject({ qrs_s: expect.any(Number), qt_s: null, t_amplitude: null });
    expect(result.beats[11].rr_s).toBeNull();
    expect(keys(result)).toEqual(["missing"]);
  });

  test("gives no QT where there is no T wave", async () => {
    const random = new Random(4);
    const spikes = signalOf(500, 30, (t) => Math.exp(-((((t % 1) - 0.5) / 0.015) ** 2)) + 0.01 * random.normal());
    const result = await resultOf(m220, { signal: spikes });
    expect(result.beats).toHaveLength(30);
    expect(result.statistics.qt_s.count).toBeLessThan(4);
    expect(keys(result)).toContain("m220-ecg:unmeasured");
  });

  test("says that the converter is clipped, and gives no clipped amplitude", async () => {
    const result = await run(ecgOf(), { gain: 2 });
    expect(result.beats.map((beat) => beat.r_amplitude)).toEqual(Array(70).fill(null));
    expect(keys(result)).toContain("clipped");
  });

  test("says that 12 bits lag, and that too little gain leaves few codes", async () => {
    expect(keys(await run(ecgOf(), { converter: 12 }))).toEqual(["lagged"]);
    expect(keys(await run(ecgOf(), { gain: 0.1 }))).toContain("faint");
  });

  test("scores itself against an expert's marks", async () => {
    const ecg = ecgOf();
    const times = [...ecg.beats.map((beat) => beat.timeS).toSpliced(20, 2), ecg.beats[40].timeS + 0.4].sort(
      (a, b) => a - b,
    );
    const events = times.map((onsetS) => ({ onsetS, durationS: 0, text: "N" }));
    const { expert } = await run(ecg, {}, { scoring: [], events });
    expect([expert.hits, expert.missed_s.length, expert.extra_s.length]).toEqual([68, 1, 2]);
    expect(expert.sensitivity).toBeCloseTo(68 / 69, 4);
    expect(expert.predictivity).toBeCloseTo(68 / 70, 4);
  });

  test("a frame gives the converter's worst error: half a step with 7 bits, far more while 12 bits lag", async () => {
    const samples = Float64Array.from({ length: 10_000 }, (_, i) => Math.sin((2 * Math.PI * 23 * i) / 500));
    const connection = connectionOf({ signal: signalOfSamples({ label: "II", unit: "mV", rateHz: 500 }, samples) });
    async function worstWith(converter) {
      const settings = settingsOf(m220, { converter, range: 1.25 });
      const feeder = new Feeder(m220.create(await prepare(m220, connection), settings), connection);
      await feeder.feedTo(15);
      return feeder.machine.frame().worstError;
    }
    const [halfStep, aperture] = [1 / 128, (2 * Math.PI * 23 * 20e-6) / 1.25];
    expect(await worstWith(7)).toBeGreaterThan(0.9 * halfStep);
    expect(await worstWith(7)).toBeLessThan(halfStep + aperture);
    expect(await worstWith(12)).toBeGreaterThan(10 * halfStep);
  });

  test("mode 1 prints nothing until it is told to compute", async () => {
    const connection = connectionOf({
      signal: signalOfSamples({ label: "II", unit: "mV", rateHz: 360 }, ecgOf().samples),
    });
    const feeder = new Feeder(m220.create(await prepare(m220, connection), settingsOf(m220, { mode: 1 })), connection);
    await feeder.feedTo(50);
    expect(feeder.machine.frame()).toMatchObject({ rowCount: 0, onTape: 1 });
    feeder.machine.act("compute");
    expect(feeder.machine.frame().stored).toBe(0);
    expect(feeder.machine.frame().rowCount).toBeGreaterThan(50);
  });

  test("a filter or converter changed in mid-run loses no beat and moves none", async () => {
    const ecg = ecgOf();
    const connection = connectionOf({ signal: signalOfSamples({ label: "II", unit: "mV", rateHz: 360 }, ecg.samples) });
    const feeder = new Feeder(m220.create(await prepare(m220, connection), settingsOf(m220)), connection);
    for (const [i, changes] of [{ l: 9 }, { converter: 12, gain: 0.5 }, { mode: 1 }, { filter: "none" }].entries()) {
      await feeder.feedTo(11 * (i + 1));
      feeder.machine.adjust(settingsOf(m220, changes));
    }
    await feeder.feedTo(Infinity);
    const found = feeder.machine.result({ scoring: [], events: [] }).beats.map((beat) => beat.r_s);
    expect(found).toHaveLength(70);
    expect(
      worst(
        found,
        ecg.beats.map((beat) => beat.timeS),
      ),
    ).toBeLessThan(0.008);
  });
});

describe("breath", () => {
  test.each([1.6, 4, 9])("finds cycles of %d s under a cardiac ripple, and none in a pause", async (cycleS) => {
    const trace = blankTrace(62.5, 300);
    const peaksS = addBreaths(trace, new Random(7), cycleS, [150, 175]);
    const samples = trace.samples.map((value, i) => value + 0.05 * sine(1.9, i / 62.5));
    const { cycles, statistics } = await run({ ...trace, samples }, { program: "breath" });
    expect(cycles).toHaveLength(peaksS.length);
    expect(
      worst(
        cycles.map((cycle) => cycle.peak_s),
        peaksS,
      ),
    ).toBeLessThan(0.1 * cycleS);
    expect(Math.abs(statistics.amplitude.median - 1)).toBeLessThan(0.15);
  });

  test("given an ECG, says so and finds the breaths that sway it", async () => {
    const result = await run(ecgOf("normal", { breathHz: 0.2 }), { program: "breath" });
    expect(keys(result)).toEqual(["derived"]);
    expect(result.statistics.duration_s.median).toBeCloseTo(5, 0);
  });
});

test("eog measures each saccade, and takes out and back for one blink", async () => {
  const [trace, random] = [blankTrace(250, 60), new Random(3)];
  const saccades = addSaccades(trace, random);
  addHiss(trace, random, 8, 3);
  const { movements } = await run(trace, { program: "eog" });
  expect(movements).toHaveLength(saccades.length);
  expect(
    worst(
      movements.map((row, i) => row.amplitude / saccades[i].stepUv),
      saccades.map(() => 1),
    ),
  ).toBeLessThan(0.15);
  expect(
    worst(
      movements.map((row) => row.duration_s),
      saccades.map((each) => each.durationS),
    ),
  ).toBeLessThan(0.025);
  const blinks = signalOf(200, 20, (t) => 200 * Math.exp(-((((t % 4) - 2) / 0.07) ** 2)) + random.normal());
  expect((await resultOf(m220, { signal: blinks }, { program: "eog" })).movements.map((row) => row.blink)).toEqual([
    1, 1, 1, 1, 1,
  ]);
});

test("eeg gives each band the power of its sine, half the amplitude squared", async () => {
  const signal = signalOf(256, 60, (t) => 10 * sine(2.5, t) + 6 * sine(6, t) + 20 * sine(10, t) + 4 * sine(24, t));
  const { bands } = await resultOf(m220, { signal }, { program: "eeg" });
  for (const [band, power] of Object.entries({ delta: 50, theta: 18, alpha: 200, beta: 8 })) {
    expect(Math.abs(bands[`${band}_power`] / power - 1)).toBeLessThan(0.05);
  }
  expect(bands.peak_hz).toBeCloseTo(10, 0);
});

test("limits times each departure: a sine is beyond half its height for a third of its cycle", async () => {
  const signal = signalOf(1, 240, (t) => 37 + sine(1 / 240, t), { label: "Temp" });
  const { departures } = await resultOf(m220, { signal }, { program: "limits", "set-value": 37, tolerance: 0.5 });
  expect(departures.map((row) => Math.round(100 * row.departure))).toEqual([100, -100]);
  expect(
    worst(
      departures.map((row) => row.start_s),
      [20, 140],
    ),
  ).toBeLessThan(1);
  expect(
    worst(
      departures.map((row) => row.duration_s),
      [80, 80],
    ),
  ).toBeLessThan(3);
});

test("statistics leave out empty cells", () => {
  const rows = [2, null, 4, 6].map((value, i) => ({ t: [0, 30, 60, 120][i], value }));
  expect(statisticsOf(rows, "t", "value")).toEqual({
    count: 3,
    mean: 4,
    sd: 2,
    min: 2,
    median: 4,
    max: 6,
    trend_per_min: 2,
  });
});

test("a sine's autocorrelation is a cosine, and cross-correlation peaks at the second curve's delay", async () => {
  const at = (t) => sine(0.5, t) + sine(1.37, t);
  const inputs = { signal: signalOf(500, 100, at), second: signalOf(128, 100, (t) => at(t - 0.3)) };
  const { cross, step_s } = (await resultOf(m220, inputs, { program: "digitise" })).correlation.curves;
  expect((cross.indexOf(Math.max(...cross)) - (cross.length - 1) / 2) * step_s).toBeCloseTo(0.3, 5);
  const { auto } = (await resultOf(m220, { signal: signalOf(500, 100, (t) => sine(1, t)) }, { program: "digitise" }))
    .correlation.curves;
  expect(
    worst(
      auto,
      auto.map((_, k) => Math.cos(2 * Math.PI * k * step_s)),
    ),
  ).toBeLessThan(0.04);
});

describe("the wrong kind of curve", () => {
  const [breath, pulse, eeg] = [blankTrace(125, 60), blankTrace(125, 60), blankTrace(200, 60)];
  addBreaths(breath, new Random(1), 4);
  addPulses(
    pulse,
    Array.from({ length: 70 }, (_, i) => 0.85 * i),
    0.1,
  );
  addWakingEeg(eeg, new Random(1), () => true);
  const curves = { breath, pulse, eeg, ecg: ecgOf() };

  test.each([
    ["ecg", "breath"],
    ["ecg", "pulse"],
    ["ecg", "eeg"],
    ["eeg", "ecg"],
    ["eeg", "breath"],
    ["breath", "eeg"],
    ["eog", "ecg"],
    ["limits", "ecg"],
  ])("%s says so of an unlabelled %s", async (program, curve) => {
    expect(keys(await run(curves[curve], { program }))).toContain(`wrong.${program}`);
  });

  test("is not chosen by default", () => {
    const channels = ["PLETH", "V5", "EEG Fpz-Cz", "RESP", "MLII", "EOG horizontal", "Temp rectal"].map((label) => ({
      label,
      unit: "mV",
      rateHz: 125,
    }));
    const chosen = (program) =>
      channels[bestChannel({ name: "", channels }, (each) => m220.suitability(each, settingsOf(m220, { program })))]
        .label;
    expect(["ecg", "breath", "eog", "eeg", "limits"].map(chosen)).toEqual([
      "MLII",
      "RESP",
      "EOG horizontal",
      "EEG Fpz-Cz",
      "Temp rectal",
    ]);
  });
});
