// QC's settings as an order to the units: the program, and every `auto` settled.

import type { Setup } from "../../instrument.ts";
import { type Adaptation, adapt } from "./adapter.ts";
import type { Order } from "./numeric-unit.ts";
import { programOf } from "./program.ts";
import type { EldaSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";
import { say } from "./text/index.ts";

export function settle(
  setup: Setup<Survey>,
  settings: EldaSettings,
  fillFirst: boolean,
): Order & { adaptation: Adaptation } {
  const program = programOf(setup, settings, fillFirst);
  const { mode, sweepWords, clockHz, bits } = program;
  const adaptation = adapt(setup, settings, mode === "b" ? sweepWords / clockHz : Infinity);
  const { scale, lower } = adaptation;
  const { upper } = settings;
  const refusal = program.refusal ?? (lower < upper ? undefined : say("refused.thresholds", { lower, upper }));
  const { recording, stretch, inputs } = setup;
  const { label, unit } = inputs.signal;
  return {
    program: { ...program, refusal },
    calibration: { recording, stretch, label, sync: inputs.sync?.label, unit, scale, bits, clockHz },
    preset: settings.sweeps === "all" ? Infinity : Number(settings.sweeps),
    settings,
    adaptation,
  };
}
