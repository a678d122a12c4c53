// Measures of a window's shape, for the signal check.

export interface Moments {
  readonly low: number;
  readonly high: number;
  /** The variance, and the mean squares of the first and second differences. NaN if a sample is missing. */
  readonly power: number;
  readonly stepPower: number;
  readonly bendPower: number;
  /** The smallest step that is not zero: one code, unless the signal is strong. */
  readonly leastStep: number;
  /** How often the value changes, and the most samples for which it does not. */
  readonly changes: number;
  readonly longestRun: number;
}

export function momentsOf(samples: Float64Array): Moments {
  const count = samples.length;
  // Sums are taken about the first value, so that a large offset costs no precision.
  // The + makes it NaN for no samples. A test of `count` in its place slows the loop by half.
  const origin = +samples[0];
  let low = origin;
  let high = origin;
  let last = origin;
  let lastStep = count > 1 ? samples[1] - origin : 0;
  let leastSquare = Infinity;
  let sum = 0;
  let squares = 0;
  let steps = 0;
  let bends = 0;
  let repeats = 0;
  let run = 1;
  let runEnd = 0;
  let longestRun = 1;
  for (let i = 1; i < count; i++) {
    const value = samples[i];
    const step = value - last;
    const square = step * step;
    if (value < low) low = value;
    if (value > high) high = value;
    if (square < leastSquare) {
      if (step !== 0) leastSquare = square;
      else {
        run = runEnd === i - 1 ? run + 1 : 2;
        runEnd = i;
        repeats++;
        if (run > longestRun) longestRun = run;
      }
    }
    sum += value - origin;
    squares += (value - origin) * (value - origin);
    steps += square;
    bends += (step - lastStep) * (step - lastStep);
    last = value;
    lastStep = step;
  }
  return {
    low,
    high,
    power: Math.max(0, squares / count - (sum / count) ** 2) + 0 * origin,
    stepPower: steps / count,
    bendPower: bends / count,
    leastStep: Math.sqrt(leastSquare),
    changes: count - 1 - repeats,
    longestRun,
  };
}

/** The mean of each `size` samples in a row. */
export function averaged(samples: Float64Array, size: number): Float64Array {
  if (size <= 1) return samples;
  const means = new Float64Array(Math.floor(samples.length / size));
  for (let at = 0, i = 0; at < means.length; at++) {
    let sum = 0;
    for (const end = i + size; i < end; i++) sum += samples[i];
    means[at] = sum / size;
  }
  return means;
}

export function dot(a: Float64Array, b: Float64Array, lag = 0): number {
  let sum = 0;
  for (let i = lag; i < a.length; i++) sum += a[i] * b[i - lag];
  return sum;
}

/** Takes from `rest` what lies along `shape`. */
export function remove(rest: Float64Array, shape: Float64Array): void {
  let norm = 0;
  let along = 0;
  for (let i = 0; i < rest.length; i++) {
    norm += shape[i] * shape[i];
    along += rest[i] * shape[i];
  }
  if (norm < 1e-9) return;
  const weight = along / norm;
  for (let i = 0; i < rest.length; i++) rest[i] -= weight * shape[i];
}

export function withoutMean(points: Float64Array): Float64Array {
  const rest = points.slice();
  let sum = 0;
  for (let i = 0; i < rest.length; i++) sum += rest[i];
  const mean = sum / rest.length;
  for (let i = 0; i < rest.length; i++) rest[i] -= mean;
  return rest;
}

/** What the best polynomial leaves. That of degree 5 follows up to about one cycle in the window. */
export function withoutTrend(points: Float64Array, degree = 5): Float64Array {
  const count = points.length;
  const rest = withoutMean(points);
  let before = new Float64Array(count);
  let shape = new Float64Array(count).fill(1);
  // Gram's polynomials, which are orthogonal over evenly spaced points.
  for (let k = 0; k < Math.min(degree, count - 1); k++) {
    const weight = (k * k * (1 - (k / count) ** 2)) / (4 * k * k - 1);
    for (let i = 0; i < count; i++) before[i] = ((2 * i + 1 - count) / count) * shape[i] - weight * before[i];
    const next = before;
    before = shape;
    shape = next;
    remove(rest, shape);
  }
  return rest;
}

const WHITE_LAGS = 6;
/** Spikes on a quiet line have no correlation either. Gaussian noise has a kurtosis of 3. */
const MOST_KURTOSIS = 4.2;

/** Whether the points are unrelated to each other, near or far, and none stands out. */
export function isWhite(points: Float64Array): boolean {
  const centred = withoutMean(points);
  const [count, energy] = [centred.length, dot(centred, centred)];
  const limit = Math.min(0.3, 3.6 / Math.sqrt(count));
  for (let lag = 1; lag <= WHITE_LAGS; lag++)
    if (!(Math.abs(dot(centred, centred, lag)) < limit * energy)) return false;
  const squares = centred.map((value) => value * value);
  if (count * dot(squares, squares) > MOST_KURTOSIS * energy * energy) return false;
  // A slow wave under the noise shows in sixteen averages.
  const size = Math.floor(count / 16);
  return size * momentsOf(averaged(centred, size)).power < (2.5 * energy) / count;
}

/** Box and Pierce's statistic over five lags, which independent steps stay under 199 times in 200. */
const MOST_RELATED = 17;

/** Whether no step from point to point stands out, and none is related to any but its neighbours, as averaging makes it. */
export function isRandomWalk(points: Float64Array, stepPower: number): boolean {
  const count = points.length - 1;
  let fourths = 0;
  for (let i = 0; i < count; i++) {
    const step = points[i + 1] - points[i];
    fourths += step * step * (step * step);
  }
  if (fourths > MOST_KURTOSIS * count * stepPower * stepPower) return false;
  const steps = withoutMean(points.subarray(1).map((value, i) => value - points[i]));
  let related = 0;
  for (let lag = 2; lag <= WHITE_LAGS; lag++) related += dot(steps, steps, lag) ** 2;
  return count * related < MOST_RELATED * dot(steps, steps) ** 2;
}
