// The edges of the QRS complex, as indices into a beat.
import { type Beat, RULES } from "./beat.ts";

/** Fills in the size of the slope, and gives the greatest near the tip and the median over the beat. */
export function slopes(beat: Beat, tip: number): { steepest: number; noise: number } {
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

export function meanEdge(beat: Beat, tip: number, way: 1 | -1, steepest: number, noise: number): number {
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
