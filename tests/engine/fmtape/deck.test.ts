// Record, rewind and play as separate acts. Steady levels give counts that follow from the rates alone.
import { expect, test } from "vitest";
import { fmtape } from "../../../src/engine/instruments/fmtape/index.ts";
import { LEADER_MM } from "../../../src/engine/instruments/fmtape/tape.ts";
import { prepare } from "../../../src/engine/run/feeder.ts";
import { connectionOf, settingsOf, signalOf } from "../harness.ts";

const settings = settingsOf(fmtape, { flutter: 0, drift: 0, centre: 0, level: 1 });
const plug = () => prepare(fmtape, connectionOf({ signal: signalOf(200, 1, Math.sin) }));

/** Feeds a steady level after pressing some keys, and gives the frame. */
function feed(machine, value, seconds, ...keys) {
  for (const key of keys) machine.act(key);
  machine.push({ signal: new Float64Array(200 * seconds).fill(value) });
  return machine.frame();
}

async function recorded(value, seconds) {
  const setup = await plug();
  const machine = fmtape.create(setup, settings);
  feed(machine, value, seconds);
  return { setup, machine };
}

/** Rewinds and reads the whole tape in. Gives the counts that last for at least 50 gates, in order. */
function readBack(machine) {
  expect(feed(machine, 0, 3, "rewind")).toMatchObject({ motion: "stop", placeMm: 0 });
  expect(feed(machine, 0, 30, "input")).toMatchObject({ motion: "stop", input: "off", ending: "read" });
  const { counts } = machine.result();
  const lasting = counts.filter((count, i) => i % 50 === 0 && counts.slice(i, i + 50).every((each) => each === count));
  return lasting.filter((count, i) => count !== lasting[i - 1]);
}

test("the tape gives back what was recorded, not what the input now is", async () => {
  const { machine } = await recorded(0.4, 3);
  expect(readBack(machine)).toEqual([30]);
});

test("the relay, then the first pulse, let the input begin", async () => {
  const { machine } = await recorded(0.4, 3);
  feed(machine, 0, 2, "rewind");
  expect(feed(machine, 0, 1, "input")).toMatchObject({ motion: "play", input: "relay", words: 0 });
  expect(feed(machine, 0, 1)).toMatchObject({ input: "waiting", underhead: "leader" });
  expect(feed(machine, 0, 1)).toMatchObject({ input: "counting", word: 30 });
  expect(feed(machine, 0, 1, "input")).toMatchObject({ motion: "stop", input: "off" });
});

test("recording over the middle leaves both ends", async () => {
  const { machine } = await recorded(0.4, 6);
  feed(machine, 0, 2, "rewind");
  feed(machine, -0.4, 4, "play");
  feed(machine, -0.4, 1, "record");
  expect(readBack(machine)).toEqual([30, 20, 30]);
});

test("a tape played at half speed gives half the counts", async () => {
  const { machine } = await recorded(0.4, 2);
  machine.adjust({ ...settings, "tape-speed": 38.1 });
  expect(readBack(machine)).toEqual([15]);
});

test("the tape outlasts a loop, and another signal gets a reel of its own", async () => {
  const { machine } = await recorded(0.4, 2);
  machine.end();
  machine.skipTo(0);
  feed(machine, 0.8, 2);
  const next = fmtape.create(await plug(), settings, machine);
  feed(next, -0.8, 2);
  expect(readBack(next)).toEqual([15]);
  expect(readBack(machine)).toEqual([30, 35]);
});

test("a new run of the same signal goes over itself", async () => {
  const { machine, setup } = await recorded(0.4, 2);
  const again = fmtape.create(setup, settings, machine);
  feed(again, 0.8, 3);
  expect(readBack(again)).toEqual([35]);
});

test("a new reel is blank, and the computer waits on it", async () => {
  const { machine } = await recorded(0.4, 2);
  expect(feed(machine, 0, 1, "reel")).toMatchObject({ motion: "stop", usedMm: LEADER_MM });
  expect(feed(machine, 0, 4, "input")).toMatchObject({ underhead: "blank", input: "waiting", words: 0 });
});

test("the magnifier shows the very pulses that were counted", async () => {
  const { machine } = await recorded(0.123, 1);
  const { tracks, edges, words, lengthMm } = machine.frame().magnified;
  expect(lengthMm).toBeCloseTo((3 * 762) / 400, 3);
  expect(words).toHaveLength(3);
  expect(words.map((_, i) => tracks[0].filter((at) => at >= edges[i] && at < edges[i + 1]).length)).toEqual(words);
});

test("a signal too long for what is left gets a new reel", async () => {
  const { machine } = await recorded(0.4, 2);
  const long = await prepare(fmtape, connectionOf({ signal: signalOf(200, 1400, Math.sin) }));
  expect(fmtape.create(long, settings, machine).frame()).toMatchObject({ placeMm: LEADER_MM, usedMm: LEADER_MM });
});

test("ink stays as it was written when a knob turns", async () => {
  const { machine } = await recorded(0.4, 2);
  machine.adjust({ ...settings, output: 2, gate: 200 });
  const { outputPen, countPen } = feed(machine, 0.4, 1);
  for (const value of [outputPen.at(-600), countPen.at(-600), countPen.at(-1)]) expect(value).toBeCloseTo(0.4, 2);
  expect(outputPen.at(-1)).toBeCloseTo(0.8, 2);
});

test("in position 3 the first pen shows a spike's full height", async () => {
  const machine = fmtape.create(await prepare(fmtape, connectionOf({ signal: signalOf(20_000, 1, Math.sin) })), {
    ...settings,
    kind: 3,
  });
  machine.push({ signal: new Float64Array(20_000).fill(-0.8, 9000, 9004) });
  expect(Math.min(...machine.frame().original.filter(Number.isFinite))).toBeCloseTo(-0.8, 3);
});
