// The peak and the end of the T wave, as indices into a beat.
import { type Beat, RULES } from "./beat.ts";

/** The turning point that stands out most from the curve on both sides of it. */
export function tPeak(beat: Beat, from: number, to: number, start: number, baseline: number) {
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
export function tEnd(beat: Beat, peak: number, sign: number): number {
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
