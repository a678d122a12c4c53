// Only the user clears the memory.
import { expect, test } from "vitest";
import { marker, playing, sine } from "./harness.ts";

const inputs = { signal: sine(1000, 10, 2), sync: marker(1000, 10, 500) };
const pages = ({ machine }) => machine.frame({}).core.entries.map(({ page, kind, sweeps }) => [page, kind, sweeps]);
const troubles = ({ machine }) => machine.frame({}).troubles.map(({ id }) => id);

/** Four sweeps on page 1, and then two on page 2. */
async function twoPages() {
  const first = await playing(inputs, { sweeps: 4 });
  await first.feeder.feedTo(4.9);
  first.turn({ page: 2, sweeps: 2 });
  await first.feeder.feedTo(7);
  return first;
}

test("a seek or a loop goes on adding to the same result", async () => {
  const run = await playing(inputs);
  await run.feeder.feedTo(Infinity);
  run.feeder.skipTo(4.9);
  await run.feeder.feedTo(Infinity);
  expect(pages(run)).toEqual([[1, "average", 20 + 10]]);
  expect(run.machine.result().sweep_times_s[20]).toBe(5);
});

test("a new run replaces only its own page, and only once it has a sweep for it; the tape stays", async () => {
  const first = await twoPages();
  first.machine.act("dump");
  const again = await playing(inputs, { page: 2, sweeps: 8 }, first.machine);
  expect(pages(again)).toEqual([
    [1, "average", 4],
    [2, "average", 2],
  ]);
  await again.feeder.feedTo(Infinity);
  expect(pages(again)).toEqual([
    [1, "average", 4],
    [2, "average", 8],
  ]);
  expect(again.machine.result().tape.files.map(({ content, length }) => [content, length])).toEqual([["memory", 128]]);
});

test.each([
  ["a new run on another page", inputs, { page: 1 }],
  [
    "another signal on a page that was not selected",
    { ...inputs, signal: { ...inputs.signal, label: "other" } },
    { page: 1 },
  ],
  ["the flywheel", inputs, { page: 2, instruction: "store", tape: "flywheel" }],
])("%s erases nothing, and says what is in the way", async (_, others, settings) => {
  const next = await playing(others, settings, (await twoPages()).machine);
  await next.feeder.feedTo(Infinity);
  expect(pages(next)).toEqual([
    [1, "average", 4],
    [2, "average", 2],
  ]);
  expect(troubles(next)).toEqual(["occupied"]);
});

test("a histogram waits for its page to be cleared, which leaves the other pages", async () => {
  const run = await twoPages();
  run.turn({ instruction: "count" });
  await run.feeder.feedTo(8);
  expect(troubles(run)).toEqual(["occupied"]);
  run.machine.act("clear");
  await run.feeder.feedTo(9);
  expect(pages(run)).toEqual([
    [1, "average", 4],
    [2, "amplitude", 0],
  ]);
  run.machine.act("clear-all");
  expect(Math.max(...run.machine.frame({}).core.words)).toBe(0);
});

test("stop holds the result, and a gain turned part-way acts from then on and is noted", async () => {
  const run = await playing(inputs, { range: 4 });
  await run.feeder.feedTo(1.98);
  run.machine.act("stop");
  await run.feeder.feedTo(4.98);
  expect(pages(run)).toEqual([[1, "average", 4]]);
  run.machine.act("start");
  run.turn({ gain: 3 });
  await run.feeder.feedTo(6.98);
  expect(Math.max(...run.machine.result().curve.y)).toBeCloseTo((4 * 1 + 4 * 3) / 8, 1);
  expect(troubles(run)).toEqual(["mixed"]);
});
