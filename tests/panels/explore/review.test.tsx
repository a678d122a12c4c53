import { act, fireEvent, render, screen } from "@testing-library/react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ON_SCREEN, SLIDE } from "../../../src/engine/drawing/drawing.ts";
import { drawingToSvg } from "../../../src/engine/drawing/svg.ts";
import { ReviewPart, reviewCharts } from "../../../src/faces/explore/review/index.tsx";
import { following, panned, zoomed } from "../../../src/faces/explore/review/timeline/zoom.ts";
import { calipersOn, feetOf, measured } from "../../../src/faces/explore/review/trace/calipers.ts";
import { traceChart } from "../../../src/faces/explore/review/trace/chart.ts";
import { pageOf, turned } from "../../../src/faces/explore/review/trace/paper.ts";
import { INK } from "../../../src/faces/explore/review/trace/sheet.ts";
import { indexAt, stepFrom } from "../../../src/faces/explore/review/walk/walk.ts";
import { RigContext } from "../../../src/faces/hooks.ts";
import { whiteStyle } from "../../../src/scopes/drawing-painter.ts";
import { edf, sampled } from "../../state/files.ts";
import { openPage } from "../../state/page.ts";

const notice = (text) => ({ key: `test:${text}`, params: {}, text });
const wrong = (fromS, toS, kind = "a", cause = "slow") => ({
  fromS,
  toS,
  kind,
  what: notice(`kind ${kind}`),
  reason: notice(`${cause} at ${fromS}`),
  cause: notice(cause),
});
const steps = (epochS, startS = 0) => ({
  kind: "steps",
  levels: ["W", "2"],
  startS,
  epochS,
  machine: [0, 1, 1, 1, 0],
  expert: [0, 0, 1, 0, 1],
});
const subjectOf = (review, unit = "mV") => ({
  review: { marks: { machine: [], expert: [] }, disagreements: [], kinds: [], ...review },
  run: { stretch: { fromS: 0, toS: 600 }, signal: { rateHz: 100, unit }, result: {} },
});
const VIEW = { cursorS: 0, walked: 0, filter: {}, gain: 0, timeBases: {}, paperMm: 250 };

test("a walk visits each of those that overlap, goes round, and starts from the cursor between them", () => {
  const list = [wrong(10, 60), wrong(20, 20), wrong(20, 20), wrong(90, 91)];
  expect([0, 1, 2].map((walked) => stepFrom(list, { cursorS: 20, walked }, 1))).toEqual([1, 2, 3]);
  expect(stepFrom(list, { cursorS: 90.5, walked: 3 }, 1)).toBe(0);
  expect(indexAt(list, { cursorS: 60, walked: 0 })).toBe(-1);
  expect([-1, 1].map((by) => stepFrom(list, { cursorS: 70, walked: 0 }, by))).toEqual([2, 3]);
  expect(stepFrom([], VIEW, 1)).toBe(-1);
});

test("the timeline zooms about a point, stays inside the recording and follows the cursor", () => {
  const whole = { from: 0, to: 100 };
  const zoom = zoomed(undefined, whole, 0.5, 20, 1);
  expect(zoom).toEqual({ from: 10, to: 60 });
  expect(panned(zoom, whole, 2)).toEqual({ from: 50, to: 100 });
  expect(following(zoom, 70, whole)).toEqual({ from: 45, to: 95 });
  expect(zoomed(zoom, whole, 3, 20, 1)).toBeUndefined();
});

describe("the paper", () => {
  test("has 30 s pages on the epochs, and skips nothing where epochs are of another length", () => {
    const night = (...epochs) => subjectOf({ timeline: steps(...epochs), paper: { kind: "sleep" } });
    expect(pageOf(night(30, 7), { ...VIEW, cursorS: 96 })).toEqual({ fromS: 67, toS: 97 });
    expect(pageOf(night(30), { ...VIEW, cursorS: 600 })).toEqual({ fromS: 570, toS: 600 });
    const view = { ...VIEW, cursorS: 50 };
    const next = pageOf(night(20), { ...view, cursorS: turned(night(20), view, 1) });
    expect(next.fromS).toBe(pageOf(night(20), view).toS);
  });

  /** A step of `height` after a second, and the pixels of its three points and of a small box. */
  function drawn(unit, height, size, style, view = VIEW) {
    const trace = {
      label: "II",
      unit,
      timesS: Float64Array.of(1, 2, 3),
      values: Float64Array.of(0, height, 0),
      usualHeight: height,
    };
    const subject = subjectOf({ timeline: { kind: "trend" }, paper: { kind: "ecg" } }, unit);
    const requests = [{ ...pageOf(subject, view), timeBase: view.timeBases.ecg ?? 1 }];
    const { items } = traceChart(subject, view, { requests, traces: [trace] }, size, style).items.find(
      ({ kind }) => kind === "group",
    );
    const [ink, grid] = [INK.trace, INK.fine].map((colour) => items.find((item) => item.colour === colour).points);
    const mm = grid[6] - grid[0];
    const words = items.map(({ text }) => text);
    return {
      square: (grid.at(-3) - grid.at(-9)) / mm,
      second: (ink[2] - ink[0]) / mm,
      step: (ink[1] - ink[3]) / mm,
      words,
    };
  }
  const STRIP = { width: 1054, height: 180 };

  test.each([
    ["mV", 1, STRIP, ON_SCREEN],
    ["uV", 1000, STRIP, ON_SCREEN],
    ["V", 0.001, SLIDE, whiteStyle()],
  ])("of an ECG in %s has square boxes, 25 to the second and 10 to the millivolt", (...given) => {
    const { words, ...boxes } = drawn(...given);
    expect(boxes).toEqual({ square: expect.closeTo(1), second: expect.closeTo(25), step: expect.closeTo(10) });
    expect(words).toContain("25 mm/s · 10 mm/mV");
  });

  test("names another speed and gain, and claims no millivolts for counts", () => {
    const { words, second, step } = drawn("mV", 1, STRIP, ON_SCREEN, { ...VIEW, gain: 1, timeBases: { ecg: 0.5 } });
    expect([second, step]).toEqual([expect.closeTo(50), expect.closeTo(20)]);
    expect(words).toEqual(expect.arrayContaining(["50 mm/s · 20 mm/mV", "0.5 mV"]));
    expect(drawn("adu", 200, STRIP, ON_SCREEN).words).toContain("25 mm/s · not a voltage, so not in mm/mV");
  });
});

