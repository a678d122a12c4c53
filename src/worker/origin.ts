import type { BuiltIn } from "../engine/built-ins/index.ts";

/** A dropped file, the URL of one on the shelf, or one of the bench's own inputs. */
export type Origin = File | string | BuiltIn;

export const isBuiltIn = (origin: Origin): origin is BuiltIn => typeof origin === "object" && "kind" in origin;
