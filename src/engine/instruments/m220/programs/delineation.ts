// Where a beat's QRS complex starts and ends, and where its T wave peaks and ends.

import { AFTER_S, BEFORE_S, Beat, RULES } from "./beat.ts";
import { type History, meanOf } from "./program.ts";

/** Times from the first ordinate; NaN for what could not be measured. */
export interface Waves {
  onsetS: number;
  endS: number;
  tPeakS: number;
  tEndS: number;
  r: number;
  t: number;
}

export class Delineator {
  private readonly beat: Beat;

  constructor(private readonly rateHz: number) {
    this.beat = new Beat(rateHz);
  }

  /** `cycleS` is the usual length of a cycle, and `nextS` the time to the next beat. */
  measure(history: History, tipS: number, cycleS: number, nextS: number): Waves {
    const { beat, rateHz } = this;
    const { curve } = beat;
    const none = Number.NaN;
    const waves = { onsetS: none, endS: none, tPeakS: none, tEndS: none, r: none, t: none };
    // The unbroken stretch around the tip.
    const centre = Math.round(tipS * rateHz);
    let first = centre;
    const earliest = centre - beat.samples(BEFORE_S);
    while (first > earliest && !Number.isNaN(history.at(first - 1))) first--;
    const most = centre - first + beat.samples(Math.min(AFTER_S, nextS - 0.05));
    let length = 0;
    for (; length < most; length++) {
      curve[length] = history.at(first + length);
      if (Number.isNaN(curve[length])) break;
    }
    beat.length = length;
    const tip = centre - first;
    if (tip < beat.samples(0.06) || length - tip < beat.samples(0.08)) return waves;

    beat.blur(RULES.qrsBlurS);
    const { steepest, noise } = slopes(beat, tip);
    if (!(steepest > 4 * noise)) return waves;
    const onsetAt = meanEdge(beat, tip, -1, steepest, noise);
    const endAt = meanEdge(beat, tip, 1, steepest, noise);
    const [onset, end] = [Math.round(onsetAt), Math.round(endAt)];
    if (Number.isNaN(onset)) return waves;
    const baseline = beat.smooth[Math.max(0, onset - beat.samples(0.006))];
    waves.onsetS = (first + onsetAt) / rateHz - RULES.onsetFadeS;
    waves.r = curve[tip] - baseline;
    for (let i = Math.max(0, tip - beat.samples(0.008)); i <= tip + beat.samples(0.008); i++) {
      if (Math.abs(curve[i] - baseline) > Math.abs(waves.r)) waves.r = curve[i] - baseline;
    }
    if (Number.isNaN(end)) return waves;
    waves.endS = (first + endAt) / rateHz + RULES.endFadeS;

    // The complex is taken out, or the blur would smear it into the ST segment.
    curve.fill(beat.smooth[end], 0, end);
    beat.blur(RULES.tBlurS);
    const latestS = Math.min(
      RULES.tCycleShare * Math.max(Math.min(cycleS, nextS), 0.85 * cycleS),
      RULES.tLatestS * Math.sqrt(cycleS),
    );
    const latest = Math.max(onset + beat.samples(latestS), end + beat.samples(0.6 * latestS));
    const { peak, sign, height } = tPeak(beat, end + beat.samples(0.04), Math.min(length - 1, latest), end, baseline);
    if (!(height > Math.max(0.012 * Math.abs(waves.r), noise))) return waves;
    const knee = tEnd(beat, peak, sign);
    // A wave that runs into a gap or the end of the record has no end that can be seen.
    if (length < most && knee > length - beat.samples(0.04)) return waves;
    waves.tPeakS = (first + peak) / rateHz;
    waves.tEndS = (first + knee) / rateHz + RULES.tFadeS;
    const reach = beat.samples(0.01);
    waves.t = meanOf(curve.subarray(Math.max(0, peak - reach), Math.min(length, peak + reach + 1))) - baseline;
    return waves;
  }
}

// The edges of the QRS complex, as indices into a beat.

/** Fills in the size of the slope, and gives the greatest near the tip and the median over the beat. */
function slopes(beat: Beat, tip: number): { steepest: number; noise: number } {
  const { smooth, slope, sample, length } = beat;
  const step = beat.samples(0.004);
  for (let i = 0; i < length; i++)
    slope[i] = Math.abs(smooth[Math.min(length - 1, i + step)] - smooth[Math.max(0, i - step)]);
  const reach = beat.samples(0.06);
  let steepest = 0;
  for (let i = Math.max(0, tip - reach); i < Math.min(length, tip + reach); i++)
    steepest = Math.max(steepest, slope[i]);
  for (let k = 0; k < sample.length; k++) sample[k] = slope[Math.floor(((k + 0.5) * length) / sample.length)];
  return { steepest, noise: sample.sort()[sample.length >> 1] };
}

