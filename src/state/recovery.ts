// When the worker dies, a new one opens the recording on screen and winds to the same place. The other instruments
// follow when they are next shown.

import type { Rig } from "./rig/rig.ts";
import type { Services } from "./rig/services.ts";
import { say } from "./text/index.ts";

/** More deaths than this in a minute have a cause that restarting will not mend. */
const MOST_DEATHS = 4;
const MINUTE_MS = 60_000;

export function recoverFromDeaths({ worker, clock, messages }: Services, rigs: () => readonly Rig[]): void {
  let deathsMs: number[] = [];
  worker.deaths.subscribe(async () => {
    for (const rig of rigs()) rig.loseWorker();
    deathsMs = [...deathsMs.filter((ms) => clock.nowMs() - ms < MINUTE_MS), clock.nowMs()];
    if (deathsMs.length > MOST_DEATHS) return void messages.tell("error", say("worker.gaveUp"));
    const shown = rigs().find((rig) => rig.inView && rig.plugged);
    if (!shown) return;
    const message = messages.tell("warning", say("worker.died"));
    try {
      // A change that the user makes meanwhile takes the place of this one, and may itself fail.
      do {
        await shown.plugging.settled();
        await shown.plugging.reconnect().catch((error) => shown.plugging.isBusy || Promise.reject(error));
      } while (shown.plugging.isBusy);
      messages.tell("warning", say("worker.recovered"));
    } catch (error) {
      messages.report(error);
    } finally {
      messages.dismiss(message);
    }
  });
}
