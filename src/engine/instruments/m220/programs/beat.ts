// The stretch of curve around one beat, and the rules by which its waves are measured.

/** Times in seconds; shares are of the steepest slope of the complex. docs/ecg.md says how they were tuned. */
export const RULES = {
  qrsBlurS: 0.005,
  onsetShare: 0.083,
  endShare: 0.09,
  /** A slope must also exceed the median slope of the beat by this factor. */
  overNoise: 2.4,
  /** A complex is over when the curve has been quiet for this long. */
  onsetQuietS: 0.009,
  endQuietS: 0.015,
  /** A wave fades out a little beyond the point where its slope is lost. */
  onsetFadeS: 0.01,
  endFadeS: 0.009,
  /** How much later a complex starts if its first slope is its steepest. */
  abruptS: 0.007,
  /** A small Q or S is found at one threshold and lost at the next, so an edge is the mean over five, this far apart. */
  thresholdStep: 1.8,
  leapS: 0.045,
  /** A complex goes on if the curve lies this share of its size from the baseline, and soon returns at this slope. */
  slurLevel: 0.12,
  slurShare: 0.06,
  slurS: 0.06,
  widestS: 0.18,
  /** A wave of this share of its size that peaks so soon after its start, as after a pacing spike, is part of it. */
  deepLevel: 0.4,
  deepS: 0.17,
  /** An edge stays this near to where it usually lies in beats of the same shape. */
  leashS: 0.008,
  tBlurS: 0.017,
  /** The T wave's peak usually comes within this share of the cycle, and within this time by its square root. */
  tCycleShare: 0.55,
  tUsualS: 0.46,
  /** A later hump may be a U wave, and counts for this share of its height. One this near the next beat is its P wave. */
  tLateShare: 0.12,
  pWaveS: 0.28,
  tFlankS: 0.1,
  tReturnS: 0.12,
  /** A second phase must cross the baseline by this share of the stroke, and return at this share of its slope. */
  tOvershoot: 0.2,
  tBriefPhase: 0.14,
  tLongPhase: 0.4,
  /** The far corner of the trapezium lies this long, and this share of the return's length, after its steepest point. */
  tTailS: 0.054,
  tTailShare: 0.6,
  /** The blur moves the knee late, but a slow return fades out beyond it, by this share of its length. */
  tFadeS: -0.014,
  tFadeShare: 0.15,
  /** A beat's own return is sought this far on either side of its shape's. */
  tReachS: 0.07,
  /** Its own end counts for half if its noise is as much as the return falls in this time. */
  tNoiseS: 0.015,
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
      sum += input[i + reach + 1 < length ? i + reach + 1 : length - 1] - input[i > reach ? i - reach : 0];
    }
  }
}

/** A beat's curve, or the mean of several laid on it. */
export class Trace {
  readonly smooth: Float64Array;
  length = 0;

  constructor(readonly rateHz: number) {
    this.smooth = new Float64Array(Math.ceil((BEFORE_S + AFTER_S) * rateHz) + 4);
  }

  samples(timeS: number): number {
    return Math.max(1, Math.round(timeS * this.rateHz));
  }
}

/** Room for one beat at a time. */
export class Beat extends Trace {
  readonly curve = new Float64Array(this.smooth.length);
  readonly slope = new Float64Array(this.smooth.length);
  readonly sample = new Float64Array(48);
  private readonly spare = new Float64Array(this.smooth.length);

  /** Fills in `smooth`. */
  blur(deviationS: number): void {
    blur(this.curve, this.smooth, this.spare, this.length, deviationS * this.rateHz);
  }
}
