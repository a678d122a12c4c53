import type { StoreApi } from "zustand";
import type { Instrument, Kinds } from "../../engine/instrument.ts";
import type { Analysis } from "../rig/analysis.ts";
import type { Opening } from "../rig/opening.ts";
import type { Plugging } from "../rig/plugging.ts";
import type { Services } from "../rig/services.ts";
import type { Transport } from "../rig/transport.ts";
import type { Usual } from "../rig/usual.ts";

/** The parts of a rig that exploring works with. */
export interface Parts {
  readonly instrument: Instrument;
  readonly services: Services;
  readonly plugging: Plugging;
  readonly usual: Usual;
  readonly opening: Opening;
  readonly analysis: Analysis<Kinds>;
  readonly transport: Pick<Transport<Kinds>, "store" | "play" | "pause">;
  readonly presence: StoreApi<{ inView: boolean }>;
}
