import type { StoreApi } from "zustand";
import type { Group } from "../group.ts";
import type { Choices } from "../model.ts";
import type { Parts } from "../parts.ts";
import type { Pinning } from "../pin.ts";

export interface Explored {
  readonly choices: StoreApi<Choices>;
  readonly group: Group;
  readonly pin: Pinning;
  choose(changes: Partial<Choices>): void;
}

/** Where files come in. */
export interface Place {
  readonly rig: Parts;
  readonly explore: Explored;
}
