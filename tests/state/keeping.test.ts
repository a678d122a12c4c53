// The user's work is never lost without their word.
import { beforeEach, describe, expect, test, vi } from "vitest";
import { dumpPage, punchPage } from "../../src/panels/elda/operating.ts";
import { press } from "../../src/panels/fmtape/attendant.ts";
import { computerOf } from "../../src/panels/hypnogrammer/host/attach.ts";
import { eeg, flashes, flows, leads, night, stages, text } from "./files.ts";
import savedV1 from "./fixtures/saved-work-v1.json";
import { fakeStorage, openPage } from "./page.ts";

const RI = "v1_s1-d7a_r1-d7b_d7-c7a";
const record = (rig) => press(rig, "record");
let [page, storage] = [];
beforeEach(() => {
  storage = fakeStorage();
  page = openPage({ storage });
});

async function workOnNight() {
  await page.go("#/hypnogrammer");
  await page.drop(night(), stages());
  await page.set({ coefficient: 0.7 });
}
const work = () => [page.name, page.settings.coefficient, page.result.expert?.deep_kappa];
const KEPT = ["night-a.edf", 0.7, 1];

describe("a night with its scoring and settings", () => {
  beforeEach(workOnNight);

  test.each([
    ["its own tab", []],
    ["a visit to another instrument", ["#/elda"]],
    ["the front page", ["#/"]],
    ["an experiment", ["#/hypnogrammer?experiment=sweat"]],
    ["another instrument's experiment", ["#/m220?experiment=bits"]],
  ])("outlasts %s", async (_, hashes) => {
    for (const hash of [...hashes, "#/hypnogrammer"]) await page.go(hash);
    expect(work()).toEqual(KEPT);
  });

  test("is back when an experiment is left", async () => {
    await page.go("#/hypnogrammer?experiment=sweat");
    expect([page.rig.plugged.recording.isDemo, page.settings.coefficient]).toEqual([true, 0.65]);
    await page.through(page.workbench.leaveExperiment());
    expect(work()).toEqual(KEPT);
  });

  test.each([
    ["a demo", () => page.pick("night")],
    ["a wrong file", () => page.drop(eeg("wrong.edf", 60))],
    ["a link", () => page.go("#/hypnogrammer?signal=night&epoch=20&v=1")],
  ])("gives way to %s, and comes back by undo and from the list", async (_, leave) => {
    await leave();
    const other = page.name;
    expect([other === KEPT[0], page.result.expert?.deep_kappa === 1]).toEqual([false, false]);
    expect(page.told).toContainEqual(expect.stringMatching(/night-a.edf stays open/));
    await page.undo();
    expect(work()).toEqual(KEPT);
    await page.redo();
    await page.set({ coefficient: 0.5 });
    expect(page.name).toBe(other);
    await page.through(page.rig.opening.use(page.workbench.services.recordings.list[0]));
    await page.wait();
    expect(work()).toEqual(KEPT);
  });

  test("is untouched by a file that cannot be read", async () => {
    await page.drop(text("empty.edf", ""));
    expect([work(), page.list, page.told]).toEqual([KEPT, ["night-a.edf"], [expect.stringMatching(/empty/)]]);
  });

  test("has its own scoring again when a wrong one is undone", async () => {
    await page.drop(text("wrong.txt", "N3\n".repeat(20) + "W\n".repeat(20)));
    expect(page.result.expert.deep_kappa).toBe(-1);
    await page.undo();
    expect(work()).toEqual(KEPT);
    await page.redo();
    expect(page.result.expert.deep_kappa).toBe(-1);
  });

  test("is not listed twice when it is dropped again", async () => {
    await page.pick("night");
    await page.drop(night());
    expect([work(), page.list]).toEqual([KEPT, ["night-a.edf"]]);
  });

  test("is back when a later file is closed, and the demo when it is closed itself", async () => {
    await page.drop(eeg("wrong.edf", 60));
    const closeLast = () => page.through(page.workbench.close(page.workbench.services.recordings.list.at(-1)));
    await closeLast();
    await page.wait();
    expect([work(), page.list]).toEqual([KEPT, ["night-a.edf"]]);
    await closeLast();
    await page.undo();
    expect([page.rig.plugged.recording.shelf.id, page.list]).toEqual(["night", []]);
    expect(page.worker.session.recordings.size).toBe(1);
  });

  test.each(["undo", "reset"])("has its whole stretch again after %s", async (key) => {
    await page.select({ toS: 600 });
    expect(page.result.epochs).toHaveLength(20);
    await page[key]();
    expect([page.stretch, page.result.epochs.length]).toEqual([{ fromS: 0, toS: 1200 }, 40]);
  });
});

