// Each curve is drawn from a list of beats, which is the truth that the triggers are held to.
import { describe, expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { hydra } from "../../../src/engine/instruments/hydra/index.ts";
import { synthesiseFlow } from "../../../src/engine/synth/blood-flow.ts";
import { resultOf } from "../harness.ts";
import { curveOf, hump, keysOf, roughNoise, sine, worst } from "./pulses.ts";

const run = (at, settings = {}, seconds = 30) => resultOf(hydra, { signal: curveOf(at, seconds, 100) }, settings);

describe("pulses and lesser waves", () => {
  const alternating = (perMinute) => (t) => {
    const cycleS = 60 / perMinute;
    return 20 + (Math.floor(t / cycleS) % 2 ? 25 : 60) * hump(t % cycleS, 0.18, 0.05);
  };

  test.each([55, 100, 125])("every weak beat of an alternating pulse counts, at %d a minute", async (perMinute) => {
    const result = await run(alternating(perMinute));
    expect(worst({ beats: result.beats.slice(2) }, "f", perMinute)).toBeLessThan(0.02);
    expect(keysOf(result)).toEqual([]);
  });

  test("a weak beat as early as a dicrotic wave is called doubtful", async () => {
    expect(keysOf(await run(alternating(165)))).toEqual(["warn.halved"]);
  });

  test.each([
    [50, 0.36],
    [80, 0.27],
  ])("a dicrotic wave of three quarters is no beat, at %d a minute", async (perMinute, afterS) => {
    const beat = (t) => 20 + 60 * hump(t, 0.2, 0.045) + 45 * hump(t, 0.2 + afterS, 0.045);
    const result = await run((t) => beat(t % (60 / perMinute)));
    expect(worst(result, "f", perMinute)).toBeLessThan(0.02);
    expect(keysOf(result)).toEqual([]);
  });

  test.each(["crossing", "extreme"])("%s keeps every beat on a sway of four times the pulse", async (trigger) => {
    const pulse = (t) => hump(t, 0.2, t < 0.2 ? 0.04 : 0.2);
    const result = await run((t) => 5 + pulse(t % 0.8) + 2 * Math.sin(1.5 * t), { trigger });
    expect(Math.abs(result.beats.length - 30 / 0.8)).toBeLessThan(2);
    expect(keysOf(result)).toEqual([]);
  });

  test.each([1, -1])("noise of a fifth of an irregular pulse costs under 5 %% of beats, at sign %d", async (sign) => {
    const { flow, beatsS } = synthesiseFlow({ artery: "irregular", rateHz: 100, durationS: 120, seed: 11 });
    const noise = roughNoise(new Random(5));
    const result = await run((_, i) => sign * (flow[i] + 12 * noise()), {}, 120);
    const startsS = result.beats.map(({ start_s }) => start_s);
    const found = beatsS.filter((timeS) => startsS.some((startS) => Math.abs(startS - timeS - 0.15) < 0.15));
    expect(found.length / Math.max(beatsS.length, startsS.length)).toBeGreaterThan(0.95);
    expect(keysOf(result)).toContain("warn.rough");
  });
});

describe("the zero crossing", () => {
  test("fires where the curve rises through zero, once despite noise", async () => {
    const random = new Random(2);
    const result = await run((t) => sine(15, 30, 60)(t) + 0.4 * random.normal(), { trigger: "zero" });
    // 15 + 30·sin(2πt) rises through zero at t = 11/12.
    expect(result.beats.filter(({ start_s }, at) => Math.abs(start_s - at - 11 / 12) > 0.01)).toEqual([]);
    expect([result.beats.length, keysOf(result)]).toEqual([29, []]);
  });

  test("says that a pressure never fires it, and that a triphasic curve fires it twice a beat", async () => {
    expect(keysOf(await run(sine(90, 20, 60), { trigger: "zero" }))).toEqual(["warn.noZero"]);
    const beat = (t) => 90 * hump(t, 0.2, 0.04) - 25 * hump(t, 0.36, 0.04) + 20 * hump(t, 0.52, 0.05) - 7;
    const result = await run((t) => beat(t % 1), { trigger: "zero" });
    expect(result.beats.length).toBe(59);
    expect(keysOf(result)).toContain("warn.crossings");
  });
});
