import type { EldaView } from "../../engine/instruments/elda/frame.ts";
import type { EldaKinds } from "../../engine/instruments/elda/index.ts";
import { hooksFor } from "../../faces/hooks.ts";
import type { Rig } from "../../state/rig/rig.ts";

export interface EldaPanel {
  readonly view: "outputs" | "path" | "thenAndNow" | "centre" | "about";
  readonly centre?: EldaView["centre"];
  /** All that was punched, how much of it the user has watched and saved, and whether any is of a demo. */
  readonly paperTape: Uint8Array<ArrayBuffer>;
  readonly watched: number;
  readonly saved: number;
  readonly punchedDemo: boolean;
  readonly punching: boolean;
  readonly plotting: boolean;
  /** The loudspeaker is no setting, so that a link can never switch it on. */
  readonly sound: boolean;
}

export const STATE: EldaPanel = {
  view: "outputs",
  paperTape: new Uint8Array(0),
  watched: 0,
  saved: 0,
  punchedDemo: false,
  punching: false,
  plotting: false,
  sound: false,
};

export type EldaRig = Rig<EldaKinds, EldaPanel>;

export const { useRig, usePart, usePress, watch, useWatched, useSetting, usePanel, useRun } = hooksFor<
  EldaKinds,
  EldaPanel
>();
