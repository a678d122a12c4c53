import { expect, test } from "vitest";
import { GAINS, level, OFFSETS, openMeter } from "./meter.ts";

async function exploring(options) {
  const page = await openMeter(options);
  await page.drop(level("a.edf", 10), level("b.edf", 20), level("c.edf", 40));
  return page;
}
const lineOf = (half, gain = 1) => OFFSETS.map((offset) => gain * half + offset);
const cellsOf = (page, title) =>
  page
    .swept()
    .grid.cells.get(page.idOf(title))
    ?.map((cell) => cell?.level);

test("the curve has all members, and the map those that count, coarse to fine", async () => {
  const page = await exploring({ cores: 2 });
  page.explore().group.setCounts(page.idOf("c.edf"), false);
  expect(["a.edf", "b.edf", "c.edf"].map(page.line)).toEqual([lineOf(5), lineOf(10), lineOf(20)]);
  expect(page.swept()).toMatchObject({ curve: { filling: "done", share: 1 }, grid: undefined });
  page.worker.calls.length = 0;
  await page.choose({ beside: "map" });
  expect(cellsOf(page, "b.edf")).toEqual(OFFSETS.flatMap((offset) => GAINS.map((gain) => gain * 10 + offset)));
  expect(cellsOf(page, "c.edf")).toBeUndefined();
  const asked = page.worker.calls.filter(({ name }) => name === "outcomes").map(({ args }) => args[2]);
  expect(asked.map(([{ gain }]) => gain)).toEqual([1, 3, 2, 1, 3, 2]);
  expect(asked[0].map(({ offset }) => offset)).toEqual([0, 4, 2, 1, 3]);
});

test("the axis's own knob recomputes only the rows, another drops the curve at once, and going back is free", async () => {
  const page = await exploring();
  const [{ curve }, before] = [page.swept(), page.tally.outcomes];
  await page.set({ offset: 2 });
  expect([page.swept().curve === curve, page.tally.outcomes - before]).toEqual([true, 3]);
  page.rig.change({ gain: 3 });
  expect([...page.line("b.edf"), ...Object.values(page.table())].filter((each) => each !== undefined)).toEqual([]);
  await page.calm();
  expect(page.line("b.edf")).toEqual(lineOf(10, 3));
  page.rig.change({ gain: 1 });
  expect([page.line("b.edf"), page.table()]).toEqual([lineOf(10), { "a.edf": 7, "b.edf": 12, "c.edf": 22 }]);
  await page.through(page.rig.reselect({ channel: 1 }));
  expect(page.line("a.edf")).not.toContain(5);
});

test("a level is swept about what auto finds, wherever its knob stands, in the open recording alone", async () => {
  const page = await exploring();
  await page.set({ zero: 1 });
  await page.choose({ vary: ["zero", "gain"] });
  await page.calm();
  const zeros = Array.from({ length: 21 }, (_, i) => i / 2);
  expect([page.swept().curve.axis.values, page.line("a.edf")]).toEqual([zeros, zeros.map((zero) => 10 - zero)]);
  expect([...page.swept().curve.lines.keys()]).toEqual([page.idOf("a.edf")]);
});

test("settings that the instrument refuses give points without figures", async () => {
  const page = await exploring();
  await page.set({ gain: 13 });
  expect([page.table()["b.edf"], page.swept().curve.filling]).toEqual(["No gain is 13.", "done"]);
  expect(page.swept().curve.lines.get(page.idOf("b.edf"))).toEqual(OFFSETS.map(() => ({})));
});

test("cancelling keeps the finished points, and resuming does the rest", async () => {
  const page = await exploring({ cores: 2 });
  const first = page.worker.hold("outcomes");
  await page.choose({ beside: "map" });
  page.worker.hold("outcomes");
  await page.calm(first());
  await page.calm(page.explore().sweeps.cancel());
  expect(page.swept().grid).toMatchObject({ filling: "cancelled", share: 5 / 45 });
  expect(cellsOf(page, "a.edf").filter((cell) => cell !== undefined)).toEqual(lineOf(5));
  await page.calm(page.explore().sweeps.resume());
  expect(page.swept().grid.filling).toBe("done");
});

test("a stuck sweep stalls no knob, and its worker's death is survived", async () => {
  const page = await exploring({ cores: 2 });
  page.worker.hold("outcomes");
  await page.choose({ beside: "map" });
  await page.set({ offset: 1 });
  expect(page.table()["a.edf"]).toBe(6);
  await page.calm(page.worker.pool[0].kill());
  expect([page.swept().grid.filling, page.table()["c.edf"], page.told]).toEqual(["done", 21, []]);
});

test("the pool works only while the face is in view, and is let go when idle", async () => {
  const page = await exploring();
  expect(page.worker.pool).toHaveLength(2);
  await page.wait(21, 7);
  expect(page.worker.pool).toHaveLength(0);
  await page.set({ gain: 2 });
  await page.choose({ face: "panel" });
  await page.set({ gain: 3 });
  expect([page.worker.pool.length, page.swept().curve]).toEqual([0, undefined]);
});

test("the pin is run again on each recording with that one's own settings, and swaps", async () => {
  const page = await exploring();
  await page.set({ zero: 2 });
  page.explore().pin.keep();
  await page.set({ gain: 2, zero: 4 });
  const pinned = () => page.pinned().run?.outcome.figures.level;
  expect([pinned(), page.swept().curve.pinned.map(({ level }) => level)]).toEqual([8, lineOf(8)]);
  await page.openRow("c.edf");
  expect([pinned(), page.table()["c.edf"]]).toEqual([20, 40]);
  await page.openRow("a.edf");
  await page.calm(page.explore().pin.swap());
  expect([pinned(), page.table()["a.edf"]]).toEqual([12, 8]);
  page.explore().pin.clear();
  expect([page.pinned(), page.swept().curve.pinned]).toEqual([undefined, undefined]);
});

test("choices stay valid under another program, and come back with the first", async () => {
  const page = await exploring();
  await page.choose({ figure: "level", vary: ["gain", "gain"], knobs: ["offset", "program"] });
  const chosen = { figure: "level", vary: ["gain", "offset"], knobs: ["offset", "program"] };
  expect(page.choices()).toMatchObject(chosen);
  page.rig.change({ program: "square" });
  expect(page.choices()).toMatchObject({ figure: "square", vary: ["gain", "power"], knobs: ["power", "program"] });
  page.rig.change({ program: "level" });
  expect(page.choices()).toMatchObject(chosen);
});

test("the panel waits as it was", async () => {
  const page = await openMeter();
  await page.drop(level("a.edf", 10));
  page.rig.transport.play();
  await page.wait(2, 0.5);
  await page.choose({ face: "explore" });
  const { samples } = page.frame;
  await page.wait(5, 0.5);
  expect([page.rig.playing, page.frame.samples, page.table()]).toEqual([false, samples, { "a.edf": 5 }]);
  page.explore().choose({ face: "panel" });
  expect([page.rig.playing, samples < 5]).toEqual([true, true]);
});
