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
import type { HydraRig } from "../rig.ts";
import type { EXAMPLES } from "./layout.ts";

const present = (rig: HydraRig) => parsePatch(rig.settings.patch);

/** The new patch, or the reason against it. */
function attempt(make: () => Patch): Patch | Notice {
  try {
    return make();
  } catch (error) {
    if (error instanceof UserError) return error.notice;
    throw error;
  }
}

function apply(rig: HydraRig, make: () => Patch): boolean {
  // Pulling one cord can change what another carries, so the whole patch is checked again.
  const outcome = attempt(() => parsePatch(patchText(make())));
  rig.panel.setState({ hand: "key" in outcome ? { refusal: outcome } : {} });
  if (!("key" in outcome)) rig.change({ patch: patchText(outcome) });
  return !("key" in outcome);
}

const moved = (patch: Patch, { anchor, lifted }: Held, jack: string) =>
  withCord(lifted ? withoutCord(patch, lifted) : patch, anchor, jack);

export const hold = (rig: HydraRig, held: Held | undefined) => rig.panel.setState({ hand: { held } });
export const fitsIn = (patch: Patch) => (held: Held, jack: string) =>
  !("key" in attempt(() => moved(patch, held, jack)));
export const pull = (rig: HydraRig, input: string) => apply(rig, () => withoutCord(present(rig), input));
export const restore = (rig: HydraRig) => apply(rig, () => parsePatch(PATCH_VERSION));

/** A cord into a counter also selects it, since its reading is what the user wants to see. */
export function plug(rig: HydraRig, held: Held, jack: string): void {
  const counter = /^c(\d+)a$/.exec(jack) ?? /^c(\d+)a$/.exec(held.anchor);
  if (apply(rig, () => moved(present(rig), held, jack)) && counter)
    rig.change({ parameter: POSITIONS[Number(counter[1]) - 1] });
}

export function wire(rig: HydraRig, { cords, counter }: (typeof EXAMPLES)[number]): void {
  const add = (patch: Patch, cord: string) => withCord(patch, ...(cord.split("-") as [string, string]));
  if (apply(rig, () => cords.split(" ").reduce(add, present(rig)))) rig.change({ parameter: counter });
}
