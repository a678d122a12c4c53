// Expected values follow from the formulas of Fig. 2 on curves whose extremes and means are known in closed form.
import { describe, expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { hydra } from "../../../src/engine/instruments/hydra/index.ts";
import { Feeder, prepare } from "../../../src/engine/run/feeder.ts";
import { ARTERIES, synthesiseFlow } from "../../../src/engine/synth/blood-flow.ts";
import { synthesiseEcg } from "../../../src/engine/synth/ecg.ts";
import { connectionOf, resultOf, settingsOf, signalOf } from "../harness.ts";
import { curveOf, hump, keysOf, run, sine, worst } from "./pulses.ts";

describe("known waveforms", () => {
  test("a sine on a level gives all six parameters", async () => {
    const result = await run(sine(60, 30, 75));
    for (const [field, value] of Object.entries({ max: 90, min: 30, mean: 60, d: 60, pi: 1, f: 75 })) {
      expect(worst(result, field, value)).toBeLessThan(0.015);
      expect(result.beats[5].exact[field] / value).toBeCloseTo(1, 3);
    }
    expect(result.warnings).toEqual([]);
  });

  test.each([
    ["a half-wave rectified sine", (t) => Math.max(0, Math.sin(2 * Math.PI * t)), Math.PI],
    ["a triangle from zero", (t) => Math.abs((t % 1) - 0.5), 2],
    ["a square wave that is up a quarter of the time", (_, i) => (i % 200 < 50 ? 7 : 0), 4],
  ])("PI of %s", async (_, at, pi) => expect(worst(await run(at), "pi", pi)).toBeLessThan(0.01));

  test("displayed values are whole counts of their range", async () => {
    const { beats } = await run((t) => sine(60, 30, 75)(t) + t / 3, { range: 1000 });
    const steps = Array.from({ length: 128 }, (_, count) => Math.round((count * 1000) / 127));
    expect(beats.filter(({ max }) => !steps.includes(max))).toEqual([]);
    expect(new Set(beats.map(({ max }) => max)).size).toBeLessThanOrEqual(3);
  });

  test.each([1e-5, 1, 3e4])("automatic ranges use over three quarters of the counter at a scale of %d", async (by) => {
    const { beats, ranges } = await run(sine(60 * by, 30 * by, 75));
    expect(beats[3].max / ranges.amplitude).toBeGreaterThan(0.75);
    expect(beats[3].pi / ranges.pi).toBeGreaterThan(0.75);
  });

  test("slow mode takes the extremes of four periods, and keeps PI and F per beat", async () => {
    const heights = [40, 50, 60, 50];
    const at = (t) => 20 + heights[Math.floor(t) % 4] * Math.sin(Math.PI * t) ** 2;
    const result = await run(at, { mode: "slow" });
    expect(result.beats.map(({ start_s, end_s }) => Math.round(end_s - start_s))).toEqual(Array(7).fill(4));
    for (const [field, value] of Object.entries({ max: 80, min: 20, mean: 45, pi: 60 / 45, f: 60 })) {
      expect(worst(result, field, value)).toBeLessThan(0.015);
    }
  });
});

describe("triggers", () => {
  const cases = ["crossing", "extreme"].flatMap((trigger) =>
    [30, 45, 60, 100, 160, 240].map((rate) => [trigger, rate]),
  );

  test.each(cases)("%s counts a pulse with a tall dicrotic wave once, at %d a minute", async (trigger, rate) => {
    const random = new Random(rate);
    const at = (t) => {
      const phase = ((t * rate) / 60) % 1;
      return 70 + 50 * hump(phase, 0.2, 0.06) + 24 * hump(phase, 0.52, 0.06) + 6 * Math.sin(t) + 0.5 * random.normal();
    };
    const { beats } = await run(at, { trigger });
    expect(beats.length).toBe(Math.ceil(rate / 2) - 1);
    expect(beats.filter(({ f }) => Math.abs(f / rate - 1) > 0.05)).toEqual([]);
  });

  test.each(ARTERIES)("each finds the true beats of the %s curve, upright or inverted", async (artery) => {
    const plan = { artery, rateHz: 250, durationS: 60, seed: 7 };
    const { flow, beatsS } = synthesiseFlow(plan);
    const ecg = synthesiseEcg({ ...plan, beats: beatsS }).samples;
    for (const [trigger, sign] of [
      ["crossing", 1],
      ["crossing", -1],
      ["extreme", 1],
      ["r-wave", 1],
    ]) {
      const inputs = { signal: curveOf((_, i) => sign * flow[i], 60), sync: curveOf((_, i) => ecg[i], 60) };
      const { beats } = await resultOf(hydra, inputs, { trigger });
      const inner = beatsS.filter((timeS) => timeS > 2 && timeS < 57);
      const triggers = inner.map(
        (timeS) =>
          beats.filter(
            ({ start_s }) =>
              start_s > timeS - 0.02 && start_s < timeS + 0.6 && start_s < beatsS[beatsS.indexOf(timeS) + 1] - 0.02,
          ).length,
      );
      expect(triggers, `${trigger} ${sign}`).toEqual(inner.map(() => 1));
      expect(Math.abs(beats.length - (beatsS.length - 1))).toBeLessThanOrEqual(1);
    }
  });

  test.each([0, 1, 2, 3])(
    "no beat is lost on a baseline that breathing sways by a whole pulse, from phase %d",
    async (phase) => {
      const at = (t) => 20 + 12 * hump((t * 1.6) % 1, 0.3, 0.1) + 7 * Math.sin(2 * t + 1.57 * phase);
      expect((await run(at)).beats.length).toBeGreaterThanOrEqual(46);
    },
  );

  test("a marker channel triggers at each step up", async () => {
    const sync = signalOf(100, 30, (_, i) => (i % 80 === 10 ? 1 : 0), { marker: true });
    const { beats } = await run(sine(60, 30, 75), { trigger: "r-wave" }, { sync });
    expect(beats.slice(0, 3).map(({ start_s }) => start_s)).toEqual([0.1, 0.9, 1.7]);
  });

  test("a marker that rests high triggers as it falls", async () => {
    const sync = signalOf(100, 30, (_, i) => (i % 80 >= 10 && i % 80 < 15 ? 0 : 255), { marker: true });
    const { beats } = await run(sine(60, 30, 75), { trigger: "r-wave" }, { sync });
    expect(beats.slice(0, 3).map(({ start_s }) => start_s)).toEqual([0.1, 0.9, 1.7]);
  });

  test("the level follows a pulse that shrinks to a fifth, and one after a flushed line", async () => {
    const at = (t) => (t > 8 && t < 9 ? 900 : sine(100, t < 18 ? 30 : 6, 60)(t));
    const startsS = (await run(at)).beats.map(({ start_s }) => Math.round(start_s));
    expect(startsS).toEqual(expect.arrayContaining([12, 13, 14, 15, 23, 24, 25, 26, 27]));
  });
});

describe("bad input", () => {
  async function statusesOf(at, timesS, settings = {}) {
    const connection = connectionOf({ signal: curveOf(at) });
    const feeder = new Feeder(hydra.create(await prepare(hydra, connection), settingsOf(hydra, settings)), connection);
    const statuses = [];
    for (const timeS of timesS) {
      await feeder.feedTo(timeS);
      const { status, reading } = feeder.machine.frame();
      expect(reading !== undefined).toBe(status === "reading");
      statuses.push(status);
    }
    return statuses;
  }
  const stopping = (t) => (t > 10.75 && t < 20.75 ? 30 : sine(60, 30, 60)(t));

  test("3 s without a beat clear the display, and it stays clear until a whole new period", async () => {
    expect(await statusesOf(stopping, [0.5, 12.9, 13.1, 21.9, 22.9])).toEqual([
      "waiting",
      "reading",
      "flat",
      "waiting",
      "reading",
    ]);
    const result = await run(stopping);
    expect(keysOf(result)).toEqual(["flat"]);
    expect(worst(result, "f", 60)).toBeLessThan(0.02);
  });

  test("a pause in a live curve is named as time without a trigger", async () => {
    const paused = (t) =>
      t > 10.75 && t < 14.75 ? 30 - 20 * Math.sin((Math.PI * (t - 10.75)) / 4) ** 2 : sine(60, 30, 60)(t);
    expect(keysOf(await run(paused))).toContain("warn.lost");
  });

  test("noise alone is no pulse", async () => {
    const random = new Random(1);
    expect(keysOf(await run(() => 50 + random.normal()))).toEqual(["noise"]);
    expect(await statusesOf(() => 50 + random.normal(), [10])).toEqual(["noise"]);
  });

  test("a flat line, a gap and a missing ECG are each named", async () => {
    expect(keysOf(await run(() => 5))).toEqual(["flat"]);
    const holed = (t) => (t > 10.4 && t < 10.5 ? Number.NaN : sine(60, 30, 60)(t));
    expect(keysOf(await run(holed))).toEqual(["warn.gap"]);
    expect(await statusesOf(holed, [11.8, 12.8])).toEqual(["gap", "reading"]);
    expect(keysOf(await run(sine(60, 30, 60), { trigger: "r-wave" }))).toEqual(["warn.noSync"]);
  });

  test("overrange blanks only what it spoils", async () => {
    const result = await run(sine(60, 30, 60), { range: 80 });
    expect(result.beats[3]).toMatchObject({ max: null, faults: { max: "over" } });
    expect(worst(result, "mean", 60)).toBeLessThan(0.01);
    expect(keysOf(result)).toEqual(["warn.over.range"]);
    // Past 1.3 times the range the amplifier clips, so the integral is spoilt too.
    expect((await run(sine(60, 30, 60), { range: 63 })).beats[3]).toMatchObject({ mean: null, pi: null, f: 60 });
  });

  test("reverse flow keeps its sign", async () => {
    const result = await run(sine(-60, 30, 60));
    for (const [field, value] of Object.entries({ max: -30, min: -90, mean: -60, d: 60, pi: -1 })) {
      expect(worst(result, field, value)).toBeLessThan(0.015);
    }
    expect(keysOf(result)).toEqual(["warn.reverse"]);
  });

  test("a mean near zero leaves PI without a value", async () => {
    const result = await run(sine(0, 30, 60));
    expect(result.beats[3]).toMatchObject({ mean: 0, pi: null, faults: { pi: "zero" } });
    expect(keysOf(result)).toEqual(["warn.zero"]);
  });

  test("too low a rate is refused", async () => {
    await expect(resultOf(hydra, { signal: curveOf(sine(60, 30, 60), 30, 10) })).rejects.toThrow(/10 samples a second/);
    await expect(run(sine(60, 30, 60), {}, { second: curveOf(() => 1, 30, 2) })).rejects.toThrow(/2 samples a second/);
  });
});
