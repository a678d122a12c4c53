import type { Closeup } from "./inspection.ts";
import type { M220Frame } from "./machine.ts";
import type { M220Result } from "./result.ts";
import type { M220Settings } from "./settings.ts";
import type { Survey } from "./survey.ts";

export interface M220Kinds {
  settings: M220Settings;
  /** Processes what mode 1 has stored so far. */
  action: "compute";
  view: "probes" | undefined;
  frame: M220Frame;
  result: M220Result;
  query: { centreS: number };
  detail: Closeup;
  survey: Survey;
}
