// The electroencephalograph's ink writer, and the probes that share its clock.

import { Tail } from "../../dsp/tail.ts";
import { DELAY_STEPS } from "./demodulator.ts";
import { Likeness } from "./errors.ts";
import { MOST_COUNT } from "./memory.ts";
import { STEP_HZ, swingOf, type TapeSettings } from "./settings.ts";

export const INK_HZ = 400;
const STEPS_A_POINT = STEP_HZ / INK_HZ;
const KEPT_S = 10;
/** The shortest interval on the counter's lane in position 3, whose scale is logarithmic. */
export const LEAST_COUNT = 10;

/**
 * How many steps each line is held back, so that all stand at the same instant as the demodulator's. A word is known
 * only when its gate has closed.
 */
const HELD_STEPS = {
  original: DELAY_STEPS,
  demodulated: 0,
  outputPen: 0,
  count: 3,
  countPen: 3,
  mark: DELAY_STEPS,
  speed: DELAY_STEPS,
};
export type Line = keyof typeof HELD_STEPS;
const LINES = Object.keys(HELD_STEPS) as Line[];

const eachLine = <Value>(make: () => Value) =>
  Object.fromEntries(LINES.map((line) => [line, make()])) as Record<Line, Value>;

/** It takes the swing as the paper keeps it, in 32 bits, so that a line written again is the very same line. */
function outputTravel(swing: number, { kind, output }: TapeSettings): number {
  const travel = output * Math.fround(swing);
  return kind === 4 ? travel : 1.4 * travel - 0.6;
}

export class InkWriter {
  /** A value for each step of a run, to be filled in. */
  readonly steps: Record<Line, Float64Array>;
  readonly likeness = new Likeness();
  /** The time of the last point. */
  nowS = 0;
  private readonly held: Record<Line, Float64Array>;
  private readonly tails = eachLine(() => new Tail(KEPT_S * INK_HZ));
  private readonly points: Float64Array;

  constructor(mostSteps: number) {
    this.steps = eachLine(() => new Float64Array(mostSteps));
    this.held = eachLine(() => new Float64Array(mostSteps + DELAY_STEPS + STEPS_A_POINT).fill(Number.NaN));
    this.points = new Float64Array(mostSteps);
  }

  /** Writes `count` steps, of which the first is step `first` at the reading head. */
  write(first: number, count: number, settings: TapeSettings, leftOut: (timeS: number) => boolean): void {
    this.drivePens(count, settings);
    const back = DELAY_STEPS + STEPS_A_POINT;
    const start = (((DELAY_STEPS - first) % STEPS_A_POINT) + STEPS_A_POINT) % STEPS_A_POINT;
    for (const line of LINES) this.held[line].set(this.steps[line].subarray(0, count), back);
    for (let i = start; i < count; i += STEPS_A_POINT) {
      this.nowS = (first + i - DELAY_STEPS) / STEP_HZ;
      if (this.nowS >= 0 && !leftOut(this.nowS))
        this.likeness.add(this.held.original[back + i - DELAY_STEPS], this.steps.demodulated[i]);
    }
    for (const line of LINES) {
      const held = this.held[line];
      // No mark or spike may fall between two points.
      const reach = line === "mark" || (settings.kind === 3 && line === "original") ? STEPS_A_POINT : 1;
      let made = 0;
      for (let i = start; i < count; i += STEPS_A_POINT) {
        const at = back + i - HELD_STEPS[line];
        let value = held[at];
        for (let k = 1; k < reach; k++) if (Math.abs(held[at - k]) > Math.abs(value)) value = held[at - k];
        this.points[made++] = value;
      }
      this.tails[line].push(this.points.subarray(0, made));
      held.copyWithin(0, count, count + back);
    }
  }

  /** A pen's travel, from −1 to 1, by the knobs as they stand: ink that is on the paper stays as it is. */
  private drivePens(steps: number, settings: TapeSettings): void {
    const { demodulated, outputPen, count, countPen } = this.steps;
    const { kind, gate } = settings;
    for (let i = 0; i < steps; i++) {
      outputPen[i] = outputTravel(demodulated[i], settings);
      if (kind === 4) {
        countPen[i] = swingOf(count[i] * gate, settings);
      } else {
        countPen[i] = (2 * Math.log(Math.max(1, count[i]) / LEAST_COUNT)) / Math.log(MOST_COUNT / LEAST_COUNT) - 1;
      }
    }
  }

  /** Writes the demodulator's line again, as if its level control had always stood so. */
  rewrite(settings: TapeSettings): void {
    const { demodulated, outputPen } = this.tails;
    outputPen.samples.set(demodulated.samples.map((swing) => outputTravel(swing, settings)));
  }

  /** A new array of a line's last seconds. */
  last(line: Line, seconds: number): Float32Array {
    return this.tails[line].samples.slice(-Math.round(seconds * INK_HZ));
  }
}
