import fc from "fast-check";
import { expect, test } from "vitest";
import { axisOf, isSweepable } from "../../../src/engine/explore/axis.ts";
import { run, sweep, UserError } from "../../../src/engine/index.ts";
import { instruments } from "../../../src/engine/instruments/registry.ts";
import { signalOf } from "../harness.ts";

const recordingOf = (...channels) => ({ name: "r", channels, events: async () => [] });

async function pointsOf(points, into = []) {
  for await (const point of points) into.push(point);
  return into;
}

for (const [name, load] of Object.entries(instruments)) {
  const instrument = await load();
  const { cases } = await import(`../contract/${name}.ts`);
  const sweepable = Object.entries(instrument.settings).filter(([, setting]) => isSweepable(setting));
  const axisAmong = (settings) =>
    fc.constantFrom(...settings).chain(([setting]) => {
      const values = [...new Set(axisOf(instrument.settings, setting, { [setting]: 40 }).values)];
      return fc.tuple(fc.constant(setting), fc.shuffledSubarray(values, { minLength: 2, maxLength: 2 }));
    });
  // The first axis is one that shares passes, if there is any, so the order of work is not the grid's.
  const late = sweepable.filter(([, { affects }]) => affects === "result");
  const grids = fc
    .tuple(axisAmong(late.length ? late : sweepable), axisAmong(sweepable))
    .filter(([[a], [b]]) => a !== b);

  test(`every point of a sweep on ${name} equals a run`, async () => {
    const property = fc.asyncProperty(fc.constantFrom(...cases), grids, async ({ inputs, settings }, axes) => {
      const jacks = Object.keys(inputs).filter((jack) => inputs[jack]);
      const recording = recordingOf(...jacks.map((jack) => inputs[jack]));
      const naming = Object.fromEntries(jacks.map((jack, i) => [jack.replace("signal", "channel"), `@${i + 1}`]));
      naming.to = inputs.signal.length / inputs.signal.rateHz / 2;
      const vary = axes.map(([setting, values]) => `${setting}=${values}`);
      const points = await pointsOf(sweep(instrument, recording, { ...naming, settings, vary }));
      const [[a, as], [b, bs]] = axes;
      expect(points.map((point) => point.settings)).toEqual(as.flatMap((x) => bs.map((y) => ({ [a]: x, [b]: y }))));
      for (const { settings: varied, figures, warnings, refused } of points) {
        const result = await run(instrument, recording, { ...naming, settings: { ...settings, ...varied } }).catch(
          (error) => error,
        );
        if (refused) expect([[result.notice], new Set(Object.values(figures))]).toEqual([warnings, new Set([null])]);
        else expect([figures, warnings]).toEqual([result.figures, result.warnings]);
      }
    });
    await fc.assert(property, { seed: 1966, numRuns: 2, endOnFailure: true });
  });
}

/** Its figure is `late` times the first sample. It takes the channel that `early` names, and refuses a `late` of 0. */
function toy(passes = []) {
  return {
    name: "toy",
    jacks: {},
    figures: { product: {} },
    settings: {
      early: { options: ["a", "b"], default: "a" },
      late: { min: 0, max: 99, step: 0.1, default: "auto", affects: "result", sweep: { times: [1, 3] } },
    },
    suitability: ({ label }, { early }) => Number(label === early),
    create: (_setup, settings) => ({
      settings,
      push({ signal }) {
        this.first = signal[0];
      },
      outcome() {
        const { late } = this.settings;
        if (late === 0) throw new UserError({ text: "not 0" });
        return { figures: { product: late * this.first }, found: { late: this.first }, warnings: [] };
      },
      end: () => passes.push(settings.early),
      revise(settings) {
        this.settings = settings;
      },
    }),
  };
}

const TWO = recordingOf(
  ...[
    ["a", 2],
    ["b", 5],
  ].map(([label, value]) => signalOf(10, 1, () => value, { label })),
);
const products = (points) => points.map(({ figures }) => figures.product);

test("passes are shared, each point takes the channel that a run would, and a refusal spoils only its own", async () => {
  const passes = [];
  const points = await pointsOf(sweep(toy(passes), TWO, { vary: ["late=1,0,3", "early"] }));
  expect([products(points), passes]).toEqual([
    [2, 5, null, null, 6, 15],
    ["a", "b"],
  ]);
  expect(points[2]).toMatchObject({ refused: true, warnings: [{ text: "not 0" }] });
});

test("a level's own range is in multiples of what auto finds", async () => {
  const points = await pointsOf(sweep(toy(), TWO, { settings: { early: "b", late: 50 }, vary: ["late"] }));
  expect(points.map(({ settings }) => settings.late)).toEqual(Array.from({ length: 21 }, (_, i) => 5 + i / 2));
});

test("a cancelled sweep still gives the points that it had finished", async () => {
  const points = [];
  const onProgress = (share) => {
    if (share >= 0.5) throw new Error("enough");
  };
  await expect(pointsOf(sweep(toy(), TWO, { vary: ["late=1,3", "early"], onProgress }), points)).rejects.toThrow(
    "enough",
  );
  expect(products(points)).toEqual([2, 6]);
});
