import "fake-indexeddb/auto";
import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { clear, createStore, keys, set } from "idb-keyval";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Cassette } from "../../../../src/panels/hypnogrammer/host/cassette.ts";
import { Computer } from "../../../../src/panels/hypnogrammer/host/computer.ts";
import { Host } from "../../../../src/panels/hypnogrammer/host/Host.tsx";
import fixture from "../../../engine/hypnogrammer/remote/fixtures/exam-v1.json";
import { FedInstrument } from "../../../engine/hypnogrammer/remote/instrument.ts";

const tape = createStore("afterglow-cassette", "exams");
let [instrument, computer, program, motions, download] = [];

function wait(seconds = 1.5) {
  act(() => {
    computer.wake();
    for (let i = 0; i < seconds * 60; i++) for (const motion of motions) if (!motion(1 / 60)) motions.delete(motion);
  });
}

async function press(...names) {
  for (const name of names) {
    fireEvent.click(screen.getByRole("button", { name }));
    await waitFor(() => expect(computer.state.tapeJobs).toBe(0));
    wait();
  }
}

const shown = () => screen.getByLabelText("Host screen").textContent;
const printed = () => screen.getByRole("status").textContent;
const upload = (text) =>
  userEvent.upload(document.querySelector("[data-control=host-import]"), new File([text], "exam.json"));

async function acquire(...frequencies) {
  await press("k1 Remote", "k3 Acquire", "k1 Start");
  instrument.feed(...frequencies);
  wait();
}

