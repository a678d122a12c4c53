import type { TapeFrame } from "./frame.ts";
import type { Page } from "./inspection.ts";
import type { TapeAction } from "./machine.ts";
import type { TapeResult } from "./result.ts";
import type { TapeSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";
import type { ErrorTable } from "./test-tone.ts";

export interface TapeKinds {
  settings: TapeSettings;
  action: TapeAction;
  view: undefined;
  frame: TapeFrame;
  result: TapeResult;
  query:
    | { readonly kind: "page"; readonly fromS: number; readonly toS: number }
    | { readonly kind: "errors"; readonly settings: TapeSettings };
  detail: Page | ErrorTable;
  survey: Survey;
}
