// The stretch of curve around one beat, and the rules by which its waves are measured.

/** Times in seconds; shares are of the steepest slope of the complex. docs/m220.md says how they were tuned. */
export const RULES = {
  qrsBlurS: 0.005,
  onsetShare: 0.083,
  endShare: 0.1,
  /** A slope must also exceed the median slope of the beat by this factor. */
  overNoise: 2.4,
  /** A complex is over when the curve has been quiet for this long. */
  onsetQuietS: 0.009,
  endQuietS: 0.015,
  /** A wave fades out a little beyond the point where its slope is lost. */
  onsetFadeS: 0.009,
  endFadeS: 0.009,
  /** A small Q or S is found at one threshold and lost at the next, so an edge is the mean over five, this far apart. */
  thresholdStep: 1.8,
  leapS: 0.045,
  tBlurS: 0.017,
  /** The T wave's peak is sought up to this share of the cycle, and up to this time by its square root. */
  tCycleShare: 0.55,
  tLatestS: 0.46,
  tFlankS: 0.1,
  /** The far corner of the trapezium lies this long after the steepest point of the T wave's return. */
  tTailS: 0.09,
  /** The blur moves the knee a little late. */
  tFadeS: -0.006,
};

export const BEFORE_S = 0.25;
export const AFTER_S = 0.9;

/** Three passes of a box filter, which come close to a Gaussian of this deviation in samples. */
function blur(from: Float64Array, to: Float64Array, spare: Float64Array, length: number, deviation: number): void {
  for (let pass = 0; pass < 3; pass++) {
    const input = pass === 0 ? from : pass === 1 ? to : spare;
    const output = pass === 1 ? spare : to;
    const reach = Math.max(0, Math.floor(Math.sqrt(deviation * deviation + 0.25) - 0.5 + (pass + 0.5) / 3));
    let sum = 0;
    for (let k = -reach; k <= reach; k++) sum += input[Math.max(0, Math.min(length - 1, k))];
    const share = 1 / (2 * reach + 1);
    for (let i = 0; i < length; i++) {
      output[i] = sum * share;
      sum += input[Math.min(length - 1, i + reach + 1)] - input[Math.max(0, i - reach)];
    }
  }
}

/** Room for one beat at a time. */
export class Beat {
  readonly curve: Float64Array;
  readonly smooth: Float64Array;
  private readonly spare: Float64Array;
  readonly slope: Float64Array;
  readonly sample = new Float64Array(48);
  length = 0;

  constructor(private readonly rateHz: number) {
    const room = () => new Float64Array(Math.ceil((BEFORE_S + AFTER_S) * rateHz) + 4);
    [this.curve, this.smooth, this.spare, this.slope] = [room(), room(), room(), room()];
  }

  samples(timeS: number): number {
    return Math.max(1, Math.round(timeS * this.rateHz));
  }

  /** Fills in `smooth`. */
  blur(deviationS: number): void {
    blur(this.curve, this.smooth, this.spare, this.length, deviationS * this.rateHz);
  }
}
