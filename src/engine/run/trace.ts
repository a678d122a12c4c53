// A page of the recording, to be read by eye.

import { thinned } from "../drawing/thinned.ts";
import { clamp } from "../dsp/clamp.ts";
import { quantile } from "../dsp/statistics.ts";
import type { Conditioned } from "../explore/review.ts";
import type { Progress, Signal, Stretch } from "../formats/recording.ts";
import type { Settings } from "../settings.ts";
import type { Runner } from "./runner.ts";

export interface TraceRequest extends Stretch {
  /** Where there are many more samples than this, each column keeps only its extremes. */
  readonly columns: number;
  /** One of the recording's, in place of the signal that is plugged in. */
  readonly channel?: number;
  /** Asks for the signal after the instrument's filters, at these settings. */
  readonly conditionedBy?: Settings;
}

/** Each point is a true sample at its own time. NaN is a missing one. */
export interface Trace {
  readonly label: string;
  readonly unit: string;
  readonly isConditioned: boolean;
  readonly timesS: Float64Array;
  readonly values: Float64Array;
  /** From trough to peak in a lively few seconds of the raw signal. It is the same on every page. */
  readonly usualHeight: number;
}

/** Filters are given this long to settle on each side. */
const SETTLING_S = 5;
const LOOKS = 32;
const LOOK_S = 4;
const MOST_SAMPLES_A_LOOK = 1 << 15;

async function usualHeightOf(signal: Signal, { fromS, toS }: Stretch): Promise<number> {
  const [first, length] = [Math.round(fromS * signal.rateHz), Math.round((toS - fromS) * signal.rateHz)];
  const size = Math.max(1, Math.min(length, clamp(Math.round(LOOK_S * signal.rateHz), 64, MOST_SAMPLES_A_LOOK)));
  const heights: number[] = [];
  for (let look = 0; look < LOOKS; look++) {
    let low = Infinity;
    let high = -Infinity;
    for (const value of await signal.read(first + Math.round((look * (length - size)) / (LOOKS - 1)), size)) {
      if (value < low) low = value;
      if (value > high) high = value;
    }
    if (high > low) heights.push(high - low);
  }
  return heights.length > 0 ? quantile(heights, 0.85) : 0;
}

const usualHeights = new WeakMap<Runner, Map<Signal, number>>();

async function samplesOf(signal: Signal, fromS: number, toS: number): Promise<Conditioned> {
  const { rateHz, length } = signal;
  // With a sample beyond each end, the line reaches the edges of the page.
  const start = clamp(Math.floor(fromS * rateHz), 0, length);
  const count = clamp(Math.ceil(toS * rateHz) + 1, start, length) - start;
  return {
    samples: count > 0 ? await signal.read(start, count) : new Float64Array(0),
    rateHz,
    offsetS: start / rateHz,
  };
}

async function traceOf(runner: Runner, request: TraceRequest): Promise<Trace> {
  const { fromS, toS, columns, channel, conditionedBy } = request;
  const { inputs, stretch } = runner.connection;
  const signal = channel === undefined ? inputs.signal : runner.recording.channels[channel];
  const { explored } = runner.instrument;
  const settings = channel === undefined && explored?.conditioned ? conditionedBy : undefined;
  const marginS = settings ? SETTLING_S : 0;
  const raw = await samplesOf(signal, fromS - marginS, toS + marginS);
  const filtered =
    settings && raw.samples.length > 0 ? explored?.conditioned?.(raw.samples, runner.setup, settings) : undefined;
  const { samples, rateHz } = filtered ?? raw;
  const startS = raw.offsetS + (filtered?.offsetS ?? 0);
  const start = clamp(Math.floor((fromS - startS) * rateHz), 0, samples.length);
  const end = clamp(Math.ceil((toS - startS) * rateHz) + 1, start, samples.length);
  const perSample = end - start > 4 * columns ? columns / (end - start) : 1;
  const kept = thinned(samples, start, end, (index) => (index - start) * perSample);

  const heights = usualHeights.get(runner) ?? new Map<Signal, number>();
  const usualHeight = heights.get(signal) ?? (await usualHeightOf(signal, stretch));
  usualHeights.set(runner, heights.set(signal, usualHeight));
  return {
    label: signal.label,
    unit: signal.unit,
    isConditioned: filtered !== undefined,
    timesS: Float64Array.from(kept, (index) => startS + index / rateHz),
    values: Float64Array.from(kept, (index) => samples[index]),
    usualHeight,
  };
}

export async function tracesOf(
  runner: Runner,
  requests: readonly TraceRequest[],
  { onProgress }: Progress = {},
): Promise<Trace[]> {
  const traces: Trace[] = [];
  for (const request of requests) {
    if (traces.length > 0) await onProgress?.(traces.length / requests.length);
    traces.push(await traceOf(runner, request));
  }
  return traces;
}
