import { expect, test } from "vitest";
import { createClock } from "../../src/state/clock.ts";

test("under a hand and late frames, motions slow down and take turns, and lose no time", () => {
  let [nowMs, next, going] = [0, undefined, true];
  const requestFrame = (callback) => {
    next = callback;
  };
  const { animate, giveWay } = createClock({ nowMs: () => nowMs, requestFrame });
  let ran = [];
  const movedS = [0, 0, 0];
  for (const which of movedS.keys()) {
    animate((elapsedS) => {
      ran.push(which);
      movedS[which] += elapsedS;
      return going;
    });
  }
  function frames(count, ms) {
    return Array.from({ length: count }, () => {
      ran = [];
      nowMs += ms;
      next(nowMs);
      return ran.length;
    });
  }
  expect(frames(10, 40)).toEqual(Array(10).fill(3));

  const [fromMs, fromS] = [nowMs, [...movedS]];
  const letGo = giveWay();
  expect(frames(10, 16)).toEqual(Array(10).fill(3));
  frames(10, 40);
  frames(3, 16);
  expect(frames(9, 16)).toEqual(Array(9).fill(1));

  letGo();
  going = false;
  expect(frames(1, 16)).toEqual([3]);
  for (const [which, timeS] of movedS.entries()) expect(timeS - fromS[which]).toBeCloseTo((nowMs - fromMs) / 1000, 9);
});
