// "Statistical processing and the analysis of trends" of what a program measured, and correlation.
import { grown } from "../../dsp/grown.ts";
import { mean, quantile } from "../../dsp/statistics.ts";
import { figure, meanOf, Pieces, type Row } from "./programs/program.ts";

export interface Statistics {
  readonly count: number;
  readonly mean: number | null;
  readonly sd: number | null;
  readonly min: number | null;
  readonly median: number | null;
  readonly max: number | null;
  /** The slope of the least-squares line through the values, in their unit a minute. */
  readonly trend_per_min: number | null;
}

export const columnOf = (rows: readonly Row[], column: string): Float64Array =>
  Float64Array.from(rows, (row) => row[column] ?? Number.NaN);

/** The standard deviation of a sample. NaN for fewer than two values. */
export function deviationOf(values: readonly number[]): number {
  const average = mean(values);
  return Math.sqrt((mean(values.map((value) => (value - average) ** 2)) * values.length) / (values.length - 1));
}

export function statisticsOf(rows: readonly Row[], time: string, column: string): Statistics {
  const measured = rows.filter((row) => row[column] !== null);
  const [times, values] = [[...columnOf(measured, time)], [...columnOf(measured, column)]];
  const [middleS, average] = [mean(times), mean(values)];
  const moment = (term: (value: number, i: number) => number) => mean(values.map(term));
  const slope =
    moment((value, i) => (value - average) * (times[i] - middleS)) / moment((_, i) => (times[i] - middleS) ** 2);
  const [min, median, max] = [0, 0.5, 1].map((share) => figure(quantile(values, share), 6));
  return {
    count: values.length,
    mean: figure(average, 6),
    sd: figure(deviationOf(values)),
    min,
    median,
    max,
    trend_per_min: figure(60 * slope),
  };
}

/** About the mean, with zero for what is missing, and scaled to a length of 1. */
function standardised(values: Float64Array): Float64Array {
  const centred = new Float64Array(values.length);
  let sum = 0;
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    sum += values[i] || 0;
    if (!Number.isNaN(values[i])) count++;
  }
  let squares = 0;
  for (let i = 0; i < values.length; i++) {
    centred[i] = values[i] - sum / count || 0;
    squares += centred[i] * centred[i];
  }
  // What is left of a constant is rounding error, which has no correlation.
  const scale = squares > (1e-24 * sum * sum) / count ? 1 / Math.sqrt(squares) : Number.NaN;
  for (let i = 0; i < values.length; i++) centred[i] *= scale;
  return centred;
}

function laggedProduct(a: Float64Array, b: Float64Array, lag: number): number {
  const start = lag < 0 ? -lag : 0;
  const end = Math.min(a.length, b.length - lag);
  // Two sums, so that one addition need not wait for the last.
  let even = 0;
  let odd = (end - start) % 2 === 1 ? a[end - 1] * b[end - 1 + lag] : 0;
  for (let i = start; i < end - 1; i += 2) {
    even += a[i] * b[i + lag];
    odd += a[i + 1] * b[i + 1 + lag];
  }
  return end > start ? even + odd : Number.NaN;
}

/** The correlation of a[i] with b[i + lag], for each lag from `from` to `to`. A peak at a positive lag: b follows a. */
export function correlate(first: Float64Array, second: Float64Array, from: number, to: number): (number | null)[] {
  const a = standardised(first);
  const b = first === second ? a : standardised(second);
  return Array.from({ length: to - from + 1 }, (_, k) => {
    const lag = from + k;
    const sum = laggedProduct(a, b, lag);
    return Number.isFinite(sum) ? Math.round(1e4 * sum) / 1e4 + 0 : null;
  });
}

/** Keeps the start of a curve, as the means of `stride` ordinates each, up to a limit. */
export class Kept {
  /** Whether there was more than it could keep. */
  overflowed = false;
  private held = new Float64Array(1024);
  private count = 0;
  private readonly pieces: Pieces;

  constructor(stride: number, most: number) {
    this.pieces = new Pieces(stride, (piece) => {
      this.overflowed = this.count === most;
      if (this.overflowed) return;
      if (this.count === this.held.length) {
        this.held = grown(this.held, 2 * this.count);
      }
      this.held[this.count++] = meanOf(piece);
    });
  }

  push(values: Float64Array): void {
    if (!this.overflowed) this.pieces.push(values);
  }

  get values(): Float64Array {
    return this.held.subarray(0, this.count);
  }
}
