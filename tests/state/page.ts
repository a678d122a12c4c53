// The page's state on the worker's real Session, with a fake clock.
import { readFileSync } from "node:fs";
import { vi } from "vitest";

const calls = vi.hoisted(() => new Set());
vi.mock("../../src/worker/spawn.ts", async () => {
  const { Session } = await import("../../src/worker/session.ts");
  return {
    spawn() {
      const session = new Session();
      const call = (name, args) => {
        const answer = Promise.resolve().then(async () => structuredClone(await session[name](...args)));
        calls.add(answer);
        return answer.finally(() => calls.delete(answer));
      };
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
  };
});
const saved = vi.hoisted(() => []);
vi.mock("../../src/scopes/download.ts", () => ({ download: (_, blob) => saved.push(blob) }));

export async function openPage() {
  if (!vi.isFakeTimers())
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "requestAnimationFrame", "performance"] });
  vi.stubGlobal("scrollTo", () => {});
  vi.stubGlobal("fetch", async (url) => new Response(readFileSync(`public${new URL(url).pathname}`)));
  const load = (path) => import(/* @vite-ignore */ `/src/${path}.ts`);
  const paths = ["analysis", "opening", "plugging", "recording", "settings", "shelf", "transport", "undo"];
  const state = Object.assign({}, ...(await Promise.all(paths.map((path) => load(`state/${path}`)))));
  const [{ goTo, followAddress }, { saveTable }] = [await load("app/navigation"), await load("app/files/save")];
  const { panels } = await load("panels/registry");
  await Promise.all(Object.values(panels).map((panel) => panel.load()));
  await goTo({ instrument: "" });

  async function wait(seconds = 0.5) {
    for (let frame = 0; frame < 20 * seconds; frame++) {
      do await Promise.allSettled([...calls, new Promise(setImmediate)]);
      while (calls.size > 0);
      await vi.advanceTimersByTimeAsync(50);
    }
  }
  const then =
    (work) =>
    async (...args) => {
      await work(...args);
      await wait();
    };
  const plugged = () => state.useRecording.getState().plugged;
  return {
    wait,
    go: then(async (hash) => {
      history.replaceState(null, "", hash);
      const stop = followAddress();
      await wait();
      stop();
    }),
    drop: then((...files) => state.openUserFiles(files)),
    set: then(state.changeSettings),
    select: state.reselect,
    undo: then(state.undo),
    reset: then(state.resetSettings),
    act: then(state.act),
    play: state.play,
    async table() {
      saveTable("result", state.useSettings.getState().instrument.table(state.useAnalysis.getState().result));
      return saved.pop().text();
    },
    get name() {
      return plugged().opened.summary.name;
    },
    get stretch() {
      return plugged().stretch;
    },
    get settings() {
      return state.useSettings.getState().values;
    },
    get result() {
      return state.useAnalysis.getState().result;
    },
    get frame() {
      return state.frames.latest;
    },
  };
}
