// What the "deciphering" programs share. The paper names them and gives no algorithms, so all of them are ours.
import { significant } from "../../../dsp/statistics.ts";
import type { Plan } from "../plan.ts";

/** One line of the printed table. Null is a value that could not be measured. */
export type Row = Readonly<Record<string, number | null>>;

export interface Job {
  readonly rateHz: number;
  /** The time in the recording of the first ordinate. */
  readonly startS: number;
  /** The plan as it stands now. */
  readonly plan: Plan;
  /** Whether the recording or the converter was clipped between two times, counted from the first ordinate. */
  clipped(fromS: number, toS: number): boolean;
  print(row: Row): void;
}

export interface Program {
  /** Smoothed ordinates, in the recording's unit. */
  push(values: Float64Array): void;
  end(): void;
}

export const seconds = (value: number): number | null =>
  Number.isFinite(value) ? Math.round(value * 1e4) / 1e4 + 0 : null;

export const figure = (value: number, digits = 5): number | null =>
  Number.isFinite(value) ? significant(value, digits) : null;

/** The last ordinates of a stream, by their index in it. */
export class History {
  count = 0;
  private readonly ring: Float64Array;
  private readonly mask: number;

  constructor(length: number) {
    this.ring = new Float64Array(2 ** Math.ceil(Math.log2(length + 1)));
    this.mask = this.ring.length - 1;
  }

  add(value: number): void {
    this.ring[this.count++ & this.mask] = value;
  }

  /** NaN for one that has not come yet, or is forgotten. */
  at(index: number): number {
    return index >= 0 && index < this.count && index > this.count - this.ring.length
      ? this.ring[index & this.mask]
      : Number.NaN;
  }
}

/** Cuts a stream into pieces of one length. The piece is valid only during the call. */
export class Pieces {
  private readonly piece: Float64Array;
  private filled = 0;
  private first = 0;

  constructor(
    length: number,
    private readonly take: (piece: Float64Array, first: number) => void,
  ) {
    this.piece = new Float64Array(Math.max(1, Math.round(length)));
  }

  get length(): number {
    return this.piece.length;
  }

  push(values: Float64Array): void {
    const { piece } = this;
    for (let i = 0; i < values.length; i++) {
      piece[this.filled++] = values[i];
      if (this.filled === piece.length) this.handOver(piece);
    }
  }

  /** Gives the last, shorter piece. */
  end(): void {
    if (this.filled) this.handOver(this.piece.subarray(0, this.filled));
  }

  private handOver(piece: Float64Array): void {
    this.take(piece, this.first);
    this.first += this.filled;
    this.filled = 0;
  }
}

export function meanOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}
