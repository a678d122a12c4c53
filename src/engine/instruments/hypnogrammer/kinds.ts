import type { HypnoFrame } from "./frame.ts";
import type { EpochDetail, HypnoQuery, Spectrogram } from "./inspection.ts";
import type { HypnoResult } from "./result.ts";
import type { HypnoSettings } from "./settings.ts";

export interface HypnoKinds {
  settings: HypnoSettings;
  /** Empties the RAM. */
  action: "clear";
  view: undefined;
  frame: HypnoFrame;
  result: HypnoResult;
  query: HypnoQuery;
  detail: EpochDetail | Spectrogram;
}
