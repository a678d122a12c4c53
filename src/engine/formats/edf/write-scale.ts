/** What a signal's samples span, gathered before the header is written. */
export interface Extent {
  low: number;
  high: number;
  whole: boolean;
}

/** Takes some samples into an extent, and gives how many of them had a value. */
export function widen(extent: Extent, values: ArrayLike<number>, from: number, to: number): number {
  let found = 0;
  for (let i = from; i < to; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) continue;
    if (value < extent.low) extent.low = value;
    if (value > extent.high) extent.high = value;
    extent.whole &&= Number.isInteger(value);
    found++;
  }
  return found;
}

export interface Scale {
  /** As written in the header. The samples are quantised against these, and not against the unrounded range. */
  readonly physical: readonly [min: string, max: string];
  readonly digitalMax: number;
}

export const DIGITAL_MIN = -32_768;
const STEPS = 65_535;

/** The nearest number of at most eight characters that is not on the inner side of `value`. */
function outward(value: number, direction: 1 | -1): string {
  const size = Math.abs(value);
  const plain = size === 0 || (size >= 1e-4 && size < 9_999_999);
  for (let digits = 6; ; digits--) {
    const write = (x: number) => (plain ? String(Number(x.toFixed(digits))) : x.toExponential(digits).toUpperCase());
    let text = write(value);
    const lastPlace = 10 ** ((plain ? 0 : Math.floor(Math.log10(size))) - digits);
    if ((Number(text) - value) * direction < 0) text = write(Number(text) + direction * lastPlace);
    if (text.length <= 8 || digits === 0) return text;
  }
}

export function scaleOf({ low, high, whole }: Extent, range?: readonly [number, number]): Scale {
  const digitalMax = DIGITAL_MIN + STEPS;
  if (range && range[0] !== range[1] && range.every(Number.isFinite)) {
    return { physical: [outward(Math.min(...range), -1), outward(Math.max(...range), 1)], digitalMax };
  }
  if (low > high) return { physical: ["-1", "1"], digitalMax };
  // Both scales leave room at each end: a sample on a rail would read as clipped, and the lower one marks the missing.
  if (whole && high - low + 2 <= STEPS && Math.max(-low, high) < 9_999_999) {
    return { physical: [String(low - 1), String(high + 1)], digitalMax: DIGITAL_MIN + high - low + 2 };
  }
  const margin = Math.max((high - low) / 1000, Math.max(-low, high) * 1e-8, 1e-99);
  return { physical: [outward(low - margin, -1), outward(high + margin, 1)], digitalMax };
}
