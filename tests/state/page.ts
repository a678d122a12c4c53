// A workbench on the worker's real Session, with a clock that moves only when told.
import { readFileSync } from "node:fs";
import { onTestFinished, vi } from "vitest";
import { exportsOf } from "../../src/faces/exports.ts";
import { panels } from "../../src/panels/registry.ts";
import { createClock } from "../../src/state/clock.ts";
import { createWorkbench } from "../../src/state/workbench.ts";
import { Session } from "../../src/worker/session.ts";
import { eegBytes } from "./files.ts";

export function deferred() {
  let resolve;
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

export function fakeTime() {
  const timers = new Set();
  let [nowMs, frames] = [0, []];
  return {
    nowMs: () => nowMs,
    requestFrame: (tick) => frames.push(tick),
    after(ms, run) {
      const timer = { dueMs: nowMs + ms, run };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    /** One animation frame, so much later. */
    pass(ms) {
      nowMs += ms;
      for (const timer of [...timers]) if (timer.dueMs <= nowMs && timers.delete(timer)) timer.run();
      const due = frames;
      frames = [];
      for (const tick of due) tick(nowMs);
    },
  };
}

/** Like the real ones, they answer with copies. A test can hold an answer back, or kill a worker. */
function fakeWorkers(track, isOfPool) {
  const [holds, lives, calls] = [new Map(), new Set(), []];
  const living = (ofPool) => [...lives].filter((life) => isOfPool(life.signal) === ofPool);
  return {
    spawn: (_, onDeath, signal) => {
      const life = { session: new Session(), signal, kill: () => lives.delete(life) && onDeath() };
      lives.add(life);
      signal.addEventListener("abort", life.kill);
      async function call(name, args) {
        const gate = holds.get(name);
        holds.delete(name);
        calls.push({ name, args });
        const answer = await track(
          Promise.resolve().then(async () => structuredClone(await life.session[name](...args))),
        );
        await gate;
        return lives.has(life) ? answer : new Promise(() => {});
      }
      return new Proxy(
        {},
        {
          get:
            (_, name) =>
            (...args) =>
              call(name, args),
        },
      );
    },
    /** The next call of that name does its work, but its answer waits for the function that is returned. */
    hold(name) {
      const { promise, resolve } = deferred();
      holds.set(name, promise);
      return resolve;
    },
    calls,
    /** These two are of the worker that serves the knobs. */
    kill: () => living(false)[0].kill(),
    get session() {
      return living(false)[0].session;
    },
    get pool() {
      return living(true);
    },
  };
}

export function fakeStorage(items = {}) {
  return {
    items,
    getItem: (key) => items[key] ?? null,
    setItem: (key, value) => Object.assign(items, { [key]: value }),
  };
}

/** With `shortNight`, two minutes stand in for the shelf's night, which takes a second to analyse. */
export function openPage({
  storage = fakeStorage(),
  mode = "page",
  confirm = () => true,
  shortNight = true,
  ...rest
} = {}) {
  const [time, underWay, downloads] = [fakeTime(), new Set(), []];
  function track(promise) {
    underWay.add(promise);
    return promise.finally(() => underWay.delete(promise));
  }
  const worker = fakeWorkers(track, (signal) => workbench.services.pool.some(({ life }) => life?.signal === signal));
  // The worker cuts its work up by the time that it takes, which here is none.
  const now = vi.spyOn(performance, "now").mockImplementation(time.nowMs);
  const short = { "/signals/night.edf": () => eegBytes(120), "/signals/night-stages.edf": () => "W\n".repeat(4) };
  const served = (path) => (shortNight && short[path]?.()) || readFileSync(`public${path}`);
  vi.stubGlobal("fetch", async (url) => new Response(served(new URL(url).pathname)));
  onTestFinished(() => now.mockRestore());
  const workbench = createWorkbench({
    mode,
    confirm,
    spawn: worker.spawn,
    cores: 3,
    clock: createClock(time),
    panels: Object.fromEntries(Object.entries(panels).map(([name, { load }]) => [name, { load: () => track(load()) }])),
    manifestUrl: "http://localhost/signals/manifest.json",
    storage: () => storage,
    download: (name, blob) => downloads.push({ name, blob }),
    ...rest,
  });

  async function settle() {
    do await Promise.allSettled([...underWay]).then(() => new Promise(setImmediate));
    while (underWay.size > 0);
  }
  async function wait(seconds = 0.5, frameS = 0.05) {
    for (let frame = 0; frame < Math.round(seconds / frameS); frame++) {
      await settle();
      time.pass(1000 * frameS);
    }
    await settle();
  }
  /** Lets the clock run until some work has ended. */
  async function through(work) {
    let ended = false;
    const end = () => {
      ended = true;
    };
    Promise.resolve(work).then(end, end);
    for (await settle(); !ended; ) await wait(0.05);
    return work;
  }
  const calmly =
    (work) =>
    async (...args) => {
      await through(work(...args));
      await wait();
    };
  const rig = () => workbench.rig;
  const panel = () => workbench.store.getState().page.panel;

  return {
    workbench,
    worker,
    downloads,
    wait,
    through,
    go: calmly((hash, known) => workbench.visit(hash, known)),
    /** On a panel, the user has asked to stay there. */
    drop: calmly((...files) => {
      if (rig()?.explore.choices.getState().face === "panel") rig().explore.turnTo("panel");
      return workbench.openFiles(files);
    }),
    pick: calmly((id) =>
      rig().opening.openFromShelf(workbench.services.shelf.store.getState().entries.find((each) => each.id === id)),
    ),
    set: calmly((changes) => rig().change(changes)),
    select: calmly((changes) => rig().reselect(changes)),
    undo: calmly(() => rig().undo()),
    redo: calmly(() => rig().redo()),
    reset: calmly(() => rig().reset()),
    act: calmly((action) => rig().act(action)),
    /** Chooses an item of the export menu at once, and gives the file. */
    async save(title) {
      const item = exportsOf(panel(), rig(), "Instrument").find((each) => each.title.startsWith(title));
      await through(item.save());
      const { name, blob } = downloads.pop();
      const bytes = new Uint8Array(await blob.arrayBuffer());
      return { name, bytes, text: new TextDecoder().decode(bytes) };
    },
    /** The rows of an exported table, by its columns' names. */
    async rows(title = "Result table") {
      const lines = (await this.save(title)).text.trim().split(/\r?\n/);
      const [head, ...rows] = lines.map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
      return rows.map((row) => Object.fromEntries(head.map((name, at) => [name, row[at]])));
    },
    get rig() {
      return rig();
    },
    get panel() {
      return panel();
    },
    get name() {
      return rig().plugged.recording.summary.name;
    },
    get stretch() {
      return rig().plugged.stretch;
    },
    get settings() {
      return rig().settings;
    },
    get result() {
      return rig().run?.result;
    },
    get frame() {
      return rig().frames.latest;
    },
    get list() {
      return workbench.services.recordings.list.map(({ title }) => title);
    },
    get told() {
      return workbench.services.messages.store.getState().messages.map(({ notice }) => notice.text);
    },
  };
}