test("HYDRA keeps its patch", async () => {
  await page.go(`#/hydra?patch=${RI}`);
  for (const hash of ["#/elda", "#/hydra"]) await page.go(hash);
  expect(page.settings.patch).toBe(RI);
  await page.drop(flows());
  expect(page.settings.patch).toBe(RI);
  await page.pick("flow-stenosis");
  await page.undo();
  expect([page.name, page.settings.patch]).toEqual(["flows.edf", RI]);
});

test("each instrument keeps its own channel of one recording, and its memory", async () => {
  await page.go("#/m220");
  await page.drop(leads());
  await page.select({ channel: 1 });
  await page.go("#/elda");
  await page.drop(flashes("flashes.edf", 12));
  await page.go("#/fmtape");
  await page.drop(leads());
  await page.select({ channel: 0 });
  await page.go("#/m220");
  expect([page.rig.plugged.signal.label, page.list]).toEqual(["V5", ["leads.edf", "flashes.edf"]]);
  await page.go("#/elda");
  expect(page.frame.core.entries).toMatchObject([{ sweeps: 12 }]);
});

test("ELDA gives a second recording a page of its own, and the first goes on where it was paused", async () => {
  await page.go("#/elda?speed=1");
  await page.drop(flashes("first.edf", 12));
  page.rig.transport.play();
  await page.wait(3, 0.25);
  await page.act("clear");
  await page.wait(4, 0.25);
  page.rig.transport.pause();
  await page.wait();
  const sweeps = () => page.frame.core.entries.map((entry) => [entry.page, entry.sweeps]);
  const [[, byHand]] = sweeps();
  expect(byHand).toBeLessThan(6);
  await page.drop(flashes("second.edf", 6));
  await page.undo();
  expect([page.name, ...sweeps()]).toEqual(["first.edf", [1, byHand], [2, 6]]);
  page.rig.transport.play();
  await page.wait(2, 0.25);
  expect(sweeps()[0]).toEqual([1, byHand + 2]);
});

test("a link in the same tab brings its own stretch", async () => {
  await page.go("#/hydra?signal=flow-leg&plug=1,,,,10,40&v=1");
  expect(page.stretch).toEqual({ fromS: 10, toS: 40 });
  await page.go("#/hydra?signal=flow-leg&v=1");
  expect(page.stretch.fromS).toBe(0);
});

test("the ward's log outlasts the demo's end", async () => {
  await page.go("#/hydra?signal=flow-leg&plug=1,,,,0,40&speed=16");
  await page.wait(3);
  expect(page.frame.log.length).toBeGreaterThan(4 * 8);
});

test("two workbenches share nothing", async () => {
  await workOnNight();
  const other = openPage();
  await other.go("#/hypnogrammer");
  expect([other.settings.coefficient, other.list, work()]).toEqual([0.65, [], KEPT]);
});

describe("after a reload", () => {
  const waiting = () => page.workbench.services.saved.store.getState().waiting.map(({ name }) => name);

  test("the settings are back, and the file brings back its stretch", async () => {
    await page.go(`#/hydra?patch=${RI}`);
    await workOnNight();
    await page.select({ toS: 900 });
    page = openPage({ storage });
    await page.go("#/hypnogrammer");
    expect([page.settings.coefficient, waiting()]).toEqual([0.7, ["night-a.edf"]]);
    await page.drop(night());
    expect([page.stretch.toS, waiting()]).toEqual([900, []]);
    expect(page.told).toContainEqual(expect.stringMatching(/night-a.txt went with night-a.edf/));
    await page.drop(stages());
    expect(work()).toEqual(KEPT);
    await page.go("#/hydra");
    expect(page.settings.patch).toBe(RI);
  });

  test("an outdated address gives way to the last turn of a knob", async () => {
    await page.go("#/hypnogrammer?coefficient=0.5");
    await page.set({ coefficient: 0.8 });
    page.workbench.save();
    page = openPage({ storage });
    await page.go("#/hypnogrammer?coefficient=0.5", true);
    expect(page.settings.coefficient).toBe(0.8);
  });

  test("a link that was still loading is followed", async () => {
    await page.go("#/hypnogrammer?coefficient=0.5");
    void page.workbench.visit("#/hypnogrammer?coefficient=0.8");
    page.workbench.save();
    page = openPage({ storage });
    await page.go("#/hypnogrammer?coefficient=0.8", true);
    expect(page.settings.coefficient).toBe(0.8);
  });

  test("work of version 1 opens whole", async () => {
    page = openPage({ storage: fakeStorage({ "afterglow.workbench": JSON.stringify(savedV1) }) });
    await page.go("#/hydra");
    expect([page.rig.plugged.recording.shelf.id, page.settings.patch]).toEqual(["flow-stenosis", RI]);
    await page.go("#/hypnogrammer");
    await page.drop(night(), stages());
    expect([page.settings.coefficient, page.stretch]).toEqual([0.7, { fromS: 300, toS: 900 }]);
    expect(page.rig.plugged.recording.marks.getState().added).toMatchObject([{ offsetS: 30 }]);
  });

  test("a file keeps its number and its missing scoring, and is back on every instrument that had it", async () => {
    await page.go("#/fmtape");
    await page.drop(eeg("first.edf", 2));
    await workOnNight();
    await page.go("#/m220");
    await page.drop(night());
    for (let reload = 0; reload < 2; reload++) {
      page = openPage({ storage });
      await page.go("#/m220");
      await page.drop(night());
    }
    expect(page.told).toContainEqual(expect.stringMatching(/night-a.txt went with/));
    await page.go("#/hypnogrammer");
    expect([page.name, (await page.rows())[0].source]).toEqual(["night-a.edf", "Recording 2"]);
    await page.drop(eeg("new.edf", 60));
    expect((await page.rows())[0].source).toBe("Recording 3");
  });

  test("a file that was not reopened is still offered after another", async () => {
    await workOnNight();
    for (const hash of ["#/elda", "#/hypnogrammer"]) {
      page = openPage({ storage });
      await page.go(hash);
    }
    expect([page.settings.coefficient, waiting()]).toEqual([0.7, ["night-a.edf"]]);
  });

  test.each([
    ["damaged", { storage: fakeStorage({ "afterglow.workbench": '{"version":1,"links":7' }) }],
    ["blocked", { storage: { getItem: () => JSON.parse("{"), setItem: () => JSON.parse("{") } }],
  ])("%s storage starts the page as new", async (_, options) => {
    page = openPage(options);
    await workOnNight();
    expect(work()).toEqual(KEPT);
  });

  test("a kiosk has kept nothing, and its front page clears every instrument", async () => {
    page = openPage({ storage, mode: "kiosk" });
    await page.go("#/hypnogrammer?coefficient=0.7");
    for (const hash of ["#/", "#/hypnogrammer"]) await page.go(hash);
    expect([page.settings.coefficient, storage.items]).toEqual([0.65, {}]);
  });
});

