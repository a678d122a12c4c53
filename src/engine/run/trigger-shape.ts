// How a trigger line has to be read: whether it holds codes or a measurement, and where it rests.

import { quantile } from "../dsp/statistics.ts";
import type { CodedLine, MeasuredLine, TriggerShape } from "../dsp/trigger.ts";
import type { Progress, Signal, Stretch } from "../formats/recording.ts";
import { LevelTally, SETTLING } from "./level-tally.ts";
import { lookThrough } from "./looks.ts";

/** No two stimuli of a code line are this close, and a screen's flicker or a tone's cycle is no longer. */
const SETTLE_S = 0.02;
const LONGEST_HOLE_S = 0.1;

/** Whether a line that is high for this share of the time rests there. Recordings tend to start and end at rest. */
const restsHigh = (share: number, endsHigh: readonly boolean[]) =>
  share > [0.9, 0.75, 0.55][endsHigh.filter(Boolean).length];

/** A line that comes back to one level after each pulse does so at every other change. */
const RETURNING = 0.4;
const BRIEF_S = 0.5;

function restOf(tally: LevelTally, { rateHz, marker }: Signal): Pick<CodedLine, "kind" | "rest"> {
  const levels = tally.lasting();
  const pulsed = (rest: number) => ({ kind: "pulsed", rest }) as const;
  // A marker that is up from end to end is a gate that never closes.
  if (tally.sparse || levels.length === 0 || (marker && levels.length === 1)) return pulsed(0);
  const [lowest, highest] = [levels[0], levels[levels.length - 1]];
  const usual = levels.reduce((a, b) => (b.samples > a.samples ? b : a));
  const share = usual.samples / tally.present;
  const visits = levels.reduce((sum, level) => sum + level.visits, 0);
  const endsOnUsual = tally.ends.map((value) => value === usual.value);
  const brief = tally.present - usual.samples < BRIEF_S * rateHz * usual.visits;
  const returns = usual.visits >= RETURNING * visits;
  if (restsHigh(share, endsOnUsual) && (brief || share > 0.9 || (levels.length <= 2 && returns))) {
    return pulsed(usual.value);
  }
  // A gain and an offset leave zero a little off.
  const zero = levels.find(({ value }) => Math.abs(value) <= Math.min(0.2, 0.01 * (highest.value - lowest.value)));
  const isCode = Math.round(lowest.value) >= 1 && lowest.value < 128;
  const rest = zero ?? (isCode ? undefined : lowest);
  if (rest && rest.visits >= RETURNING * visits) return pulsed(rest.value);
  return { kind: "held", rest: zero?.value ?? 0 };
}

function codedLine(tally: LevelTally, track: Signal): CodedLine {
  const { kind, rest } = restOf(tally, track);
  const levels = tally.lasting();
  // A clock may have only a sample or two to a level.
  const slow = tally.total > 4 * SETTLING * tally.runs;
  return {
    kind,
    rest,
    settle: slow ? Math.min(SETTLING, Math.floor(SETTLE_S * track.rateHz)) : 0,
    longestHole: Math.max(SETTLING, LONGEST_HOLE_S * track.rateHz),
    sparse: tally.sparse,
    restsHigh: levels.length > 1 && levels[levels.length - 1].value === rest,
  };
}

const WINDOW_S = 0.1;
const WINDOWS_TO_A_PEAK = 20;
const MOST_PICKED = 1 << 14;

/** Some samples, with the step to each from the one before, and the extremes of each window. */
async function sampled(track: Signal, stretch: Stretch, progress: Progress) {
  const [values, steps, lows, highs] = [[], [], [], []] as number[][];
  const length = Math.min(1 << 22, (stretch.toS - stretch.fromS) * track.rateHz);
  const [window, stride] = [Math.ceil(WINDOW_S * track.rateHz), Math.max(1, length / MOST_PICKED)];
  for await (const block of lookThrough(track, stretch)) {
    for (let from = 0; from < block.length; from += window) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = from; i < Math.min(block.length, from + window); i++) {
        if (block[i] < low && block[i] > -Infinity) low = block[i];
        if (block[i] > high && block[i] < Infinity) high = block[i];
      }
      lows.push(low);
      highs.push(high);
    }
    for (let n = 0; n * stride < block.length; n++) {
      // An uneven stride keeps out of step with a clock.
      const i = Math.floor((n + ((n * Math.SQRT2) % 1)) * stride);
      if (Number.isFinite(block[i])) values.push(block[i]);
      if (Number.isFinite(block[i] - block[i - 1])) steps.push(Math.abs(block[i] - block[i - 1]));
    }
    await progress.onProgress?.(0);
  }
  return { values, steps, lows, highs };
}

