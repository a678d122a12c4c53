// What an operator finds out before a run: how large the signal is behind each high-pass, and what the pulses are like.

import { Cascade } from "../../dsp/biquad.ts";
import type { Progress } from "../../formats/recording.ts";
import type { Connection } from "../../instrument.ts";
import { Flaws } from "../../run/flaws.ts";
import type { Levels } from "../../run/levels.ts";
import { looksAt } from "../../run/looks.ts";
import { sampleAt } from "../../sample-times.ts";
import { analogFilter } from "./filters.ts";
import { Stillness, spoiling } from "./needs.ts";
import { PulseInput, type TrackShape, trackShapeOf } from "./pulse-input.ts";
import { SETTINGS } from "./settings.ts";

export interface Size {
  /** The peak in each band of time since a sync. The last also has what follows no sync. */
  readonly peaks: readonly number[];
  /** The standard deviation that Gaussian noise of the same mean size would have. Spikes hardly move it. */
  readonly noise: number;
  /** From −1, if the signal swings only down, through 0, if it swings as far up as down, to 1. */
  readonly lean: number;
}

export interface Survey {
  readonly fromS: number;
  /** For each position of the high-pass switch. */
  readonly sizes: readonly Size[];
  /** The same behind each low-pass corner, only where sweeps may have to share their range with an outlier. */
  readonly filtered: Readonly<Record<number, readonly Size[] | undefined>>;
  /** The signal lies on a flat line between its waves or pulses. */
  readonly rests: boolean;
  readonly sync?: TrackShape;
  readonly clock?: TrackShape;
}

const LONGEST_MS = 2 ** 19;

/** The time since a sync, in bands a sixteenth of an octave wide. */
export function bandOf(sinceS: number): number {
  const ms = Math.min(LONGEST_MS, 1 + sinceS * 1000) | 0;
  const octave = 31 - Math.clz32(ms);
  return 16 * octave + (((ms << 4) >> octave) & 15);
}

const BANDS = bandOf(Infinity) + 1;

/** A peak this far over the noise leaves the noise under two of the converter's steps, too few to average it well. */
export const OUTLYING = 40;

interface Tally {
  readonly peaks: Float64Array;
  sum: number;
  up: number;
  down: number;
  count: number;
}

function tally(found: Tally, samples: Float64Array, bands: Uint16Array): void {
  const { peaks } = found;
  let up = +found.up;
  let down = +found.down;
  let sum = 0;
  let count = 0;
  for (let i = 0; i < samples.length; i++) {
    const value = samples[i];
    const size = Math.abs(value);
    if (!(size < Infinity)) continue;
    if (size > peaks[bands[i]]) peaks[bands[i]] = size;
    if (value > up) up = size;
    else if (-value > down) down = size;
    sum += size;
    count++;
  }
  Object.assign(found, { up, down, sum: found.sum + sum, count: found.count + count });
}

async function sizesOf(
  { inputs, stretch }: Connection,
  levels: Levels,
  sync: TrackShape | undefined,
  lowPassHz: number | "off",
  progress: Progress,
  stillness?: Stillness,
): Promise<Size[]> {
  const { signal } = inputs;
  const lowPass = new Cascade(analogFilter("low", lowPassHz, signal.rateHz, signal.rateHz / 4));
  const found = SETTINGS["high-pass"].options.map((corner) => ({
    filter: new Cascade(analogFilter("high", corner, signal.rateHz, signal.rateHz / 4)),
    peaks: new Float64Array(BANDS),
    sum: 0,
    up: 0,
    down: 0,
    count: 0,
  }));
  const looks = looksAt(signal, stretch);
  let [end, syncS] = [0, -Infinity];
  for (const [done, { start, count }] of looks.entries()) {
    const samples = await signal.read(start, count);
    stillness?.push(samples);
    for (let i = 0; i < count; i++) samples[i] -= levels.centre;
    const bands = new Uint16Array(count).fill(BANDS - 1);
    if (inputs.sync && sync) {
      const edges = new PulseInput(sync, inputs.sync.rateHz, start / signal.rateHz);
      const first = sampleAt(inputs.sync, start / signal.rateHz);
      edges.push(await inputs.sync.read(first, sampleAt(inputs.sync, (start + count) / signal.rateHz) - first));
      for (let i = 0; i < count; ) {
        const timeS = (start + i) / signal.rateHz;
        if (edges.countTo(timeS) > 0) syncS = timeS;
        // A band lasts a millisecond at the least.
        const untilS = Math.min(edges.nextS, timeS + 0.001);
        const until = Math.max(i + 1, sampleAt(signal, untilS) - start);
        const band = bandOf(timeS - syncS);
        for (const last = Math.min(count, until); i < last; i++) bands[i] = band;
      }
    }
    const output = new Float64Array(count);
    // A jump between two looks is no part of the signal: a missing sample makes a filter settle again.
    for (const filter of start === end ? [] : [lowPass, ...found.map((each) => each.filter)]) {
      filter.run(Float64Array.of(Number.NaN), output, 1);
    }
    lowPass.run(samples, samples);
    for (const each of found) {
      each.filter.run(samples, output);
      tally(each, output, bands);
    }
    end = start + count;
    await progress.onProgress?.((done + 1) / looks.length);
  }
  return found.map(({ peaks, sum, up, down, count }) => ({
    peaks: [...peaks],
    noise: count && (Math.sqrt(Math.PI / 2) * sum) / count,
    lean: (up - down) / (up + down || 1),
  }));
}

/** A signal on its way to a rail is no better than on it. */
const AROUND_FLAW_S = 0.1;

/** The same connection with its flat and clipped stretches missing. No sweep in them is added, so they need no room. */
function withoutFlaws({ inputs, stretch }: Connection): Connection {
  const { signal } = inputs;
  const flaws = new Flaws(signal, stretch, spoiling(signal.rateHz));
  async function read(start: number, count: number) {
    const samples = await flaws.read(start, count);
    const at = (timeS: number) => Math.max(0, sampleAt(signal, timeS) - start);
    for (const { fromS, toS } of flaws.within(start / signal.rateHz, (start + count) / signal.rateHz)) {
      samples.fill(Number.NaN, at(fromS - AROUND_FLAW_S), at(toS + AROUND_FLAW_S));
    }
    return samples;
  }
  return { inputs: { ...inputs, signal: { ...signal, read } }, stretch };
}

export async function survey(connection: Connection, levels: Levels, progress: Progress): Promise<Survey> {
  const { inputs, stretch } = connection;
  const sync = inputs.sync && (await trackShapeOf(inputs.sync, stretch));
  const clock = inputs.second && (await trackShapeOf(inputs.second, stretch));
  const stillness = new Stillness(inputs.signal.rateHz, 1e-9 * levels.peak);
  let sizes = await sizesOf(connection, levels, sync, "off", progress, stillness);
  const { rests } = stillness;
  const doubtful = sync && !rests && levels.peak > (OUTLYING / 2) * levels.spread;
  const usable = doubtful ? withoutFlaws(connection) : connection;
  if (doubtful) sizes = await sizesOf(usable, levels, sync, "off", progress);
  const outlier = sync && sizes.some(({ peaks, noise }) => Math.max(...peaks) > OUTLYING * noise);
  const filtered: Record<number, Size[]> = {};
  for (const hz of outlier ? SETTINGS["low-pass"].options : []) {
    if (hz < inputs.signal.rateHz / 4) filtered[hz] = await sizesOf(usable, levels, sync, hz, progress);
  }
  return { fromS: stretch.fromS, sizes, filtered, rests, sync, clock };
}
