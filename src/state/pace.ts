// Feeds slowed to a pace that can be read.

import { allOf, type Feed } from "./feed.ts";
import { useSettings } from "./settings.ts";
import { useTransport } from "./transport.ts";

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

/**
 * While playing faster than `fastest` times real time, where a trace is a blur and words change too fast, one still
 * in each `everyMs`. All listeners get the same stills. At any other time, every value.
 */
export function stills<Value>(feed: Feed<Value>, everyMs: number, fastest = 0): Feed<Value> {
  return {
    subscribe(listener) {
      let shown: number | undefined;
      let skipped: { value: Value } | undefined;
      function take(value: Value) {
        const racing = useTransport.getState().playing && Number(useSettings.getState().values.speed) > fastest;
        const still = racing ? Math.floor(performance.now() / everyMs) : undefined;
        skipped = racing && still === shown ? { value } : undefined;
        shown = still;
        if (!skipped) listener(value);
      }
      return allOf(
        feed.subscribe(take),
        useTransport.subscribe(() => skipped && take(skipped.value)),
      );
    },
  };
}
