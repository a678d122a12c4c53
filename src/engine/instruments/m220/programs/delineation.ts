// Where a beat's QRS complex starts and ends, where its T wave peaks and ends, and how sure that is.

import { AFTER_S, BEFORE_S, Beat, RULES, Trace } from "./beat.ts";
import { Shapes } from "./beat-shapes.ts";
import { type History, meanOf } from "./program.ts";
import { complexAt } from "./qrs-edges.ts";
import { type Bounds, type Return, returnIn, tWaveOf } from "./t-wave.ts";

/** Times from the first ordinate; NaN for what could not be measured. */
export interface Waves {
  onsetS: number;
  endS: number;
  tPeakS: number;
  tEndS: number;
  /** Where the T wave would end on another reading, if that is nearly as good. */
  otherEndS: number;
  r: number;
  t: number;
  confidence: number;
}

const NONE = Number.NaN;
const NO_WAVES: Readonly<Waves> = {
  onsetS: NONE,
  endS: NONE,
  tPeakS: NONE,
  tEndS: NONE,
  otherEndS: NONE,
  r: NONE,
  t: NONE,
  confidence: NONE,
};

/** Each of these alone halves the confidence. */
const DOUBTFUL = {
  /** Another reading of the T wave, against the one taken. */
  rivalry: 0.55,
  /** The beat's slopes differ from its shape's by this share of the T wave's return. */
  roughness: 0.45,
  /** The T wave's height against the complex's. */
  lowness: 0.035,
  /** The edges of the complex, or the T wave's end, lie this far from the shape's. */
  qrsStrayS: 0.04,
  tStrayS: 0.05,
  /** The beats in the shape's mean. */
  beats: 0.7,
};

export class Delineator {
  private readonly beat: Beat;
  private readonly mean: Trace;
  private readonly shapes: Shapes;

  constructor(private readonly rateHz: number) {
    this.beat = new Beat(rateHz);
    this.mean = new Trace(rateHz);
    this.shapes = new Shapes(this.mean.smooth.length);
  }

  /** `cycleS` is the usual length of a cycle, and `nextS` the time to the next beat. */
  measure(history: History, tipS: number, cycleS: number, nextS: number): Waves {
    const { beat, mean, rateHz } = this;
    const { curve } = beat;
    const waves = { ...NO_WAVES };
    const { first, tip, cut } = this.load(history, tipS, nextS);
    const { length } = beat;
    const timeOf = (at: number) => (first + at) / rateHz;
    if (tip < beat.samples(0.06) || length - tip < beat.samples(0.08)) return waves;

    const complex = complexAt(beat, tip, cycleS);
    if (!complex) return waves;
    const { baseline } = complex;
    waves.onsetS = timeOf(complex.onset) - RULES.onsetFadeS;
    waves.r = curve[tip] - baseline;
    for (let i = Math.max(0, tip - beat.samples(0.008)); i <= tip + beat.samples(0.008); i++) {
      if (Math.abs(curve[i] - baseline) > Math.abs(waves.r)) waves.r = curve[i] - baseline;
    }
    if (Number.isNaN(complex.end)) return waves;
    const shape = this.shapes.join(beat, tip);
    const [usualOnset, usualEnd] = shape.addEdges(complex.onset - tip, complex.end - tip);
    const leash = RULES.leashS * rateHz;
    const held = (own: number, usual: number) => Math.max(tip + usual - leash, Math.min(tip + usual + leash, own));
    const [onset, endAt] = [held(complex.onset, usualOnset), Math.min(length - 1, held(complex.end, usualEnd))];
    waves.onsetS = timeOf(onset) - RULES.onsetFadeS;
    waves.endS = timeOf(endAt) + RULES.endFadeS;

    // The complex is taken out, or the blur would smear it into the ST segment.
    const end = Math.round(endAt);
    curve.fill(beat.smooth[end], 0, end);
    beat.blur(RULES.tBlurS);
    const margin = beat.samples(0.04);
    shape.addCurve(beat, tip, length - margin, baseline, mean);
    const wave = tWaveOf(mean, this.boundsOf(Math.round(onset), tip, end, cycleS, nextS));
    const least = Math.max(0.012 * Math.abs(waves.r), complex.noise / Math.sqrt(shape.weight));
    if (!wave || !(wave.height > least)) return waves;
    const { last, rivalry } = wave;
    const { peak } = last;
    // A wave that runs into a gap or the end of the record has no end that can be seen.
    if (cut && last.knee > length - margin) return waves;

    // The shape says which stroke ends the wave. The beat says when, as far as its noise allows.
    const reach = beat.samples(RULES.tReachS);
    const own = returnIn(beat, last.steepest - reach, last.steepest + reach, last.sign);
    const { roughness, noise } = this.scatterOf(last, end);
    const share = own.slope > 0 ? 1 / (1 + (noise / (last.slope * RULES.tNoiseS * rateHz)) ** 2) : 0;
    waves.tPeakS = timeOf(peak);
    waves.tEndS = timeOf(last.end + (share && share * (own.end - last.end)));
    if (rivalry > DOUBTFUL.rivalry) waves.otherEndS = timeOf(wave.other.end);
    const near = beat.samples(0.01);
    waves.t = meanOf(curve.subarray(Math.max(0, peak - near), Math.min(length, peak + near + 1))) - baseline;
    const strayed = Math.abs(complex.onset - tip - usualOnset) + Math.abs(complex.end - tip - usualEnd);
    const doubt =
      (rivalry / DOUBTFUL.rivalry) ** 2 +
      (roughness / DOUBTFUL.roughness) ** 2 +
      ((DOUBTFUL.lowness * waves.r) / wave.height) ** 2 +
      (strayed / rateHz / DOUBTFUL.qrsStrayS) ** 2 +
      ((own.knee - last.knee) / rateHz / DOUBTFUL.tStrayS) ** 2 +
      (DOUBTFUL.beats / shape.weight) ** 2;
    waves.confidence = 0.5 ** doubt;
    return waves;
  }

