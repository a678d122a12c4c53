// Formulas 1 to 4 and figure 3: the weights of the smoothing filters, their responses and their cut-offs.
import type { M220Settings } from "./settings.ts";

export type Filter = Pick<M220Settings, "filter" | "l" | "beta" | "alpha">;

/** The weights for q = 0 … l of a symmetric filter. Any other has the single weight 1. */
export function weightsOf({ filter, l, beta }: Filter): Float64Array {
  const points = 2 * l + 1;
  const weights = (at: (q: number) => number) => Float64Array.from({ length: l + 1 }, (_, q) => at(q));
  if (filter === "average") return weights(() => 1 / points);
  if (filter === "fourier") return weights((q) => (1 + beta * Math.cos((2 * Math.PI * q) / points)) / points);
  // The value at the middle of the parabola, or cubic, that fits the points best.
  if (filter === "legendre")
    return weights((q) => (3 * (3 * l * l + 3 * l - 1 - 5 * q * q)) / ((2 * l - 1) * points * (2 * l + 3)));
  return Float64Array.of(1);
}

/** The gain at any frequency. `seriesHz` is where the whole-record series ends. */
export function responseOf(filter: Filter, rateHz: number, seriesHz: number): (hz: number) => number {
  const weights = weightsOf(filter);
  const kept = 1 - filter.alpha;
  return (hz) => {
    const angle = (2 * Math.PI * hz) / rateHz;
    if (filter.filter === "series") return hz <= seriesHz ? 1 : 0;
    if (filter.filter === "exponential")
      return filter.alpha / Math.hypot(1 - kept * Math.cos(angle), kept * Math.sin(angle));
    return Math.abs(weights.reduce((sum, weight, q) => sum + (q ? 2 : 1) * weight * Math.cos(q * angle), 0));
  };
}

/** The first −3 dB point. Null for a filter that has none below half the sampling rate. */
export function cutOffHz(filter: Filter, rateHz: number, seriesHz: number): number | null {
  const gain = responseOf(filter, rateHz, seriesHz);
  const step = rateHz / 1000;
  for (let k = 1; k <= 500; k++) {
    if (gain(k * step) >= Math.SQRT1_2) continue;
    let [low, high] = [(k - 1) * step, k * step];
    for (let halving = 0; halving < 30; halving++) {
      const middle = (low + high) / 2;
      if (gain(middle) >= Math.SQRT1_2) low = middle;
      else high = middle;
    }
    return high;
  }
  return null;
}

/** The paper's coefficient. It gives none for a β between 1 and 2. */
export function printedMu({ filter, beta }: Filter): number | null {
  if (filter === "fourier") return beta === 1 ? 2.25 : beta === 2 ? 4.3 : null;
  return filter === "average" ? 1.37 : filter === "legendre" ? 3.55 : null;
}

/** The μ with which μ / (π(2l + 1)Δt) is the real cut-off. */
export function measuredMu(filter: Filter): number | null {
  const cutOff = weightsOf(filter).length > 1 ? cutOffHz(filter, 1, 0) : null;
  return cutOff === null ? null : cutOff * Math.PI * (2 * filter.l + 1);
}

/** The cut-off by the paper's formulas: μ / (4πlΔt), and α / (Δt(1 − α)), which is really in radians a second. */
export function printedCutOffHz(filter: Filter, rateHz: number): number | null {
  if (filter.filter === "exponential") return filter.alpha < 1 ? (filter.alpha * rateHz) / (1 - filter.alpha) : null;
  const mu = printedMu(filter);
  return mu === null ? null : (mu * rateHz) / (4 * Math.PI * filter.l);
}

/** How far the exponential filter delays a sine, in degrees: by the paper's approximation, and really. */
export function phaseLagDeg(alpha: number, hz: number, rateHz: number): { printed: number; real: number } {
  const [angle, kept] = [(2 * Math.PI * hz) / rateHz, 1 - alpha];
  return {
    printed: (180 / Math.PI) * Math.atan((angle * kept) / alpha),
    real: (180 / Math.PI) * Math.atan2(kept * Math.sin(angle), 1 - kept * Math.cos(angle)),
  };
}
