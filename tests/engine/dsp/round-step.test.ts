import { expect, test } from "vitest";
import { roundStep } from "../../../src/engine/dsp/round-step.ts";

test("a round step is the next of 1, 2 and 5 in any decade, and rounding dust does not raise it", () => {
  expect([0.0031, 0.1 + 0.1, 0.6 - 0.1, 1.1 - 0.1, 51, 1000].map((least) => roundStep(least))).toEqual([
    0.005, 0.2, 0.5, 1, 100, 1000,
  ]);
  expect(roundStep(0.0026, [1, 2.5, 3])).toBe(0.003);
  expect([0, -3, Number.NaN, Infinity].map((least) => roundStep(least))).toEqual([1, 1, 1, 1]);
});
