import { expect, test } from "vitest";
import { acrossOf, stepFor, traceOf, upOf } from "../../../src/panels/elda/axes.ts";
import { resultSheet } from "../../../src/panels/elda/outputs/result-sheet.ts";
import { drawTape } from "../../../src/scopes/PaperTape.tsx";

const curve = (y) => ({
  x: y.map((_, i) => i / 300),
  y,
  across: "time",
  up: "signal",
  from: 0,
  to: y.length / 300,
  bars: false,
});

test.each([1e-7, 3, 4e5])("a curve of size %d on a large offset stays on the graticule and uses half of it", (size) => {
  const wave = curve(Array.from({ length: 128 }, (_, i) => size * (37.3 + Math.sin(i / 5))));
  const { x, y } = traceOf(wave, acrossOf(wave), upOf(wave, stepFor(wave, 7)));
  expect([...x, ...y].every((share) => share >= 0 && share <= 1)).toBe(true);
  expect(Math.max(...y) - Math.min(...y)).toBeGreaterThan(0.5);
});

test("the plotter writes a cursor's latency and amplitude in real units", () => {
  const { texts } = resultSheet(curve([0, 1, -2, 8.25, 0]), "uV", [3], false);
  expect(texts.map(({ text }) => text)).toContain("8.25 µV at 10 ms");
});

test("the punch makes a hole for each bit, with the feed hole between tracks 3 and 4", () => {
  const holes = [];
  const context = new Proxy(
    { arc: (x, y) => holes.push([x, y]), createLinearGradient: () => ({ addColorStop() {} }) },
    { get: (target, name) => target[name] ?? (() => {}) },
  );
  // The tape is 100 high from y = 12.5, so its lines are 10 apart.
  drawTape({ context, width: 40, height: 125, remPx: 10 }, Uint8Array.of(0b10001101), 0);
  const lines = holes.filter(([x]) => x === 6).map(([, y]) => Math.round(y - 12.5) / 10);
  expect(lines.sort()).toEqual([1, 3, 4, 5, 9]);
});
