import { expect, test } from "vitest";
import { sheetOf } from "../../../src/panels/m220/outputs/graph.ts";
import { preciseClock, written } from "../../../src/panels/m220/quantities.ts";
import { curveTrace, layoutOf, PICTURE_POINTS, POINT_S, serviceTrace } from "../../../src/panels/m220/tube/picture.ts";

const frameOf = (count) => ({ curve: new Float32Array(12_000), count, line: 3000, plan: { centre: 0, range: 1 } });

test("500 points take the paper's 0.8 s", () => {
  expect(PICTURE_POINTS * POINT_S).toBeCloseTo(0.8, 1);
});

test("the enlarged stretch runs from the oldest part of the page to the newest", () => {
  expect(layoutOf(frameOf(20_000), 10, 0)).toMatchObject({ from: 8000, to: 9200 });
  expect(layoutOf(frameOf(20_000), 10, 100)).toMatchObject({ from: 18_800, to: 20_000 });
  expect(layoutOf(frameOf(500), 10, 100)).toMatchObject({ from: 0, to: 500 });
});

test("a page is four lines of 500 points, and a spike of one ordinate survives that", () => {
  const frame = frameOf(12_000);
  frame.curve[1501] = 1;
  const { y } = curveTrace(frame, layoutOf(frame, 1, 0), 0, 12_000, 1);
  const lit = y.filter(Number.isFinite);
  expect(lit).toHaveLength(2000);
  expect(new Set(lit).size).toBe(5);
});

test("a record's start mark is a bracket that opens to the right, and is drawn once", () => {
  const frame = { ...frameOf(12_000), serviceMarks: [{ at: 4500, mark: "start" }] };
  const lit = (from, to) => serviceTrace(frame, layoutOf(frame, 1, 0), from, to, 1).x.filter(Number.isFinite);
  expect(Math.min(...lit(4000, 5000))).toBe(0.5);
  expect(Math.max(...lit(4000, 5000))).toBeGreaterThan(0.5);
  expect(lit(5000, 6000)).toEqual([]);
});

test("a plot stays on its sheet, even of a constant or of nothing", () => {
  for (const y of [
    [1, 5, -2],
    [3, 3, 3],
    [Number.NaN, Number.NaN, Number.NaN],
  ]) {
    const { strokes } = sheetOf({ title: "", footer: "", curves: [{ x: [0, 1, 2], y }] }, "at-once");
    const drawn = strokes.flatMap((stroke) => [...stroke.x, ...stroke.y]).filter((value) => !Number.isNaN(value));
    expect(drawn.every((value) => value >= 0 && value <= 1)).toBe(true);
  }
});

test("what was not measured is an empty cell", () => {
  expect([null, Number.NaN, 0.0923, 372.44].map(written)).toEqual(["", "", "0.092", "372.4"]);
  expect([61.29, 3725.5].map(preciseClock)).toEqual(["1:01.29", "1:02:05.50"]);
});
