// The cables from the electroencephalograph and the stimulator, brought to the rate of the steps.

import { Resampler } from "../../dsp/resampler.ts";
import { TriggerDetector, type TriggerShape } from "../../dsp/trigger.ts";
import type { InputLevel } from "./input-level.ts";
import { Pulses } from "./oscillator.ts";
import { STEP_HZ } from "./settings.ts";
import { SpikeTrigger } from "./spike-trigger.ts";

// A spike is briefer than a step. In position 3 the first pen holds its peak, so that it shows what the trigger saw.

/** Long enough to keep its height when it is laid on the tape and read again. */
const HOLD_STEPS = 3;

class PeakHold {
  private peaks = new Float64Array(0);
  /** The step of `peaks[0]`. */
  private from = 0;

  constructor(private readonly rateHz: number) {}

  /** The block starts with sample `first`. Steps before `spent` are no longer needed. */
  push(block: Float64Array, first: number, centre: number, spent: number): void {
    const stepsPerSample = STEP_HZ / this.rateHz;
    const waiting = this.peaks.subarray(spent - this.from);
    const length = Math.ceil((first + block.length) * stepsPerSample) + HOLD_STEPS - spent;
    const peaks = new Float64Array(Math.max(waiting.length, length));
    peaks.set(waiting);
    for (let i = 0; i < block.length; i++) {
      const away = block[i] - centre;
      const step = Math.round((first + i) * stepsPerSample) - spent;
      for (let k = step; k < step + HOLD_STEPS; k++) if (Math.abs(away) > Math.abs(peaks[k])) peaks[k] = away;
    }
    this.peaks = peaks;
    this.from = spent;
  }

  /** The largest departure from the centre. */
  at(step: number): number {
    return step - this.from < this.peaks.length ? this.peaks[step - this.from] : 0;
  }
}

export class SignalLead {
  /** The signal in the present step, as a share of the full swing, and the spikes in it. */
  swing = Number.NaN;
  readonly spikes = new Pulses();
  private readonly resampler: Resampler;
  private readonly trigger = new SpikeTrigger();
  private readonly peaks: PeakHold;
  private queue = new Float64Array(0);
  private queued = 0;
  private next = 0;
  private received = 0;
  private taken = 0;
  private spikesS: number[] = [];
  private nextSpike = 0;

  constructor(
    private readonly rateHz: number,
    public level: InputLevel,
  ) {
    this.resampler = new Resampler(rateHz, STEP_HZ);
    this.peaks = new PeakHold(rateHz);
  }

  /** The steps that can be taken. */
  get ready(): number {
    return this.queued - this.next;
  }

  push(block: Float64Array, findSpikes: boolean): void {
    if (this.nextSpike > 0) [this.spikesS, this.nextSpike] = [this.spikesS.slice(this.nextSpike), 0];
    if (findSpikes) this.trigger.run(block, this.received, this.rateHz, this.level, this.spikesS);
    if (findSpikes) this.peaks.push(block, this.received, this.level.centre, this.taken);
    this.received += block.length;
    this.enqueue(this.resampler.push(block));
  }

  flush(): void {
    this.enqueue(this.resampler.flush());
  }

  /** Shows the next value without moving on, or keeps the last: a leader and a trailer carry those. */
  hold(): void {
    if (this.ready > 0) this.swing = (this.queue[this.next] - this.level.centre) / this.level.full;
    this.spikes.count = 0;
  }

  step(): void {
    this.hold();
    if (this.ready > 0) this.next++;
    const peak = this.peaks.at(this.taken) / this.level.full;
    if (Math.abs(peak) > Math.abs(this.swing)) this.swing = peak;
    const from = this.taken++ - 0.5;
    const { spikes, spikesS } = this;
    while (this.nextSpike < spikesS.length && spikesS[this.nextSpike] * STEP_HZ < from + 1) {
      spikes.at[spikes.count++] = Math.max(0, spikesS[this.nextSpike++] * STEP_HZ - from);
    }
  }

  private enqueue(values: Float64Array): void {
    const waiting = this.queue.subarray(this.next, this.queued);
    this.queued = waiting.length + values.length;
    if (this.queued > this.queue.length) this.queue = new Float64Array(2 * this.queued);
    this.queue.set(waiting);
    this.queue.set(values, waiting.length);
    this.next = 0;
  }
}

/** A stimulus lasts from a trigger to the end of its pulse, and for one step at least. */
export class MarkLead {
  private readonly changes: { step: number; on: boolean }[] = [];
  private readonly detector: TriggerDetector;
  private on = false;
  private taken = 0;

  constructor(rateHz: number, shape: TriggerShape) {
    this.detector = new TriggerDetector(shape, 0, (edge, index) =>
      this.changes.push({ step: Math.round((index * STEP_HZ) / rateHz), on: edge !== "end" }),
    );
  }

  push(block: Float64Array): void {
    this.detector.push(block);
  }

  step(): boolean {
    let rose = false;
    while (this.changes.length > 0 && this.changes[0].step <= this.taken) {
      this.on = this.changes[0].on;
      rose ||= this.on;
      this.changes.shift();
    }
    this.taken++;
    return this.on || rose;
  }
}
