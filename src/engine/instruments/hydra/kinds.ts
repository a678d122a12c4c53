import type { HydraFrame } from "./frame.ts";
import type { HydraResult } from "./result.ts";
import type { HydraSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";

export interface HydraKinds {
  settings: HydraSettings;
  action: never;
  view: undefined;
  frame: HydraFrame;
  result: HydraResult;
  /** A stretch of the curve, to draw one beat on. */
  query: { readonly fromS: number; readonly toS: number };
  detail: { readonly timesS: Float64Array; readonly samples: Float64Array };
  survey: Survey;
}
