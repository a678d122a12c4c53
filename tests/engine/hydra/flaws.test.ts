// The sound part of each curve is 100 ± 35 at 60 a minute, so its PI is 0.7.
import { expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { hydra } from "../../../src/engine/instruments/hydra/index.ts";
import { Feeder, prepare } from "../../../src/engine/run/feeder.ts";
import { connectionOf, resultOf, settingsOf } from "../harness.ts";
import { curveOf, keysOf, roughNoise, run, sine, worst } from "./pulses.ts";

const pulse = sine(100, 35, 60);
const random = new Random(3);

test.each([
  ["flat", () => 100],
  ["hum", sine(100, 300, 3000)],
  ["noise", () => 100 + 30 * random.normal()],
  ["drift", (t) => 100 + 30 * Math.sin(t / 3) + 0.05 * random.normal()],
  ["fast", sine(100, 20, 380)],
])("a stretch that is %s stays out of the figures, the ranges and the display", async (fault, spoilt) => {
  const connection = connectionOf({ signal: curveOf((t) => (t >= 16 && t < 28 ? spoilt(t) : pulse(t)), 44) });
  const feeder = new Feeder(hydra.create(await prepare(hydra, connection), settingsOf(hydra)), connection);
  await feeder.feedTo(24);
  expect(feeder.machine.frame()).toMatchObject({ status: fault, reading: undefined });
  await feeder.feedTo(44);
  const result = feeder.machine.result();
  expect(worst(result, "pi", 0.7)).toBeLessThan(0.02);
  expect(result.beats.length).toBeGreaterThan(22);
  expect(result.ranges.amplitude).toBe(140);
  expect(result.unusable.map((each) => each.fault)).toEqual([fault]);
  expect(keysOf(result)).toEqual([fault]);
});

test.each([
  ["clipped", (t) => Math.min(120, pulse(t))],
  ["coarse", (t) => 20 * Math.round(pulse(t) / 20)],
  ["fast", sine(100, 35, 290)],
])("a curve that is %s throughout gives no number", async (fault, at) => {
  const result = await run(at);
  expect([result.beats, keysOf(result)]).toEqual([[], [fault]]);
});

test("slow noise gives few periods, and is named", async () => {
  const noise = roughNoise(new Random(4));
  const result = await resultOf(hydra, { signal: curveOf(() => 100 + 10 * noise(), 60, 100) });
  expect(result.beats.length).toBeLessThan(15);
  expect(keysOf(result)).toContain("warn.shapeless");
});

test.each(["crossing", "extreme", "zero"])(
  "the periods lost to slow noise at %s do not depend on the blocks",
  async (trigger) => {
    const noise = roughNoise(new Random(4));
    const signal = curveOf((t) => (t > 15 && t < 45 ? 30 * noise() : pulse(t) - 100), 70, 100);
    const connection = connectionOf({ signal });
    const setup = await prepare(hydra, connection);
    async function beatsBy(stepS) {
      const feeder = new Feeder(hydra.create(setup, settingsOf(hydra, { trigger })), connection);
      for (let t = stepS; t <= 70; t += stepS) await feeder.feedTo(t);
      return feeder.machine.result().beats;
    }
    expect(await beatsBy(0.25)).toEqual(await beatsBy(70));
  },
);

test("hum on a pulse is said to widen D, and by how much", async () => {
  const result = await run((t) => pulse(t) + sine(0, 7, 3000)(t));
  expect(keysOf(result)).toEqual(["warn.ripple"]);
  expect(Math.abs(result.warnings[0].params.percent - 20)).toBeLessThanOrEqual(1);
});

test("one missing sample in a hundred changes nothing", async () => {
  const result = await run((t, i) => (i % 100 === 50 ? Number.NaN : pulse(t)));
  expect(worst(result, "pi", 0.7)).toBeLessThan(0.02);
  expect([result.beats.length, keysOf(result)]).toEqual([28, ["bridged"]]);
});

test("a pulse on a large offset is said to have few counts", async () => {
  const result = await run(sine(100_000, 400, 60));
  expect(keysOf(result)).toEqual(["warn.offset"]);
  expect(result.beats[3].exact.d).toBeCloseTo(800, 0);
});

test.each([
  ["range", 100, pulse],
  ["pi-range", 0.5, pulse],
  ["rate-range", 127, sine(100, 35, 150)],
])("the %s that an overrange advises holds every period", async (name, tooSmall, at) => {
  const result = await run(at, { [name]: tooSmall });
  const [{ params, command, text }] = result.warnings;
  expect(keysOf(result)).toEqual([`warn.over.${name}`]);
  expect([command.includes(`--set ${name}=${params.value}`), text.includes("--")]).toEqual([true, false]);
  expect((await run(at, { [name]: params.value })).warnings).toEqual([]);
});

test("no range is advised for a spike beyond the switch", async () => {
  const result = await run((t, i) => (i === 2560 ? 5000 : pulse(t)));
  expect(keysOf(result).filter((key) => key.startsWith("warn.over"))).toEqual(["warn.over.none"]);
});
