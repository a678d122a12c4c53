import { expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { AnalogBoard, TAPS } from "../../../src/engine/instruments/hypnogrammer/analog-board.ts";
import { hypnogrammer } from "../../../src/engine/instruments/hypnogrammer/index.ts";
import { settingsOf } from "../harness.ts";

test("the filters give the same bits in pairs as one by one, through holes and down to rest", () => {
  const random = new Random(1);
  const samples = Float64Array.from({ length: 60_000 }, () => random.normal());
  samples.fill(Number.NaN, 700, 703).fill(2, 2000, 59_000);
  const [whole, singly] = [samples.length, 1].map((size) => {
    const seen = TAPS.map(() => []);
    const board = new AnalogBoard(128, settingsOf(hypnogrammer), (taps) => {
      for (const [index, tap] of TAPS.entries()) seen[index].push(...taps[tap]);
    });
    for (let at = 0; at < samples.length; at += size) board.push(samples.subarray(at, at + size));
    return seen;
  });
  expect(whole.map((tap, index) => tap.findIndex((value, i) => !Object.is(value, singly[index][i])))).toEqual(
    TAPS.map(() => -1),
  );
  expect(whole.slice(1).map((tap) => tap[58_999])).toEqual([0, 0, 0, 0]);
});
