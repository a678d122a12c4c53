// The smoothing program, on a stream of ordinates.
import { CHUNK } from "./amplifier.ts";
import { type Filter, weightsOf } from "./filters.ts";
import { RmsDifference } from "./rms-difference.ts";
import { SETTINGS } from "./settings.ts";

/** As many past ordinates are kept as the widest filter needs, so that it can be changed in mid-run. */
const REACH = SETTINGS.l.max;

function convolve(held: Float64Array, weights: Float64Array, output: Float64Array, count: number): void {
  const middle = weights[0];
  for (let i = 0; i < count; i++) output[i] = middle * held[i + REACH];
  for (let q = 1; q < weights.length; q++) {
    const weight = weights[q];
    for (let i = 0; i < count; i++) output[i] += weight * (held[i + REACH - q] + held[i + REACH + q]);
  }
}

/** Output i belongs to input i. Beyond the ends and across a gap, the middle point stands in for those it lacks. */
export class Smoother {
  readonly change = new RmsDifference();
  private readonly held = new Float64Array(CHUNK + 2 * REACH).fill(Number.NaN);
  private readonly output = new Float64Array(CHUNK + REACH);
  private count = REACH;
  private weights: Float64Array = Float64Array.of(1);
  private alpha = 1;

  /** `last` starts as the value of code zero: the paper's y₀ = 0. */
  constructor(
    filter: Filter,
    private last: number,
    private readonly sink: (smoothed: Float64Array) => void,
  ) {
    this.adjust(filter);
  }

  adjust(filter: Filter): void {
    this.weights = weightsOf(filter);
    this.alpha = filter.filter === "exponential" ? filter.alpha : 1;
  }

  push(values: Float64Array): void {
    for (let from = 0; from < values.length; from += CHUNK) {
      const piece = values.subarray(from, from + CHUNK);
      this.held.set(piece, this.count);
      this.count += piece.length;
      this.smooth();
    }
  }

  end(): void {
    this.smooth();
    this.push(new Float64Array(this.weights.length - 1).fill(Number.NaN));
  }

  private besideGap(at: number): number {
    const { held, weights } = this;
    let sum = 0;
    for (let q = 1 - weights.length; q < weights.length; q++) {
      sum += weights[Math.abs(q)] * (Number.isNaN(held[at + q]) ? held[at] : held[at + q]);
    }
    return sum;
  }

  private smooth(): void {
    const { held, weights, output } = this;
    const ready = this.count - REACH - (weights.length - 1);
    if (ready <= 0) return;
    convolve(held, weights, output, ready);
    for (let i = 0; i < ready; i++) if (Number.isNaN(output[i])) output[i] = this.besideGap(i + REACH);
    if (this.alpha < 1) {
      for (let i = 0; i < ready; i++) {
        output[i] = this.alpha * output[i] + (1 - this.alpha) * this.last;
        if (!Number.isNaN(output[i])) this.last = output[i];
      }
    } else if (!Number.isNaN(output[ready - 1])) this.last = output[ready - 1];
    const smoothed = output.subarray(0, ready);
    this.change.add(smoothed, held, REACH);
    held.copyWithin(0, ready, this.count);
    this.count -= ready;
    this.sink(smoothed);
  }
}
