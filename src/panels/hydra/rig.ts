import type { Held } from "../../controls/PatchBay.tsx";
import type { HydraFrame } from "../../engine/instruments/hydra/frame.ts";
import type { HydraKinds } from "../../engine/instruments/hydra/index.ts";
import type { Notice } from "../../engine/notice.ts";
import { hooksFor } from "../../faces/hooks.ts";
import { select } from "../../state/feed.ts";
import { stills } from "../../state/pace.ts";
import type { Rig } from "../../state/rig/rig.ts";

export interface HydraPanel {
  readonly view: "board" | "ward" | "slow" | "path" | "thenAndNow" | "about";
  readonly sound: boolean;
  /** The cord in the hand, or why the last one was refused. */
  readonly hand: { readonly held?: Held; readonly refusal?: Notice };
}

export const STATE: HydraPanel = { view: "board", sound: false, hand: {} };

export type HydraRig = Rig<HydraKinds, HydraPanel>;

export const { useRig, usePart, usePress, watch, useWatched, useSetting, useSettings, usePanel, useResult, useDetail } =
  hooksFor<HydraKinds, HydraPanel>();

/** Like `watch`, but at a pace that can be read at any speed. */
export const glance =
  <Part>(pick: (frame: HydraFrame, rig: HydraRig) => Part) =>
  (rig: HydraRig) =>
    select(stills(rig, 500, 4), (frame) => pick(frame, rig));

export const readings = glance((frame) => frame.reading);
export const statuses = glance((frame) => frame.status);
export const channelLists = watch((frame) => frame.channels);