beforeEach(async () => {
  await clear(tape);
  [instrument, motions, download] = [new FedInstrument(), new Set(), vi.fn()];
  const clock = { animate: (motion) => motions.add(motion), halt: (motion) => motions.delete(motion) };
  computer = new Computer(instrument, clock, download);
  ({ program } = computer);
  render(<Host computer={computer} />);
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test("one key takes control, and then the clock rests", async () => {
  expect(shown()).toContain("Press k1 to take control");
  await press("k1 Remote");
  expect(instrument.settings.control).toBe("remote");
  expect(screen.getByRole("log").textContent).toMatch(/^TX REMOTERX OK REMOTE/);
  expect(motions.size).toBe(0);
});

test("settings are stepped and typed, and a refusal is printed", async () => {
  await press("k1 Remote", "k2 Program", "Down", "k2 More");
  expect(instrument.settings["time-constant"]).toBe(1);
  await press(".", "1", "End line");
  expect(shown()).toContain("time constant 0.1 s");
  screen.getByRole("button", { name: "Down" }).focus();
  await userEvent.keyboard("{ArrowDown}19{Backspace}6{Enter}");
  wait();
  expect(printed()).toBe('low-pass cannot be "16". Choose one of: 15, 30, 70.');
});

test("the Program page words its values as the panel does", async () => {
  instrument.change({ required: 1 });
  await press("k1 Remote", "k2 Program");
  expect(shown()).toContain("sweat filter in");
  expect(shown()).toContain("measure from auto");
  expect(shown()).toMatch(/required 1 epoch(?!s)/);
});

test("typed commands go down the line, and the arrows bring them back", async () => {
  const input = screen.getByLabelText("Command to send");
  await userEvent.type(input, "remote{Enter}set epoch 20{Enter}dra");
  wait();
  expect(instrument.settings.epoch).toBe(20);
  await userEvent.keyboard("{ArrowUp}{ArrowUp}{ArrowUp}");
  expect(input.value).toBe("remote");
  await userEvent.keyboard("{ArrowDown}{ArrowDown}");
  expect(input.value).toBe("dra");
});

test("a dead instrument is a timeout", async () => {
  instrument.change({ power: "off" });
  await press("k1 Remote");
  wait();
  expect(printed()).toMatch(/no answer to REMOTE/);
});

test("delta shows on the screen, and beeps only once sound is asked for", async () => {
  const start = vi.fn();
  const audio = { currentTime: 0, resume() {} };
  class Node {
    start = start;
    stop() {}
    connect = (next) => next;
  }
  vi.stubGlobal("OscillatorNode", Node);
  vi.stubGlobal("GainNode", Node);
  vi.stubGlobal("AudioContext", new Proxy(Node, { construct: () => audio }));
  await acquire(4, 4);
  expect(shown()).toMatch(/delta sleep.*2 epochs.*rule 1/);
  expect(screen.getByRole("img", { name: /is stage 4/ })).toBeTruthy();
  expect(start).not.toHaveBeenCalled();
  await press("Sound");
  start.mockClear();
  audio.currentTime = 30;
  instrument.feed(4);
  wait();
  expect(start).toHaveBeenCalledOnce();
});

test("recalling over an unstored exam asks first, and can store it", async () => {
  await set(1, fixture, tape);
  await acquire(9, 9);
  await press("k4 Menu", "k4 Tape", "k2 Recall", "k4 Cancel");
  expect(program.acquisition.exam.epochs).toHaveLength(2);
  await press("k2 Recall", "k1 Store");
  expect(shown()).toMatch(/4 epochs.*exam 1/);
  expect((await new Cassette().list()).map(({ exam }) => exam.epochs.length)).toEqual([2, 4]);
});

describe("Store during Get RAM", () => {
  beforeEach(async () => {
    instrument.feed(...Array(200).fill(9));
    await press("k1 Remote", "k3 Acquire", /Get RAM/);
    expect(program.acquisition.exam.epochs.length).toBeLessThan(200);
    fireEvent.click(screen.getByRole("button", { name: /Store/ }));
    expect(printed()).toMatch(/still arriving/);
  });

  test("waits, and stores all of the exam", async () => {
    wait(10);
    await waitFor(() => expect(printed()).toBe("Stored as exam 1."));
    expect((await new Cassette().list()).map(({ exam }) => exam.epochs.length)).toEqual([200]);
  });

  test("stores nothing if the line goes dead, and says how much came", async () => {
    instrument.change({ power: "off" });
    wait(15);
    await waitFor(() => expect(printed()).toMatch(/Nothing was stored: only \d+ of the RAM's 200/));
    expect(await keys(tape)).toEqual([]);
  });
});

test("a damaged record hides no other, and erasing asks first", async () => {
  await set(1, fixture, tape);
  await set(2, { ...fixture, epochs: 7 }, tape);
  await press("k4 Tape", "k2 Recall");
  expect(shown()).toMatch(/2 +cannot be read.*1 +2026-12-\d\d.*0:01:20/);
  expect(printed()).toMatch(/damaged: epochs is 7/);
  await press("k3 Erase", "k4 Cancel");
  expect(await keys(tape)).toEqual([1, 2]);
  await press("k3 Erase", "k1 Erase");
  expect(await keys(tape)).toEqual([1]);
});

test.each([
  ["QuotaExceededError", /storage is full/],
  ["SecurityError", /blocks the cassette/],
])("after a %s the exam stays in memory and can be exported", async (name, message) => {
  await acquire(9, 8);
  vi.spyOn(IDBObjectStore.prototype, "add").mockImplementation(() => {
    throw new DOMException("", name);
  });
  await press("New exam", "k1 Store");
  expect(printed()).toMatch(message);
  expect(shown()).toMatch(/2 epochs.*not stored/);
  await press("Export");
  const exported = JSON.parse(await download.mock.lastCall[1].text());
  expect(exported.epochs.map((epoch) => epoch.zero_cross_hz)).toEqual([9, 8]);
});

test("an imported exam opens and is stored, and a foreign file leaves it there", async () => {
  await upload(JSON.stringify(fixture));
  await waitFor(() => expect(shown()).toMatch(/4 epochs.*exam 1/));
  await upload("0       patient");
  await waitFor(() => expect(printed()).toMatch(/not a Hypnogrammer\/1 exam/));
  expect(shown()).toMatch(/4 epochs.*exam 1/);
});

test("two tabs that store at once get different numbers", async () => {
  await acquire(9);
  const add = () => new Cassette().add(program.acquisition.exam, fixture.stored_at);
  expect((await Promise.all([add(), add()])).sort()).toEqual([1, 2]);
});
