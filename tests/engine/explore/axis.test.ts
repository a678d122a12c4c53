import fc from "fast-check";
import { expect, test } from "vitest";
import { axisOf, gridSize, isSweepable, passesOf, pointAt } from "../../../src/engine/explore/axis.ts";

const SETTINGS = {
  share: { min: -5, max: 5, step: 0.001, default: 0.5, sweep: [0.4, 0.7, 0.1], affects: "result" },
  count: { min: 1, max: 4, step: 1, default: 2 },
  mode: { options: ["a", "b", 3], default: "a" },
  level: { min: 0, max: 150, step: 0.001, default: "auto", sweep: { times: [0, 2] } },
  centre: { min: -1e12, max: 1e12, step: 0.001, default: "auto" },
  patch: { default: "", parse: (text) => text },
  speed: { options: [1, 2], default: 1, affects: "view" },
};
const valuesOf = (spec, found) => axisOf(SETTINGS, spec, found).values;

test.each([
  ["share", [0.4, 0.5, 0.6, 0.7]],
  ["count", [1, 2, 3, 4]],
  ["mode", ["a", "b", 3]],
  ["Share=-0.2:0.1:0.1", [-0.2, -0.1, 0, 0.1]],
  ["share=0:1:0.3", [0, 0.3, 0.6, 0.9, 1]],
  ["share=0,3:0,1:-0,1", [0.3, 0.2, 0.1]],
  ["share=1:1:5", [1]],
  ["share=1e-7:3e-7:1e-7", [1e-7, 2e-7, 3e-7]],
  ["mode=B, 3", ["b", 3]],
  ["level=auto,7", ["auto", 7]],
])("%s", (spec, values) => expect(valuesOf(spec)).toEqual(values));

test("a range has no rounding dust", () => {
  const whole = (min, max) => fc.integer({ min, max });
  const property = fc.property(whole(-2000, 2000), whole(1, 60), whole(0, 50), (from, step, steps) => {
    const expected = Array.from({ length: steps + 1 }, (_, i) => Number(`${from + i * step}e-3`));
    expect(valuesOf(`share=${from}e-3:${from + steps * step}e-3:${step}e-3`)).toEqual(expected);
  });
  fc.assert(property, { seed: 1983 });
});

test("a level runs through multiples of what auto found, within its limits", () => {
  expect(valuesOf("level", { level: 100 })).toEqual(Array.from({ length: 21 }, (_, i) => Math.min(150, 10 * i)));
  expect(Object.keys(SETTINGS).filter((name) => isSweepable(SETTINGS[name]))).toEqual([
    "share",
    "count",
    "mode",
    "level",
  ]);
});

test.each([
  ["gain", 'no setting "gain"'],
  ["centre", "no range"],
  ["level", "found nothing"],
  ["share=", 'cannot be ""'],
  ["share=0:1", "FROM:TO:STEP"],
  ["share=0:1:0", "steps of 0"],
  ["share=1:0:0.5", "from 1 to 0"],
  ["share=0:6:1", 'cannot be "6"'],
  ["count=1:2:0.5", "whole number"],
  ["share=0:1:1e-12", "1000000000001 points"],
])("%s is refused", (spec, cause) => expect(() => valuesOf(spec)).toThrow(cause));

test("the last axis runs fastest, and points that differ only after the pass share one", () => {
  const axes = ["share=1,2,3", "count=1,4"].map((spec) => axisOf(SETTINGS, spec));
  expect([gridSize(axes), pointAt(axes, 1), pointAt(axes, 4)]).toEqual([
    6,
    { share: 1, count: 4 },
    { share: 3, count: 1 },
  ]);
  expect(passesOf(SETTINGS, axes)).toEqual([
    [0, 2, 4],
    [1, 3, 5],
  ]);
  expect(passesOf(SETTINGS, [])).toEqual([[0]]);
  expect(() => gridSize([axes[0], axes[0]])).toThrow("varied twice");
  expect(() => gridSize(["share=0:2:0.01", "level=0:100:1"].map((spec) => axisOf(SETTINGS, spec)))).toThrow(
    "20301 points",
  );
});
