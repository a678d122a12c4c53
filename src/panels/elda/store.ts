import type { EldaView } from "../../engine/instruments/elda/frame.ts";
import { createPanelStore } from "../../state/panel-store.ts";

interface PanelState {
  readonly view: "outputs" | "path" | "then" | "centre" | "about";
  readonly centre?: EldaView["centre"];
  /** All that was punched, and how much of it the user has watched. */
  readonly paperTape: Uint8Array<ArrayBuffer>;
  readonly watched: number;
  readonly punching: boolean;
  readonly plotting: boolean;
  /** The loudspeaker is no setting, so that a link can never switch it on. */
  readonly sound: boolean;
}

export const usePanel = createPanelStore<PanelState>(() => ({
  view: "outputs",
  paperTape: new Uint8Array(0),
  watched: 0,
  punching: false,
  plotting: false,
  sound: false,
}));
