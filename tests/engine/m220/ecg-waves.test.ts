// Beats drawn through corners, so that the true end of each wave is one of its corners.
import { expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { mean, quantile } from "../../../src/engine/dsp/statistics.ts";
import { m220 } from "../../../src/engine/instruments/m220/index.ts";
import { resultOf, signalOf } from "../harness.ts";

/** Corners are "milliseconds from the start of the complex:millivolts". */
const P = "-170:0 -120:0.12 -70:0";
const NARROW = "0:0 14:-0.1 40:1.1 64:-0.25 90:0";
const plainT = (endMs) => `${endMs - 240}:0 ${endMs - 95}:0.3 ${endMs}:0`;

function heightOf(corners, atMs) {
  const next = corners.findIndex(([ms]) => ms > atMs);
  if (next < 1) return 0;
  const [[fromMs, from], [toMs, to]] = [corners[next - 1], corners[next]];
  return from + (to - from) * (0.5 - 0.5 * Math.cos((Math.PI * (atMs - fromMs)) / (toMs - fromMs)));
}

/** `formOf` gives the corners of each of 24 beats, and `noiseOf` its noise. */
function measured(formOf, { cycleS = 1, sign = 1, noiseOf = () => 0.008 } = {}) {
  const forms = Array.from({ length: 24 }, (_, i) =>
    formOf(i)
      .split(" ")
      .map((corner) => corner.split(":").map(Number)),
  );
  const random = new Random(3);
  const at = (t) => {
    const beat = Math.floor(t / cycleS);
    return sign * heightOf(forms[beat], 1000 * (t - beat * cycleS) - 200) + noiseOf(beat) * random.normal();
  };
  return resultOf(m220, { signal: signalOf(500, 24 * cycleS, at, { label: "II", unit: "mV" }) });
}

const keys = ({ warnings }) => warnings.map(({ key }) => key.replace("m220-ecg:", ""));
const errorMs = (beats, column, trueMs) =>
  quantile(
    beats.map((beat) => Math.abs(1000 * beat[column] - trueMs)),
    0.8,
  );

test.each([
  ["a broad S wave", `${P} 0:0 14:-0.1 40:1.1 66:-0.35 105:-0.37 150:0 ${plainT(440)}`, 150, 440, {}],
  [
    "a broad, inverted S wave",
    `${P} 0:0 14:-0.1 40:1.1 66:-0.35 105:-0.37 150:0 ${plainT(440)}`,
    150,
    440,
    { sign: -1 },
  ],
  ["a raised ST segment", `${P} 0:0 14:-0.1 40:1.1 90:0.3 200:0.33 300:0.5 400:0`, 90, 400, {}],
  ["a late T wave", `${P} ${NARROW} ${plainT(620)}`, 90, 620, {}],
  ["a broad T wave in a slow rhythm", `${P} ${NARROW} 250:0 560:0.35 760:0`, 90, 760, { cycleS: 1.6 }],
  ["a T wave of two phases", `${P} ${NARROW} 150:0 260:-0.2 350:0.15 430:0`, 90, 430, {}],
  ["a small U wave", `${P} ${NARROW} ${plainT(400)} 480:0.05 580:0`, 90, 400, {}],
  ["a fast rhythm", `${NARROW} 180:0.45 250:0`, 90, 250, { cycleS: 0.46 }],
])("measures beats with %s, and has no doubt", async (_, form, qrsMs, qtMs, more) => {
  const result = await measured(() => form, more);
  expect(result.beats).toHaveLength(24);
  expect(errorMs(result.beats, "qrs_s", qrsMs)).toBeLessThan(15);
  expect(errorMs(result.beats, "qt_s", qtMs)).toBeLessThan(20);
  expect(keys(result)).toEqual([]);
});

test("keeps to one reading of a T wave with a hump after it, and names the other", async () => {
  const form = `${P} ${NARROW} 160:0 270:0.13 370:0 450:0.1 550:0`;
  const result = await measured(() => form, { noiseOf: () => 0.03 });
  const settled = result.beats.slice(6);
  expect(settled.filter((beat) => Math.abs(beat.qt_s - 0.37) > 0.04)).toEqual([]);
  expect(errorMs(settled, "qt_other_s", 550)).toBeLessThan(25);
  expect(Math.max(...settled.map((beat) => beat.wave_confidence))).toBeLessThan(0.5);
  expect(keys(result)).toEqual(["qtHump"]);
});

test("follows QT from beat to beat, and says when it falls into two groups", async () => {
  const result = await measured((i) => `${P} ${NARROW} ${plainT(i % 2 ? 380 : 450)}`);
  expect(keys(result)).toEqual(["qtGroups"]);
  const { short, long } = result.warnings[0].params;
  expect(Math.max(Math.abs(short - 380), Math.abs(long - 450))).toBeLessThan(20);
});

test("measures each shape of a bigeminy by itself, and sees no two groups in that", async () => {
  const wide = "0:0 60:-1.3 150:0.1 380:0.5 500:0";
  const result = await measured((i) => (i % 2 ? wide : `${P} ${NARROW} ${plainT(400)}`));
  const every = (first) => result.beats.filter((_, i) => i % 2 === first);
  expect(errorMs(every(0), "qt_s", 400)).toBeLessThan(20);
  expect(errorMs(every(1), "qt_s", 500)).toBeLessThan(20);
  expect(keys(result)).toEqual([]);
});

test("is less sure of the waves of noisy beats, and warns of a T wave that is barely there", async () => {
  const low = `${P} ${NARROW} 160:0 305:0.1 400:0`;
  const { beats } = await measured(() => low, { noiseOf: (i) => (i < 16 ? 0.008 : 0.12) });
  const confidence = (from, to) => mean(beats.slice(from, to).map((beat) => beat.wave_confidence));
  expect(confidence(4, 16)).toBeGreaterThan(0.7);
  expect(confidence(16, 24)).toBeLessThan(0.5);
  const faint = await measured(() => `${P} ${NARROW} 160:0 305:0.03 400:0`, { noiseOf: () => 0.02 });
  expect(keys(faint)).toContain("qtUnsure");
});
