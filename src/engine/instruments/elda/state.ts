// The machine as those see it who only read it: the frame, the result and the troubles.

import type { Setup } from "../../instrument.ts";
import type { Flaws } from "../../run/flaws.ts";
import type { Acquisition } from "./acquisition.ts";
import type { Adaptation } from "./adapter.ts";
import type { Allocation } from "./allocation.ts";
import type { AnalogUnit } from "./analog-unit.ts";
import type { Core } from "./core.ts";
import type { Logbook } from "./logbook.ts";
import type { NumericUnit, Order } from "./numeric-unit.ts";
import type { EldaSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";
import type { TapeControl } from "./tape-control.ts";

export interface EldaState {
  readonly setup: Setup<Survey>;
  readonly settings: EldaSettings;
  readonly order: Order & { readonly adaptation: Adaptation };
  readonly analog: AnalogUnit;
  readonly acquisition: Acquisition;
  readonly flaws: Flaws | undefined;
  readonly numeric: NumericUnit;
  readonly core: Core;
  readonly allocation: Allocation;
  readonly tapes: TapeControl;
  readonly accumulator: number;
  readonly pulses: readonly { time_s: number; amplitude: number }[];
  readonly logbook: Logbook;
  readonly started: boolean;
  readonly ended: boolean;
}
