// Nights drawn epoch by epoch. With a waking frequency of 10 Hz the lines lie at 9.5, 8 and 6.5 Hz.
import { describe, expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { NEEDS } from "../../../src/engine/instruments/hypnogrammer/counters.ts";
import { outcomeOf } from "../../../src/engine/instruments/hypnogrammer/explore/figures.ts";
import { hypnogrammer } from "../../../src/engine/instruments/hypnogrammer/index.ts";
import { Night } from "../../../src/engine/instruments/hypnogrammer/night.ts";
import { resultOf } from "../../../src/engine/instruments/hypnogrammer/result.ts";
import { flawsOf } from "../../../src/engine/run/flaws.ts";
import { settingsOf } from "../harness.ts";

const { explored } = hypnogrammer;
const signal = { label: "EEG", unit: "uV", rateHz: 128, length: 0 };
const nightOf = (epochs) => new Night(epochs, signal, flawsOf({ inputs: { signal } }, NEEDS));

/** A is an arousal, S has spindles over the wake line, L is light and slow without any, and N is just above deep. */
const DRAWN = {
  W: [10, 0.5],
  A: [12, 0.5],
  S: [9.8, 0.8],
  1: [9, 0.5],
  L: [7.5, 0.5],
  2: [7.5, 0.8],
  N: [6.52, 0.8],
  3: [6, 0.6],
  "?": [Number.NaN, Number.NaN],
};

/** Letters with their epochs, as in "W:10 2:20". */
const spelt = (plan) => plan.split(" ").flatMap((spell) => Array(Number(spell.slice(2))).fill(spell[0]));

function drawn(plan, theirs, changes) {
  const epochs = spelt(plan).map((letter, i) => {
    const [zeroCrossHz, sigma] = DRAWN[letter];
    return { startS: 30 * i, lengthS: 30, zeroCrossHz, sigma, fault: letter === "?" ? "flat" : undefined };
  });
  const scoring = theirs ? spelt(theirs).map((stage, i) => ({ onsetS: 30 * i, durationS: 30, stage })) : [];
  const settings = settingsOf(hypnogrammer, { reference: 10, "spindle-line": 0.65, "rule-2": "off", ...changes });
  const night = nightOf(epochs);
  const result = resultOf(night, settings, scoring);
  const stretch = { fromS: 0, toS: 30 * epochs.length };
  const review = explored.review({ result, settings, signal, stretch }, { scoring, events: [] });
  return { ...outcomeOf(night.judge(settings, scoring), settings), result, review };
}

describe("the figures", () => {
  // The lamp lights in the second deep epoch, and stays on for one more after the last: epochs 21 to 30.
  const NIGHT = ["W:10 2:10 3:10 2:10 ?:4 W:6", "W:8 2:14 4:8 R:10 2:4 W:6"];

  test("are those counted by hand", () => {
    const { figures, experts, found } = drawn(...NIGHT);
    const kappa = (agreed, chance) => expect.closeTo((46 * agreed - chance) / (46 * 46 - chance), 4);
    expect(figures).toEqual({
      sleep_min: 15,
      deep_min: 5,
      rem_min: 0,
      efficiency: expect.closeTo(30 / 46, 4),
      lamp_min: 5,
      first_lamp_min: 11,
      unusable_percent: 8,
      kappa: kappa(14 + 10 + 8, 14 * 16 + 14 * 20 + 8 * 10),
      deep_kappa: kappa(44, 8 * 10 + 38 * 36),
      lamp_kappa: kappa(44, 8 * 10 + 38 * 36),
      lamp_sensitivity: 1,
      lamp_specificity: expect.closeTo(36 / 38, 4),
    });
    expect(experts).toEqual({ sleep_min: 18, deep_min: 4, rem_min: 5, efficiency: 0.72 });
    expect(found).toEqual({ "lights-off": 0, "lights-on": 1500 });
  });

  test("count from lights-off to lights-on", () => {
    const { figures, review } = drawn(...NIGHT, { "lights-off": 300, "lights-on": 750, required: 4 });
    expect(figures).toMatchObject({ sleep_min: 7.5, efficiency: 1, lamp_min: 1, first_lamp_min: 7 });
    expect(figures).toMatchObject({ unusable_percent: 0, lamp_sensitivity: expect.closeTo(2 / 3, 4) });
    expect(review.disagreements.map(({ fromS, kind }) => `${fromS} ${kind}`)).toEqual([
      "600 2-as-3",
      "630 2-as-3",
      "660 lamp-missed",
    ]);
  });

  test("count REM", () => expect(drawn("2:100 1:20 2:20").figures.rem_min).toBe(10));

  test("are null where there is nothing to count", () => {
    const { unusable_percent, ...others } = drawn("?:20", "2:20").figures;
    expect([unusable_percent, ...new Set(Object.values(others))]).toEqual([100, null]);
    const awake = drawn("W:20", "W:20").figures;
    expect(awake).toMatchObject({ lamp_min: 0, first_lamp_min: null, lamp_sensitivity: null, lamp_kappa: null });
    expect(drawn("W:20", "?:20").experts.deep_min).toBeNull();
  });

  test("do not depend on the settings that came before", () => {
    const random = new Random(3);
    const epochs = spelt("W:30 2:60 3:30 ?:3 2:20 1:20 W:9").map((letter, i) => ({
      startS: 30 * i,
      lengthS: 30,
      zeroCrossHz: DRAWN[letter][0] + 0.4 * random.normal(),
      sigma: DRAWN[letter][1] + 0.03 * random.normal(),
      fault: letter === "?" ? "flat" : undefined,
    }));
    const kept = nightOf(epochs);
    const changes = { reference: 9, "reference-from": 1200, "reference-to": 300, "lights-off": 900, "lights-on": 3000 };
    for (const change of Object.entries({ ...changes, coefficient: 0.8 })) {
      for (const settings of [settingsOf(hypnogrammer), settingsOf(hypnogrammer, Object.fromEntries([change]))]) {
        for (const stage of "23") {
          const scoring = [{ onsetS: 0, durationS: 4000, stage }];
          expect(resultOf(kept, settings, scoring)).toEqual(resultOf(nightOf(epochs), settings, scoring));
        }
      }
    }
  });
});

describe("a disagreement names what decided it", () => {
  const at = (epoch, plan, expert, changes) =>
    drawn(plan, `${expert}:${spelt(plan).length}`, changes).review.disagreements.filter(
      ({ fromS }) => fromS === 30 * epoch,
    );
  const said = ({ kind, reason }) => [kind, reason.key.split(".")[1], reason.params];

  test.each([
    [10, "2:10 A:1 2:10", "2-as-W", "arousal", { value: 12, line: 9.5, percent: 10 }],
    [5, "W:10", "1-as-W", "over-wake", { value: 10, line: 9.5 }],
    [5, "2:10", "W-as-2", "under-wake", { value: 7.5, line: 9.5 }],
    [5, "S:10", "W-as-2", "clear-spindles", { value: 9.8, line: 9.5, sigma: 0.8, clear: 0.69 }],
    [5, "3:10", "2-as-3", "under-threshold", { value: 6, line: 6.5 }],
    [5, "N:10", "3-as-2", "over-threshold", { value: 6.52, line: 6.5 }],
    [5, "2:10", "R-as-2", "spindles", { value: 0.8, line: 0.65 }],
    [5, "1:10 2:10", "2-as-1", "over-light", { value: 9, line: 8, sigma: 0.5, spindle: 0.65 }],
    [5, "L:10", "1-as-2", "under-light", { value: 7.5, line: 8 }],
    [5, "1:10", "1-as-W", "drowsy", { seconds: 90 }],
    [5, "1:20 2:10", "1-as-W", "long-stage-1", { minutes: 5 }],
    [110, "2:100 1:20", "2-as-R", "rem", { value: 0.5, line: 0.65 }],
    [60, "2:50 1:20", "R-as-1", "rem-early", { minutes: 45 }],
    [103, "2:100 1:6 2:20", "R-as-1", "rem-short", { minutes: 4 }],
    [130, "2:100 W:20 L:20", "R-as-2", "rem-alone", { minutes: 5 }],
  ])("epoch %i of %s is %s by %s", (epoch, plan, kind, cause, params) => {
    expect(said(at(epoch, plan, kind[0])[0])).toMatchObject([kind, cause, params]);
  });

  test.each([
    [4, "3:10", "2", {}, "lamp-under", { value: 6, line: 6.5, below: 5, required: 2 }],
    [5, "3:5 2:5", "2", { allowed: 3 }, "lamp-held", { value: 7.5, above: 1, allowed: 3 }],
    [5, "N:10", "2", { "rule-2": "guarded" }, "lamp-steady", { value: 0, line: 0.5 }],
    [1, "3:10", "3", { required: 4 }, "lamp-counting", { below: 2, required: 4 }],
    [5, "2:10", "4", {}, "lamp-over", { value: 7.5, line: 6.5 }],
    [5, "3:30", "3", { reference: "auto" }, "lamp-waiting", {}],
  ])("the lamp in epoch %i of %s against stage %s with %j: %s", (epoch, plan, expert, changes, cause, params) => {
    const kind = expert === "2" ? "lamp-false" : "lamp-missed";
    expect(said(at(epoch, plan, expert, changes).at(-1))).toMatchObject([kind, cause, params]);
  });

  test("an unusable epoch is one even without an expert", () => {
    expect(drawn("2:5 ?:1 2:5").review.disagreements.map(said)).toEqual([["unusable", "flat", { percent: 20 }]]);
  });
});

test("each cell of the matrix has as many disagreements as it counts", () => {
  const { matrix, kinds, disagreements, timeline } = drawn("W:9 2:9 3:9 ?:2 2:9", "1:12 4:9 ?:3 R:14").review;
  for (const { id, cell } of kinds.filter((kind) => kind.cell)) {
    expect(disagreements.filter(({ kind }) => kind === id)).toHaveLength(matrix.counts[cell[0]][cell[1]]);
  }
  expect([0, 12, 20, 27].map((i) => timeline.levels[timeline.machine[i]])).toEqual(["W", "2", "3", undefined]);
});

test("a pin counts the epochs that changed", () => {
  const [now, pinned] = [0.7, 0.65].map((coefficient) => drawn("2:10 N:6", "", { coefficient }).result);
  expect(explored.changes(now, pinned).params).toEqual({ stages: 6, lamps: 5, total: 16 });
});

test.each([128, 200])("the conditioned trace at %i Hz keeps alpha in its place, and loses an offset", (rateHz) => {
  const burst = (timeS) => Math.exp(-((timeS - 10) ** 2)) * Math.cos(20 * Math.PI * timeS);
  const samples = Float64Array.from({ length: 20 * rateHz }, (_, i) => 50 + burst(i / rateHz));
  const trace = explored.conditioned(samples, { inputs: { signal: { rateHz } } }, settingsOf(hypnogrammer));
  const peak = Math.max(...trace.samples);
  expect(peak).toBeCloseTo(1 / Math.hypot(1, 10 / 30), 1);
  expect(trace.offsetS + trace.samples.indexOf(peak) / trace.rateHz).toBeCloseTo(10, 0);
});
