import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { instruments } from "../../src/engine/instruments/registry.ts";
import { hashOf, parseRoute, RESERVED } from "../../src/state/link-format.ts";
import { followLink } from "../../src/state/links.ts";
import { SavedWork } from "../../src/state/saved-work.ts";
import { eeg } from "./files.ts";
import { openPage } from "./page.ts";

/** A link as version 1 writes it. It must open like this for good. */
const VERSION_1 =
  "#/hypnogrammer?signal=night&plug=2%2C3%2CeFlash%252C%2520left%2C%2C60%2C90.5&coefficient=0.6&rule-2=off&v=1";

let page;
beforeEach(() => {
  page = openPage();
});
const values = () => page.settings;

describe("a link", () => {
  test("keeps the chosen codes of a sync, as saved work does", () => {
    const selection = { channel: 0, sync: { channel: 2, codes: [-1, 0.5, 128] }, fromS: 3 };
    const hash = hashOf({ instrument: "elda", selection, settings: [] });
    expect(hash).toBe("#/elda?plug=1%2C%2C3_-1_0.5_128%2C%2C3&v=1");
    expect(parseRoute(hash).selection).toEqual(selection);

    const items = new Map();
    const storage = () => ({ getItem: (key) => items.get(key), setItem: (key, text) => items.set(key, text) });
    const uses = { elda: { selection, settings: {}, plugged: true } };
    const files = [{ name: "a.bdf", size: 1 }];
    new SavedWork(storage).save({}, [{ name: "a.bdf", number: 1, files, answers: {}, added: [], uses }]);
    expect(new SavedWork(storage).store.getState().waiting[0].uses).toEqual(uses);
  });

  test("of version 1 gives its instrument, recording, selection and settings", async () => {
    const route = parseRoute(VERSION_1);
    expect(route).toEqual({
      instrument: "hypnogrammer",
      version: 1,
      signal: "night",
      selection: { channel: 1, minus: 2, sync: { event: "Flash, left" }, fromS: 60, toS: 90.5 },
      settings: [
        ["coefficient", "0.6"],
        ["rule-2", "off"],
      ],
    });
    expect(hashOf(route)).toBe(VERSION_1);
    await page.go(VERSION_1);
    expect(values()).toMatchObject({ coefficient: 0.6, "rule-2": "off", required: 2 });
  });

  test("counts its settings from those that its recording opens with", async () => {
    await page.go("#/m220?signal=m220-breath&mode=1&v=1");
    expect(values()).toMatchObject({ program: "breath", mode: 1 });
    expect(hashOf(page.workbench.route)).toBe("#/m220?signal=m220-breath&mode=1&v=1");
  });

  test.each([
    `${VERSION_1}).`,
    VERSION_1.replaceAll("&", "&amp;"),
    VERSION_1.replace("coeff", "coe%0D%0Aff"),
    VERSION_1.replace("#/h", "#H"),
  ])("survives a mail program: %s", (damaged) => expect(parseRoute(damaged)).toEqual(parseRoute(VERSION_1)));

  test("that is partly wrong, or newer, sets the rest and says so", async () => {
    await page.go("#/hypnogrammer?epoch=7&colour=red&allowed=4&v=2");
    expect(values()).toMatchObject({ epoch: 30, allowed: 4 });
    expect(page.told).toEqual([
      expect.stringMatching(/newer/),
      expect.stringMatching(/epoch/),
      expect.stringMatching(/colour/),
    ]);
  });

  test("never throws, however it is cut or changed", async () => {
    await page.go("#/hypnogrammer");
    await page.drop(eeg("short.edf", 40));
    const damage = fc.tuple(fc.nat(VERSION_1.length), fc.nat(8), fc.string({ maxLength: 4 }));
    await fc.assert(
      fc.asyncProperty(damage, async ([at, cut, added]) => {
        const route = parseRoute(VERSION_1.slice(0, at) + added + VERSION_1.slice(at + cut));
        await followLink(page.rig, { ...route, signal: undefined });
        expect(values().coefficient).toBeGreaterThanOrEqual(0.3);
      }),
      { seed: 1983, numRuns: 300 },
    );
  });

  test("made on a user's file holds nothing of it, and restores its settings over another recording's", async () => {
    await page.go("#/hypnogrammer");
    await page.drop(eeg("Rossi.edf", 60));
    await page.select({ toS: 50 });
    await page.set({ required: 5, "lights-off": 12, reference: 9.5 });
    expect(hashOf(page.workbench.route)).toBe("#/hypnogrammer?required=5&face=panel&v=1");
    await page.go("#/m220?signal=m220-breath");
    await page.go("#/m220?mode=1&v=1");
    expect(values()).toMatchObject({ mode: 1, program: (await instruments.m220()).settings.program.default });
  });

  test("has parameters that no setting shares", async () => {
    for (const load of Object.values(instruments)) {
      expect(Object.keys((await load()).settings).filter((name) => RESERVED.includes(name))).toEqual([]);
    }
  });
});

describe("undo", () => {
  beforeEach(() => page.go("#/hypnogrammer"));

  test("takes back one turn of a knob at a time, and redo brings it again", async () => {
    for (const coefficient of [0.66, 0.67, 0.68]) page.rig.change({ coefficient });
    await page.wait(2, 1);
    page.rig.change({ coefficient: 0.9 });
    page.rig.change({ required: 4 });
    const seen = [];
    for (const travel of ["undo", "undo", "undo", "undo", "redo"]) {
      await page.rig[travel]();
      seen.push([values().coefficient, values().required]);
    }
    expect(seen).toEqual([
      [0.9, 2],
      [0.68, 2],
      [0.65, 2],
      [0.65, 2],
      [0.68, 2],
    ]);
  });

  test("takes back a reset", async () => {
    await page.set({ allowed: 6 });
    await page.reset();
    expect(values().allowed).toBe(1);
    await page.undo();
    expect(values().allowed).toBe(6);
  });
});