function meanEdge(beat: Beat, tip: number, way: 1 | -1, steepest: number, noise: number): number {
  const [share, quietS] = way < 0 ? [RULES.onsetShare, RULES.onsetQuietS] : [RULES.endShare, RULES.endQuietS];
  const floor = Math.min(0.3 * steepest, RULES.overNoise * noise);
  let [sum, count, inner] = [0, 0, Number.NaN];
  for (let step = 2; step >= -2; step--) {
    const threshold = Math.max(
      floor * RULES.thresholdStep ** (step / 3),
      share * steepest * RULES.thresholdStep ** step,
    );
    const found = edge(beat, tip, way, Math.min(0.4 * steepest, threshold), steepest, quietS);
    if (Number.isNaN(found)) break;
    // A long leap outward is into the P wave or the ST segment.
    if (!(Math.abs(found - inner) > beat.samples(RULES.leapS))) inner = found;
    sum += inner;
    count++;
  }
  return sum / count;
}

/** Walks out from the tip, past the main stroke on that side, to the last steep sample before a quiet stretch. */
function edge(beat: Beat, tip: number, way: 1 | -1, threshold: number, steepest: number, quietS: number): number {
  const { slope, length } = beat;
  let last = tip;
  for (let k = beat.samples(0.07); k > 0 && last === tip; k--)
    if (slope[tip + way * k] > 0.3 * steepest) last = tip + way * k;
  const [quiet, furthest] = [beat.samples(quietS), beat.samples(0.2)];
  let lull = last;
  for (let i = last + way; i >= 0 && i < length && Math.abs(i - tip) <= furthest; i += way) {
    if (slope[i] > threshold) last = i;
    else if (Math.abs(i - last) >= quiet + (last === tip ? 2 * quiet : 0)) return last;
    if (Math.abs(i - tip) <= 0.7 * furthest && (lull === tip || slope[i] < slope[lull])) lull = i;
  }
  // A ventricular beat runs into its T wave without a level stretch: its end is where the slope is least.
  return way > 0 && slope[lull] < 0.25 * steepest && length - tip > 0.7 * furthest ? lull : Number.NaN;
}

// The peak and the end of the T wave, as indices into a beat.

/** The turning point that stands out most from the curve on both sides of it. */
function tPeak(beat: Beat, from: number, to: number, start: number, baseline: number) {
  const { smooth, length } = beat;
  const flank = beat.samples(RULES.tFlankS);
  const best = { peak: from, sign: 1, height: 0 };
  let bestScore = 0;
  for (let i = from; i < to; i++) {
    const rise = smooth[i] - smooth[i - 1];
    if (rise === 0 || rise * (smooth[i + 1] - smooth[i]) > 0) continue;
    const sign = Math.sign(rise);
    let left = 0;
    let right = 0;
    for (let k = 1; k <= flank; k++) {
      left = Math.max(left, sign * (smooth[i] - smooth[Math.max(start, i - k)]));
      right = Math.max(right, sign * (smooth[i] - smooth[Math.min(length - 1, i + k)]));
    }
    const height = Math.sqrt(left * right);
    // A trough between two waves stands out too, but lies near the baseline.
    const score = height + 0.5 * Math.max(-height, Math.min(2 * height, sign * (smooth[i] - baseline)));
    if (score <= bestScore) continue;
    bestScore = score;
    Object.assign(best, { peak: i, sign, height });
  }
  return best;
}

/** The knee of the T wave's return: the corner that gives the largest trapezium under its steepest point. */
function tEnd(beat: Beat, peak: number, sign: number): number {
  const { smooth, length } = beat;
  let steepest = peak;
  let greatest = 0;
  const latest = Math.min(length - 1, peak + beat.samples(0.11));
  for (let i = peak; i < latest; i++) {
    const fall = sign * (smooth[i - 1] - smooth[i + 1]);
    if (fall > greatest) steepest = i;
    greatest = Math.max(greatest, fall);
  }
  const far = steepest + beat.samples(RULES.tTailS);
  let knee = steepest;
  let largest = 0;
  for (let i = steepest; i < Math.min(length, far); i++) {
    const area = sign * (smooth[steepest] - smooth[i]) * (2 * far - i - steepest);
    if (area <= largest) continue;
    knee = i;
    largest = area;
  }
  return knee;
}
