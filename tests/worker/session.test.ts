import { beforeEach, describe, expect, test, vi } from "vitest";
import { writeEdf } from "../../src/engine/formats/edf/write.ts";
import { NO_EXPERT } from "../../src/engine/instrument.ts";
import { hypnogrammer } from "../../src/engine/instruments/hypnogrammer/index.ts";
import { Cancelled, Jobs } from "../../src/worker/jobs.ts";
import { Session } from "../../src/worker/session.ts";
import { settingsOf } from "../engine/harness.ts";

// An hour at 8 Hz: against a waking frequency of 10 Hz, it is deep sleep only for a coefficient above 0.8.
const samples = Float64Array.from({ length: 3600 * 128 }, (_, i) => 40 * Math.sin((2 * Math.PI * 8 * i) / 128 + 0.2));
const file = new File([writeEdf({ signals: [{ label: "EEG", unit: "uV", rateHz: 128, samples }] })], "hour.edf");
const settings = (changes = {}) => settingsOf(hypnogrammer, { reference: 10, "rule-2": "off", ...changes });

let session;
let frame;
const job = (id) => ({ id, priority: "shown" });
const connect = (id, selection) =>
  session.connect(job(id), {
    recording: 1,
    number: 1,
    instrument: "hypnogrammer",
    selection,
    settings: settings(),
    events: [],
  });
const epochsOf = async (id, connection, changes) =>
  (await session.run(job(id), connection, settings(changes), NO_EXPERT)).result.epochs;

async function step(toS, tempo, changes, actions = []) {
  for (;;) {
    const { positionS, changed } = await session.step(job(9), 8, 2, {
      toS,
      tempo,
      settings: settings(changes),
      actions,
    });
    frame = { ...frame, ...changed };
    if (positionS >= toS) return changed;
  }
}
const lamp = () => frame.ink.map((epoch) => (epoch.rule1 ? "#" : ".")).join("");

beforeEach(async () => {
  session = new Session();
  await session.open(job(1), [file], {});
  await connect(2, { channel: 0 });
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
    const dropped = epochsOf(3, 2, { epoch: 20 });
    session.release(3);
    const kept = epochsOf(4, 2, { epoch: 60 });
    await expect(dropped).rejects.toBeInstanceOf(Cancelled);
    expect(await kept).toHaveLength(60);
  });

  test("answers for the connection that is named, also for two at once", async () => {
    await connect(3, { channel: 0, fromS: 100, toS: 200 });
    const [part, whole] = await Promise.all([epochsOf(4, 3), epochsOf(5, 2)]);
    expect([part.map((epoch) => epoch.start_s), whole.length]).toEqual([[100, 130, 160], 120]);
    session.release(3);
    await expect(epochsOf(6, 3)).rejects.toBeInstanceOf(Cancelled);
  });

  test("goes on after a failed open or a refused selection", async () => {
    await expect(session.open(job(5), [new File([], "empty.edf")], {})).rejects.toThrow(/empty/);
    await expect(connect(6, { channel: 0, fromS: 9999 })).rejects.toThrow(/9999/);
    expect(await epochsOf(7, 2)).toHaveLength(120);
  });
});

test("a job that the user has asked for goes before one in the background", async () => {
  let nowMs = 0;
  const now = vi.spyOn(performance, "now").mockImplementation(() => (nowMs += 10));
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  const [jobs, turns] = [new Jobs(), []];
  const run = (id, priority) =>
    jobs.run({ id, priority }, async ({ onProgress }) => {
      for (let turn = 0; turn < 3; turn++) {
        await onProgress(turn / 3);
        turns.push(id);
      }
    });
  await Promise.all([run(1, "background"), run(2, "shown"), run(3, "asked")]);
  vi.useRealTimers();
  now.mockRestore();
  expect(turns.join("")).toBe("333222111");
});
