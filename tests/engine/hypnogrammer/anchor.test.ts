// Recordings drawn epoch by epoch, with each stage at the frequency and the modulation that a laboratory gives it.
import { describe, expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { NEEDS } from "../../../src/engine/instruments/hypnogrammer/counters.ts";
import { hypnogrammer } from "../../../src/engine/instruments/hypnogrammer/index.ts";
import { Night } from "../../../src/engine/instruments/hypnogrammer/night.ts";
import { resultOf } from "../../../src/engine/instruments/hypnogrammer/result.ts";
import { inCommand } from "../../../src/engine/notice.ts";
import { flawsOf } from "../../../src/engine/run/flaws.ts";
import { settingsOf } from "../harness.ts";

/** T is tense wake. */
const FAST_LAB = { T: [19, 0.53], W: [10.5, 0.53], 2: [8.5, 0.8], 3: [5.5, 0.62] };
const SLOW_LAB = { T: [19, 0.53], W: [9.5, 0.53], 2: [5.8, 0.85], 3: [4.2, 0.66] };
const signal = { label: "EEG", unit: "uV", rateHz: 128, length: 0 };

/** `plan` is stages with their minutes, as in "W:10 2:20". */
function staged(lab, plan, changes) {
  const drawn = plan.split(" ").flatMap((spell) => Array(2 * spell.slice(2)).fill(spell[0]));
  const random = new Random(4);
  const night = drawn.map((stage, i) => ({
    startS: 30 * i,
    lengthS: 30,
    zeroCrossHz: lab[stage][0] * (1 + 0.04 * random.normal()),
    sigma: lab[stage][1] * (1 + 0.05 * random.normal()),
  }));
  const flaws = flawsOf({ inputs: { signal } }, NEEDS);
  const result = resultOf(new Night(night, signal, flaws), settingsOf(hypnogrammer, changes), []);
  const share = (agrees) => result.epochs.filter((epoch, i) => agrees(epoch, drawn[i])).length / drawn.length;
  return {
    ...result,
    agreed: share(({ stage }, truth) => stage.replace("4", "3") === truth.replace("T", "W")),
    lampRight: share(({ delta }, truth) => delta === (truth === "3")),
    said: result.warnings.map(({ key }) => key.split(":")[1]),
  };
}

describe.each([
  ["fast", FAST_LAB],
  ["slow", SLOW_LAB],
])("where stage 2 is %s", (_, lab) => {
  test.each(["2:30", "2:18 3:12", "3:12 2:18", "W:4 2:24 W:2", "W:12 2:25 3:15", "T:12 2:25 3:15"])(
    "%s is staged as it was drawn",
    (plan) => expect(staged(lab, plan).agreed).toBeGreaterThan(0.9),
  );

  test.each(["T:12 2:25 3:15 2:20", "3:12 2:25 3:15 2:20"])("%s offers a value that mends the lamp", (plan) => {
    const before = staged(lab, plan);
    const hz = before.suggested_reference_hz;
    expect([before.anchor, before.lampRight < 0.8]).toEqual(["stage-2", true]);
    expect(inCommand(before.warnings.at(-1))).toContain(`--set reference=${hz}.`);
    expect(before.warnings.map(({ text }) => text).join()).not.toContain("--");
    const after = staged(lab, plan, { reference: hz, "rule-2": "off" });
    expect([after.said, after.suggested_reference_hz]).toEqual([[], null]);
    expect(Math.min(after.lampRight, after.agreed)).toBeGreaterThan(0.9);
  });
});

test("a good calibration is kept without a word", () => {
  expect(staged(FAST_LAB, "W:12 2:25 3:15")).toMatchObject({
    anchor: "reference",
    suggested_reference_hz: null,
    said: [],
  });
});

test("a typed value is kept, and questioned only if it is implausible", () => {
  const [high, absurd] = [13, 25].map((reference) => staged(FAST_LAB, "W:12 2:25 3:15", { reference }));
  expect([high.boundaries.waking_hz, high.said, absurd.boundaries.waking_hz]).toEqual([13, [], 25]);
  expect(Math.abs(absurd.suggested_reference_hz - FAST_LAB.W[0])).toBeLessThan(1);
});

test("sleep without wake or spindles is staged on a guess, and says so", () => {
  const { anchor, said, agreed } = staged(FAST_LAB, "3:30");
  expect([anchor, said.includes("reference.guessed"), agreed > 0.9]).toEqual(["guess", true, true]);
});

test.each(["T:3 W:2", "T:12 W:15"])("wake that is tense and then relaxed, %s, holds no sleep", (plan) => {
  const { summary, said } = staged(FAST_LAB, plan);
  expect([summary.sleep_s, said.includes("night.awake")]).toEqual([0, true]);
});

test("one epoch of wake shows through the smoothing", () => {
  expect(staged(SLOW_LAB, "2:15 W:0.5 2:15").summary.stage_s.W).toBe(30);
});
