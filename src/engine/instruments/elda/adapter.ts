// UE, our input adapter: it maps the recording's unit to ±2.5 V, and its scale lets results read in that unit again.

import { clamp } from "../../dsp/clamp.ts";
import { rounded, significant } from "../../dsp/statistics.ts";
import type { Setup } from "../../instrument.ts";
import { type EldaSettings, SETTINGS } from "./settings.ts";
import { bandOf, OUTLYING, type Survey } from "./survey.ts";

export const FULL_V = 5;
export const MIDDLE_V = FULL_V / 2;
/** The logarithm takes two decades, from here up to 2.5 V. */
export const LOG_FLOOR_V = 0.025;
const LOG_SLOPE_V = FULL_V / Math.log(MIDDLE_V / LOG_FLOOR_V);
/** Between its samples, and behind the low-pass, a signal goes a little past its largest sample. */
const HEADROOM = 1.05;
const PULSE_DEVIATIONS = 4;

/** The way from the recording's unit to the converter's volts, with every `auto` settled. */
export interface Scale {
  /** The input that the adapter turns into 0 V, and the departure from it that gives 2.5 V. */
  readonly zero: number;
  readonly range: number;
  readonly sign: 1 | -1;
  readonly log: boolean;
  readonly gain: number;
  readonly shiftV: number;
}

export interface Adaptation {
  readonly scale: Scale;
  /** What `auto` gives for the range, whether or not it is in use. */
  readonly fittingRange: number;
  /** The signal's usual deviation behind the high-pass. */
  readonly noise: number;
  /** The lower threshold as its knob reads, and both as the converter meets them. */
  readonly lower: number;
  readonly lowerV: number;
  readonly upperV: number;
}

export const compress = (volts: number): number => LOG_SLOPE_V * Math.log(Math.max(volts, LOG_FLOOR_V) / LOG_FLOOR_V);

/** The input that gives this voltage at the converter. */
export function inputAt({ zero, range, sign, log, gain, shiftV }: Scale, volts: number): number {
  const before = volts / gain - shiftV;
  return zero + (sign * range * (log ? LOG_FLOOR_V * Math.exp(before / LOG_SLOPE_V) : before)) / MIDDLE_V;
}

/** The middle of a code's step, so that the converter's rounding down leaves no bias. */
export const voltsOfCode = (code: number, bits: number): number => ((code + 0.5) * FULL_V) / (1 << bits);

function twoFiguresUp(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return significant(Math.ceil(value / step) * step, 2);
}

/** `sweepS` is how long the converter works after each sync. An artefact outside that need not fit. */
export function adapt({ levels, survey }: Setup<Survey>, settings: EldaSettings, sweepS: number): Adaptation {
  const { gain, mode } = settings;
  const position = SETTINGS["high-pass"].options.indexOf(settings["high-pass"]);
  const { noise } = survey.sizes[position];
  const log = settings.compression === "on";
  const centre = settings["high-pass"] === "off" ? levels.centre : 0;
  const [raw, filtered] = [survey.sizes, survey.filtered[settings["low-pass"]] ?? survey.sizes]
    .map((sizes) => sizes[position].peaks)
    .map((peaks) => Math.max(...peaks.slice(0, bandOf(sweepS) + 1)) || Math.max(...peaks));
  // A brief artefact needs room only for what the low-pass leaves of it.
  const swing = Math.min(raw, Math.max(filtered, OUTLYING * noise));
  // A logarithm needs the signal's true zero.
  const peak = log ? swing + Math.abs(centre) : swing;
  const fittingRange = peak > SETTINGS.range.min ? twoFiguresUp(HEADROOM * peak) : 1;
  const range = settings.range === "auto" ? fittingRange : settings.range;
  const shiftV = settings.shift === "auto" ? MIDDLE_V / gain - (log ? MIDDLE_V : 0) : settings.shift;
  const sign = mode === "d" && settings.polarity === "negative" ? -1 : 1;

  const pulse = Math.min(PULSE_DEVIATIONS * noise, 0.7 * swing) + (log ? sign * centre : 0);
  // The paper's thresholds run from 0 to 5 V, so on the input they count from the foot of the adapter's ±2.5 V.
  const [onInput, footV] = [settings.thresholds === "input", log ? 0 : -MIDDLE_V];
  const atConverter = (volts: number) => (onInput ? clamp(gain * (volts + footV + shiftV), 0, FULL_V) : volts);
  const inputV = (log ? compress : Number)((MIDDLE_V * pulse) / range);
  const pulseV = onInput ? inputV - footV : gain * (inputV + shiftV);
  const foundV = mode === "d" ? rounded(Math.max(0, Math.min(pulseV, 0.98 * FULL_V)), 2) : 0;
  const lower = settings.lower === "auto" ? foundV : settings.lower;
  return {
    scale: { zero: log ? 0 : centre, range, sign, log, gain, shiftV },
    fittingRange,
    noise,
    lower,
    lowerV: atConverter(lower),
    upperV: atConverter(settings.upper),
  };
}
