import type { ComponentType } from "react";
import type { Instrument } from "../engine/instrument.ts";
import type { Miniature } from "../faces/miniature/Picture.tsx";
import type { Export } from "../faces/save.ts";
import type { Sheet } from "../scopes/sheet.ts";
import type { BuiltIns } from "../state/built-ins.ts";
import type { Experiments } from "../state/experiment.ts";
import { miniature as elda } from "./elda/miniature/index.tsx";
import { miniature as fmtape } from "./fmtape/miniature/index.tsx";
import { miniature as hydra } from "./hydra/miniature/index.tsx";
import { miniature as hypnogrammer } from "./hypnogrammer/miniature/index.tsx";
import { miniature as m220 } from "./m220/miniature/index.tsx";

/** What an instrument's panel folder gives the app. */
export interface PanelModule {
  readonly instrument: Instrument;
  /** The instrument itself, and its `Desk`. */
  readonly Panel: ComponentType;
  /** What its plotter holds, or would draw, for export and print. */
  sheet(): Sheet | undefined;
  /** Which of the bench's own inputs it takes. */
  readonly inputs?: BuiltIns;
  /** Its own exports, beside those that every instrument has. */
  useExports(): readonly Export[];
  readonly experiments: Experiments;
}

/** Every panel by its instrument's name, which is also its route. */
export const panels: Readonly<Record<string, { title: string; miniature: Miniature; load(): Promise<PanelModule> }>> = {
  elda: { title: "ELDA", miniature: elda, load: async () => (await import("./elda/index.ts")).panel },
  hydra: { title: "HYDRA", miniature: hydra, load: async () => (await import("./hydra/index.ts")).panel },
  hypnogrammer: {
    title: "Hypnogrammer/1",
    miniature: hypnogrammer,
    load: async () => (await import("./hypnogrammer/index.ts")).panel,
  },
  m220: { title: "M-220", miniature: m220, load: async () => (await import("./m220/index.ts")).panel },
  fmtape: { title: "FM tape", miniature: fmtape, load: async () => (await import("./fmtape/index.ts")).panel },
};