  /** Copies the unbroken stretch around the tip. `cut` says that a gap or the end of the record shortens it. */
  private load(history: History, tipS: number, nextS: number) {
    const { beat } = this;
    const { curve } = beat;
    const centre = Math.round(tipS * this.rateHz);
    let first = centre;
    const earliest = centre - beat.samples(BEFORE_S);
    while (first > earliest && !Number.isNaN(history.at(first - 1))) first--;
    const most = centre - first + beat.samples(Math.min(AFTER_S, nextS - 0.05));
    let length = 0;
    for (; length < most; length++) {
      const value = history.at(first + length);
      if (Number.isNaN(value)) break;
      curve[length] = value;
    }
    beat.length = length;
    return { first, tip: centre - first, cut: length < most };
  }

  private boundsOf(onset: number, tip: number, end: number, cycleS: number, nextS: number): Bounds {
    const { beat } = this;
    const roomS = Math.min(cycleS, nextS);
    const usualS = Math.min(RULES.tCycleShare * Math.max(roomS, 0.85 * cycleS), RULES.tUsualS * Math.sqrt(cycleS));
    const usual = Math.max(onset + beat.samples(usualS), end + beat.samples(0.6 * usualS));
    return { start: end, usual, latest: Math.max(usual, tip + beat.samples(roomS - RULES.pWaveS)) };
  }

  /** Over the T wave: how the beat's slopes differ from its shape's, against the return, and what the blur took out. */
  private scatterOf({ steepest, knee, slope }: Return, end: number) {
    const { beat, mean } = this;
    const from = Math.max(1, end, steepest - beat.samples(0.15));
    const to = Math.min(beat.length, knee + beat.samples(0.05));
    let sum = 0;
    let squares = 0;
    let power = 0;
    for (let i = from; i < to; i++) {
      const apart = beat.smooth[i] - beat.smooth[i - 1] - (mean.smooth[i] - mean.smooth[i - 1]);
      sum += apart;
      squares += apart * apart;
      power += (beat.curve[i] - beat.smooth[i]) ** 2;
    }
    const count = Math.max(1, to - from);
    const roughness = Math.sqrt(Math.max(0, squares / count - (sum / count) ** 2)) / slope || 0;
    return { roughness, noise: Math.sqrt(power / count) };
  }
}
