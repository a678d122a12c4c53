// Ours. The paper does not give the boundaries between stages, so they are set from the subject's own night.

import { quantile } from "../../dsp/statistics.ts";
import type { HypnoSettings } from "./settings.ts";
import { NOISE_MODULATION } from "./sigma-filter.ts";

export interface Boundaries {
  /** The waking frequency that the four lines are shares of. */
  readonly wakingHz: number;
  readonly wakeHz: number;
  readonly lightHz: number;
  readonly deltaHz: number;
  readonly deepHz: number;
  readonly spindle: number;
}

/** The spindle line lies this far from the modulation of noise toward that of the night's clear stage 2. */
const [SPINDLE_SHARE, CLEAR_STAGE_2] = [0.55, 0.75];
/** A night without spindles must not have its noise split in two. */
const LEAST_SPINDLE_LINE = 0.58;

/** From the smoothed parameters of the usable epochs between lights-off and lights-on. */
export function findBoundaries(
  frequencies: readonly number[],
  modulations: readonly number[],
  wakingHz: number,
  settings: HypnoSettings,
): Boundaries {
  const [wakeHz, deltaHz] = [settings["wake-line"] * wakingHz, settings.coefficient * wakingHz];
  const between = modulations.filter((_, i) => frequencies[i] >= deltaHz && frequencies[i] < wakeHz);
  const found = NOISE_MODULATION + SPINDLE_SHARE * (quantile(between, CLEAR_STAGE_2) - NOISE_MODULATION);
  return {
    wakingHz,
    wakeHz,
    lightHz: settings["light-line"] * wakingHz,
    deltaHz,
    deepHz: settings["deep-line"] * wakingHz,
    spindle: settings["spindle-line"] === "auto" ? Math.max(LEAST_SPINDLE_LINE, found || 0) : settings["spindle-line"],
  };
}
