// UE, the inputs for sync, gate and external clock (§ 3): a track becomes a queue of edges.

import type { Signal, Stretch } from "../../formats/recording.ts";
import { sampleAt, samplesIn } from "../../sample-times.ts";

/** How a track has to be read. */
export interface TrackShape {
  /** A track of codes triggers on each step up. Any other goes through a Schmitt trigger halfway up its swing. */
  readonly coded: boolean;
  /** It is left empty between its pulses, so a missing sample is its resting level. */
  readonly sparse?: boolean;
  readonly low: number;
  readonly high: number;
  /** The mean time between its pulses, or 0 without two of them. */
  readonly periodS: number;
}

/** The Schmitt trigger's two levels, as shares of the swing. */
const [ON, OFF] = [0.55, 0.35];
/** A track of codes repeats its last sample at least this often. A measured one hardly ever does. */
const CODED_SHARE = 0.9;
const SPARSE_SHARE = 0.1;

export class PulseInput {
  private times: number[] = [];
  private rises: boolean[] = [];
  private head = 0;
  private index = 0;
  private last = Number.NaN;
  private high = false;
  /** The level after the last edge that was taken. */
  level = false;

  constructor(
    private readonly shape: TrackShape,
    private readonly rateHz: number,
    fromS: number,
  ) {
    this.windTo(fromS);
  }

  /** A track rests before its first sample. Anywhere else, a level found high is an open gate but no sync. */
  windTo(timeS: number): void {
    this.index = sampleAt({ rateHz: this.rateHz }, timeS);
    this.last = this.index === 0 ? this.shape.low : Number.NaN;
    [this.times, this.rises, this.head, this.high, this.level] = [[], [], 0, false, false];
  }

  push(block: Float64Array): void {
    this.times.splice(0, this.head);
    this.rises.splice(0, this.head);
    this.head = 0;
    const { coded, sparse, low } = this.shape;
    const swing = this.shape.high - low;
    for (let i = 0; i < block.length; i++) {
      const value = sparse && Number.isNaN(block[i]) ? low : block[i];
      if (value === this.last || Number.isNaN(value)) continue;
      const high: boolean = value > (coded ? low : low + swing * (this.high ? OFF : ON));
      const rises = coded ? value > this.last : high && !this.high;
      if (Number.isNaN(this.last)) this.level = high;
      else if (rises || (this.high && !high)) {
        this.times.push((this.index + i) / this.rateHz);
        this.rises.push(rises);
      }
      this.last = value;
      this.high = high;
    }
    this.index += block.length;
  }

  /** When the next edge comes; never, if none is waiting. */
  get nextS(): number {
    return this.head < this.times.length ? this.times[this.head] : Infinity;
  }

  /** Takes the next edge, and says whether it rises. */
  take(): boolean {
    this.level = this.rises[this.head++];
    return this.level;
  }

  /** Takes every edge up to a time, and counts those that rise. */
  countTo(timeS: number): number {
    let count = 0;
    while (this.nextS <= timeS) if (this.take()) count++;
    return count;
  }
}

const LOOK = 1 << 16;
const MOST_LOOKS = 64;

/** A stretch in pieces: all of it if it is short, else pieces spread over it. */
export function looksAt(signal: Signal, stretch: Stretch): { start: number; count: number }[] {
  const { start, end } = samplesIn(signal, stretch);
  const needed = Math.ceil((end - start) / LOOK);
  const stride = needed > MOST_LOOKS ? (end - start - LOOK) / (MOST_LOOKS - 1) : LOOK;
  return Array.from({ length: Math.min(needed, MOST_LOOKS) }, (_, look) => {
    const from = start + Math.round(look * stride);
    return { start: from, count: Math.min(LOOK, end - from) };
  });
}

export async function shapeOf(track: Signal, stretch: Stretch): Promise<TrackShape> {
  const looks = looksAt(track, stretch);
  let low = Infinity;
  let high = -Infinity;
  let repeats = 0;
  let total = 0;
  for (const { start, count } of looks) {
    const block = await track.read(start, count);
    for (let i = 0; i < count; i++) {
      if (!Number.isFinite(block[i])) continue;
      if (block[i] < low) low = block[i];
      if (block[i] > high) high = block[i];
      if (i > 0 && block[i] === block[i - 1]) repeats++;
      total++;
    }
  }
  if (total === 0) return { coded: true, low: 0, high: 0, periodS: 0 };
  // A marker that is up from end to end is a gate that never closes.
  if (track.marker && low === high) low = Math.min(0, low);
  const sparse = total < SPARSE_SHARE * looks.reduce((sum, { count }) => sum + count, 0);
  if (sparse) low = Math.min(0, low);
  const shape = {
    sparse,
    coded: sparse || Boolean(track.marker) || repeats >= CODED_SHARE * total,
    low,
    high,
    periodS: 0,
  };
  let [spanS, periods] = [0, 0];
  for (const { start, count } of looks) {
    const input = new PulseInput(shape, track.rateHz, start / track.rateHz);
    input.push(await track.read(start, count));
    const times: number[] = [];
    for (let timeS = input.nextS; timeS < Infinity; timeS = input.nextS) if (input.take()) times.push(timeS);
    if (times.length < 2) continue;
    spanS += times[times.length - 1] - times[0];
    periods += times.length - 1;
  }
  return { ...shape, periodS: periods && spanS / periods };
}
