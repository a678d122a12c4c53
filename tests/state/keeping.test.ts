// @vitest-environment jsdom
import { beforeEach, expect, test } from "vitest";
import { eeg, flows, leads, night, stages } from "./files.ts";
import { openPage } from "./page.ts";

const RI = "v1_s1-d7a_r1-d7b_d7-c7a";
let page;
beforeEach(async () => {
  page = await openPage();
});

async function workOnNight() {
  await page.go("#/hypnogrammer");
  await page.drop(night(), stages());
  await page.set({ coefficient: 0.7 });
}
const work = () => [page.name, page.settings.coefficient, page.result.expert?.deep_kappa];
const KEPT = ["night-a.edf", 0.7, 1];

test("a night and its scoring open, and follow a knob", async () => {
  await workOnNight();
  expect(work()).toEqual(KEPT);
});

test.fails("they outlast a visit to another instrument", async () => {
  await workOnNight();
  await page.go("#/elda");
  await page.go("#/hypnogrammer");
  expect(work()).toEqual(KEPT);
});

test.fails("the instrument's own tab changes nothing", async () => {
  await workOnNight();
  await page.go("#/hypnogrammer");
  expect(work()).toEqual(KEPT);
});

test.fails("they outlast an experiment", async () => {
  await workOnNight();
  await page.go("#/hypnogrammer?experiment=sweat");
  await page.go("#/hypnogrammer");
  expect(work()).toEqual(KEPT);
});

test.fails("undo takes back a wrong file", async () => {
  await workOnNight();
  await page.drop(eeg("wrong.edf", 60));
  await page.undo();
  expect(work()).toEqual(KEPT);
});

test.fails("HYDRA keeps its patch", async () => {
  await page.go(`#/hydra?patch=${RI}`);
  await page.go("#/elda");
  await page.go("#/hydra");
  expect(page.settings.patch).toBe(RI);
});

test.fails.each([
  ["m220", leads, "V5", 115],
  ["hydra", flows, "Doppler right", 40],
])("%s exports the channel just chosen", async (name, file, label, least) => {
  await page.go(`#/${name}`);
  await page.drop(file());
  await page.select({ channel: 1 });
  const lines = (await page.table()).trim().split("\n");
  expect([lines[1].includes(label), lines.length > least]).toEqual([true, true]);
});

test.fails.each(["undo", "reset"])("%s takes back a stretch", async (key) => {
  await workOnNight();
  await page.select({ toS: 600 });
  await page[key]();
  expect(page.stretch).toEqual({ fromS: 0, toS: 1200 });
});

test.fails("a link in the same tab brings its own stretch", async () => {
  await page.go("#/hydra?signal=flow-leg&plug=1,,,,10,40&v=1");
  await page.go("#/hydra?signal=flow-leg&v=1");
  expect(page.stretch.fromS).toBe(0);
});

test.fails("the demo's average does not stay under the user's file", async () => {
  await page.go("#/elda");
  await page.wait(2);
  await page.drop(eeg("no-sync.edf", 10));
  expect(page.frame.core.entries).toEqual([]);
});

test.fails("the user's file has a reel to itself", async () => {
  await page.go("#/fmtape");
  await page.drop(eeg("own.edf", 3));
  // Two seconds of leader and three of signal, at 762 mm/s.
  expect(page.frame.usedMm).toBeLessThan(5.2 * 762);
});

test.fails("the ward's log outlasts the demo's end", async () => {
  await page.go("#/hydra?signal=flow-leg&plug=1,,,,0,40&speed=16");
  await page.wait(3);
  expect(page.frame.log.length).toBeGreaterThan(4 * 8);
});
