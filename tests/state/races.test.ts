// What is cancelled, overtaken or cut off by the worker's death, at the worst moment.
import { beforeEach, describe, expect, test } from "vitest";
import { panels } from "../../src/panels/registry.ts";
import { eeg, flashes, night, sampled, sine, stages } from "./files.ts";
import { deferred, openPage } from "./page.ts";

let page;
beforeEach(() => {
  page = openPage();
});

describe("an open", () => {
  beforeEach(async () => {
    await page.go("#/hypnogrammer");
    await page.drop(night());
  });
  const onScreen = () => [page.name, page.result.epochs.length, page.list];

  test.each(["open", "connect"])(
    "that is cancelled after the worker's %s leaves everything as it was",
    async (call) => {
      const answer = page.worker.hold(call);
      const opening = page.workbench.openFiles([eeg("short.edf", 60)]);
      await page.wait();
      page.workbench.services.messages.store.getState().tasks[0].cancel();
      answer();
      await page.through(opening);
      await page.set({ coefficient: 0.7 });
      expect(onScreen()).toEqual(["night-a.edf", 40, ["night-a.edf"]]);
      expect([page.worker.session.recordings.size, page.worker.session.runners.size]).toEqual([1, 1]);
    },
  );

  test("that is overtaken by another gives way to it", async () => {
    const answer = page.worker.hold("connect");
    void page.workbench.openFiles([eeg("slow.edf", 60)]);
    await page.wait();
    await page.drop(eeg("quick.edf", 90));
    answer();
    await page.wait();
    expect(onScreen()).toEqual(["quick.edf", 3, ["night-a.edf", "quick.edf"]]);
  });

  test("goes to its own instrument, though the user has gone on to another", async () => {
    const answer = page.worker.hold("open");
    void page.workbench.openFiles([eeg("short.edf", 60)]);
    await page.wait();
    await page.go("#/hydra");
    answer();
    await page.wait();
    expect(page.rig.plugged.recording.shelf.id).toBe("flow-leg");
    await page.go("#/hypnogrammer");
    expect(onScreen()).toEqual(["short.edf", 2, ["night-a.edf", "short.edf"]]);
  });
});

test("a microphone that grows louder does not cancel an open, and its take stays on the list", async () => {
  await page.go("#/elda");
  const microphone = {
    rateHz: 8000,
    listen: (hear) => Object.assign(microphone, { hear }),
    close: () => Object.assign(microphone, { closed: true }),
  };
  async function speak(size) {
    microphone.hear(Float32Array.from(sampled(8000, 1, sine(200, size))));
    await page.wait();
  }
  page.rig.listening.start(microphone, "Microphone", page.panel.builtIns.microphone);
  await speak(0.01);
  for (const [call, name] of [
    ["open", "first.edf"],
    ["connect", "second.edf"],
  ]) {
    const answer = page.worker.hold(call);
    const opening = page.workbench.openFiles([flashes(name, 4)]);
    await page.wait();
    await speak(call === "open" ? 0.1 : 0.5);
    answer();
    await page.through(opening);
    await page.wait();
    expect(page.name).toBe(name);
    expect(microphone.closed).toBe(true);
    page.rig.listening.start(microphone, "Microphone", page.panel.builtIns.microphone);
    await speak(0.01);
  }
  expect(page.workbench.services.recordings.list[0].summary.durationS).toBe(2);
});

test("a quick change of instrument ends on the last, with its own demo", async () => {
  const { promise, resolve } = deferred();
  page = openPage({ panels: { ...panels, elda: { load: () => promise } } });
  const slow = page.workbench.visit("#/elda");
  await page.go("#/hydra");
  resolve(await panels.elda.load());
  await page.through(slow);
  await page.wait();
  expect([page.rig.instrument.name, page.rig.plugged.recording.shelf.id]).toEqual(["hydra", "flow-leg"]);
});

test("a file that is dropped while a panel loads goes to that panel", async () => {
  const { promise, resolve } = deferred();
  page = openPage({ panels: { ...panels, elda: { load: () => promise } } });
  await page.go("#/hydra");
  void page.workbench.visit("#/elda");
  const opening = page.workbench.openFiles([flashes("flashes.edf", 4)]);
  await page.wait();
  resolve(await panels.elda.load());
  await page.through(opening);
  await page.wait();
  expect([page.rig.instrument.name, page.name]).toEqual(["elda", "flashes.edf"]);
});

test("a panel that cannot be fetched leaves the work on screen", async () => {
  page = openPage({ panels: { ...panels, elda: { load: () => Promise.reject(new TypeError("offline")) } } });
  await page.go("#/hypnogrammer");
  await page.drop(eeg("own.edf", 60));
  await page.go("#/elda");
  expect([page.name, page.workbench.store.getState().fault]).toEqual(["own.edf", undefined]);
  expect(page.told.at(-1)).toMatch(/could not be loaded/);
});

describe("when the worker dies", () => {
  test("the work comes back, on the other instruments too", async () => {
    await page.go("#/elda");
    await page.drop(flashes("flashes.edf", 12));
    await page.go("#/hypnogrammer");
    await page.drop(night(), stages());
    page.worker.kill();
    await page.wait();
    await page.set({ epoch: 60 });
    expect([page.name, page.result.epochs.length, page.result.expert.deep_kappa]).toEqual(["night-a.edf", 20, 1]);
    expect(page.told).toContainEqual(expect.stringMatching(/was restarted/));
    await page.go("#/elda");
    expect(page.frame.core.entries).toMatchObject([{ sweeps: 12 }]);
  });

  test("ELDA's core comes back, also a page that no run would make again", async () => {
    await page.go("#/elda");
    await page.drop(flashes("flashes.edf", 12));
    page.rig.transport.setTempo("play");
    await page.set({ page: 2 });
    await page.drop(flashes("more.edf", 6));
    const sweeps = () => page.frame.core.entries.map((entry) => entry.sweeps);
    expect(sweeps()).toEqual([12, 6]);
    page.worker.kill();
    await page.wait();
    expect(sweeps()).toEqual([12, 6]);
  });

  test.each([
    ["elda", "step", "Digital tape"],
    ["fmtape", "step", "Words now in memory"],
    ["fmtape", "run", "Result table"],
    ["hydra", "step", "The ward's typed log"],
  ])("%s's wait for a %s fails in words", async (name, call, title) => {
    await page.go(`#/${name}`);
    page.rig.transport.pause();
    await page.wait();
    page.worker.hold(call);
    if (call === "run") await page.select({ toS: 10 });
    const saving = page.save(title).catch((error) => error.message);
    await page.wait();
    page.worker.kill();
    expect(await saving).toMatch(/stopped while it was working/);
  });

  test("again and again, the page says so and stops trying", async () => {
    await page.go("#/hydra");
    for (let death = 0; death < 5; death++) {
      page.worker.kill();
      await page.wait();
    }
    expect(page.told.at(-1)).toMatch(/keeps stopping/);
    await page.drop(eeg("any.edf", 10, 1, "Doppler"));
    expect(page.result.beats.length).toBeGreaterThan(5);
  });
});
