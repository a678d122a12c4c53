import { describe, expect, test } from "vitest";
import { text } from "../files.ts";
import { fakeStorage } from "../page.ts";
import { inFolder, level, openMeter, scoring } from "./meter.ts";

const three = () => [level("b.edf", 20), scoring("b-stages.txt"), level("a.edf", 10), level("c.edf", 40)];

describe("files that come together", () => {
  test("form a group on the explore face, with scorings paired by name", async () => {
    const page = await openMeter();
    await page.drop(...three(), scoring("d-stages.txt"), text("e.edf", ""));
    expect(page.choices()).toMatchObject({ face: "explore", beside: "table", figure: "level" });
    expect(page.table()).toEqual({ "a.edf": 5, "b.edf": 10, "c.edf": 20, "e.edf": expect.stringMatching(/empty/) });
    expect(page.table("scored")).toMatchObject({ "a.edf": null, "b.edf": 30, "c.edf": null });
    expect(page.told).toEqual([expect.stringMatching(/^d-stages.txt holds no signals/)]);
    expect([page.name, page.list]).toEqual(["a.edf", ["a.edf", "b.edf", "c.edf"]]);
  });

  test("pair within each folder, and a README is not worth a word", async () => {
    const page = await openMeter();
    await page.drop(
      ...inFolder("all", text("README.md", "# Two nights\nOf two people.\n")),
      ...inFolder("all/1", level("eeg.edf", 10)),
      ...inFolder("all/2", level("eeg.edf", 20), scoring("eeg.txt")),
    );
    expect([page.table("scored"), page.told]).toEqual([{ "all/1/eeg.edf": null, "all/2/eeg.edf": 30 }, []]);
  });

  test("are one row, on the explore face, if they are one recording and a scoring of any name", async () => {
    const page = await openMeter();
    await page.drop(level("a.edf", 10), scoring("stages.txt"));
    expect([page.choices().face, page.table("scored")]).toEqual(["explore", { "a.edf": 30 }]);
    page.rig.explore.turnTo("panel");
    await page.drop(level("b.edf", 20));
    expect([page.choices().face, page.name]).toEqual(["panel", "b.edf"]);
  });

  test("ask for a channel or a rate in their own rows, and one answer can serve all", async () => {
    const page = await openMeter();
    const column = (name, mean) => text(name, `Level\n${`${mean}.1\n${mean - 1}.9\n`.repeat(30)}`);
    await page.drop(level("a.edf", 10), level("b.edf", 20, "Other"), column("c.csv", 60), column("d.csv", 80));
    const { opening, explore } = page.rig;
    expect(page.table()).toMatchObject({
      "b.edf": expect.stringMatching(/channel/),
      "d.csv": expect.stringMatching(/answer/),
    });
    await page.openRow("b.edf");
    await page.calm(opening.accept({ ...opening.store.getState().draft, selection: { channel: 1 } }));
    await page.openRow("c.csv");
    const { request, question } = opening.store.getState().asking;
    await page.calm(explore.intake.answer(request, { rate: "1" }, explore.group.askingAlike(request, question)));
    expect(page.table()).toEqual({ "a.edf": 5, "b.edf": 100, "c.csv": 30, "d.csv": 40 });
  });
});

