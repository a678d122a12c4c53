// Every result and every export is what is on screen, or says what it is instead.

import { beforeEach, describe, expect, test } from "vitest";
import { punch } from "../../src/engine/instruments/elda/paper-tape.ts";
import { readRecord, recordOf } from "../../src/engine/instruments/hypnogrammer/remote/exam.ts";
import { exportsOf } from "../../src/faces/exports.ts";
import { chosenResult, otherSignalOf, punchPage, start } from "../../src/panels/elda/operating.ts";
import { press } from "../../src/panels/fmtape/attendant.ts";
import { computerOf } from "../../src/panels/hypnogrammer/host/attach.ts";
import { plotNight } from "../../src/panels/hypnogrammer/outputs/plotting.ts";
import { eeg, flashes, flows, leads, night } from "./files.ts";
import { openPage } from "./page.ts";

let page;
beforeEach(() => {
  page = openPage();
});

describe.each([
  ["m220", leads, "V5", [115, 118]],
  ["hydra", flows, "Doppler right", [41, 45]],
])("%s on another channel", (name, file, label, [least, most]) => {
  beforeEach(async () => {
    await page.go(`#/${name}`);
    await page.drop(file());
  });

  test("exports that channel's rows at once", async () => {
    void page.rig.reselect({ channel: 1 });
    const rows = await page.rows();
    expect(rows[0]).toMatchObject({ channel: label, source: "Recording 1" });
    expect(rows.length).toBeGreaterThanOrEqual(least);
    expect(rows.length).toBeLessThanOrEqual(most);
  });

  test("shows no marks until that channel's are there", async () => {
    const answer = page.worker.hold("run");
    await page.select({ channel: 1 });
    expect([page.rig.plugged.signal.label, page.rig.run]).toEqual([label, undefined]);
    answer();
    await page.wait();
    expect(page.rig.run.signal.label).toBe(label);
  });
});

describe("Hypnogrammer/1", () => {
  beforeEach(async () => {
    await page.go("#/hypnogrammer");
    await page.drop(night());
  });

  test("marks a run as outdated until the knob's has come, and exports only that", async () => {
    const answer = page.worker.hold("run");
    await page.set({ epoch: 60 });
    expect(page.rig.analysis.store.getState()).toMatchObject({
      outdated: true,
      run: { key: { settings: { epoch: 30 } } },
    });
    const rows = page.rows();
    answer();
    expect(await rows).toHaveLength(20);
  });

  test.each(["thenAndNow", "outputs"])("after Play and Pause, the picture and the table agree in %s", async (view) => {
    page.rig.show(view);
    page.rig.transport.play();
    await page.wait();
    page.rig.transport.pause();
    page.rig.transport.seek(1200);
    await page.wait();
    plotNight(page.rig);
    const before = await page.save("Plotter sheet (SVG)");
    page.rig.change({ coefficient: 0.55 });
    const after = await page.save("Plotter sheet (SVG)");
    // The waking frequency is 10 Hz, and the second half of the night is at 6 Hz.
    expect(before.text).toMatch(/threshold 0\.65 → 6\.50 Hz/);
    expect(after.text).toMatch(/threshold 0\.55 → 5\.50 Hz/);
    expect((await page.rows())[0]["set coefficient"]).toBe("0.55");
  });
});

