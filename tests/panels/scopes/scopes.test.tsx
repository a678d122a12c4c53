import { render, screen } from "@testing-library/react";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { Crt } from "../../../src/scopes/Crt.tsx";
import { PenRecorder } from "../../../src/scopes/PenRecorder.tsx";
import { Plotter } from "../../../src/scopes/Plotter.tsx";
import { StripChart } from "../../../src/scopes/StripChart.tsx";
import { Source } from "../../../src/state/feed.ts";

const trace = { x: [0, 1], y: [0, 1] };
const sheet = (draw) => ({ title: "Plot", strokes: [trace], texts: [], draw });

// The screen's clock may still have a frame to come from another file.
beforeAll(() => new Promise(requestAnimationFrame));

afterEach(() => {
  if (vi.isFakeTimers()) vi.runAllTimers();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("the plotter is busy from the first stroke until it parks, and then the clock rests", () => {
  vi.useFakeTimers();
  const [feed, onBusy] = [new Source(), vi.fn()];
  render(<Plotter feed={feed} onBusy={onBusy} label="Plotter" reading="" />);
  feed.emit(sheet("at-once"));
  vi.advanceTimersByTime(100);
  expect(onBusy).not.toHaveBeenCalled();
  feed.emit(sheet("pen"));
  vi.advanceTimersByTime(1000);
  expect(onBusy.mock.calls).toEqual([[true]]);
  vi.advanceTimersByTime(4100);
  expect(onBusy.mock.calls).toEqual([[true], [false]]);
  expect(vi.getTimerCount()).toBe(0);
});

test("with reduced motion the pen does not travel", () => {
  vi.useFakeTimers();
  vi.stubGlobal("matchMedia", () => ({ matches: true }));
  const [feed, onBusy] = [new Source(), vi.fn()];
  render(<Plotter feed={feed} onBusy={onBusy} label="Plotter" reading="" />);
  feed.emit(sheet("pen"));
  vi.advanceTimersByTime(50);
  expect(onBusy).not.toHaveBeenCalled();
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ["Crt", Crt, { divisions: [10, 8], persistenceS: 1 }, { steady: [trace], swept: [trace] }],
  [
    "PenRecorder",
    PenRecorder,
    { lanes: [{ label: "EEG" }], pens: [{ lane: 0, colour: "red" }], spanS: 10, formatTime: String },
    { nowS: 1, timesS: [0, 1], values: [[0, 1]] },
  ],
  ["Plotter", Plotter, {}, sheet("at-once")],
  ["StripChart", StripChart, { series: [{ label: "EEG", colour: "red" }] }, { x: [0, 1], y: [[0, 1]] }],
])("%s has a name and a current reading, with no canvas to draw on", (name, Scope, props, frame) => {
  const [feed, reading] = [new Source(), new Source()];
  const { rerender } = render(<Scope {...props} feed={feed} label={name} reading={reading} />);
  feed.emit(frame);
  reading.emit("Peak 12 µV");
  expect(screen.getByRole("img", { name, description: "Peak 12 µV" })).toBeTruthy();
  rerender(<Scope {...props} feed={feed} label={name} reading="Off" />);
  reading.emit("Peak 13 µV");
  expect(screen.getByRole("img", { name, description: "Off" })).toBeTruthy();
});
