import { readFileSync } from "node:fs";
import { act, render, screen } from "@testing-library/react";
import { afterEach, expect, test, vi } from "vitest";
import { displayOf } from "../../../src/panels/hydra/figures.ts";
import { headingOf, typed } from "../../../src/panels/hydra/ward/log.ts";
import { Typewriter } from "../../../src/scopes/Typewriter.tsx";
import { Source } from "../../../src/state/feed.ts";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("the log keeps the columns of version 1", () => {
  const tenths = [94.8, -26.5, 13.2, 121.3].map((value) => ({ value, exponent: -1 }));
  const lines = [
    { address: 17, beds: [1], values: [...tenths, null, { value: 70, exponent: 0 }, null, null] },
    { address: 18, beds: [2, 3], values: [] },
    { address: 255, beds: [4], values: Array(8).fill(null) },
  ].map((line) => typed({ timeS: 65, ...line }).text);
  expect([headingOf(), ...lines, ""].join("\n")).toBe(
    readFileSync("tests/panels/hydra/fixtures/ward-log-v1.txt", "utf8"),
  );
});

test.each([
  [-1, 94.8, "94.8", "V"],
  [-3, 1.247, "1.247", "V"],
  [-4, 0.5165, "0.5165", "V"],
  [-5, 0.05165, "51.65", "×1e-3 V"],
  [1, 23_450, "23.45", "×1e3 V"],
])("four decades whose last is worth 1e%d show %d", (exponent, value, text, unit) => {
  const display = displayOf({ exponent, unit: "V" });
  expect([display.text(value), display.unit]).toEqual([text, unit]);
});

test("the typewriter types new lines letter by letter, rolls old ones off, and takes a new sheet", () => {
  vi.useFakeTimers();
  const feed = new Source();
  render(<Typewriter label="log" feed={feed} columns={20} heading="" />);
  const paper = () => [...screen.getByRole("log").firstChild.children].map((line) => line.textContent);
  const give = (ms, ...texts) => {
    act(() => feed.emit(texts.map((text) => ({ text }))));
    vi.advanceTimersByTime(ms);
  };
  give(120, "the first line", "the second");
  expect(paper()).toEqual([expect.stringMatching(/^the.{0,5}$/)]);
  give(2000, "the second", "the third");
  expect(paper()).toEqual(["the second", "the third"]);
  give(2000, "another");
  expect(paper()).toEqual(["another"]);
});

test("the loudspeaker makes one context when first asked, follows its feed, and rests after the last voice", async () => {
  // A copy of its own, since the module keeps its audio context.
  const { sound } = await import("../../../src/scopes/speaker.ts?own");
  const [calls, pitches] = [[], []];
  class Node {
    frequency = { setTargetAtTime: (hz) => pitches.push(hz) };
    gain = { setTargetAtTime() {}, cancelScheduledValues() {} };
    connect = (next) => next;
    disconnect() {}
    start() {}
    stop() {}
  }
  class Context {
    sampleRate = 48_000;
    currentTime = 0;
    made = calls.push("new");
    resume = () => calls.push("resume");
    suspend = () => calls.push("suspend");
  }
  for (const [name, stub] of Object.entries({ AudioContext: Context, GainNode: Node, OscillatorNode: Node }))
    vi.stubGlobal(name, stub);
  const feed = new Source();
  const [first, second] = [sound({ kind: "tone", feed }), sound({ kind: "tone", feed: new Source() })];
  for (const hz of [440, Number.NaN, 1e6]) feed.emit({ hz, level: 1 });
  first();
  feed.emit({ hz: 880, level: 1 });
  expect([calls, pitches]).toEqual([["new", "resume"], [440]]);
  second();
  expect(calls.at(-1)).toBe("suspend");
});