describe("a group", () => {
  async function workedOn(options) {
    const page = await openMeter(options);
    await page.drop(...three());
    await page.openRow("b.edf");
    await page.select({ channel: 1 });
    await page.set({ zero: 50 });
    await page.openRow("c.edf");
    await page.set({ gain: 2 });
    await page.calm(page.explore().group.setCounts(page.idOf("a.edf"), false));
    return page;
  }
  const WORKED = { "a.edf": 10, "b.edf": 300, "c.edf": 40 };

  test("shares its settings but for each recording's own, through other rows and undo", async () => {
    const page = await workedOn();
    expect(page.table()).toEqual(WORKED);
    await page.openRow("b.edf");
    expect([page.settings.gain, page.settings.zero, page.rig.isWhole, page.table()]).toEqual([2, 50, true, WORKED]);
    for (let step = 0; step < 3; step++) await page.undo();
    expect([page.name, page.table()]).toEqual(["b.edf", { "a.edf": 5, "b.edf": 150, "c.edf": 20 }]);
  });

  test("is back on undoing another", async () => {
    const page = await workedOn();
    await page.drop(level("x.edf", 2), level("y.edf", 4));
    await page.set({ gain: 3 });
    expect(page.table()).toEqual({ "x.edf": 3, "y.edf": 6 });
    await page.calm(page.rig.opening.use(page.workbench.services.recordings.list[0]));
    expect(page.table()).toEqual(WORKED);
  });

  test("is back after a reload, with its pin", async () => {
    const storage = fakeStorage();
    const before = await workedOn({ storage });
    await before.calm(before.explore().pin.keep());
    await before.set({ zero: 7, offset: 1 });
    const page = await openMeter({ storage });
    await page.drop(...three());
    expect([page.name, page.table()]).toEqual(["c.edf", { "a.edf": 11, "b.edf": 301, "c.edf": 67 }]);
    expect(page.members().map(({ counts }) => counts)).toEqual([false, true, true]);
    expect(page.pinned().run.outcome.figures.level).toBe(40);
  });

  test("takes in one more recording, and later scorings by name only", async () => {
    const page = await openMeter();
    await page.drop(...three());
    await page.drop(level("d.edf", 80));
    await page.drop(scoring("c.txt", 3), scoring("a.txt"));
    await page.drop(scoring("nobody.txt", 3));
    expect(page.table("scored")).toEqual({ "a.edf": 30, "b.edf": 30, "c.edf": 60, "d.edf": null });
    expect([page.choices().figure, page.told.at(-1)]).toEqual(["scored", expect.stringMatching(/^nobody.txt/)]);
  });

  test("lets a member go without closing it, and loses one that is closed", async () => {
    const page = await openMeter();
    await page.drop(...three());
    await page.calm(page.explore().group.remove(page.idOf("a.edf")));
    expect([page.name, page.table(), page.list.length]).toEqual(["b.edf", { "b.edf": 10, "c.edf": 20 }, 3]);
    await page.calm(page.workbench.close(page.rig.plugged.recording));
    expect(page.table()).toEqual({ "c.edf": 20 });
  });

  test("keeps few passes in the workers, however many rows are opened", async () => {
    const page = await openMeter();
    await page.drop(...Array.from({ length: 20 }, (_, i) => level(`${i}.edf`, 2 * i)));
    for (const title of ["1.edf", "2.edf", "3.edf"]) await page.openRow(title);
    expect(Object.values(page.table())).toEqual(Array.from({ length: 20 }, (_, i) => i));
    const { runners, recordings, players } = page.worker.session;
    expect([runners.size, recordings.size, players.size]).toEqual([1, 1, 1]);
    expect(page.worker.pool.reduce((sum, { session }) => sum + session.runners.size, 0)).toBeLessThanOrEqual(16);
  });
});

test("undo brings back a row that was removed while it was open, and outside a group the map is shown", async () => {
  const page = await openMeter();
  await page.drop(level("a.edf", 10), level("b.edf", 20), level("c.edf", 30));
  await page.choose({ beside: "table" });
  await page.calm(page.explore().group.remove(page.idOf("a.edf")));
  expect(Object.keys(page.table())).toEqual(["b.edf", "c.edf"]);
  await page.calm(page.rig.undo());
  expect(page.table()).toEqual({ "a.edf": 5, "b.edf": 10, "c.edf": 15 });
  for (const title of ["b.edf", "c.edf"]) await page.calm(page.explore().group.remove(page.idOf(title)));
  expect(page.choices().beside).toBe("map");
});

test("a swap on one recording leaves what another had of its own at the pin", async () => {
  const page = await openMeter();
  await page.drop(level("a.edf", 10), level("b.edf", 20));
  await page.calm(page.explore().pin.keep());
  await page.set({ zero: 1, gain: 2 });
  await page.openRow("b.edf");
  for (const _ of ["there", "back"]) await page.calm(page.explore().pin.swap());
  await page.openRow("a.edf");
  expect([page.settings, page.pinned().settings]).toMatchObject([
    { zero: 1, gain: 2 },
    { zero: "auto", gain: 1 },
  ]);
});
