// The edges of the QRS complex, as indices into a beat.
import { insertSorted } from "../../../dsp/r-wave-evidence.ts";
import { type Beat, RULES } from "./beat.ts";

export interface Complex {
  readonly onset: number;
  /** NaN if it has no end that can be seen. */
  readonly end: number;
  /** The level just before it. */
  readonly baseline: number;
  /** The median change of the curve in 8 ms. */
  readonly noise: number;
}

/** A search for the start (`way` −1) or the end of the complex, outward of `from`. */
interface Walk {
  readonly tip: number;
  readonly from: number;
  readonly way: 1 | -1;
  readonly steepest: number;
}

/** Undefined if the complex is lost in noise. `cycleS` is the usual length of a cycle. */
export function complexAt(beat: Beat, tip: number, cycleS: number): Complex | undefined {
  beat.blur(RULES.qrsBlurS);
  const { steepest, noise } = slopes(beat, tip);
  if (!(steepest > 4 * noise)) return undefined;
  const foot = meanEdge(beat, { tip, from: tip, way: -1, steepest }, noise);
  if (Number.isNaN(foot)) return undefined;
  const baseline = beat.smooth[Math.max(0, Math.round(foot) - beat.samples(0.006))];
  // An abrupt start, such as a pacing spike's, does not fade in: the blur has already spread it.
  const abruptness = Math.min(1, beat.slope[Math.round(foot) + beat.samples(0.006)] / steepest);
  const onset = foot + abruptness * RULES.abruptS * beat.rateHz;
  const end = meanEdge(beat, { tip, from: tip, way: 1, steepest }, noise);
  const complex = { onset, end, baseline, noise };
  const from = Number.isNaN(end) ? undefined : lateReturn(beat, complex, steepest, cycleS);
  if (from === undefined) return complex;
  const later = meanEdge(beat, { tip, from, way: 1, steepest: Math.min(steepest, 3 * beat.slope[from]) }, noise);
  return later > end ? { ...complex, end: later } : complex;
}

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
  for (let k = 0; k < sample.length; k++)
    insertSorted(sample, k, slope[Math.floor(((k + 0.5) * length) / sample.length)]);
  return { steepest, noise: sample[sample.length >> 1] };
}

function meanEdge(beat: Beat, walk: Walk, noise: number): number {
  const { way, steepest } = walk;
  const share = way < 0 ? RULES.onsetShare : RULES.endShare;
  const floor = Math.min(0.3 * steepest, RULES.overNoise * noise);
  let [sum, count, inner] = [0, 0, Number.NaN];
  for (let step = 2; step >= -2; step--) {
    const threshold = Math.max(
      floor * RULES.thresholdStep ** (step / 3),
      share * steepest * RULES.thresholdStep ** step,
    );
    const found = edge(beat, walk, Math.min(0.4 * steepest, threshold));
    if (Number.isNaN(found)) break;
    // A long leap outward is into the P wave or the ST segment.
    if (!(Math.abs(found - inner) > beat.samples(RULES.leapS))) inner = found;
    sum += inner;
    count++;
  }
  return sum / count;
}

/** Walks out from the tip, past the main stroke on that side, to the last steep sample before a quiet stretch. */
function edge(beat: Beat, { tip, from, way, steepest }: Walk, threshold: number): number {
  const { slope, length } = beat;
  let last = from;
  for (let k = beat.samples(0.07); k > 0 && last === tip; k--)
    if (slope[tip + way * k] > 0.3 * steepest) last = tip + way * k;
  const [quiet, furthest] = [beat.samples(way < 0 ? RULES.onsetQuietS : RULES.endQuietS), beat.samples(0.2)];
  let lull = last;
  for (let i = last + way; i >= 0 && i < length && Math.abs(i - tip) <= furthest; i += way) {
    if (slope[i] > threshold) last = i;
    else if (Math.abs(i - last) >= quiet + (last === tip ? 2 * quiet : 0)) return last;
    if (Math.abs(i - tip) <= 0.7 * furthest && (lull === tip || slope[i] < slope[lull])) lull = i;
  }
  // A ventricular beat runs into its T wave without a level stretch: its end is where the slope is least.
  return way > 0 && slope[lull] < 0.25 * steepest && length - tip > 0.7 * furthest ? lull : Number.NaN;
}

/**
 * A blocked bundle or a pacemaker ends the complex with a broad wave, whose level top looks like the end. It is not, if
 * the curve is far from the baseline there and soon turns back to it. Gives the steepest point of that return.
 */
function lateReturn(beat: Beat, complex: Complex, steepest: number, cycleS: number): number | undefined {
  const { smooth, slope, length } = beat;
  const [onset, end] = [Math.round(complex.onset), Math.round(complex.end)];
  const away = (at: number) => Math.abs(smooth[at] - complex.baseline);
  // In a fast rhythm the T wave comes as early as such a wave would.
  const haste = Math.min(1, cycleS / 0.5);
  let size = 0;
  for (let i = onset; i <= end; i++) size = Math.max(size, away(i));
  let top = end;
  const deepest = Math.min(length - 2, onset + beat.samples(haste * RULES.deepS));
  for (let i = end; i <= deepest; i++) if (away(i) > away(top)) top = i;
  if (top >= deepest || away(top) < RULES.deepLevel * size) top = end;
  if (away(top) < RULES.slurLevel * size) return undefined;
  const widest = top > end ? length : onset + beat.samples(haste * RULES.widestS);
  const last = Math.min(length - 2, top + beat.samples(RULES.slurS), widest);
  let found: number | undefined;
  let greatest = RULES.slurShare * steepest;
  for (let i = top + 1; i < last; i++) {
    const back = (smooth[top] - complex.baseline) * (smooth[i - 1] - smooth[i + 1]) > 0;
    if (!back || slope[i] <= greatest || slope[i] < slope[i - 1] || slope[i] < slope[i + 1]) continue;
    found = i;
    greatest = slope[i];
  }
  return found;
}
