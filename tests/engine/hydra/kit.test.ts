// Expected values are the paper's formulas (sections 2 and 4), worked out here in floating point or in integers.
import { describe, expect, test } from "vitest";
import { pulsesIn } from "../../../src/engine/instruments/hydra/kit/counter.ts";
import { gateOf, ramp } from "../../../src/engine/instruments/hydra/kit/divider.ts";
import { Graph } from "../../../src/engine/instruments/hydra/kit/graph.ts";
import { parsePatch } from "../../../src/engine/instruments/hydra/kit/patch.ts";
import { decadesOf, displayed, scaleOf, transcode } from "../../../src/engine/instruments/hydra/kit/transcoder.ts";
import { stepAt, stepFor } from "../../../src/engine/instruments/hydra/ranges.ts";

/** From one count to full scale. */
const VOLTS = Array.from({ length: 40 }, (_, i) => (1 / 127) ** (i / 39));

describe.each([
  ["divider", (ratio) => ratio],
  ["root", Math.sqrt],
  ["logarithm", Math.log],
])("the %s", (law, theory) => {
  const cases = VOLTS.flatMap((uA) => VOLTS.map((uB) => ({ uA, uB, value: theory(uA / uB) })))
    .flatMap((each) => [0.1, 1, 5, 50].map((k) => ({ ...each, k, gate: each.value / k })))
    .filter(({ gate }) => gate >= 4 / 127 && gate <= 1);

  test("is within 1 % of theory before counting", () => {
    expect(cases.length).toBeGreaterThan(500);
    const errors = cases.map(({ uA, uB, k, gate }) => Math.abs(gateOf(law, uA, uB, k) / gate - 1));
    expect(Math.max(...errors)).toBeLessThan(0.01);
  });

  test("shuts its gate when its ramp has met u_A", () => {
    for (const { uA, uB, k } of cases) expect(ramp(law, uB, k, gateOf(law, uA, uB, k)) / uA).toBeCloseTo(1, 1);
  });
});

test.each([
  ["A·B/C", "v1_r2-d7a_r1-d7b_d7-t2a_i2-d8a_t2-d8b", (max, min, t) => (t * max) / min],
  ["A/(B·C)", "v1_r2-d7a_r1-d7b_d7-t2a_t2-d8a_i2-d8b", (max, min, t) => min / (max * t)],
])("the chain of divider, T/U and divider gives %s within 1 %%", (_, patch, theory) => {
  for (const max of [0.2, 0.5, 1]) {
    for (const min of [0.1, 0.15]) {
      for (const t of [0.25, 1, 3]) {
        const range = 1.2 * theory(max, min, t);
        const graph = new Graph(parsePatch(patch), 1, 1, ({ quantity }) =>
          quantity.formula === "MIN/MAX" ? 1 : range,
        );
        graph.run({ x: Float64Array.of(min, max), count: 2, head: 1, tail: 1, stepS: t / 2, beats: 1 });
        expect(Math.abs((graph.outputs.get("d8").level * range) / theory(max, min, t) - 1)).toBeLessThan(0.01);
      }
    }
  }
});

test("a counter rounds, because its clock starts half a period into the gate", () => {
  expect([0.49, 0.51, 63.49, 63.51, 127.49].map((periods) => pulsesIn(periods / 127))).toEqual([0, 1, 63, 64, 127]);
});

describe("the transcoder", () => {
  const ranges = [127, 254, ...Array.from({ length: 200 }, (_, i) => stepAt(i - 100))];

  test("equals a race run pulse by pulse, which is correctly rounded, for every input and scale", () => {
    for (const f2 of new Set(ranges.map((range) => scaleOf(range).f2))) {
      // In ticks of 1/(2·f₁·f₂), f₁ pulses every 2·f₂ and f₂ every 2·f₁, starting at f₁.
      for (let a = 0, b = 0, next = 127; a <= 127; a++) {
        for (; next <= 2 * f2 * a; next += 254) b++;
        expect(transcode(a, f2)).toBe(b);
        expect(Math.abs(127 * b - a * f2)).toBeLessThanOrEqual(63.5);
      }
    }
  });

  test("shows a full counter as its range, in four decades, with either sign", () => {
    for (const range of ranges) {
      expect(displayed(-127, scaleOf(range)) / range).toBeCloseTo(-1, 12);
      expect(scaleOf(range).f2).toBeLessThan(10_000);
    }
    expect(decadesOf(907)).toEqual([0, 9, 0, 7]);
  });
});

test("a range holds its value and is filled over three quarters by it", () => {
  for (let value = 1e-6; value < 1e6; value *= 1.037) {
    expect(value / stepFor(value)).toBeGreaterThan(0.87);
    expect(value / stepFor(value)).toBeLessThanOrEqual(1);
  }
});
