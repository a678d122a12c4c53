// What goes on by itself does so with no component mounted.
import { beforeEach, describe, expect, test } from "vitest";
import { chooseProgram } from "../../src/panels/m220/console/PatchField.tsx";
import { edf, eeg, flashes, sampled, sine } from "./files.ts";
import { openPage } from "./page.ts";

let page;
beforeEach(() => {
  page = openPage();
});

test("ELDA averages all the sweeps of a user's file", async () => {
  await page.go("#/elda?sweeps=4");
  await page.drop(flashes("flashes.edf", 12));
  expect([page.settings.sweeps, page.result.sweeps]).toEqual(["all", 12]);
});

test("the M-220 calls up the program for a curve's label, and a program's key moves the plug", async () => {
  const curve = (label, hz) => ({ label, unit: "mV", rateHz: 200, samples: sampled(200, 30, sine(hz, 1)) });
  await page.go("#/m220");
  await page.drop(edf("breath.edf", [curve("Resp thorax", 0.25)]));
  expect(page.settings.program).toBe("breath");
  await page.drop(edf("both.edf", [curve("ECG", 1), curve("Resp thorax", 0.25)]));
  for (const [program, label] of [
    ["ecg", "ECG"],
    ["breath", "Resp thorax"],
  ]) {
    chooseProgram(page.rig, program);
    await page.wait();
    expect([page.result.program, page.rig.run.signal.label]).toEqual([program, label]);
  }
});

test("the M-220's mode I stores until the compute key is pressed", async () => {
  await page.go("#/m220?mode=1&speed=1");
  const before = page.frame.rowCount;
  await page.wait(5, 0.25);
  expect(page.frame.rowCount).toBe(before);
  await page.act("compute");
  expect(page.frame.rowCount).toBeGreaterThan(before + 2);
});

test("left alone, the FM tape gives a looping signal a new reel, and goes on recording", async () => {
  await page.go("#/fmtape?tape-speed=152.4&speed=64");
  const used = [];
  page.rig.frames.subscribe(({ usedMm }) => used.push(usedMm));
  for (let second = 0; second < 20 && !(used.at(-1) < Math.max(...used)); second++) await page.wait(1, 0.5);
  await page.wait(0.2);
  expect(Math.max(...used)).toBeGreaterThan(600_000);
  expect([used.at(-1) < 300_000, page.frame.motion]).toEqual([true, "record"]);
});

describe("in play, a new pass", () => {
  beforeEach(async () => {
    await page.go("#/hypnogrammer");
    await page.drop(eeg("short.edf", 90));
    page.rig.transport.setTempo("play");
  });
  async function epochAfter(seconds) {
    await page.wait(seconds);
    return page.result.epoch_s;
  }

  test("starts once a knob has rested for a fifth of a second", async () => {
    page.rig.change({ epoch: 20 });
    expect(await epochAfter(0.15)).toBe(30);
    page.rig.change({ epoch: 21 });
    expect([await epochAfter(0.15), await epochAfter(0.1)]).toEqual([30, 21]);
  });

  test("waits a second for a knob that is held, or until it is let go", async () => {
    const letGo = page.workbench.services.clock.giveWay();
    page.rig.change({ epoch: 20 });
    expect([await epochAfter(0.9), await epochAfter(0.2)]).toEqual([30, 20]);
    page.rig.change({ epoch: 21 });
    expect(await epochAfter(0.3)).toBe(20);
    letGo();
    expect(await epochAfter(0.2)).toBe(21);
  });

  test("is not made for a setting that affects only the view", async () => {
    const { result } = page;
    await page.set({ speed: 4 });
    expect(page.result).toBe(result);
  });
});
