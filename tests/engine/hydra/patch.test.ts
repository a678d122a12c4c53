import fc from "fast-check";
import { expect, test } from "vitest";
import { JACKS } from "../../../src/engine/instruments/hydra/kit/modules.ts";
import {
  parsePatch,
  patchText,
  STANDARD,
  withCord,
  withoutCord,
} from "../../../src/engine/instruments/hydra/kit/patch.ts";
import { UserError } from "../../../src/engine/notice.ts";
import { signalOf } from "../harness.ts";
import stored from "./fixtures/patch-v1.json";
import { keysOf, run, sine, worst } from "./pulses.ts";

/** MAX 90, MIN 30, MEAN 60 and T 0.8 s. */
const flow = sine(60, 30, 75);
const second = signalOf(100, 30, sine(96, 20, 75), { unit: "mmHg" });

test.each(stored)("the stored patch $text keeps its form and its meaning", async ({ text, counters }) => {
  expect(patchText(parsePatch(text))).toBe(text);
  expect(new URLSearchParams({ text }).toString()).toBe(`text=${text}`);
  const found = (await run(flow, { patch: text })).counters;
  for (const [counter, formula] of Object.entries(counters)) {
    expect(found.find((each) => each.counter === Number(counter))?.formula ?? null).toBe(formula);
  }
});

test.each([
  ["D/MAX", "s1-d7a_r1-d7b_d7-c7a", 60 / 90, ""],
  ["MAX/MIN", "r1-d7a_r2-d7b_d7-c7a", 3, ""],
  ["√(MAX/MIN)", "r1-q1a_r2-q1b_q1-c7a", Math.sqrt(3), ""],
  ["ln(D/MIN)", "s1-l1a_r2-l1b_l1-c7a", Math.LN2, ""],
  ["T", "i2-d7a_u-d7b_d7-c7a", 0.8, "s"],
  ["MAX+MIN", "e1max-a1a_e1min-a1b_a1-d7a_u-d7b_d7-c7a", 120, "cm/s"],
  ["∫y/∫x", "y-i3a_i3-d7a_r3-d7b_d7-c7a", 96 / 60, "mmHg/(cm/s)"],
  ["max(y)", "y-e2a_e2max-d7a_u-d7b_d7-c7a", 116, "mmHg"],
  ["max(y−x)", "y-s2a_x-s2b_s2-e2a_e2max-d7a_u-d7b_d7-c7a", 46, ""],
])("spare modules give %s", async (formula, cords, value, unit) => {
  const result = await run(flow, { patch: `v1_${cords}` }, { second });
  expect(result.counters.at(-1)).toMatchObject({ counter: 7, formula, unit });
  expect(worst(result, "c7", value)).toBeLessThan(0.01);
  expect(result.beats[4].exact.c7 / value).toBeCloseTo(1, 2);
});

test("a rectified curve has the mean 2/π", async () => {
  const result = await run(sine(0, 1, 60), { patch: "v1_x-r4a_r4-i3a_i3-d7a_i2-d7b_d7-c7a" });
  expect(worst(result, "c7", 2 / Math.PI)).toBeLessThan(0.01);
});

test("the sign travels separately, and a divider refuses a negative voltage", async () => {
  const swinging = sine(30, 60, 60);
  const ratio = "v1_r1-d7a_r2-d7b_d7-c7a";
  expect(worst(await run(swinging, { patch: ratio }), "c7", 3)).toBeLessThan(0.01);
  expect(worst(await run(swinging, { patch: `${ratio}_r1s-g1a_r2s-g1b_g1-c7b` }), "c7", -3)).toBeLessThan(0.01);
  expect(keysOf(await run(swinging, { patch: "v1_r1-d7a_e1min-d7b_d7-c7a" }))).toEqual(["warn.polarity"]);
});

test("a missing cord or second signal is named, and a rewired counter does not pass for MAX", async () => {
  expect(keysOf(await run(flow, { patch: "v1_s1-d7a_d7-c7a" }))).toEqual(["warn.open"]);
  expect(keysOf(await run(flow, { patch: "v1_y-i3a_i3-d7a_r3-d7b_d7-c7a" }))).toEqual(["warn.unplugged"]);
  const [beat] = (await run(flow, { patch: "v1_d4-c1a" })).beats;
  expect([beat.max, Math.round(beat.c1), Math.round(beat.exact.max)]).toEqual([null, 60, 90]);
});

test.each([
  ["v1_t1-d3b", /loop, (D3 → T1 → D3|T1 → D3 → T1)/],
  ["v1_r4-r4a", /loop/],
  ["v1_s1-c7a", /C7A takes a time interval/],
  ["v1_d1-d7a", /T\/U converter/],
  ["v1_x-d7a", /steady voltage/],
  ["v1_s1-e2a", /works on a curve/],
  ["v1_d1-c7b", /takes a sign/],
  ["v1_r1s-d7a", /gives a sign/],
  ["v1_x-a1a_s1-a1b", /two of one kind/],
  ["v1_x-r4a_r4s-c7b", /sign of a curve/],
  ["v1_x-y", /both outputs/],
  ["v1_d7a-d7b", /both inputs/],
  ["v1_s1-d7a_r1-d7a", /twice/],
  ["v1_z9-d7a", /"z9"/],
  ["v1_s1", /not a cord/],
  ["v2_s1-d7a", /"v2"/],
])("%s is refused with the reason", (text, reason) => expect(() => parsePatch(text)).toThrow(reason));

test("whatever cords are tried, those accepted survive their text and run without NaN", async () => {
  const jacks = (output) =>
    fc.constantFrom(...[...JACKS].filter(([, jack]) => jack.output === output).map(([id]) => id));
  const moves = fc.array(fc.tuple(fc.option(jacks(true), { freq: 30 }), jacks(false)), {
    minLength: 40,
    maxLength: 150,
  });
  const property = fc.asyncProperty(moves, async (tried) => {
    let patch = STANDARD;
    for (const [from, to] of tried) {
      try {
        patch = from ? withCord(patch, from, to) : withoutCord(patch, to);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }
    expect(parsePatch(patchText(patch))).toEqual(patch);
    const result = await run(sine(20, 30, 75), { patch: patchText(patch) }, { second });
    JSON.stringify(result, (_, value) =>
      typeof value === "number" && !Number.isFinite(value) ? expect.unreachable() : value,
    );
  });
  await fc.assert(property, { seed: 1976, numRuns: 40 });
});
