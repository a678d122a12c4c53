// Feeds slowed to a pace that can be read.

import type { Kinds } from "../engine/instrument.ts";
import { allOf, type Feed } from "./feed.ts";
import type { Rig } from "./rig/rig.ts";

/** Passes on a value at most once in `everyMs`, and always the last. */
export function paced<Value>(feed: Feed<Value>, everyMs: number): Feed<Value> {
  return {
    subscribe(listener) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      let waiting: { value: Value } | undefined;
      function pass() {
        const next = waiting;
        waiting = undefined;
        timer = next && setTimeout(pass, everyMs);
        if (next) listener(next.value);
      }
      const stop = feed.subscribe((value) => {
        waiting = { value };
        if (timer === undefined) pass();
      });
      return () => {
        clearTimeout(timer);
        stop();
      };
    },
  };
}

type Playing<K extends Kinds> = Pick<Rig<K>, "frames" | "transport" | "playing" | "settings">;

/**
 * A rig's frames: all of them, except while it plays faster than `fastest` times real time, where a trace is a blur
 * and words change too fast. Then one still in each `everyMs`, the same for all listeners.
 */
export function stills<K extends Kinds>(rig: Playing<K>, everyMs: number, fastest = 0): Feed<K["frame"]> {
  return {
    subscribe(listener) {
      let shown: number | undefined;
      let skipped: { value: K["frame"] } | undefined;
      function take(value: K["frame"]) {
        const racing = rig.playing && Number(rig.settings.speed) > fastest;
        const still = racing ? Math.floor(performance.now() / everyMs) : undefined;
        skipped = racing && still === shown ? { value } : undefined;
        shown = still;
        if (!skipped) listener(value);
      }
      return allOf(
        rig.frames.subscribe(take),
        rig.transport.store.subscribe(() => skipped && take(skipped.value)),
      );
    },
  };
}
