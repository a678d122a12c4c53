/** The value below which the share `p` of `values` lies, interpolated between neighbours. NaN for no values. */
export function quantile(values: ArrayLike<number>, p: number): number {
  return quantileOfSorted(Float64Array.from(values).sort(), p);
}

export function quantileOfSorted(sorted: ArrayLike<number>, p: number): number {
  if (sorted.length === 0) return Number.NaN;
  const at = p * (sorted.length - 1);
  const below = Math.floor(at);
  return sorted[below] + (at - below) * (sorted[Math.ceil(at)] - sorted[below]);
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function centred(values: readonly number[]): number[] {
  const centre = mean(values);
  return values.map((value) => value - centre);
}

export const rms = (values: readonly number[]): number =>
  Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / Math.max(1, values.length));

/** The middle value, or the upper of the two: always one that occurs. */
export const upperMedian = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export function rounded(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.round(value * scale) / scale;
}

/** Rounded to so many significant digits. */
export const significant = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** Cohen's kappa of a square table of counts. Null where chance alone would give full agreement, or it is empty. */
export function cohensKappa(table: readonly (readonly number[])[]): number | null {
  const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);
  const total = sum(table.map(sum));
  const agreed = sum(table.map((row, i) => row[i])) / total;
  const chance = sum(table.map((row, i) => sum(row) * sum(table.map((other) => other[i])))) / total ** 2;
  return chance < 1 ? (agreed - chance) / (1 - chance) : null;
}

/** The median of each value with `reach` neighbours on either side. NaN stays NaN and is left out of its neighbours'. */
export function runningMedian(values: readonly number[], reach: number): number[] {
  const sorted = new Float64Array(2 * reach + 1);
  return values.map((value, centre) => {
    if (Number.isNaN(value)) return value;
    let count = 0;
    for (let i = Math.max(0, centre - reach); i <= Math.min(values.length - 1, centre + reach); i++) {
      if (Number.isNaN(values[i])) continue;
      let at = count++;
      for (; at > 0 && sorted[at - 1] > values[i]; at--) sorted[at] = sorted[at - 1];
      sorted[at] = values[i];
    }
    return (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2;
  });
}

/** Each unbroken run of indices below `length` that pass a test, as [first, one past the last]. */
export function runsOf(length: number, test: (index: number) => boolean): [from: number, to: number][] {
  const runs: [number, number][] = [];
  for (let index = 0; index < length; index++) {
    if (!test(index)) continue;
    const last = runs.at(-1);
    if (last?.[1] === index) last[1]++;
    else runs.push([index, index + 1]);
  }
  return runs;
}
