// "The records are first looked through on an oscilloscope": how far the curve swings in each band, and what it is like.

import { butterworth, Cascade } from "../../dsp/biquad.ts";
import { quantile } from "../../dsp/statistics.ts";
import type { Signal, Stretch } from "../../formats/recording.ts";
import type { Connection } from "../../instrument.ts";
import { readBridged } from "../../run/bridge.ts";
import { samplesIn } from "../../sample-times.ts";
import { CURVES } from "./curves.ts";
import { type Pace, PaceGauge } from "./programs/pace.ts";

/** What the converter's ±50 V stand for, in the recording's unit. */
export interface Span {
  readonly centre: number;
  readonly range: number;
}

/** `heart`: sharp, sparse spikes. `slow`: little above 1 Hz. `pulse`: smooth waves of about 1 to 5 Hz. */
export type Look = "flat" | "heart" | "slow" | "pulse" | "fast";

export interface Surveyed {
  /** By the lower edge of the band, in hertz. */
  readonly spans: Readonly<Record<number, Span>>;
  readonly look: Look;
  readonly pace: Pace;
}

export interface Survey {
  readonly signal: Surveyed;
  readonly second?: Surveyed;
  readonly durationS: number;
}

const CORNERS_HZ = [...new Set(Object.values(CURVES).map((curve) => curve.lowHz))];
const MOST_SAMPLES = 1 << 20;
const LOOKS = 32;
const WINDOW_S = 5;
const HEADROOM = 1.06;
/** Each hole would restart the filters, and the curve would seem to swing less than it does once it is bridged. */
const LONGEST_HOLE_S = 0.2;

interface Window {
  readonly low: number;
  readonly high: number;
  readonly power: number;
  readonly kurtosis: number;
}

function describe(samples: Float64Array, from: number, to: number): Window | undefined {
  let low = Infinity;
  let high = -Infinity;
  let count = 0;
  let squares = 0;
  let fourths = 0;
  for (let i = from; i < to; i++) {
    const value = samples[i];
    if (!Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
    count++;
    squares += value * value;
    fourths += value * value * value * value;
  }
  return count ? { low, high, power: squares / count, kurtosis: (count * fourths) / squares ** 2 || 0 } : undefined;
}

/** With only 128 levels, a rare jolt is better clipped than allowed to set the scale. A slow quantity is never clipped. */
function spanOf(windows: readonly Window[], whole: boolean): Span {
  const [lows, highs] = [windows.map((each) => each.low), windows.map((each) => each.high)];
  const [usualLow, usualHigh] = [quantile(lows, 0.05), quantile(highs, 0.95)];
  const slack = whole ? Infinity : 0.35 * (usualHigh - usualLow);
  const low = Math.max(quantile(lows, 0), usualLow - slack);
  const high = Math.min(quantile(highs, 1), usualHigh + slack);
  return { centre: (low + high) / 2 || 0, range: ((whole ? 1.5 : HEADROOM) * (high - low)) / 2 || 1 };
}

function lookOf(bands: ReadonlyMap<number, readonly Window[]>, rateHz: number): Look {
  const usual = (hz: number, key: "power" | "kurtosis") =>
    quantile(
      (bands.get(hz) ?? []).map((each) => each[key]),
      0.5,
    );
  if (!bands.get(0)?.some((each) => each.high > each.low)) return "flat";
  const [all, aboveOne, aboveFive] = [usual(0.1, "power"), usual(1, "power"), usual(5, "power")];
  if (rateHz <= 2 || !(aboveOne > 0.3 * all)) return "slow";
  if (aboveFive < 0.25 * aboveOne) return "pulse";
  return usual(5, "kurtosis") > 4.8 ? "heart" : "fast";
}

async function surveyOne(signal: Signal, stretch: Stretch): Promise<Surveyed> {
  const { rateHz } = signal;
  const { start, end } = samplesIn(signal, stretch);
  const looks = end - start > MOST_SAMPLES ? LOOKS : 1;
  const size = Math.max(0, Math.min(end - start, MOST_SAMPLES / looks));
  const step = Math.max(16, Math.round(WINDOW_S * rateHz));
  const bands = new Map(CORNERS_HZ.map((hz): [number, Window[]] => [hz, []]));
  const filtered = new Float64Array(size);
  const gauge = new PaceGauge(rateHz, size, looks);
  for (let look = 0; look < looks; look++) {
    const first = start + Math.round((look * (end - start - size)) / Math.max(1, looks - 1));
    const { samples } = await readBridged(signal, first, size, Math.max(1, Math.floor(LONGEST_HOLE_S * rateHz)));
    gauge.add(samples);
    for (const [hz, windows] of bands) {
      new Cascade(hz ? butterworth("high", 1, Math.min(hz, 0.45 * rateHz), rateHz) : []).run(samples, filtered);
      for (let from = 0; from < size; from += step) {
        const window = describe(filtered, from, Math.min(size, from + step));
        if (window) windows.push(window);
      }
    }
  }
  const spans = Object.fromEntries([...bands].map(([hz, windows]) => [hz, spanOf(windows, hz === 0)]));
  return { spans, look: lookOf(bands, rateHz), pace: gauge.pace };
}

export async function survey({ inputs, stretch }: Connection): Promise<Survey> {
  return {
    signal: await surveyOne(inputs.signal, stretch),
    second: inputs.second && (await surveyOne(inputs.second, stretch)),
    durationS: stretch.toS - stretch.fromS,
  };
}
