// How far a curve steps at each moment, and how large a step its noise makes.
import { quantile } from "../../../dsp/statistics.ts";
import { History } from "./program.ts";

export const GAUGE_S = 16;
/** The median size of a normal deviate. */
const MEDIAN_SIZE = 0.6745;
/** Beyond this many deviations a step is no part of the noise. */
const OUTLYING = 3;

function centreAndDeviation(values: readonly number[]): [number, number] {
  const centre = quantile(values, 0.5);
  const sizes = values.map((value) => Math.abs(value - centre));
  return [centre, quantile(sizes, 0.5) / MEDIAN_SIZE];
}

/** The mean of the `span` ordinates after each one, less the mean of those before it. */
export class Steps {
  /** The deviation of the steps where nothing moves. */
  noise = Infinity;
  private readonly steps: History;
  private readonly gauged: number;
  private drift = 0;

  constructor(
    private readonly curve: History,
    readonly span: number,
    rateHz: number,
  ) {
    this.gauged = GAUGE_S * rateHz;
    this.steps = new History(this.gauged);
  }

  /** Takes in the curve's newest ordinate. */
  follow(): void {
    const { curve, span } = this;
    const at = curve.count - 1 - span;
    if (at < 0) return;
    let sum = 0;
    for (let k = 1; k <= span; k++) sum += curve.at(at + k) - curve.at(at - k);
    this.steps.add(sum / span);
  }

  /** Without the electrodes' steady drift. */
  at(index: number): number {
    return this.steps.at(index) - this.drift;
  }

  /** Measures the drift and the noise twice, the second time without the movements, so that many do not hide a few. */
  gauge(): void {
    const { steps } = this;
    const stride = Math.max(2, this.span >> 2);
    const all: number[] = [];
    for (let k = 1; k < this.gauged; k += stride) all.push(steps.at(steps.count - k));
    const present = all.filter(Number.isFinite);
    const [centre, deviation] = centreAndDeviation(present);
    const reach = Math.ceil(this.span / stride);
    const quiet = all.filter((_, i) => {
      for (let k = i - reach; k <= i + reach; k++)
        if (!(Math.abs(all[k] - centre) <= OUTLYING * deviation)) return false;
      return true;
    });
    [this.drift, this.noise] = quiet.length > present.length / 5 ? centreAndDeviation(quiet) : [centre, deviation];
  }
}
