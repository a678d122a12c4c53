import type { RecordingEvent } from "../recording.ts";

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
