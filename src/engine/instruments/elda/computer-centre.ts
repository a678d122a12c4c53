// The five analyses that the paper leaves to a general computer reading ELDA's tape (§ 1, items a and f to i).

import { Welch } from "../../dsp/spectrum.ts";
import { quantile } from "../../dsp/statistics.ts";
import type { Notice } from "../../notice.ts";
import type { FileLabel, TapeFile } from "./digital-tape.ts";
import { pulsesIn } from "./pulse-word.ts";
import { say } from "./text/index.ts";

export const ANALYSES = ["frequency", "harmonics", "autocorrelation", "cross-correlation", "moments"] as const;
export type Analysis = (typeof ANALYSES)[number];

export interface Printout {
  readonly x: number[];
  readonly y: number[];
  /** What a Gaussian signal would give. */
  readonly gaussian?: number[];
  readonly figures: Readonly<Record<string, number>>;
  readonly caution?: Notice;
}

/** A file as evenly spaced values about their mean. */
interface Series {
  readonly values: Float64Array;
  readonly rateHz: number;
  readonly mean: number;
  readonly deviation: number;
  readonly step: number;
}

/** The computer reads this much from the start of a file. */
export const MOST_READ = 2 ** 17;
const MOST_LAGS = 256;
const LEAST_READ = 16;
const TRAIN_HZ = 1000;

function meanPower(values: Float64Array, order: number): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    let power = values[i];
    for (let times = 1; times < order; times++) power *= values[i];
    sum += power;
  }
  return sum / values.length;
}

function seriesOf({ label, words }: TapeFile): Series {
  const train = label.content === "pulses";
  const rateHz = train ? Math.min(TRAIN_HZ, label.clock_hz) : label.clock_hz;
  let values = new Float64Array(train ? 0 : Math.min(MOST_READ, words.length));
  for (let i = 0; i < values.length; i++) values[i] = label.zero + label.step * words[i];
  if (train) {
    const bins = pulsesIn(words.subarray(0, MOST_READ)).map(({ ticks }) =>
      Math.floor((ticks * rateHz) / label.clock_hz),
    );
    values = new Float64Array(Math.min(MOST_READ, (bins.at(-1) ?? -1) + 1));
    for (const bin of bins) if (bin < values.length) values[bin]++;
  }
  const mean = meanPower(values, 1);
  for (let i = 0; i < values.length; i++) values[i] -= mean;
  const deviation = Math.sqrt(meanPower(values, 2));
  return { values, rateHz, mean, deviation, step: train ? 1 : Math.abs(label.step) };
}

const highest = (y: readonly number[], from = 0) => y.indexOf(Math.max(...y.slice(from)), from);
const nothing = (caution: Notice): Printout => ({ x: [], y: [], figures: {}, caution });

function histogram(values: ArrayLike<number>, from: number, width: number, bins: number) {
  const y = Array<number>(bins).fill(0);
  for (let i = 0; i < values.length; i++) {
    const bin = Math.floor((values[i] - from) / width);
    if (bin >= 0 && bin < bins) y[bin]++;
  }
  return { x: y.map((_, bin) => from + (bin + 0.5) * width), y };
}

/** Each cycle's frequency, from one rise through half a deviation to the next, with a fall through the mean between. */
function frequency({ values, rateHz, deviation }: Series): Printout {
  const rises: number[] = [];
  const level = deviation / 2;
  for (let i = 0, armed = false; i < values.length; i++) {
    if (armed && values[i] > level) rises.push(i - (values[i] - level) / (values[i] - values[i - 1]));
    armed = values[i] < 0 || (armed && values[i] <= level);
  }
  if (rises.length < 3) return nothing(say("centre.short"));
  const each = rises.slice(1).map((rise, i) => rateHz / (rise - rises[i]));
  const mean_hz = (each.length * rateHz) / (rises[each.length] - rises[0]);
  const figures = { mean_hz, median_hz: quantile(each, 0.5), cycles: each.length };
  return { ...histogram(each, 0, (1.25 * quantile(each, 0.98)) / 80, 80), figures };
}

/** Decibels under the strongest line. */
function harmonics({ values, rateHz }: Series): Printout {
  const size = Math.min(2048, 2 ** Math.floor(Math.log2(Math.max(LEAST_READ, values.length / 2))));
  const power = [...new Welch(size, rateHz).density(values).subarray(1, size / 2)];
  const top = highest(power);
  if (!(power[top] > 0)) return nothing(say("centre.short"));
  const x = power.map((_, k) => ((k + 1) * rateHz) / size);
  const y = power.map((each) => 10 * Math.log10(Math.max(1e-10, each / power[top])));
  return { x, y, figures: { peak_hz: x[top], resolution_hz: rateHz / size } };
}

function meanProduct(p: Float64Array, q: Float64Array, by: number): number {
  const from = Math.max(0, -by);
  const to = Math.min(p.length, q.length - by);
  let sum = 0;
  for (let i = from; i < to; i++) sum += p[i] * q[i + by];
  return sum / Math.max(1, to - from);
}

