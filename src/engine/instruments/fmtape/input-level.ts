// The level at which the electroencephalograph's last stage feeds the modulator.

import type { TapeSettings } from "./settings.ts";
import type { Character } from "./survey.ts";

export interface InputLevel {
  readonly centre: number;
  /** The departure from the centre that gives the full swing, with the gain taken in. */
  readonly full: number;
  /** The swing at which a spike makes a pulse. */
  readonly trigger: number;
}

/** Gaussian noise passes this many standard deviations a few times in a million samples. */
const CLEAR_OF_NOISE = 4.5;

/** The typed centre and level are in the first track's unit, so the second track always finds its own. */
export function inputLevel(found: Character, settings: TapeSettings, track: number): InputLevel {
  const typed = (value: number | "auto", automatic: number) => (track === 0 && value !== "auto" ? value : automatic);
  const full = typed(settings.level, found.peak || 1) / settings.gain;
  const clear = (found.polarity * Math.min(CLEAR_OF_NOISE * found.spread || found.peak, 0.6 * found.peak)) / full;
  return {
    centre: typed(settings.centre, found.centre),
    full,
    trigger: settings.trigger === "auto" ? clear : settings.trigger / 100,
  };
}
