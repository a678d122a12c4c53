import type { TapeFrame } from "../../engine/instruments/fmtape/frame.ts";
import type { TapeKinds } from "../../engine/instruments/fmtape/index.ts";
import { hooksFor } from "../../faces/hooks.ts";
import { select } from "../../state/feed.ts";
import { stills } from "../../state/pace.ts";
import type { Rig } from "../../state/rig/rig.ts";

export interface TapePanel {
  readonly view: "outputs" | "path" | "thenAndNow" | "about";
  /** By how much the loudspeaker divides the carrier; 0 is off. It is no setting, so that a link can never switch it on. */
  readonly divisor: number;
}

export const STATE: TapePanel = { view: "outputs", divisor: 0 };

export type TapeRig = Rig<TapeKinds, TapePanel>;

export const {
  useRig,
  usePart,
  usePress,
  watch,
  useWatched,
  useSetting,
  useSettings,
  usePanel,
  useRun,
  useResult,
  useDetail,
} = hooksFor<TapeKinds, TapePanel>();

/** Like `watch`, but at a pace for figures and fast waveforms. */
export const glance =
  <Part>(pick: (frame: TapeFrame, rig: TapeRig) => Part) =>
  (rig: TapeRig) =>
    select(stills(rig, 250), (frame) => pick(frame, rig));
