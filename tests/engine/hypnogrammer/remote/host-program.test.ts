import { expect, test } from "vitest";
import { hypnogramOf } from "../../../../src/engine/instruments/hypnogrammer/remote/exam.ts";
import { HostProgram } from "../../../../src/engine/instruments/hypnogrammer/remote/host-program.ts";
import { LineLog } from "../../../../src/engine/instruments/hypnogrammer/remote/line-log.ts";
import { Port } from "../../../../src/engine/instruments/hypnogrammer/remote/port.ts";
import { SerialLine } from "../../../../src/engine/instruments/hypnogrammer/remote/serial-line.ts";
import { FedInstrument } from "./instrument.ts";

function rig(...commands) {
  const [instrument, told, log] = [new FedInstrument(), [], new LineLog()];
  const host = new HostProgram((notice) => told.push(notice.text));
  const line = new SerialLine(host, new Port(instrument), (from, character) => log.add(from, character));
  function wait(seconds = 1.5) {
    for (let i = 0; i < seconds * 60; i++) {
      host.tick(1 / 60);
      line.tick(1 / 60);
    }
  }
  function send(command, seconds = 1.5) {
    host.send(command);
    wait(seconds);
  }
  function feed(...frequencies) {
    instrument.feed(...frequencies);
    wait();
  }
  for (const command of commands) send(command);
  const starts = () => host.acquisition.exam.epochs.map((epoch) => epoch.startS);
  return { instrument, host, told, log, wait, send, feed, starts };
}

const every30 = (count) => Array.from({ length: count }, (_, i) => 30 * i);

test("the host learns only as characters arrive, and then rests", () => {
  const { host, instrument, send, wait } = rig();
  send("REMOTE", 1 / 60);
  expect([instrument.settings.control, host.contact, host.settings]).toEqual(["remote", "unknown", {}]);
  wait();
  expect([host.contact, host.settings]).toEqual(["remote", instrument.settings]);
  expect(host.tick(0.1)).toBe(false);
});

test("it stages what it received, and knows delta", () => {
  const { host, feed } = rig("REMOTE", "START");
  feed(10, 10, 10, 6, 6, 6, 4, 4, 4);
  // Of 10 Hz: wake from 0.95, stage 3 under 0.65, stage 4 under 0.55.
  expect(hypnogramOf(host.acquisition.exam).stages.join("")).toBe("WWW333444");
  expect([host.delta, host.deltaEpochs]).toEqual([true, 5]);
  feed(10, 10);
  expect(host.delta).toBe(false);
});

test("the line keeps up with 10 s epochs at 64×", () => {
  const { instrument, wait, starts, told } = rig("REMOTE", "START");
  for (let i = 0; i < 200; i++) {
    instrument.feed(9);
    wait(9 / 60);
  }
  expect([starts(), told]).toEqual([every30(200), []]);
});

test("epochs that end during a dump follow it, each once", () => {
  const { instrument, feed, send, wait, starts, host } = rig();
  feed(...Array(100).fill(9));
  send("REMOTE");
  send("DUMP", 0.5);
  expect(host.acquisition.dump.count).toBe(100);
  instrument.feed(8, 8);
  wait(4);
  feed(7);
  expect(starts()).toEqual(every30(103));
});

test("a dump that is given up keeps what came, and takes no more", () => {
  const { feed, send, starts, host } = rig("REMOTE");
  feed(...Array(500).fill(9));
  send("DUMP", 1);
  send("DUMP OFF");
  feed(8);
  expect(starts()).toEqual(every30(starts().length));
  expect(starts().length).toBeGreaterThan(30);
  expect(starts().length).toBeLessThan(50);
  expect(host.acquisition.open).toBe(false);
});

test.each([
  ["a rewind", ({ instrument }) => instrument.rewind()],
  ["a wind forward", ({ instrument }) => instrument.feed(...Array(400).fill(5))],
  ["a new recording", ({ instrument }) => Object.assign(instrument, { source: "other" })],
  ["stand-alone", ({ instrument }) => instrument.change({ control: "stand-alone" })],
  [
    "a short power cut",
    ({ instrument, wait }) => {
      instrument.change({ power: "off" });
      wait(0.1);
      instrument.change({ power: "on" });
    },
  ],
])("%s ends the exam and leaves it as it was", (_, upset) => {
  const wired = rig("REMOTE", "START");
  wired.feed(9, 8);
  const before = wired.host.acquisition.exam;
  upset(wired);
  wired.instrument.change({ reference: 20 });
  wired.wait();
  wired.feed(5, 5, 5);
  expect(wired.host.acquisition.exam).toBe(before);
  expect(wired.told).toEqual([expect.stringContaining("is kept")]);
});

test("a rewind before the first epoch breaks nothing", () => {
  const { instrument, feed, send, wait, starts, told } = rig("REMOTE");
  feed(9, 9);
  send("START");
  instrument.rewind();
  wait();
  feed(8);
  expect([starts(), told]).toEqual([[0], []]);
});

test("a typed START or DUMP never replaces an unstored exam", () => {
  const { host, feed, send, starts, told } = rig("REMOTE", "START");
  feed(9);
  for (const command of ["LOCAL", "REMOTE", "START"]) send(command);
  feed(9);
  send("DUMP");
  expect(starts()).toEqual([0]);
  expect(told.filter((text) => text.includes("not stored"))).toHaveLength(2);
  host.acquisition.stored(host.acquisition.exam, 1);
  send("DUMP");
  expect(starts()).toEqual([0, 30]);
});

test("with the power off nothing comes back, and the host times out, also unasked while acquiring", () => {
  const { instrument, host, told, log, wait } = rig("REMOTE", "START");
  instrument.change({ power: "off" });
  const received = log.counts.instrument;
  wait(13);
  expect([log.counts.instrument, host.contact]).toEqual([received, "silent"]);
  expect(told).toEqual([expect.stringContaining("no answer to STATUS in 2 s")]);
  expect(host.tick(1)).toBe(false);
  instrument.change({ power: "on" });
  wait();
  expect([host.contact, host.settings]).toEqual(["remote", instrument.settings]);
});

test("lines that are not understood change nothing", () => {
  const { host, starts } = rig("REMOTE", "START");
  const noise = ["EP T=x L=30 F=1 S=1 TH=1 R=1", "VAL epoch 999", "VAL what 1", "STATUS ?", "\x07", "E".repeat(999)];
  for (const character of `${noise.join("\r\n")}\r\n`) host.receive(character);
  expect([starts(), host.settings.epoch, host.contact]).toEqual([[], 30, "remote"]);
});

test("the monitor keeps the two directions apart and forgets old lines", () => {
  const log = new LineLog();
  for (const [i, character] of [..."aAbB\n\n"].entries()) log.add(i % 2 ? "instrument" : "host", character);
  expect(log.lines.map(({ from, text }) => `${from} ${text}`)).toEqual(["host ab", "instrument AB"]);
  for (const character of "x\n".repeat(500)) log.add("host", character);
  expect(log.lines).toHaveLength(120);
});
