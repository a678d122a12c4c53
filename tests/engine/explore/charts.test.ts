// Expected values are worked out by hand from the small tables below.
import { expect, test } from "vitest";
import { ON_SCREEN, ON_WHITE, SLIDE } from "../../../src/engine/drawing/drawing.ts";
import { drawingToSvg } from "../../../src/engine/drawing/svg.ts";
import { bestOf, medianLine } from "../../../src/engine/explore/best.ts";
import { curveChart } from "../../../src/engine/explore/charts/curve.ts";
import { mapChart } from "../../../src/engine/explore/charts/map.ts";
import { placeOf } from "../../../src/engine/explore/charts/subject.ts";

test("a median needs every line to be computed, and most of those that speak to have a figure", () => {
  const lines = [
    [1, 4, null, 1],
    [2, null, null, undefined],
    [9, 6, 7, 1],
    [null, null, null, null],
  ];
  expect(medianLine(lines)).toEqual([2, 5, null, undefined]);
});

test("leave-one-out judges each recording at the point that the others chose", () => {
  // The medians are 5, 6 and 2. Without the first the best point is 1, without the second 0, without the third 1.
  const lines = [
    [9, 6, 0],
    [1, 9, 2],
    [5, 3, 4],
  ];
  expect(bestOf(lines, "high")).toEqual({ at: 1, figure: 6, recordings: 3, leaveOneOut: 3 });
  expect(bestOf([lines[0]], "low")).toEqual({ at: 2, figure: 0, recordings: 1, leaveOneOut: null });
});

test("the best of a plateau is its middle or the present point, and an unfinished or level line has none", () => {
  expect([0, 1].map((present) => bestOf([[0, 1, 1, 1, 0]], "high", (at) => Number(at === present)).at)).toEqual([2, 1]);
  expect([bestOf([[0, 1, undefined]], "high"), bestOf([[1, 1, null]], "high")]).toEqual([undefined, undefined]);
});

test("a value is placed between the points of an axis, and beyond its ends", () => {
  const axis = { name: "rate", values: [50, 100, 200] };
  expect([100, 150, 25, 400, "auto"].map((value) => placeOf(axis, value))).toEqual([1, 1.5, -0.5, 4, undefined]);
});

const notice = (text) => ({ key: "", params: {}, text });
const subject = {
  declarations: { gain: { label: notice("gain"), unit: "×" }, l: { label: notice("each side") } },
  figure: { label: notice("Peak"), unit: "signal" },
  signalUnit: "µV",
  word: ({ text }) => text,
};
const gain = { name: "gain", values: [1, 2, 3] };
const flat = (items) => items.flatMap((item) => (item.kind === "group" ? flat(item.items) : item));

test("a curve for a slide names its axes, units and lines, and a name stays text", () => {
  const lines = [
    { name: "<b>&", values: [1, 2, 3], isOpen: true },
    { name: "other", values: [3, 4, 5] },
  ];
  const { drawing, title } = curveChart({ ...subject, axis: gain, lines }, SLIDE, ON_WHITE);
  const svg = drawingToSvg(drawing, title);
  for (const text of ["Peak against gain", "Peak, µV", "Gain, ×", "median of 2", "&#60;b&#62;&#38;"]) {
    expect(svg).toContain(`>${text}</text>`);
  }
  expect(svg).not.toMatch(/NaN|undefined/);
});

test("a curve's line goes through its values, and the present setting is marked where it lies", () => {
  const data = { ...subject, axis: gain, lines: [{ name: "one", values: [10, 30, 20] }], now: { gain: 2.5 } };
  const { drawing, frame } = curveChart(data, { width: 600, height: 200 }, ON_SCREEN);
  const [line, marker] = flat(drawing.items).filter(({ kind, colour }) => kind === "line" && colour === ON_SCREEN.now);
  const read = line.points.map((px, at) => (at % 2 ? frame.atY(px) : frame.atX(px)));
  expect(read.map((value) => Math.round(value * 1e6) / 1e6 + 0)).toEqual([0, 10, 1, 30, 2, 20]);
  expect(frame.atX(marker.points[0])).toBeCloseTo(1.5);
});

test("a map's second axis runs upward and fastest, from viridis's dark end to its light one", () => {
  const data = {
    ...subject,
    axes: [gain, { name: "l", values: [1, 2] }],
    cells: [1, 9, 5, null, 0, undefined],
    of: "",
  };
  const { drawing, frame } = mapChart(data, { width: 600, height: 200 }, ON_SCREEN);
  const fillAt = (x, y) =>
    drawing.items.findLast(
      ({ kind, fill, left, top, width, height }) =>
        kind === "rectangle" &&
        fill &&
        Math.abs(left + width / 2 - frame.xOf(x)) < 1 &&
        Math.abs(top + height / 2 - frame.yOf(y)) < 1,
    )?.fill;
  expect([fillAt(0, 1), fillAt(2, 0), fillAt(1, 1), fillAt(2, 1)]).toEqual([
    "#fde725",
    "#440154",
    undefined,
    undefined,
  ]);
});
