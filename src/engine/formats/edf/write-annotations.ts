// The annotations of a file being written: the events, and the stretches in which samples were missing.

import type { RecordingEvent } from "../recording.ts";
import { eventTal } from "./annotations.ts";

/** Room for the longest time-keeping list: a sign, eight digits, a point, seven decimals and three separators. */
const STAMP_BYTES = 20;

export interface PackedAnnotations {
  /** The annotation signal's size in each record, in two-byte samples. */
  readonly samples: number;
  /** The lists of each record, from the first. Records past the end hold only their time. */
  readonly byRecord: readonly (readonly Uint8Array[])[];
}

export function talsOfEvents(events: readonly RecordingEvent[]): Uint8Array[] {
  return events
    .filter(({ onsetS, durationS, text }) => text !== "" && Number.isFinite(onsetS + durationS))
    .sort((a, b) => a.onsetS - b.onsetS)
    .map(eventTal);
}

export const totalBytes = (parts: readonly Uint8Array[]) => parts.reduce((sum, part) => sum + part.length, 0);

/** An annotation may stand in any record. Spreading them evenly keeps a burst of them from enlarging every record. */
export function packAnnotations(tals: readonly Uint8Array[], records: number): PackedAnnotations {
  const share = totalBytes(tals) / records;
  const byRecord: Uint8Array[][] = [];
  let [used, most] = [Number.POSITIVE_INFINITY, 0];
  for (const tal of tals) {
    if (used >= share) {
      byRecord.push([]);
      used = 0;
    }
    byRecord[byRecord.length - 1].push(tal);
    used += tal.length;
    most = Math.max(most, used);
  }
  return { samples: Math.ceil((STAMP_BYTES + most) / 2), byRecord };
}

/** Missing samples closer than this share an annotation, which bounds how many there are. */
const JOIN_S = 1;

/** Where a signal's missing samples had to be stored as a value, so that no reader takes them for measurements. */
export class MissingStretches {
  private readonly stretches: { first: number; last: number }[] = [];

  constructor(private readonly signal: { readonly label: string; readonly rateHz: number }) {}

  /** Takes the numbers of the samples in order. */
  add(sample: number): void {
    const open = this.stretches.at(-1);
    if (open && sample - open.last - 1 < JOIN_S * this.signal.rateHz) open.last = sample;
    else this.stretches.push({ first: sample, last: sample });
  }

  events(): RecordingEvent[] {
    const { label, rateHz } = this.signal;
    return this.stretches.map(({ first, last }) => ({
      onsetS: first / rateHz,
      durationS: (last + 1 - first) / rateHz,
      text: `Missing samples in ${label}`,
    }));
  }
}