describe("ELDA", () => {
  const peakOf = (rows) => Math.max(...rows.map(({ value }) => Number(value)));

  test("exports the sweeps that the tube shows, and says that they are a demo's", async () => {
    await page.go("#/elda");
    await page.wait(3);
    page.rig.transport.pause();
    await page.wait();
    const { sweeps } = chosenResult(page.rig).entry;
    expect(sweeps).toBeLessThan(page.result.sweeps);
    expect((await page.rows())[0]).toMatchObject({
      sweeps: String(sweeps),
      source: expect.stringMatching(/^Synthetic/),
    });
    expect((await page.save("Paper tape")).name).toBe("elda-paper-tape-synthetic.ptp");
  });

  test("exports the chosen page, with the channel that it is of", async () => {
    await page.go("#/elda");
    await page.drop(flashes("flashes.edf", 12));
    await page.select({ channel: 0 });
    const first = page.settings.page;
    page.rig.transport.setTempo("play");
    await page.through(page.rig.reselect({ channel: 1 }, { page: first + 1 }, 0));
    start(page.rig);
    await page.wait(15, 0.25);
    const second = await page.rows();
    page.rig.change({ page: first });
    const rows = await page.rows();
    expect([rows[0].channel, second[0].channel]).toEqual(["EEG Oz", "EEG Pz"]);
    expect(peakOf(rows) / peakOf(second)).toBeCloseTo(2, 0);
  });

  test("punches the result on the tube, and offers an earlier one under its own name", async () => {
    await page.go("#/elda");
    await page.drop(flashes("flashes.edf", 12));
    punchPage(page.rig);
    const earlier = [...page.rig.panel.getState().paperTape];
    await page.set({ sweeps: "4" });
    const { core, entry } = chosenResult(page.rig);
    expect(entry.sweeps).toBe(4);
    expect([...(await page.save("Paper tape")).bytes]).toEqual([...punch(core, entry)]);
    expect([...(await page.save("All that was punched")).bytes]).toEqual(earlier);
  });

  test("follows the stretch, also when that is undone", async () => {
    await page.go("#/elda");
    await page.drop(flashes("flashes.edf", 12));
    const shown = () => page.frame.core.entries[0].sweeps;
    const seen = [];
    for (const stretch of [{ toS: 4.8 }, { fromS: 4.8, toS: 7.8 }]) {
      await page.select(stretch);
      seen.push(shown());
    }
    for (const _ of seen.slice()) await page.undo();
    expect([...seen, shown()]).toEqual([4, 3, 12]);
  });

  test("says so if the page is of another stretch", async () => {
    await page.go("#/elda");
    await page.drop(flashes("flashes.edf", 12));
    await page.select({ fromS: 13.2 });
    expect(otherSignalOf(page.rig, chosenResult(page.rig).entry)).toBe("EEG Oz · 0:00:00–0:00:14");
    expect((await page.rows())[0]).toMatchObject({ sweeps: "12", stretch_from_s: "0" });
  });

  test("counts no sweep twice when a file is played again", async () => {
    await page.go("#/elda");
    await page.drop(flashes("flashes.edf", 12));
    page.rig.transport.play();
    await page.wait(15, 0.25);
    expect([page.rig.playing, page.frame.core.entries[0].sweeps]).toEqual([false, 12]);
  });

  test("does not keep the demo's average under the user's file", async () => {
    await page.go("#/elda");
    await page.wait(2);
    await page.drop(eeg("no-sync.edf", 10));
    expect([page.name, page.frame.core.entries]).toEqual(["no-sync.edf", []]);
    await expect(page.save("Result table")).rejects.toThrow(/page/i);
  });
});

test("the FM tape prints the user's words alone, from a reel of their own", async () => {
  await page.go("#/fmtape");
  await page.wait(3);
  await page.drop(eeg("own.edf", 3));
  // Two seconds of leader and three of signal, at 762 mm/s.
  expect(page.frame.usedMm).toBeLessThan(5.2 * 762);
  const wordsIn = ({ text }) => text.match(/^[0-7]{7} /gm).length;
  const whole = wordsIn(await page.save("Words of the whole"));
  press(page.rig, "rewind");
  await page.wait(2);
  for (const key of ["play", "input"]) press(page.rig, key);
  await page.wait(8, 0.25);
  page.rig.change({ track: 2 });
  const listing = await page.save("Words now in memory");
  expect(listing.text).toMatch(/Recording 1 · EEG O1/);
  expect(wordsIn(listing) / whole).toBeCloseTo(1, 1);
});

test("a demo's exam says that it is synthetic, also on the cassette and under the user's file", async () => {
  await page.go("#/hypnogrammer");
  page.rig.transport.pause();
  page.rig.transport.seek(100);
  await page.wait();
  const host = page.rig.part(computerOf);
  for (const command of ["REMOTE", "DUMP"]) host.send(command);
  await page.wait(2);
  await page.drop(eeg("own.edf", 60));
  expect(readRecord(recordOf(host.state.exam, "2026-01-01T00:00:00Z")).exam.synthetic).toBe(true);
  host.program.acquisition.load(undefined);
  host.send("DUMP");
  await page.wait(2);
  expect(host.state.exam).toMatchObject({ source: "own.edf", epochs: { length: 2 } });
  expect(JSON.stringify(recordOf(host.state.exam, ""))).not.toMatch(/own\.edf|synthetic/);
});

test.each(["elda", "hydra", "hypnogrammer", "m220", "fmtape"])("%s marks a demo's table as synthetic", async (name) => {
  await page.go(`#/${name}`);
  await page.wait(2, 0.25);
  expect((await page.save("Result table")).text.split("\n")[1]).toMatch(/Synthetic: /);
});

test("off the panel, ELDA's table is the run's, and not the page that the paused tube holds", async () => {
  const page = openPage();
  await page.go("#/elda");
  page.rig.explore.turnTo("explore");
  const [table] = exportsOf(page.panel, page.rig, "ELDA", false);
  await page.through(table.save());
  const [head, ...rows] = (await page.downloads.pop().blob.text()).trim().split("\n");
  const { columns, rows: expected } = page.rig.instrument.table(page.result);
  expect(head.replace("\uFEFF", "").split(",").slice(0, columns.length)).toEqual(columns);
  expect(rows.map((row) => Number(row.split(",")[1]))).toEqual(expected.map((row) => row[1]));
});
