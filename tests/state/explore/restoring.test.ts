import { describe, expect, test } from "vitest";
import { hashOf } from "../../../src/state/link-format.ts";
import { text } from "../files.ts";
import { level, openMeter, scoring } from "./meter.ts";

describe("a link", () => {
  test("restores the face, the axes, the figure and the pin", async () => {
    const address = "#/meter?gain=2&face=explore&vary=gain,power&figure=level&pin.gain=1&pin.offset=3&v=1";
    const page = await openMeter({ address });
    await page.drop(level("a.edf", 10));
    expect(page.choices()).toMatchObject({ face: "explore", vary: ["gain", "power"], figure: "level" });
    expect([page.pinned().run.outcome.figures.level, hashOf(page.workbench.route)]).toEqual([8, address]);
  });

  test("that asks only for the face leaves the set-up, and unknown names get a warning", async () => {
    const page = await openMeter();
    await page.drop(level("a.edf", 10));
    await page.set({ gain: 2 });
    page.rig.explore.turnTo("panel");
    expect(hashOf(page.workbench.route)).toBe("#/meter?gain=2&face=panel&v=1");
    await page.go("#/meter?face=explore&vary=power,speed&figure=luck&pin.volume=11");
    expect([page.settings.gain, page.choices()]).toMatchObject([2, { face: "explore", vary: ["power", "gain"] }]);
    expect(page.told.slice(-3)).toEqual([/speed/, /luck/, /volume/].map((name) => expect.stringMatching(name)));
  });

  test("leaves a kiosk on the panel", async () => {
    const page = await openMeter({ address: "#/meter?face=explore&pin=same&v=1", mode: "kiosk" });
    expect([page.choices().face, page.pinned()]).toEqual(["panel", undefined]);
  });
});

describe("a study", () => {
  const files = () => [level("a.edf", 10), level("b.edf", 20), scoring("b.txt"), level("c.edf", 40)];
  const FIGURES = { "a.edf": 11, "b.edf": 301, "c.edf": 41 };

  async function saved(page) {
    await page.calm(page.explore().saveStudy());
    const { name, blob } = page.downloads.pop();
    return text(name, await blob.text());
  }
  async function study() {
    const page = await openMeter();
    await page.drop(...files());
    await page.openRow("b.edf");
    await page.select({ channel: 1 });
    await page.set({ zero: 100 });
    page.explore().pin.keep();
    await page.set({ zero: 50, gain: 2, offset: 1 });
    const { present } = page.rig.plugging;
    await page.calm(
      page.rig.plugging.plug(present, { added: [{ ...present.recording.marks.getState().added[0], offsetS: 7 }] }),
    );
    page.explore().group.setCounts(page.idOf("c.edf"), false);
    await page.choose({ figure: "level", vary: ["gain", "offset"] });
    return saved(page);
  }

  test.each([
    ["with", (file) => [[...files(), file]]],
    ["before", (file) => [[file], files()]],
    ["after", (file) => [files(), [file]]],
  ])("that is dropped %s its recordings restores all", async (order, dropsOf) => {
    const file = await study();
    const page = await openMeter({ address: order === "with" ? "#/other" : "#/meter" });
    for (const drop of dropsOf(file)) await page.drop(...drop);
    expect([page.name, page.table(), page.table("scored")["b.edf"], page.told]).toEqual(["b.edf", FIGURES, 37, []]);
    expect(page.pinned().run.outcome.figures.level).toBe(100);
    expect(await (await saved(page)).text()).toBe(await file.text());
  });

  test("names what is missing or has changed, and keeps its row until it comes", async () => {
    const file = await study();
    const page = await openMeter();
    const [, b, scored, c] = files();
    await page.drop(file);
    expect(page.told).toContainEqual(expect.stringMatching(/missing: a.edf, b.edf, b.txt, c.edf/));
    await page.drop(level("a.edf", 30), c);
    expect(page.told).toEqual([
      expect.stringMatching(/missing: b.edf, b.txt/),
      expect.stringMatching(/changed.*a.edf/),
    ]);
    expect(page.table()).toEqual({ "a.edf": 31, "b.edf": expect.stringMatching(/missing/), "c.edf": 41 });
    expect(JSON.parse(await (await saved(page)).text()).recordings).toHaveLength(3);
    await page.set({ offset: 2 });
    await page.drop(b, scored);
    expect(page.table()).toEqual({ "a.edf": 32, "b.edf": 302, "c.edf": 42 });
  });

  test("that is cut short changes nothing", async () => {
    const page = await openMeter();
    await page.drop(level("a.edf", 10));
    await page.drop(text("study.json", '{ "format": "afterglow-study", "vers'));
    expect([page.table(), page.told.at(-1)]).toEqual([{ "a.edf": 5 }, expect.stringMatching(/cut short/)]);
  });
});