/** The Schmitt trigger's two levels, as shares of the swing. */
const [ON, OFF] = [0.55, 0.35];
/** Deviations that Gaussian noise does not reach. */
const CLEAR = 6;
const shareOf = (values: readonly number[], test: (value: number) => boolean) =>
  values.filter(test).length / values.length;

/** The largest and the usual height of what stands clear of the noise, so that one artefact does not set the level. */
function heightsOf(sizes: readonly number[], noise: number): { most: number; usual: number } {
  const peaks: number[] = [];
  for (let at = 0; at < sizes.length; at += WINDOWS_TO_A_PEAK) {
    peaks.push(Math.max(0, ...sizes.slice(at, at + WINDOWS_TO_A_PEAK)));
  }
  const most = quantile(peaks, 1);
  const clear = peaks.filter((peak) => peak > Math.max(CLEAR * noise, 0.05 * most));
  const usual = quantile(clear, 0.75) || 0;
  // A wave whose tallest crests are just clear has no pulses.
  return { most, usual: 2 * clear.length > peaks.length || usual > 2 * quantile(peaks, 0.5) ? usual : 0 };
}

async function measuredLine(track: Signal, stretch: Stretch, progress: Progress): Promise<MeasuredLine> {
  const { values, steps, lows, highs } = await sampled(track, stretch, progress);
  const middle = quantile(values, 0.5);
  const away = values.map((value) => Math.abs(value - middle));
  const noise = 1.48 * quantile(away, 0.5);
  const [ups, downs] = [highs.map((high) => high - middle), lows.map((low) => middle - low)];
  const [up, down] = [heightsOf(ups, noise), heightsOf(downs, noise)];
  const falls = down.usual > 1.5 * up.usual;
  // The noise rides on a pulse's top too.
  const height = Math.max(0, (falls ? down : up).usual - 2 * noise);
  const low = middle - (height ? Number(falls) * height : down.most);
  const high = middle + (height ? Number(!falls) * height : up.most);
  const swing = high - low;
  const isHigh = (value: number) => value > low + swing / 2;
  const inverted = restsHigh(shareOf(values, isHigh), [values[0], values[values.length - 1]].map(isHigh));
  const isBell = Math.min(up.most, down.most) > Math.max(2.2 * noise, up.most / 1.6, down.most / 1.6);
  const onlyNoise = !height && isBell && quantile(steps, 0.5) > noise / 2;
  const on = Math.max(ON * swing, height && Math.min(0.8 * swing, 5 * noise));
  const sizes = values.map((value) => (inverted ? high - value : value - low) / swing);
  const quiet = height > 0 && shareOf(falls ? downs : ups, (size) => size < height / 2) > 0.5;
  return {
    kind: "measured",
    rest: inverted ? high : low,
    on: onlyNoise ? Infinity : on,
    off: OFF * swing,
    square: shareOf(sizes, (size) => size > 0.75) > 2 * shareOf(sizes, (size) => size > OFF && size <= 0.75),
    settle: quiet ? Math.floor(SETTLE_S * track.rateHz) : 0,
    longestHole: Math.max(SETTLING, LONGEST_HOLE_S * track.rateHz),
    sparse: false,
    restsHigh: inverted,
  };
}

/** A measured line's levels may drift, so they are taken this near the stretch. */
const AROUND_S = 10;

/** Codes are judged on the whole recording, so that no stretch gives them another meaning. */
export async function shapeOf(track: Signal, { fromS, toS }: Stretch, progress: Progress = {}): Promise<TriggerShape> {
  const tally = new LevelTally();
  const durationS = track.length / track.rateHz;
  for await (const block of lookThrough(track, { fromS: 0, toS: durationS })) {
    tally.push(block);
    if (tally.overfull) break;
    await progress.onProgress?.(0);
  }
  if (tally.isCoded(track)) return codedLine(tally, track);
  const around = { fromS: Math.max(0, fromS - AROUND_S), toS: Math.min(durationS, toS + AROUND_S) };
  return measuredLine(track, around, progress);
}
