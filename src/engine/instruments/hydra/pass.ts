import type { Setup } from "../../instrument.ts";
import type { Flaws } from "../../run/flaws.ts";
import type { Analyzer } from "./analyzer.ts";
import type { HydraSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";

/** What a pass over the samples has left, from which the result and the figures are made. */
export interface Pass {
  readonly analyzer: Analyzer;
  readonly flaws: Flaws;
  readonly setup: Setup<Survey>;
  readonly settings: HydraSettings;
  /** The beats of the sync input, unless they are the triggers. */
  readonly syncS: readonly number[];
}
