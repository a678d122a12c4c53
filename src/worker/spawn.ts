import { proxy, type Remote, wrap } from "comlink";
import { carryErrors } from "./errors.ts";
import type { ProgressListener } from "./jobs.ts";
import type { Session } from "./session.ts";

carryErrors();

const HEARTBEAT_MS = 1000;
/** Counted in beats and not in time, so that a sleeping computer or a throttled tab does not pass for a hang. */
const MOST_MISSED_BEATS = 15;

/** Starts a worker. `onDeath` is called once if it crashes, is killed, stops answering or is ended through `life`. */
export function spawn(onProgress: ProgressListener, onDeath: () => void, life: AbortSignal): Remote<Session> {
  const name = `afterglow-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
  const worker = new Worker(new URL("./main.ts", import.meta.url), /* @vite-ignore */ { type: "module", name });
  const session = wrap<Session>(worker);
  let missed = 0;
  let alive = true;

  function die(): void {
    if (!alive) return;
    alive = false;
    clearInterval(heartbeat);
    worker.terminate();
    onDeath();
  }

  const heartbeat = setInterval(() => {
    if (++missed > MOST_MISSED_BEATS) return die();
    void session.ping().then(() => {
      missed = 0;
    });
  }, HEARTBEAT_MS);
  life.addEventListener("abort", die);
  worker.addEventListener("error", die);
  worker.addEventListener("message", ({ data }) => {
    if (data === "locked") void navigator.locks.request(name, die);
  });
  void session.listen(proxy(onProgress));
  return session;
}
