import { expect, test } from "vitest";
import { followPicture } from "../../src/engine/built-ins/follow-picture.ts";
import { openBuiltIn } from "../../src/engine/built-ins/index.ts";
import { WAVES } from "../../src/engine/built-ins/oscillator.ts";
import { triggerTimes } from "../../src/engine/run/triggers.ts";

const oscillator = (changes) =>
  openBuiltIn({ kind: "oscillator", name: "", wave: "sine", hz: 5, volts: 2, noiseV: 0, clockHz: 4000, ...changes });
const rms = (samples) => Math.sqrt(samples.reduce((sum, value) => sum + value * value, 0) / samples.length);

test.each(WAVES)("any stretch of the oscillator's %s reads the same alone as within a longer one", async (wave) => {
  const [signal] = oscillator({ wave, hz: 80, noiseV: 0.1 }).channels;
  const whole = await signal.read(0, 30_000);
  expect(await signal.read(9990, 5000)).toEqual(whole.slice(9990, 14_990));
});

test.each([
  ["sine", Math.SQRT2],
  ["square", 2],
  ["noise", 2],
])("a %s of 2 V has an RMS of %d V", async (wave, volts) => {
  expect(Math.abs(rms(await oscillator({ wave }).channels[0].read(0, 20_000)) / volts - 1)).toBeLessThan(0.03);
});

test("its sync gives a pulse a cycle, and its clock the rate asked for", async () => {
  const [, sync, clock] = oscillator({}).channels;
  expect(await triggerTimes(sync, { fromS: 0, toS: 1 })).toEqual([0, 0.2, 0.4, 0.6, 0.8]);
  expect(await triggerTimes(clock, { fromS: 0, toS: 1 })).toHaveLength(4000);
  expect(() => oscillator({ hz: 0 })).toThrow("hz cannot be 0. Give a number from 0.1 to 5000.");
});

test("the follower repeats its curve after each sync", async () => {
  const heights = Array.from({ length: 100 }, (_, i) => i / 100);
  const [signal, sync] = openBuiltIn({ kind: "curve", name: "", heights, seconds: 2, volts: 3, noiseV: 0 }).channels;
  const startS = (await triggerTimes(sync, { fromS: 0, toS: 20 }))[3];
  expect([...(await signal.read(Math.round(startS * signal.rateHz), 100))]).toEqual(
    heights.map((height) => 3 * height),
  );
});

function picture(colourAt) {
  const [width, height] = [300, 200];
  const data = new Uint8ClampedArray(4 * width * height);
  for (let i = 0; i < width * height; i++) data.set([...colourAt(i % width, Math.floor(i / width)), 255], 4 * i);
  return { width, height, data };
}

/** A slow wave with one tall, narrow spike. */
const rowAt = (x) => 130 + 20 * Math.sin(x / 25) - 100 * Math.max(0, 1 - Math.abs(x - 150) / 6);
const onTrace = (x, y) =>
  Math.min(rowAt(x - 0.5), rowAt(x), rowAt(x + 0.5)) - 1.2 < y && y < Math.max(rowAt(x - 0.5), rowAt(x + 0.5)) + 1.2;
const onGrid = (x, y) => x % 10 === 0 || y % 10 === 0;
const onLabel = (x, y) => x > 20 && x < 50 && y > 10 && y < 20;

test.each([
  [
    "blue ink on pink paper",
    (x, y) =>
      onTrace(x, y) || onLabel(x, y) ? [30, 40, 130] : onGrid(x, y) ? [240, 160, 160] : [255 - x / 8, 245 - x / 8, 235],
  ],
  [
    "a bright trace on a dark screen",
    (x, y) => (onTrace(x, y) ? [120, 255, 160] : onGrid(x, y) ? [30, 70, 40] : [5, 15, 5]),
  ],
])("follows %s past grid lines and up a spike", (_, colourAt) => {
  const errors = followPicture(picture(colourAt)).map((height, x) => Math.abs(((1 - height) * 199) / 2 - rowAt(x)));
  // A column cannot place a steep stroke better than to half its own width.
  const leeway = (x) => 1.5 + Math.abs(rowAt(x + 0.5) - rowAt(x - 0.5)) / 2;
  expect(errors.findIndex((error, x) => error > leeway(x))).toBe(-1);
});

test("finds no trace on bare paper", () => {
  expect(followPicture(picture((x, y) => [250 - ((x * y) % 7), 250, 245]))).toBeUndefined();
});
