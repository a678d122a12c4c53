// What the page gives the worker to open, and what it learns in return.

import type { BuiltIn } from "../engine/built-ins/index.ts";
import type { Recording, SignalInfo } from "../engine/formats/recording.ts";

/** A dropped file, the URL of one on the shelf, or a built-in input. */
export type Origin = File | string | BuiltIn;

export const isBuiltIn = (origin: Origin): origin is BuiltIn => typeof origin === "object" && "kind" in origin;
export const isFile = (origin: Origin): origin is File => typeof origin === "object" && !isBuiltIn(origin);

/** A recording as the page knows it: everything but the samples. */
export interface Summary extends Omit<Recording, "channels" | "events"> {
  readonly channels: readonly SignalInfo[];
}
