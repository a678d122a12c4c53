import type { EldaAction, EldaFrame, EldaView } from "./frame.ts";
import type { EldaResult } from "./result.ts";
import type { EldaSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";

export interface EldaKinds {
  settings: EldaSettings;
  action: EldaAction;
  view: EldaView | undefined;
  frame: EldaFrame;
  result: EldaResult;
  /** Then-and-now needs no second look at the samples. */
  query: undefined;
  detail: undefined;
  survey: Survey;
}
