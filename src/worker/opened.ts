// What the page gives the worker to open, and what it learns in return.

import type { BuiltIn } from "../engine/built-ins/index.ts";
import type { Recording, SignalInfo } from "../engine/formats/recording.ts";

/** A dropped file, the URL of one on the shelf, or a built-in input. */
export type Origin = File | string | BuiltIn;

export const isBuiltIn = (origin: Origin): origin is BuiltIn => typeof origin === "object" && "kind" in origin;
export const isFile = (origin: Origin): origin is File => typeof origin === "object" && !isBuiltIn(origin);

export const nameOf = (origin: Origin): string =>
  typeof origin === "string" ? decodeURIComponent(origin.replace(/.*\//, "")) : origin.name;

/** Where a file lay in a folder that was dropped or chosen, ending in "/". Blank if it came by itself. */
export const folderOf = ({ webkitRelativePath: path = "" }: File): string => path.slice(0, path.lastIndexOf("/") + 1);

/** Whether they may be one folder, reached from different heights. */
export const mayBeOneFolder = (a: string, b: string): boolean =>
  !a || !b || `/${a}`.endsWith(`/${b}`) || `/${b}`.endsWith(`/${a}`);

/** A recording as the page knows it: everything but the samples. */
export interface Summary extends Omit<Recording, "channels" | "events"> {
  readonly channels: readonly SignalInfo[];
}
