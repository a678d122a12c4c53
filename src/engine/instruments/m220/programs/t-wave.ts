// Which hump is the T wave, and where it ends, as indices into a beat.
import { RULES, type Trace } from "./beat.ts";

/** The stroke by which a wave returns. `peak` and `sign` are those of the wave. */
export interface Return {
  readonly peak: number;
  readonly sign: number;
  readonly steepest: number;
  readonly slope: number;
  readonly knee: number;
  /** Where the wave has faded out. */
  readonly end: number;
}

/** One way to read the curve, and the next best. */
interface Reading {
  readonly last: Return;
  readonly other: Return;
  /** From 0 to 1, at which the other reading is as good. */
  readonly rivalry: number;
}

export interface TWave extends Reading {
  readonly height: number;
}

/** The complex's end, and the times by which the T wave usually peaks and by which it must. */
export interface Bounds {
  readonly start: number;
  readonly usual: number;
  readonly latest: number;
}

interface Hump {
  readonly peak: number;
  readonly sign: number;
  readonly height: number;
  readonly score: number;
  /** Its score as a rival, in which lateness counts for less. */
  readonly claim: number;
}

/** Ends that lie nearer together than this are the same reading. */
const SAME_END_S = 0.04;

/** `mean` holds heights above the baseline. */
export function tWaveOf(mean: Trace, bounds: Bounds): TWave | undefined {
  const [best, ...rivals] = humpsOf(mean, bounds).sort((a, b) => b.score - a.score);
  if (!best) return undefined;
  let { last, other, rivalry } = readingOf(mean, best, bounds);
  const differs = ({ knee }: Return) => Math.abs(knee - last.knee) > mean.samples(SAME_END_S);
  if (!differs(other)) rivalry = 0;
  for (const hump of rivals.slice(0, 3)) {
    const share = Math.min(1, hump.claim / best.claim);
    if (!(share > rivalry)) continue;
    const theirs = readingOf(mean, hump, bounds).last;
    if (differs(theirs)) [other, rivalry] = [theirs, share];
  }
  return { last, other, rivalry, height: best.height };
}

/** The turning points, and the shoulders on the way to the baseline, each scored by how far it stands out. */
function humpsOf(mean: Trace, { start, usual, latest }: Bounds): Hump[] {
  const { smooth, length } = mean;
  const flank = mean.samples(RULES.tFlankS);
  const humps: Hump[] = [];
  for (let i = Math.max(2, start + mean.samples(0.04)), to = Math.min(length - 1, latest); i < to; i++) {
    const rise = smooth[i] - smooth[i - 1];
    const onward = smooth[i + 1] - smooth[i];
    const turns = rise !== 0 && rise * onward <= 0;
    if (!turns) {
      const flattest = Math.abs(rise) < Math.abs(onward) && Math.abs(rise) <= Math.abs(smooth[i - 1] - smooth[i - 2]);
      if (!flattest || rise * smooth[i] >= 0) continue;
    }
    const sign = Math.sign(turns ? rise : -rise);
    let left = 0;
    let right = 0;
    for (let k = Math.max(start, i - flank); k < i; k++) left = Math.max(left, sign * (smooth[i] - smooth[k]));
    for (let k = Math.min(length - 1, i + flank); k > i; k--) right = Math.max(right, sign * (smooth[i] - smooth[k]));
    const height = Math.max(Math.sqrt(left * right), 0.3 * Math.min(right, sign * smooth[i]));
    // A trough between two waves stands out too, but lies near the baseline.
    const score = height + 0.5 * Math.max(-height, Math.min(2 * height, sign * smooth[i]));
    const share = i > usual ? RULES.tLateShare ** Math.min(1, (i - usual) / flank) : 1;
    if (score > 0) humps.push({ peak: i, sign, height, score: score * share, claim: score * Math.sqrt(share) });
  }
  return humps;
}

