// The counter of figure 5: triggers Т1 to Т15 and the sign trigger, read and cleared at each edge.

import { DOUBTFUL, MOST_COUNT, SIGN } from "./memory.ts";
import type { Pulses } from "./oscillator.ts";

/** Takes a finished word, and the share of the step at which it was read. The first edge gives no word, but −1. */
export type Readout = (word: number, at: number) => void;

export class Counter {
  private count = 0;
  private marked = false;
  private open = false;

  constructor(private readonly readOut: Readout) {}

  reset(): void {
    this.open = false;
  }

  /** In position 4 it counts the carrier between gate ticks; in position 3, a clock between the pulses from the tape. */
  step(counted: Pulses, edges: Pulses, marks: Pulses): void {
    let pulse = 0;
    let mark = 0;
    for (let edge = 0; edge < edges.count; edge++) {
      const at = edges.at[edge];
      for (; pulse < counted.count && counted.at[pulse] < at; pulse++) this.count++;
      for (; mark < marks.count && marks.at[mark] < at; mark++) this.marked = true;
      const code = this.count > MOST_COUNT ? MOST_COUNT | DOUBTFUL : this.count;
      this.readOut(this.open ? code | (this.marked ? SIGN : 0) : -1, at);
      this.open = true;
      this.count = 0;
      this.marked = false;
    }
    this.count += counted.count - pulse;
    this.marked ||= mark < marks.count;
  }
}
