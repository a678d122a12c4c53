// Section 2: the control unit. From the triggers it marks off the last period, or in slow mode the last four.

import type { SignalInfo } from "../../../formats/recording.ts";
import type { Inputs } from "../../../instrument.ts";
import { sampleAt } from "../../../sample-times.ts";
import { LONGEST_PERIOD_S, type Period } from "../kit/analog.ts";
import { Memory } from "./memory.ts";
import { type Expectation, type Pulse, PulseTrigger } from "./pulse-trigger.ts";
import { SyncTrigger } from "./sync-trigger.ts";
import type { Verdicts } from "./verdicts.ts";
import { ZeroTrigger } from "./zero-trigger.ts";

export type Trigger = "crossing" | "extreme" | "r-wave" | "zero";

export interface Listener {
  /** Each trigger, in the recording's time. */
  trigger(timeS: number): void;
  /** Each pulse of the curve, whatever the trigger. */
  pulse?(pulse: Pulse, timeS: number): void;
  readonly verdicts?: Verdicts;
  /** A finished period, undefined if samples are missing from it. Its arrays are used again for the next one. */
  period(period: Period | undefined, fromS: number, toS: number): void;
}

/** Four of the longest periods, the triggers' delay and a slice of input, with room to spare. */
const MEMORY_S = 24;
const SLICE_S = 2;
/** Triggers closer than this are one. */
const SHORTEST_PERIOD_S = 0.15;

const partOf = (block: Float64Array, slice: number, slices: number) =>
  block.subarray(Math.floor((block.length * slice) / slices), Math.floor((block.length * (slice + 1)) / slices));

export class ControlUnit {
  readonly memories: Inputs<Memory>;
  private readonly pulses: PulseTrigger;
  private sync: SyncTrigger | undefined;
  private zero: ZeroTrigger | undefined;
  private readonly waitingS: number[] = [];
  private trigger: Trigger = "crossing";
  private beats = 1;
  private lastS = -Infinity;
  private openedS = 0;
  private counted = 0;
  private x = new Float64Array(0);
  private y = new Float64Array(0);

  constructor(
    private readonly inputs: Inputs<SignalInfo>,
    private readonly startS: number,
    private readonly expected: Expectation,
    private readonly listener: Listener,
  ) {
    const memory = ({ rateHz }: SignalInfo) => new Memory(rateHz, MEMORY_S);
    const { signal, sync, second } = inputs;
    this.memories = { signal: memory(signal), sync: sync && memory(sync), second: second && memory(second) };
    this.pulses = new PulseTrigger(signal.rateHz, expected, {
      pulse: (pulse) => {
        listener.pulse?.(pulse, startS + pulse.crossingS);
        if (this.trigger === "crossing") this.waitingS.push(startS + pulse.crossingS);
      },
      extreme: (timeS) => this.trigger === "extreme" && this.waitingS.push(startS + timeS),
      judged: listener.verdicts?.judged.bind(listener.verdicts),
      missing: listener.verdicts?.missing.bind(listener.verdicts),
    });
  }

  get nowS(): number {
    return this.startS + this.memories.signal.length / this.inputs.signal.rateHz;
  }

  /** The time of an input's first sample. */
  originOf(input: Memory): number {
    return sampleAt({ ...this.inputs.signal, rateHz: input.rateHz }, this.startS) / input.rateHz;
  }

  /** A switch that moves drops the period under way. */
  set(trigger: Trigger, beats: number): void {
    if (trigger !== this.trigger) {
      const [input, memory] = [this.inputs.sync, this.memories.sync];
      [this.sync, this.zero] = [undefined, undefined];
      if (trigger === "zero") {
        const { nowS } = this;
        this.zero = new ZeroTrigger(this.inputs.signal.rateHz, this.expected, (at) => this.waitingS.push(nowS + at));
      }
      if (trigger === "r-wave" && input && memory) {
        const originS = this.originOf(memory) + memory.length / memory.rateHz;
        this.sync = new SyncTrigger(input, memory.at(memory.length - 1) || 0, (timeS) =>
          this.waitingS.push(originS + timeS),
        );
      }
      this.waitingS.length = 0;
      this.lastS = -Infinity;
    }
    if (beats !== this.beats) [this.openedS, this.counted] = [this.lastS, 0];
    [this.trigger, this.beats] = [trigger, beats];
  }

  push({ signal, sync, second }: Inputs<Float64Array>): void {
    const slices = Math.max(1, Math.ceil(signal.length / this.inputs.signal.rateHz / SLICE_S));
    for (let slice = 0; slice < slices; slice++) {
      const curve = partOf(signal, slice, slices);
      this.memories.signal.push(curve);
      this.pulses.push(curve);
      this.zero?.push(curve);
      if (second) this.memories.second?.push(partOf(second, slice, slices));
      if (sync) this.memories.sync?.push(partOf(sync, slice, slices));
      if (sync) this.sync?.push(partOf(sync, slice, slices));
      this.serve(false);
    }
  }

  end(): void {
    this.pulses.end();
    this.sync?.end();
    this.serve(true);
  }

  private reachedS(input: Memory): number {
    return this.originOf(input) + (input.length - 2) / input.rateHz;
  }

  /** Acts on each trigger once both signals have come past it. */
  private serve(ended: boolean): void {
    const { signal, second = signal } = this.memories;
    const untilS = Math.min(this.reachedS(signal), ended ? Infinity : this.reachedS(second) - 1 / signal.rateHz);
    while (this.waitingS[0] <= untilS) {
      const [timeS] = this.waitingS.splice(0, 1);
      const sinceS = timeS - this.lastS;
      if (sinceS < SHORTEST_PERIOD_S) continue;
      this.lastS = timeS;
      this.listener.trigger(timeS);
      if (sinceS <= LONGEST_PERIOD_S) {
        if (++this.counted < this.beats) continue;
        this.listener.period(this.cut(this.openedS, timeS, this.beats), this.openedS, timeS);
      }
      [this.openedS, this.counted] = [timeS, 0];
    }
  }

  /** The samples between two times, if all of them are in memory. */
  cut(fromS: number, toS: number, beats: number): Period | undefined {
    const { signal, second } = this.memories;
    const { rateHz } = signal;
    const [from, to] = [(fromS - this.startS) * rateHz, (toS - this.startS) * rateHz];
    const [first, last] = [Math.round(from), Math.round(to)];
    const count = last - first + 1;
    if (this.x.length < count) [this.x, this.y] = [new Float64Array(2 * count), new Float64Array(2 * count)];
    const { x, y } = this;
    for (let i = 0; i < count; i++) {
      x[i] = signal.at(first + i);
      if (Number.isNaN(x[i])) return undefined;
    }
    let whole = second !== undefined;
    const offsetS = second ? this.startS - this.originOf(second) : 0;
    for (let i = 0; second && whole && i < count; i++) {
      y[i] = second.valueAt(offsetS + (first + i) / rateHz);
      whole = !Number.isNaN(y[i]);
    }
    const [head, tail] = [first + 0.5 - from, to - (last - 0.5)];
    return { x, y: whole ? y : undefined, count, head, tail, stepS: 1 / rateHz, beats };
  }
}
