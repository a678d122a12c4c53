import fc from "fast-check";
import { expect, test } from "vitest";
import { clockStep, multiples } from "../../../src/engine/drawing/ticks.ts";
import { thin } from "../../../src/scopes/ink.ts";
import { covered, PARK, penAt, planPath } from "../../../src/scopes/plotter/pen-path.ts";
import { inkOf, penValue } from "../../../src/scopes/recorder/writer.ts";

const GAP = Number.NaN;
const broken = { strokes: [{ x: [0, 0.4, 0.5, 0.6, 1], y: [0.5, 0.5, GAP, 0.5, 0.5] }], texts: [] };

test("the plotter's pen lifts over a gap, never jumps, and parks", () => {
  const legs = planPath(broken, PARK);
  const path = Array.from({ length: 6000 }, (_, ms) => penAt(legs, ms / 1000));
  const states = path.map(({ down }) => down).filter((down, i, all) => down !== all[i - 1]);
  expect(states).toEqual([false, true, false, true, false]);
  expect(path.filter(({ x, down }) => down && x > 0.4001 && x < 0.5999)).toEqual([]);
  const steps = path.slice(1).map(({ x, y }, i) => Math.hypot(x - path[i].x, y - path[i].y));
  expect(Math.max(...steps)).toBeLessThan(0.01);
  expect(path.at(-1)).toEqual({ ...PARK, down: false });
});

test("a plot of any length takes a few seconds", () => {
  const x = Array.from({ length: 20_000 }, (_, i) => i / 20_000);
  const y = x.map((_, i) => (i % 50 === 0 ? GAP : i % 2));
  expect(planPath({ strokes: [{ x, y }], texts: [] }, PARK).at(-1).endS).toBeCloseTo(5);
  expect(planPath(broken, PARK).at(-1).endS).toBeGreaterThan(1);
});

test("ink goes as far as the pen has, and round its corners", () => {
  const leg = { line: [0, 0, 0, 1, 1, 1], along: [0, 1, 2], startS: 0, endS: 4 };
  expect(covered(leg, 1, 3)).toEqual([0, 0.5, 0, 1, 0.5, 1]);
});

test("a recorder pen steps or slopes, lifts at NaN, holds to the present and does not write the future", () => {
  const frame = { nowS: 4.5, timesS: [0, 1, 2, 3, 4, 5], values: [[0.1, 0.2, GAP, 0.4, 7, 0.6]] };
  const ink = (stepped) => inkOf(frame, 0, stepped, 0, Number, Number);
  expect(ink(false)).toEqual([
    [0, 0.1, 1, 0.2],
    [3, 0.4, 4, 1, 4.5, 1],
  ]);
  expect(ink(true)[0]).toEqual([0, 0.1, 1, 0.1, 1, 0.2, 2, 0.2]);
  expect([-1, 1.5, 2.5].map((nowS) => penValue({ ...frame, nowS }, 0))).toEqual([GAP, 0.2, GAP]);
});

test("thinning keeps each column's extremes in at most four points", () => {
  const columnOf = (line, column) => line.filter((_, i) => i % 2 === 1 && Math.floor(line[i - 1]) === column);
  fc.assert(
    fc.property(fc.array(fc.integer(), { minLength: 1, maxLength: 60 }), (ys) => {
      const line = ys.flatMap((y, i) => [i / 16, y]);
      for (let column = 0; column < 4; column++) {
        const [all, kept] = [columnOf(line, column), columnOf(thin(line, 1), column)];
        expect([Math.min(...kept), Math.max(...kept)]).toEqual([Math.min(...all), Math.max(...all)]);
        expect(kept.length).toBeLessThanOrEqual(4);
      }
    }),
    { seed: 1 },
  );
});

test("time marks fall on round clock times", () => {
  expect([0.3, 11, 40, 700, 2000].map(clockStep)).toEqual([0.5, 15, 60, 900, 3600]);
  expect(multiples(1000, 3600, 900)).toEqual([1800, 2700, 3600]);
  expect(multiples(0.05, 0.3, 0.1)).toEqual([0.1, 0.2, 0.3]);
});
