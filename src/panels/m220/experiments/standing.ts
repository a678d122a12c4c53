import type { M220Kinds } from "../../../engine/instruments/m220/index.ts";
import type { M220Settings } from "../../../engine/instruments/m220/settings.ts";
import type { Arrangement } from "../../../state/experiment.ts";
import type { M220Panel } from "../rig.ts";

const PLAIN = {
  source: "amplifier",
  curve: "auto",
  range: "auto",
  gain: 1,
  rate: "auto",
  converter: "auto",
  mode: 2,
  filter: "none",
} as const;

/**
 * Stands the tape still, so that a knob changes the whole picture at once, and undoes whatever else was turned on the
 * way, which would change the step's figures.
 */
export const standing = (
  signal: string,
  view: M220Panel["view"],
  settings: Partial<M220Settings>,
): Arrangement<M220Kinds> => ({
  signal,
  view,
  settings: { ...PLAIN, ...settings },
  transport: "whole",
  seekS: 62,
});
