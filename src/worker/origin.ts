import type { BenchInput } from "../engine/built-ins/index.ts";

/** A dropped file, the URL of one on the shelf, or one of the bench's own inputs. */
export type Origin = File | string | BenchInput;

export const isBenchInput = (origin: Origin): origin is BenchInput => typeof origin === "object" && "kind" in origin;
