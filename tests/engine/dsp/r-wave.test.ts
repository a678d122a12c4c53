// The true beats are those that the synthetic ECG was drawn from.
import fc from "fast-check";
import { expect, test } from "vitest";
import { RWaveDetector } from "../../../src/engine/dsp/r-wave.ts";
import { Random } from "../../../src/engine/dsp/random.ts";
import { synthesiseEcg } from "../../../src/engine/synth/ecg.ts";

const regular = (cycleS, kindOf = () => "normal") =>
  Array.from({ length: Math.floor(39 / cycleS) }, (_, i) => ({
    timeS: 0.5 + cycleS * i - (kindOf(i) === "ventricular" ? 0.35 * cycleS : 0),
    kind: kindOf(i),
  }));
const drawn = (rateHz, beats, more = {}) => synthesiseEcg({ rateHz, durationS: 40, beats, ...more }).samples;

function detect(samples, rateHz) {
  const detector = new RWaveDetector(rateHz);
  return [...detector.push(samples), ...detector.flush()];
}

function expectBeats(found, beats, withinS = 0.012) {
  expect(found.length).toBe(beats.length);
  expect(Math.max(...found.map(({ timeS }, i) => Math.abs(timeS - beats[i].timeS)))).toBeLessThan(withinS);
}

test.each([100, 128, 360, 2048])("finds the beats at %d Hz, in either polarity and any unit", (rateHz) => {
  const beats = regular(0.8);
  for (const [scale, offset] of [
    [1, 0],
    [-1e-3, 0.5],
    [4000, -1e6],
  ]) {
    const found = detect(
      drawn(rateHz, beats).map((value) => offset + scale * value),
      rateHz,
    );
    expectBeats(found, beats, 0.005);
    expect(found.every(({ polarity }) => polarity === Math.sign(scale))).toBe(true);
  }
});

test.each([
  ["30 a minute", regular(2), {}],
  ["200 a minute", regular(0.3), {}],
  ["bigeminy", regular(0.9, (i) => (i % 2 ? "ventricular" : "normal")), {}],
  ["pacing", regular(0.85, () => "paced"), {}],
  ["a pause of 8 s", regular(0.8).toSpliced(20, 9), { noiseMv: 0.02 }],
  ["noise, hum and wander", regular(0.8), { noiseMv: 0.12, humMv: 0.3, wanderMv: 0.8 }],
])("finds every beat and no other in %s", (_, beats, more) => {
  expectBeats(detect(drawn(500, beats, more), 500), beats);
});

test.each([0.1, 10])("follows a sudden change of size by a factor of %d", (factor) => {
  const beats = regular(0.8);
  const found = detect(
    drawn(250, beats).map((value, i) => (i > 250 * 15.4 ? factor * value : value)),
    250,
  );
  const after = (list) => list.filter(({ timeS }) => timeS > 21.7);
  expectBeats(after(found), after(beats));
});

test.each([0.5, 0.85, 1.3])(
  "takes no T wave for a beat though it is twice as tall as R, at a cycle of %d s",
  (cycleS) => {
    const beats = regular(cycleS);
    const samples = drawn(250, beats);
    for (const { timeS } of beats) {
      const peak = 250 * (timeS + 0.26 * Math.sqrt(cycleS));
      for (let i = Math.round(peak) - 40; i < peak + 40; i++)
        samples[i] += 2.2 * Math.exp(-0.5 * ((i - peak) / 9) ** 2);
    }
    expectBeats(detect(samples, 250), beats);
  },
);

test("finds every beat of a small, fast heart, and not every other", () => {
  // An animal's beat is like ours, played faster: 230 a minute here.
  const beats = regular(0.7);
  const found = detect(drawn(250, beats), 670);
  expectBeats(
    found,
    beats.map(({ timeS }) => ({ timeS: (timeS * 250) / 670 })),
  );
});

test.each([
  [0, 10],
  [8, 20],
])("finds every beat from a second after loud noise between %d and %d s", (fromS, toS) => {
  const beats = regular(0.8);
  const random = new Random(2);
  const samples = drawn(250, beats).map(
    (value, i) => value + (i >= 250 * fromS && i < 250 * toS ? 8 * random.normal() : 0),
  );
  const after = (list) => list.filter(({ timeS }) => timeS > toS + 1);
  expectBeats(after(detect(samples, 250)), after(beats));
});

test("finds nothing in a flat line, and nothing that it is sure of in noise", () => {
  const random = new Random(1);
  expect(detect(new Float64Array(9000).fill(3.7), 360)).toEqual([]);
  const found = detect(
    new Float64Array(36_000).map(() => random.normal()),
    360,
  );
  expect(found.length).toBeLessThan(30);
  expect(found.filter(({ confidence }) => confidence > 0.97)).toEqual([]);
});

test("a gap hides only its own beats, even if the level jumps across it", () => {
  const beats = regular(0.8);
  const samples = drawn(250, beats).map((value, i) => (i < 2625 ? value : i < 3425 ? Number.NaN : value + 20));
  expectBeats(
    detect(samples, 250),
    beats.filter(({ timeS }) => timeS < 10.5 || timeS > 13.7),
  );
});

test("gives the same beats for any blocks, none later than its stated delay", () => {
  const samples = drawn(125, regular(0.7));
  const whole = detect(samples, 125);
  const property = fc.property(fc.integer({ min: 1, max: 700 }), (size) => {
    const detector = new RWaveDetector(125);
    const found = [];
    for (let from = 0; from < samples.length; from += size) {
      for (const beat of detector.push(samples.subarray(from, from + size))) {
        expect(from / 125 - beat.timeS).toBeLessThanOrEqual(detector.delayS);
        found.push(beat);
      }
    }
    expect([...found, ...detector.flush()]).toEqual(whole);
  });
  fc.assert(property, { seed: 220, numRuns: 8, examples: [[1]] });
});