/** A hump may be the first of two phases, or only the overshoot of the wave before it. */
function readingOf(mean: Trace, { peak, sign }: Hump, { start, usual }: Bounds): Reading {
  const { smooth } = mean;
  const after = (top: number, way: number): Return => {
    const foot = footOf(mean, top, top + mean.samples(RULES.tReturnS), way);
    return returnIn(mean, top, foot + 1, way, peak);
  };
  const own = after(peak, sign);
  const furthest = peak + mean.samples(0.22);
  const next = footOf(mean, peak, furthest, sign);
  const overshoot = smooth[next] / (smooth[next] - smooth[peak]) / RULES.tOvershoot;
  let reading: Reading = { last: own, other: own, rivalry: 0 };
  if (next < Math.min(usual, furthest - 1) && next > peak && overshoot > 0) {
    const second = after(next, -sign);
    const odds = Math.min(overshoot ** 2, phaseOdds(mean, own, next, second));
    if (odds > 1) return { last: second, other: own, rivalry: 1 / odds };
    reading = { last: own, other: second, rivalry: odds };
  }
  const before = footOf(mean, peak, Math.max(start, peak - mean.samples(0.2)), sign);
  const first = returnIn(mean, before, peak, -sign);
  // A stroke just after the complex is the ST segment's, and ends no T wave.
  if (first.steepest <= start + mean.samples(0.1)) return reading;
  const odds = phaseOdds(mean, first, peak, own);
  if (odds < 1) return { last: first, other: own, rivalry: odds };
  return 1 / odds > reading.rivalry ? { last: own, other: first, rivalry: 1 / odds } : reading;
}

/** Above 1 if the stroke after a top belongs to the T wave: it is steep, or brief. A long, gentle fall is a U wave's. */
function phaseOdds(mean: Trace, first: Return, top: number, second: Return): number {
  const lengthS = Math.max(0.06, (second.knee - top) / mean.rateHz);
  return second.slope / first.slope / Math.min(RULES.tLongPhase, RULES.tBriefPhase * (lengthS / 0.08) ** 2);
}

/** Follows a hump's flank towards `to`, in either direction, down to where it turns for good. */
function footOf(mean: Trace, peak: number, to: number, sign: number): number {
  const { smooth, length } = mean;
  const [way, least] = [Math.sign(to - peak), mean.samples(0.04)];
  let foot = peak;
  for (let i = peak; i !== to && i < length; i += way) {
    const rebound = sign * (smooth[i] - smooth[foot]);
    if (rebound < 0) foot = i;
    else if (way * (foot - peak) > least && rebound > 0.3 * sign * (smooth[peak] - smooth[foot])) break;
  }
  return foot;
}

const fallAt = (curve: Float64Array, at: number, sign: number) => (sign * (curve[at - 1] - curve[at + 1])) / 2;

/** The steepest return between two indices, and its knee: the corner that gives the largest trapezium under it. */
export function returnIn(
  { smooth, length, rateHz }: Trace,
  from: number,
  to: number,
  sign: number,
  peak = from,
): Return {
  let steepest = Math.max(1, from);
  let slope = 0;
  for (let i = steepest; i < Math.min(length - 1, to); i++) {
    const fall = fallAt(smooth, i, sign);
    if (fall <= slope) continue;
    steepest = i;
    slope = fall;
  }
  let [early, late] = [steepest, steepest];
  while (early > 1 && fallAt(smooth, early - 1, sign) > slope / 2) early--;
  while (late < length - 2 && fallAt(smooth, late + 1, sign) > slope / 2) late++;
  const width = Math.min(late - early + 1, 0.2 * rateHz);
  const far = steepest + RULES.tTailS * rateHz + RULES.tTailShare * width;
  let knee = steepest;
  let largest = 0;
  for (let i = steepest; i < Math.min(length, far); i++) {
    const area = sign * (smooth[steepest] - smooth[i]) * (2 * far - i - steepest);
    if (area <= largest) continue;
    knee = i;
    largest = area;
  }
  return { peak, sign, steepest, slope, knee, end: knee + RULES.tFadeS * rateHz + RULES.tFadeShare * width };
}
