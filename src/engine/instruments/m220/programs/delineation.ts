// Where a beat's QRS complex starts and ends, and where its T wave peaks and ends.
import { AFTER_S, BEFORE_S, Beat, RULES } from "./beat.ts";
import { type History, meanOf } from "./program.ts";
import { meanEdge, slopes } from "./qrs.ts";
import { tEnd, tPeak } from "./t-wave.ts";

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
