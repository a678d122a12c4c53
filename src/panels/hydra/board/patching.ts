// What the hand does on the board, as changes to the `patch` setting.

import type { Held } from "../../../controls/PatchBay.tsx";
import {
  PATCH_VERSION,
  type Patch,
  parsePatch,
  patchText,
  withCord,
  withoutCord,
} from "../../../engine/instruments/hydra/kit/patch.ts";
import { POSITIONS } from "../../../engine/instruments/hydra/settings.ts";
import { type Notice, UserError } from "../../../engine/notice.ts";
import { createPanelStore } from "../../../state/panel-store.ts";
import { bench } from "../bench.ts";
import type { EXAMPLES } from "./layout.ts";

interface Hand {
  readonly held?: Held;
  /** Why the last cord was refused. */
  readonly refusal?: Notice;
}

export const useHand = createPanelStore<Hand>(() => ({}));

const present = () => parsePatch(bench.settings.patch);

/** The new patch, or the reason against it. */
function attempt(make: () => Patch): Patch | Notice {
  try {
    return make();
  } catch (error) {
    if (error instanceof UserError) return error.notice;
    throw error;
  }
}

function apply(make: () => Patch): boolean {
  // Pulling one cord can change what another carries, so the whole patch is checked again.
  const outcome = attempt(() => parsePatch(patchText(make())));
  useHand.setState("key" in outcome ? { refusal: outcome } : {}, true);
  if (!("key" in outcome)) bench.change({ patch: patchText(outcome) });
  return !("key" in outcome);
}

const moved = (patch: Patch, { anchor, lifted }: Held, jack: string) =>
  withCord(lifted ? withoutCord(patch, lifted) : patch, anchor, jack);

export const hold = (held: Held | undefined) => useHand.setState({ held }, true);
export const fitsIn = (patch: Patch) => (held: Held, jack: string) =>
  !("key" in attempt(() => moved(patch, held, jack)));
export const pull = (input: string) => apply(() => withoutCord(present(), input));
export const restore = () => apply(() => parsePatch(PATCH_VERSION));

/** A cord into a counter also selects it, since its reading is what the user wants to see. */
export function plug(held: Held, jack: string): void {
  const counter = /^c(\d+)a$/.exec(jack) ?? /^c(\d+)a$/.exec(held.anchor);
  if (apply(() => moved(present(), held, jack)) && counter)
    bench.change({ parameter: POSITIONS[Number(counter[1]) - 1] });
}

export function wire({ cords, counter }: (typeof EXAMPLES)[number]): void {
  const add = (patch: Patch, cord: string) => withCord(patch, ...(cord.split("-") as [string, string]));
  if (apply(() => cords.split(" ").reduce(add, present()))) bench.change({ parameter: counter });
}
