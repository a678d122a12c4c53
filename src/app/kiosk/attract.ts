// The attract loop: the front page, then one guided experiment that does itself, and so on round every instrument.

import type { KioskConfig } from "../../engine/formats/kiosk-config.ts";
import { panels } from "../../panels/registry.ts";
import type { Guide } from "../../state/guide.ts";
import type { Workbench } from "../../state/workbench.ts";
import { demonstrate } from "../guide/demonstrate.ts";
import { goTo, offered } from "../navigation.ts";

/** A step that has not come true by then is given up, and the loop goes on. */
const LONGEST_STEP_S = 120;

/** Waits until `done` or for a time, whichever is first. It throws when the loop is stopped. */
async function wait(seconds: number, signal: AbortSignal, done = () => false): Promise<boolean> {
  for (const endMs = performance.now() + 1000 * seconds; !signal.aborted && !done() && performance.now() < endMs; ) {
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  signal.throwIfAborted();
  return done();
}

async function playExperiment(guide: Guide, { reading_s }: KioskConfig, signal: AbortSignal): Promise<void> {
  for (const [at, step] of guide.experiment.steps.entries()) {
    if (at > 0) void guide.goToStep(at);
    const isDone = () => step.id in guide.store.getState().figures;
    await wait(reading_s, signal);
    await wait(LONGEST_STEP_S, signal, () => guide.store.getState().waiting || isDone());
    if (!isDone()) demonstrate(guide);
    if (!(await wait(LONGEST_STEP_S, signal, isDone))) return;
    await wait(reading_s, signal);
  }
}

/**
 * The loop, which starts on the front page and calls `atRest` each time it is back there. Each run of it goes on from
 * where the last stopped, so that every instrument gets its turn.
 */
export function attractLoop(workbench: Workbench, config: KioskConfig, atRest: () => void) {
  let round = 0;
  return async (signal: AbortSignal): Promise<void> => {
    try {
      for (;;) {
        await goTo(workbench, { instrument: "" }, "replace");
        atRest();
        await wait(config.gallery_s, signal);
        const names = offered(config.instruments);
        const instrument = names[round % names.length];
        const { list } = (await panels[instrument].load()).experiments;
        const experiment = list[Math.floor(round++ / names.length) % list.length]?.id;
        signal.throwIfAborted();
        await goTo(workbench, { instrument, experiment }, "replace");
        const { guide } = workbench.store.getState();
        if (guide) await playExperiment(guide, config, signal);
        signal.throwIfAborted();
      }
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  };
}