test("calipers measure between samples, give no height in a gap, and keep their span on another page", () => {
  const trace = { timesS: sampled(100, 2, (t) => t), values: sampled(100, 2, (t) => (t < 1.5 ? 2 * t : Number.NaN)) };
  const read = (...legsS) => measured(feetOf({ legsS }, trace), "mV", { kind: "ecg" });
  expect(read(1.002, 0.199)).toBe("800 ms · 75/min · +1.6 mV");
  expect(read(0.2, 1.7)).toBe("1.5 s · 40/min");
  expect(calipersOn({ fromS: 10, toS: 20 }, { legsS: [1, 3], leg: 1, lane: 2 }, 1)).toEqual({
    legsS: [14, 16],
    leg: 1,
    lane: 0,
  });
});

describe("on the page", () => {
  const ramp = (name, slope) =>
    edf(name, [{ label: "EEG", unit: "uV", rateHz: 100, samples: sampled(100, 150, (t) => slope * t) }]);
  const told = () => document.querySelector(".review-telling").textContent;
  const press = (name) => fireEvent.click(screen.getByRole("button", { name, hidden: true }));

  /** The second epoch is wrong only while the coefficient is under 0.8. */
  async function open() {
    const page = openPage({ manifestUrl: "http://localhost/no-shelf.json" });
    await page.go("#/hypnogrammer");
    const { instrument } = page.rig;
    const { explored } = instrument;
    const review = ({ settings }) => ({
      timeline: steps(30),
      paper: { kind: "sleep" },
      marks: { machine: [], expert: [] },
      disagreements: [wrong(30, 60), wrong(90, 120, "a", "quick"), wrong(120, 150, "b")].slice(
        settings.coefficient < 0.8 ? 0 : 1,
      ),
      kinds: ["a", "b"].map((id, at) => ({ id, label: notice(`kind ${id}`), cell: [at, 1 - at] })),
      matrix: {
        labels: ["W", "2"],
        counts: [
          [1, 2],
          [1, 1],
        ],
      },
    });
    const spy = vi.spyOn(instrument, "explored", "get").mockReturnValue({ ...explored, review });
    onTestFinished(() => spy.mockRestore());
    await page.drop(ramp("a.edf", 1));
    render(
      <RigContext value={page.rig}>
        <ReviewPart pinned={page.rig.run} />
      </RigContext>,
    );
    await act(() => page.wait(0.1));
    return page;
  }

  test("disagreements are walked by button and key, filtered by cell and cause, and a knob leaves the cursor", async () => {
    const page = await open();
    expect(told()).toBe("1 of 3. 0:00:30 · kind a · pinned 2 slow at 30");
    fireEvent.keyDown(document.body, { key: "p" });
    expect(told()).toContain("3 of 3. 0:02:00");
    press(/Disagreements/);
    press("kind a: 2");
    expect(told()).toContain("1 of 2. 0:00:30");
    press("quick 1");
    expect(told()).toContain("1 of 1. 0:01:30");
    press("All 3");
    press("Previous disagreement");
    await act(() => page.set({ coefficient: 0.9 }));
    expect(told()).toBe("– of 2. 0:00:30 · now 2, pinned 2, expert W · unusable: drift No disagreement here.");
  });

  test("the calipers work by keys, the charts stand alone, and another recording's samples are never shown", async () => {
    const page = await open();
    const paper = () => screen.getByRole("application");
    const described = () => document.getElementById(paper().getAttribute("aria-describedby")).textContent;
    expect(described()).toContain("EEG from 0:00:30 to 0:01:00. It runs from 30 µV to 60 µV");
    press("Calipers");
    for (let i = 0; i < 5; i++) fireEvent.keyDown(paper(), { key: "ArrowRight", shiftKey: true });
    expect(screen.getByRole("status", { name: "Calipers" }).textContent).toBe("2 s · 0.5 Hz · +2 µV");

    const charts = await act(() => page.through(reviewCharts(page.rig, page.rig.run)));
    const [timeline, trace] = charts.map(({ draw, title }) =>
      drawingToSvg(draw(SLIDE, whiteStyle(), ["small print"]), title),
    );
    for (const text of ["Stage", "expert", "pinned", "small print"]) expect(timeline).toContain(`>${text}<`);
    for (const text of ["Signal, µV", "slow at 30", "2 s · 0.5 Hz"]) expect(trace).toContain(text);

    const answer = page.worker.hold("traces");
    await act(() => page.drop(ramp("b.edf", 10)));
    expect(described()).not.toContain("µV");
    answer();
    await act(() => page.wait(0.1));
    expect(described()).toContain("300 µV to 600 µV");
  });
});
