import { expect, test } from "vitest";
import { tracesOf } from "../../src/engine/run/trace.ts";

const channel = (label, rateHz, at) => ({
  label,
  unit: "uV",
  rateHz,
  length: 100 * rateHz,
  read: async (start, count) => Float64Array.from({ length: count }, (_, i) => at((start + i) / rateHz)),
});

async function traceOf(signal, request, explored?, others = []) {
  const connection = { inputs: { signal }, stretch: { fromS: 0, toS: 100 } };
  const runner = { connection, recording: { channels: [signal, ...others] }, instrument: { explored } };
  return (await tracesOf(runner, [{ columns: 100, ...request }]))[0];
}

test("a thinned page keeps a one-sample spike and a one-sample hole, each at its own time", async () => {
  const at = (t) => (t === 12.345 ? 500 : t === 17.001 ? Number.NaN : 20 * Math.sin(2 * Math.PI * t));
  const { timesS, values, usualHeight } = await traceOf(channel("EEG", 1000, at), { fromS: 10, toS: 40 });
  expect(values.length).toBeLessThan(210);
  expect(timesS[values.indexOf(500)]).toBeCloseTo(12.345, 9);
  expect(timesS[values.findIndex(Number.isNaN)]).toBeCloseTo(17.001, 9);
  expect(timesS).toEqual(timesS.toSorted());
  expect(usualHeight).toBeCloseTo(40);
});

test("a page past the end has only the samples that there are, and a further channel has its own rate", async () => {
  const ramps = [channel("A", 10, (t) => t), channel("B", 2, (t) => -t)];
  const trace = await traceOf(ramps[0], { fromS: 98, toS: 128, channel: 1 }, undefined, [ramps[1]]);
  expect([...trace.values]).toEqual([-98, -98.5, -99, -99.5]);
  expect((await traceOf(ramps[0], { fromS: 200, toS: 230 })).values).toHaveLength(0);
});

test("a conditioned page is in step with the raw one, whatever the filter's rate and offset", async () => {
  const conditioned = (samples) => ({ samples: samples.filter((_, i) => i % 2 === 1), rateHz: 5, offsetS: 0.1 });
  const ramp = channel("A", 10, (t) => t);
  const { timesS, values, isConditioned } = await traceOf(
    ramp,
    { fromS: 20, toS: 22, conditionedBy: {} },
    { conditioned },
  );
  expect(isConditioned).toBe(true);
  expect([timesS[0], timesS.at(-1)]).toEqual([expect.closeTo(19.9), expect.closeTo(22.1)]);
  for (const [i, value] of values.entries()) expect(value).toBeCloseTo(timesS[i], 9);
});