describe("leaving asks first", () => {
  test("not for a demo that is only watched, nor for a file that is only analysed", async () => {
    for (const name of ["elda", "hydra", "m220", "fmtape"]) await page.go(`#/${name}`);
    await workOnNight();
    expect(page.workbench.isUnstored).toBe(false);
  });

  test.each([
    ["ELDA's digital tape", "elda", dumpPage, "Digital tape"],
    ["ELDA's paper tape", "elda", punchPage, "Paper tape"],
    ["a take on the FM tape", "fmtape", record, "Words now in memory"],
  ])("for %s, also from another instrument, until it is saved", async (_, name, make, title) => {
    await page.go(`#/${name}`);
    await page.drop(flashes("flashes.edf", 4));
    make(page.rig);
    await page.wait();
    await page.go("#/hydra");
    expect(page.workbench.isUnstored).toBe(true);
    await page.go(`#/${name}`);
    await page.save(title);
    expect(page.workbench.isUnstored).toBe(false);
  });

  test("for an exam, which the host keeps across a visit", async () => {
    await workOnNight();
    const host = page.rig.part(computerOf);
    for (const command of ["REMOTE", "DUMP"]) host.send(command);
    await page.wait(4);
    for (const hash of ["#/elda", "#/hypnogrammer"]) await page.go(hash);
    expect([page.rig.part(computerOf).state.exam.epochs.length, page.workbench.isUnstored]).toEqual([40, true]);
  });

  test.each([
    ["closing ELDA's last recording", "elda", dumpPage, ({ workbench, rig }) => workbench.close(rig.plugged.recording)],
    ["closing the FM tape's", "fmtape", record, ({ workbench, rig }) => workbench.close(rig.plugged.recording)],
    ["another channel on the FM tape", "fmtape", record, ({ rig }) => rig.reselect({ channel: 1 })],
  ])("and so does %s", async (_, name, make, lose) => {
    const confirm = vi.fn().mockReturnValueOnce(false).mockReturnValue(true);
    page = openPage({ confirm });
    await page.go(`#/${name}`);
    await page.drop(flashes("flashes.edf", 4));
    make(page.rig);
    for (const isKept of [true, false]) {
      await page.wait();
      await page.through(lose(page));
      expect([page.workbench.isUnstored, page.rig.plugged.signal.label === "EEG Oz" && page.list.length > 0]).toEqual([
        isKept,
        isKept,
      ]);
    }
  });

  test("for a tape that was made in an experiment, which stays if the user says no", async () => {
    const confirm = vi.fn(() => false);
    page = openPage({ confirm });
    await page.go("#/elda?sweeps=16");
    await page.go(`#/elda?experiment=${page.panel.experiments.list[0].id}`);
    await page.act("start");
    page.rig.transport.play();
    await page.wait(3);
    punchPage(page.rig);
    await page.go("#/hydra");
    expect([confirm.mock.calls.length, page.rig.instrument.name, page.workbench.isUnstored]).toEqual([1, "elda", true]);
  });
});
