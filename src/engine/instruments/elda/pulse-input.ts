// UE, the inputs for sync, gate and external clock (§ 3): a track becomes a queue of edges.

import { type Edge, MARKER, TriggerDetector, type TriggerShape } from "../../dsp/trigger.ts";
import type { Signal, Stretch } from "../../formats/recording.ts";
import { looksAt } from "../../run/looks.ts";
import { shapeOf } from "../../run/trigger-shape.ts";
import { isTriggerMarker } from "../../run/triggers.ts";
import { sampleAt } from "../../sample-times.ts";

export interface TrackShape {
  readonly line: TriggerShape;
  /** As a gate it is open between its pulses, where the recorded line is high. */
  readonly restsHigh: boolean;
  /** The mean time between its pulses, or 0 without two of them. */
  readonly periodS: number;
}

export class PulseInput {
  private times: number[] = [];
  private rises: boolean[] = [];
  private head = 0;
  private detector!: TriggerDetector;
  private first = 0;
  /** Whether a pulse is on, after the last edge that was taken. */
  private on = false;

  constructor(
    private readonly shape: Omit<TrackShape, "periodS">,
    private readonly rateHz: number,
    fromS: number,
  ) {
    this.windTo(fromS);
  }

  /** A pulse that is found on is an open gate but no sync. */
  windTo(timeS: number): void {
    this.first = sampleAt({ rateHz: this.rateHz }, timeS);
    this.detector = new TriggerDetector(this.shape.line, this.first, (edge, index) => this.queue(edge, index));
    [this.times, this.rises, this.head, this.on] = [[], [], 0, false];
  }

  push(block: Float64Array): void {
    this.times.splice(0, this.head);
    this.rises.splice(0, this.head);
    this.head = 0;
    this.detector.push(block);
  }

  /** Whether the line is high after the last edge that was taken. */
  get gate(): boolean {
    return this.on !== this.shape.restsHigh;
  }

  /** When the next edge comes; never, if none is waiting. */
  get nextS(): number {
    return this.head < this.times.length ? this.times[this.head] : Infinity;
  }

  /** Takes the next edge, and says whether it is a trigger. */
  take(): boolean {
    this.on = this.rises[this.head++];
    return this.on;
  }

  /** Takes every edge up to a time, and counts the triggers. */
  countTo(timeS: number): number {
    let count = 0;
    while (this.nextS <= timeS) if (this.take()) count++;
    return count;
  }

  private queue(edge: Edge, index: number): void {
    if (edge === "open") this.on ||= index === this.first;
    else {
      this.times.push(index / this.rateHz);
      this.rises.push(edge === "trigger");
    }
  }
}

export async function trackShapeOf(track: Signal, stretch: Stretch): Promise<TrackShape> {
  if (isTriggerMarker(track)) {
    const { pulses, restsHigh, rateHz } = track;
    const periodS =
      pulses.length > 1 ? (pulses[pulses.length - 1].up - pulses[0].up) / (pulses.length - 1) / rateHz : 0;
    return { line: MARKER, restsHigh, periodS };
  }
  const found = await shapeOf(track, stretch);
  // The converter cannot wait for a clock's code to settle.
  const line = found.kind === "measured" ? found : { ...found, settle: 0 };
  let [span, periods] = [0, 0];
  for (const { start, count } of looksAt(track, stretch)) {
    let last = -1;
    const detector = new TriggerDetector(line, start, (edge, index) => {
      if (edge !== "trigger") return;
      if (last >= 0) [span, periods] = [span + index - last, periods + 1];
      last = index;
    });
    detector.push(await track.read(start, count));
  }
  return { line, restsHigh: line.restsHigh, periodS: periods && span / periods / track.rateHz };
}
