// UC, the central control (§ 3): it says when the converter samples in modes a, b and c, and times the pulses of mode d.

import type { Program } from "./program.ts";
import type { PulseInput } from "./pulse-input.ts";

/** What the control unit sets off. */
export interface Steps {
  begin(timeS: number): void;
  sample(timeS: number): void;
  /** A sweep is complete, after this many ticks. */
  finish(timeS: number, ticks: number): void;
  /** A sync came during a sweep of mode b. */
  ignore(timeS: number): void;
}

/** Far under any clock's period, and far over the rounding error of a time. */
const INSTANT_S = 1e-9;

/** A moment, with the count of the external clock at it. */
export interface Mark {
  readonly timeS: number;
  readonly ticks: number;
}

export class ControlUnit {
  syncs = 0;
  /** Syncs that came during a sweep of mode b. */
  ignored = 0;
  /** The least time from one sync to the next. */
  shortestS = Infinity;
  externalTicks = 0;
  lastSync: Mark | undefined;
  open = false;
  private originS: number;
  private taken = 0;

  constructor(
    private readonly program: Program,
    private readonly steps: Steps,
    private readonly sync: PulseInput | undefined,
    private readonly clock: PulseInput | undefined,
    startS: number,
  ) {
    this.originS = startS;
  }

  /** Modes a, b and c, up to a time. The internal clock starts anew with each sweep. */
  sampleTo(untilS: number): void {
    const { sync, steps } = this;
    const { mode, external, clockHz, sweepWords } = this.program;
    const clock = external ? this.clock : undefined;
    if (mode === "a" && !this.open && (sync?.gate ?? true)) this.begin(this.originS);
    for (;;) {
      const edgeS = sync ? sync.nextS : Infinity;
      const tickS = clock ? clock.nextS : this.open ? this.originS + this.taken / clockHz : Infinity;
      if (Math.min(edgeS, tickS) > untilS) break;
      if (sync && edgeS <= tickS + INSTANT_S) {
        const triggers = sync.take();
        this.edge(edgeS, mode === "a" ? sync.gate : triggers);
      } else if (!clock || clock.take()) {
        this.externalTicks++;
        if (!this.open) continue;
        steps.sample(tickS);
        if (++this.taken === sweepWords && mode === "b") this.finish(tickS);
      }
    }
    if (!clock) this.clock?.countTo(untilS);
  }

  /** Mode d: takes the syncs and the clock up to a time, and gives the mark of that time. */
  markAt(timeS: number): Mark {
    const { sync } = this;
    while (sync && sync.nextS <= timeS) {
      const edgeS = sync.nextS;
      if (!sync.take()) continue;
      this.syncs++;
      this.lastSync = this.count(edgeS);
      this.steps.begin(edgeS);
    }
    return this.count(timeS);
  }

  /** Whole ticks from one mark to another, on a clock that starts at the first. */
  elapsed(from: Mark, to: Mark): number {
    const { external, clockHz } = this.program;
    return external ? to.ticks - from.ticks : Math.floor((to.timeS - from.timeS + INSTANT_S) * clockHz);
  }

  /** Ticks up to a mark on a clock that runs freely, so that rounding never adds up along a train. */
  sinceStart(mark: Mark): number {
    return this.elapsed({ timeS: this.originS, ticks: 0 }, mark);
  }

  private count(timeS: number): Mark {
    this.externalTicks += this.clock?.countTo(timeS) ?? 0;
    return { timeS, ticks: this.externalTicks };
  }

  private edge(timeS: number, rises: boolean): void {
    const { mode } = this.program;
    if (rises) {
      this.syncs++;
      this.shortestS = Math.min(this.shortestS, timeS - (this.lastSync?.timeS ?? -Infinity));
      this.lastSync = { timeS, ticks: this.externalTicks };
    }
    if (this.open && mode === (rises ? "c" : "a")) this.finish(timeS);
    if (rises && !this.open) this.begin(timeS);
    else if (rises && mode === "b") {
      this.ignored++;
      this.steps.ignore(timeS);
    }
  }

  private begin(timeS: number): void {
    [this.open, this.originS, this.taken] = [true, timeS, 0];
    this.steps.begin(timeS);
  }

  private finish(timeS: number): void {
    this.open = false;
    const { external, clockHz } = this.program;
    this.steps.finish(timeS, external ? this.taken : Math.floor((timeS - this.originS + INSTANT_S) * clockHz));
  }
}
