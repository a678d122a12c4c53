import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { signalOfSamples } from "../../../src/engine/formats/memory.ts";
import { punch } from "../../../src/engine/instruments/elda/paper-tape.ts";
import { synthesiseVowel, VOWEL } from "../../../src/engine/synth/vowel.ts";
import { signalOf } from "../harness.ts";
import { dataOf, marker, playing, run, said, sine } from "./harness.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const storing = { mode: "a", instruction: "store", tape: "flywheel" };
const clocked = (hz) =>
  run({ signal: sine(1000, 10, 5), second: marker(2 * hz, 10, 2) }, { ...storing, clock: "external", range: 1.25 });

test("the flywheel loses nothing at 4 kHz, and the tape holds the signal", async () => {
  const result = await clocked(4000);
  const [file] = result.tape.files;
  expect([result.lost, file.length, said(result)]).toEqual([0, result.conversions, []]);
  expect(Math.abs(file.length - 40_000)).toBeLessThan(4);
  const errors = dataOf(file).map((code, i) => file.zero + file.step * code - Math.sin((2 * Math.PI * 5 * i) / 4000));
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.75 * file.step);
});

test.each([4200, 5000, 10_000])("at %d Hz it still passes 4000 a second, and counts the rest as lost", async (hz) => {
  const result = await clocked(hz);
  const { length, lost } = result.tape.files[0];
  expect(length + lost).toBe(result.conversions);
  expect(Math.abs(lost - 10 * (hz - 4000))).toBeLessThanOrEqual(1024);
  expect(said(result)).toEqual(["overrun"]);
});

test.each([7500, 15_000, 30_000])(
  "straight to tape at %d Hz gives 6 bits, leaves the core alone, and keeps a vowel's pitch",
  async (tape) => {
    const signal = signalOfSamples({ label: "", unit: "V", rateHz: 16_000 }, synthesiseVowel(1, 2, 16_000));
    const result = await run({ signal }, { ...storing, tape });
    const [file] = result.tape.files;
    expect(Math.abs(file.length - 2 * tape)).toBeLessThan(3);
    expect([file.characters, result.bits, result.lost, Math.max(...result.memory)]).toEqual([1, 6, 0, 0]);
    expect(Math.abs(1 / result.centre.autocorrelation.lag_s - VOWEL.pitchHz)).toBeLessThan(2);
    expect(Math.abs(result.centre.harmonics.peak_hz - VOWEL.formantsHz[0][0])).toBeLessThan(VOWEL.pitchHz / 2);
  },
);

test("the computer centre finds a sine's frequency, period and kurtosis of 1.5, and Gaussian noise's of 3", async () => {
  const { centre } = await run({ signal: sine(1000, 20, 12.3) }, { ...storing, clock: 1000 });
  expect(centre.frequency.mean_hz).toBeCloseTo(12.3, 2);
  expect(centre.autocorrelation.lag_s).toBeCloseTo(1 / 12.3, 2);
  expect(centre.moments.kurtosis).toBeCloseTo(1.5, 1);
  const random = new Random(4);
  const noise = await run({ signal: signalOf(1000, 60, () => random.normal()) }, { ...storing, clock: 1000 });
  expect(noise.centre.moments.kurtosis).toBeCloseTo(3, 1);
  expect(noise.centre.moments.skewness).toBeCloseTo(0, 1);
});

test("two passes on one external clock give the lag between two tracks", async () => {
  const random = new Random(6);
  const shared = Array.from({ length: 10_100 }, () => random.normal());
  const second = marker(1000, 10, 4, 2);
  let machine;
  for (const from of [28, 0]) {
    const pass = await playing(
      { signal: signalOf(1000, 10, (_, i) => shared[from + i]), second },
      { ...storing, clock: "external" },
      machine,
    );
    await pass.feeder.feedTo(Infinity);
    machine = pass.machine;
  }
  const { printout } = machine.frame({ centre: { analysis: "cross-correlation", file: 0, other: 1 } });
  expect(printout.figures.lag_s).toBeCloseTo(0.028, 6);
  expect(printout.figures.coefficient).toBeGreaterThan(0.98);
  expect(printout.caution).toBeUndefined();
});

test("the paper tape, version 1, is as documented", () => {
  const words = new Uint32Array(1024);
  words.set([0o000001, 0o777777, 0o123456], 128);
  const rows = punch({ words }, { page: 2, words: 3 });
  expect(Buffer.from(rows)).toEqual(fixture("paper-tape-v1.ptp"));
});

test("the digital tape, version 1, is as documented", async () => {
  const signal = signalOf(10, 0.45, () => 1, { label: "Level", unit: "V" });
  const { tape } = await run({ signal }, { ...storing, clock: 10, range: 2.5, shift: 1 });
  expect(tape).toEqual(JSON.parse(fixture("tape-v1.json").toString()));
});