/** The coefficient of a[i] with b[i + shift + lag], over the samples that both have. */
function correlate(a: Series, b: Series, firstLag: number, lastLag: number, shift = 0) {
  const lags = Array.from({ length: lastLag - firstLag + 1 }, (_, i) => firstLag + i);
  const y = lags.map((lag) => meanProduct(a.values, b.values, lag + shift) / (a.deviation * b.deviation));
  return { x: lags.map((lag) => lag / a.rateHz), y };
}

function autocorrelation(series: Series): Printout {
  const { x, y } = correlate(series, series, 0, Math.min(MOST_LAGS, series.values.length >> 1));
  const dip = y.findIndex((value) => value < 0);
  if (dip < 0) return { x, y, figures: {} };
  // Every multiple of a period gives a peak about as high, and the first is the period.
  const least = y[highest(y, dip)] - 0.05;
  const peak = y.findIndex((value, i) => i >= dip && value >= least && !(y[i + 1] > value));
  return { x, y, figures: { lag_s: x[peak], coefficient: y[peak] } };
}

/** A positive lag means that the second file follows the first. */
function crossCorrelation(a: Series, file: TapeFile, other: TapeFile): Printout {
  if (!isTimed(other.label)) return nothing(say("centre.untimed"));
  const b = seriesOf(other);
  if (!usable(b)) return nothing(say("centre.short"));
  if (Math.abs(a.rateHz / b.rateHz - 1) > 1e-4) return nothing(say("cross.rates"));
  const shift = Math.round((file.label.start_s - other.label.start_s) * a.rateHz);
  const shared = Math.min(a.values.length, b.values.length - shift) - Math.max(0, -shift);
  if (shared < LEAST_READ) return nothing(say("cross.apart"));
  const reach = Math.min(MOST_LAGS / 2, shared >> 1);
  const { x, y } = correlate(a, b, -reach, reach, shift);
  const peak = highest(y.map(Math.abs));
  const caution = file.label.external_clock && other.label.external_clock ? undefined : say("cross.internal");
  return { x, y, figures: { lag_s: x[peak], coefficient: y[peak] }, caution };
}

function moments({ values, mean, deviation, step }: Series): Printout {
  const moment = (order: number) => meanPower(values, order) / deviation ** order;
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  const width = step * Math.ceil((high - low + step) / step / 128 - 1e-6);
  const { x, y } = histogram(values, low - step / 2, width, Math.floor((high - low + step / 2) / width) + 1);
  const top = (values.length * width) / (deviation * Math.sqrt(2 * Math.PI));
  return {
    x: x.map((value) => value + mean),
    y,
    gaussian: x.map((value) => top * Math.exp(-0.5 * (value / deviation) ** 2)),
    figures: { mean, deviation, skewness: moment(3), kurtosis: moment(4) },
  };
}

/** The moments of what a histogram has counted, and not of its counts. */
function countedMoments(words: Uint32Array, { zero, step }: NonNullable<FileLabel["bins"]>): Printout {
  const bins = Array.from(words, (count, i) => ({ value: zero + step * i, count })).sort((a, b) => a.value - b.value);
  const total = bins.reduce((sum, { count }) => sum + count, 0);
  const about = (centre: number, order: number) =>
    bins.reduce((sum, { value, count }) => sum + count * (value - centre) ** order, 0) / total;
  const mean = about(0, 1);
  const deviation = Math.sqrt(about(mean, 2));
  if (total < LEAST_READ || deviation < 1e-4 * Math.abs(step)) return nothing(say("centre.short"));
  const [skewness, kurtosis] = [3, 4].map((order) => about(mean, order) / deviation ** order);
  const x = bins.map(({ value }) => value);
  const top = (total * Math.abs(step)) / (deviation * Math.sqrt(2 * Math.PI));
  const gaussian = x.map((value) => top * Math.exp(-0.5 * ((value - mean) / deviation) ** 2));
  return { x, y: bins.map(({ count }) => count), gaussian, figures: { mean, deviation, skewness, kurtosis } };
}

/** Neither a histogram's counts nor a list of pulse heights follow a clock. */
const isTimed = ({ content, bins }: FileLabel) => content !== "peaks" && !bins;

const usable = ({ values, deviation, step }: Series) => values.length >= LEAST_READ && deviation > 1e-4 * step;

export function compute(analysis: Analysis, file: TapeFile, other = file): Printout {
  if (analysis !== "moments" && !isTimed(file.label)) return nothing(say("centre.untimed"));
  if (file.label.bins) return countedMoments(file.words, file.label.bins);
  const series = seriesOf(file);
  if (!usable(series)) return nothing(say("centre.short"));
  const printout =
    analysis === "cross-correlation"
      ? crossCorrelation(series, file, other)
      : { frequency, harmonics, autocorrelation, moments }[analysis](series);
  return file.lost > 0 ? { ...printout, caution: say("centre.lost") } : printout;
}
