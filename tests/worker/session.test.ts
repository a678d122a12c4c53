import { beforeEach, describe, expect, test } from "vitest";
import { writeEdf } from "../../src/engine/formats/edf/write.ts";
import { NO_EXPERT } from "../../src/engine/instrument.ts";
import { hypnogrammer } from "../../src/engine/instruments/hypnogrammer/index.ts";
import { Cancelled } from "../../src/worker/jobs.ts";
import { Session } from "../../src/worker/session.ts";
import { settingsOf } from "../engine/harness.ts";

// An hour at 8 Hz: against a waking frequency of 10 Hz, it is deep sleep only for a coefficient above 0.8.
const samples = Float64Array.from({ length: 3600 * 128 }, (_, i) => 40 * Math.sin((2 * Math.PI * 8 * i) / 128 + 0.2));
const file = new File([writeEdf({ signals: [{ label: "EEG", unit: "uV", rateHz: 128, samples }] })], "hour.edf");
const settings = (changes = {}) => settingsOf(hypnogrammer, { reference: 10, "rule-2": "off", ...changes });

let session;
let frame;
const plug = (selection) =>
  session.plug(2, { recording: 1, instrument: "hypnogrammer", selection, settings: settings(), addedEvents: [] });

async function step(toS, tempo, changes, actions = []) {
  for (;;) {
    const { positionS, changed } = await session.step({ toS, tempo, settings: settings(changes), actions });
    frame = { ...frame, ...changed };
    if (positionS >= toS) return changed;
  }
}
const lamp = () => frame.ink.map((epoch) => (epoch.rule1 ? "#" : ".")).join("");

beforeEach(async () => {
  session = new Session();
  await session.open(1, [file], {});
  await plug({ channel: 0 });
});

describe("the two tempos", () => {
  test("in play, a knob acts from that moment on", async () => {
    await step(120, "play");
    await step(240, "play", { coefficient: 0.9 });
    expect(lamp()).toBe(".....###");
  });

  test("in the whole-recording tempo, it acts from the start", async () => {
    await step(120, "play");
    await step(240, "play", { coefficient: 0.9 });
    await step(240, "whole", { coefficient: 0.9 });
    expect(lamp()).toBe(".#######");
    await step(240, "whole", { coefficient: 0.9, epoch: 60 });
    expect(lamp()).toBe(".###");
  });

  test("a shorter epoch in play ends the running one and loses no time", async () => {
    await step(55, "play");
    await step(80, "play", { epoch: 10 });
    expect(frame.ink.map((epoch) => [epoch.startS, epoch.lengthS])).toEqual([
      [0, 30],
      [30, 26],
      [56, 10],
      [66, 10],
    ]);
  });

  test("going back shows the instrument as it was then", async () => {
    await step(600, "play");
    await step(95, "play");
    expect([frame.memory.length, frame.timeS]).toEqual([3, 95]);
  });

  test("a frame leaves out what has not changed, and a key acts on the machine", async () => {
    await step(61, "play");
    expect(await step(62, "play")).not.toHaveProperty("memory");
    expect((await step(62, "play", {}, ["clear"])).memory).toEqual([]);
  });
});

describe("whole-recording analysis", () => {
  test("drops a cancelled run, and the next is whole", async () => {
    const dropped = session.analyse(3, settings({ epoch: 20 }), NO_EXPERT);
    session.cancel(3);
    const kept = session.analyse(4, settings({ epoch: 60 }), NO_EXPERT);
    await expect(dropped).rejects.toBeInstanceOf(Cancelled);
    expect((await kept).epochs.length).toBe(60);
  });

  test("of a stretch keeps the recording's times", async () => {
    await plug({ channel: 0, fromS: 100, toS: 200 });
    const { epochs } = await session.analyse(3, settings(), NO_EXPERT);
    expect(epochs.map((epoch) => epoch.start_s)).toEqual([100, 130, 160]);
  });

  test("goes on after a failed open or a refused selection", async () => {
    await expect(session.open(5, [new File([], "empty.edf")], {})).rejects.toThrow(/empty/);
    await expect(plug({ channel: 0, fromS: 9999 })).rejects.toThrow(/9999/);
    expect((await session.analyse(6, settings(), NO_EXPERT)).epochs.length).toBe(120);
  });
});
