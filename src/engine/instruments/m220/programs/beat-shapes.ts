// A running mean of the beats of each shape, so that noise in one beat does not decide which wave is its T wave.
import { insertSorted } from "../../../dsp/r-wave-evidence.ts";
import type { Beat, Trace } from "./beat.ts";

/** A mean is of about this many beats. */
const MEMORY = 10;
const MOST_SHAPES = 8;
/** Shapes are told apart by the complex, at this many points this far apart. */
const POINTS = 25;
const POINTS_BEFORE = 10;
const POINT_S = 0.008;
/** 1 is the same shape and size. */
const LEAST_LIKENESS = 0.9;

const sorted = new Float64Array(MEMORY);

function middleOf(values: readonly number[]): number {
  for (let i = 0; i < values.length; i++) insertSorted(sorted, i, values[i]);
  return sorted[values.length >> 1];
}

export class Shape {
  /** The beats in the mean, and the number of the last. */
  weight = 0;
  lastBeat = 0;
  readonly outline = new Float64Array(POINTS);
  /** From the tip on. The mean is of steps, not levels, so that beats of any length and baseline can join it. */
  private readonly steps: Float64Array;
  private readonly counts: Uint8Array;
  private readonly onsets: number[] = [];
  private readonly ends: number[] = [];

  constructor(room: number) {
    this.steps = new Float64Array(room);
    this.counts = new Uint8Array(room);
  }

  forget(): void {
    this.weight = this.onsets.length = this.ends.length = 0;
    this.counts.fill(0);
  }

  /** Takes the edges of one more complex, counted from its tip, and gives the usual ones. */
  addEdges(onset: number, end: number): [onset: number, end: number] {
    const { onsets, ends } = this;
    if (onsets.push(onset) >= MEMORY) onsets.shift();
    if (ends.push(end) >= MEMORY) ends.shift();
    return [middleOf(onsets), middleOf(ends)];
  }

  /** Takes one more beat up to `to`, and lays the mean on it, as heights above the baseline. */
  addCurve({ smooth, length }: Beat, tip: number, to: number, baseline: number, mean: Trace): void {
    const { steps, counts } = this;
    let [level, before] = [0, baseline];
    for (let i = tip, k = 0; i < length; i++, k++) {
      const step = smooth[i] - before;
      before = smooth[i];
      if (i < to) {
        if (counts[k] < MEMORY) counts[k]++;
        steps[k] += (step - steps[k]) / counts[k];
      }
      level += counts[k] > 0 ? steps[k] : step;
      mean.smooth[i] = level;
    }
    mean.smooth.fill(mean.smooth[tip], 0, tip);
    mean.length = length;
  }
}

export class Shapes {
  private readonly shapes: Shape[];
  private readonly outline = new Float64Array(POINTS);
  private beats = 0;

  constructor(room: number) {
    this.shapes = Array.from({ length: MOST_SHAPES }, () => new Shape(room));
  }

  /** The shape that a beat has, and now belongs to. A new one takes the place of one that is rare and long unseen. */
  join({ smooth, length, rateHz }: Beat, tip: number): Shape {
    const { outline, shapes } = this;
    let sum = 0;
    for (let k = 0; k < POINTS; k++) {
      const at = tip + Math.round((k - POINTS_BEFORE) * POINT_S * rateHz);
      outline[k] = smooth[Math.max(0, Math.min(length - 1, at))];
      sum += outline[k];
    }
    for (let k = 0; k < POINTS; k++) outline[k] -= sum / POINTS;
    let shape = this.likest();
    if (!shape) {
      const worth = (each: Shape) => each.lastBeat + 5 * each.weight;
      shape = shapes.reduce((least, each) => (worth(each) < worth(least) ? each : least));
      shape.forget();
    }
    shape.lastBeat = ++this.beats;
    shape.weight = Math.min(MEMORY, shape.weight + 1);
    for (let k = 0; k < POINTS; k++) shape.outline[k] += (outline[k] - shape.outline[k]) / shape.weight;
    return shape;
  }

  private likest(): Shape | undefined {
    const { outline } = this;
    let best: Shape | undefined;
    let most = LEAST_LIKENESS;
    for (const shape of this.shapes) {
      if (shape.weight === 0) continue;
      let dot = 0;
      let squares = 0;
      for (let k = 0; k < POINTS; k++) {
        dot += outline[k] * shape.outline[k];
        squares += outline[k] * outline[k] + shape.outline[k] * shape.outline[k];
      }
      // A common shape is favoured, or its beats would scatter among near copies of it.
      const likeness = (2 * dot) / squares + 0.003 * shape.weight;
      if (likeness <= most) continue;
      most = likeness;
      best = shape;
    }
    return best;
  }
}
