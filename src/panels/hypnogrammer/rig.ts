import type { HypnoKinds } from "../../engine/instruments/hypnogrammer/index.ts";
import { hooksFor } from "../../faces/hooks.ts";
import type { Rig } from "../../state/rig/rig.ts";

export type Cables = Readonly<Record<"eeg" | "x" | "y1" | "y2" | "y3", boolean>>;

export interface HypnoPanel {
  readonly view: "outputs" | "path" | "thenAndNow" | "host" | "about";
  /** Which of the instrument's outputs have their cable to the monitor and the recorders plugged in. */
  readonly cables: Cables;
  readonly plotting: boolean;
}

export const STATE: HypnoPanel = {
  view: "outputs",
  cables: { eeg: true, x: true, y1: true, y2: true, y3: true },
  plotting: false,
};

export type HypnoRig = Rig<HypnoKinds, HypnoPanel>;

export const { useRig, usePart, usePress, watch, useWatched, useSetting, useSettings, usePanel, useResult, useDetail } =
  hooksFor<HypnoKinds, HypnoPanel>();
