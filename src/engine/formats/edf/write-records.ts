import type { RecordingEvent } from "../recording.ts";
import { timeKeepingTal } from "./annotations.ts";
import { MissingStretches, packAnnotations, talsOfEvents, totalBytes } from "./write-annotations.ts";
import { DIGITAL_MIN, type Extent, headerBytes, type Scale, scaleOf, widen } from "./write-header.ts";
import { type Layout, layoutOf, RECORD_BYTES } from "./write-layout.ts";

export interface Track {
  readonly label: string;
  readonly unit: string;
  readonly rateHz: number;
  readonly length: number;
  readonly range?: readonly [low: number, high: number];
}

/** The samples of some records: for each track, those that `spanOf` names. */
export interface Block {
  readonly first: number;
  readonly count: number;
  readonly samples: readonly ArrayLike<number>[];
}

/** Goes over the samples twice: `survey` each block, then `begin`, then encode each block in order. */
export class RecordWriter {
  readonly layout: Layout;
  private readonly events: readonly RecordingEvent[];
  private readonly missing: MissingStretches[];
  private readonly extents: Extent[];
  private readonly kept: Uint8Array;

  constructor(
    private readonly tracks: readonly Track[],
    events: readonly RecordingEvent[],
  ) {
    const layout = tracks.length > 0 ? layoutOf(tracks) : undefined;
    // "Recording ends" is one of the standard texts of EDF+.
    const end = layout?.earlyEndS ? [{ onsetS: layout.earlyEndS, durationS: 0, text: "Recording ends" }] : [];
    this.events = [...events, ...end];
    // EDF+ allows such records a duration of 0, but BioSig then reads every onset as 0.
    this.layout = layout ?? { recordS: 1, records: recordsToHold(events), samplesPerRecord: [] };
    this.extents = tracks.map(() => ({ low: Number.POSITIVE_INFINITY, high: Number.NEGATIVE_INFINITY, whole: true }));
    this.missing = tracks.map((track) => new MissingStretches(track));
    this.kept = new Uint8Array(this.layout.records).fill(layout ? 0 : 1);
    // The first and last records stay even when empty, so that the file starts and ends where the signals do.
    this.kept[0] = this.kept[this.layout.records - 1] = 1;
  }

  /** Counting by time keeps a rate that no record can hold exactly from drifting against the others. */
  private startOf(track: number, record: number): number {
    return Math.round(record * this.layout.recordS * this.tracks[track].rateHz);
  }

  spanOf(track: number, first: number, count: number): [from: number, to: number] {
    const to = this.startOf(track, first + count - 1) + this.layout.samplesPerRecord[track];
    const { length } = this.tracks[track];
    return [Math.min(length, this.startOf(track, first)), Math.min(length, to)];
  }

  /** Where a record's samples lie among those of its block. */
  private within({ first, samples }: Block, track: number, record: number): [from: number, to: number] {
    const from = this.startOf(track, record) - this.startOf(track, first);
    return [from, Math.min(samples[track].length, from + this.layout.samplesPerRecord[track])];
  }

  survey(block: Block): void {
    for (let record = block.first; record < block.first + block.count; record++) {
      const found = block.samples.map((values, track) =>
        widen(this.extents[track], values, ...this.within(block, track, record)),
      );
      if (found.some((count) => count > 0)) this.kept[record] = 1;
      if (!this.kept[record]) continue;
      for (const [track, values] of block.samples.entries()) {
        const [from, to] = this.within(block, track, record);
        if (found[track] === to - from) continue;
        const start = this.startOf(track, block.first);
        for (let i = from; i < to; i++) if (Number.isNaN(values[i])) this.missing[track].add(start + i);
      }
    }
  }

  begin(note = ""): { header: Uint8Array; encode(block: Block): Uint8Array<ArrayBuffer> } {
    const { recordS, samplesPerRecord } = this.layout;
    const keptOf = (first: number, count: number) =>
      this.kept.subarray(first, first + count).reduce((a, b) => a + b, 0);
    const records = keptOf(0, this.layout.records);
    const events = [...this.events, ...this.missing.flatMap((each) => each.events())];
    const annotations = packAnnotations(talsOfEvents(events), records);
    const signals = this.tracks.map(({ label, unit, range }, i) => ({
      label,
      unit,
      samplesPerRecord: samplesPerRecord[i],
      ...scaleOf(this.extents[i], range),
    }));
    const recordBytes = 2 * samplesPerRecord.reduce((a, b) => a + b, annotations.samples);
    const continuous = records === this.layout.records;
    let written = 0;

    const encode = (block: Block) => {
      const { first, count, samples } = block;
      const bytes = new Uint8Array(keptOf(first, count) * recordBytes);
      const view = new DataView(bytes.buffer);
      for (let record = first, start = 0; record < first + count; record++) {
        if (!this.kept[record]) continue;
        let at = start;
        for (const [track, signal] of signals.entries()) {
          const [from] = this.within(block, track, record);
          quantise(samples[track], from, signal.samplesPerRecord, signal, view, at);
          at += 2 * signal.samplesPerRecord;
        }
        for (const tal of [timeKeepingTal(record * recordS), ...(annotations.byRecord[written++] ?? [])]) {
          bytes.set(tal, at);
          at += tal.length;
        }
        start += recordBytes;
      }
      return bytes;
    };
    const header = headerBytes({ signals, annotationSamples: annotations.samples, records, recordS, continuous, note });
    return { header, encode };
  }
}

/** For a file of annotations alone. */
function recordsToHold(events: readonly RecordingEvent[]): number {
  return Math.max(1, Math.ceil(totalBytes(talsOfEvents(events)) / (RECORD_BYTES / 2)));
}

function quantise(values: ArrayLike<number>, from: number, count: number, scale: Scale, view: DataView, at: number) {
  const [low, high] = scale.physical.map(Number);
  const steps = scale.digitalMax - DIGITAL_MIN;
  const perUnit = steps / (high - low);
  // A record in which the signal ends is filled up with its last value, which makes no step.
  const last = from < values.length ? values.length - 1 : -1;
  for (let i = 0; i < count; i++) {
    const value = last < 0 ? Number.NaN : values[Math.min(from + i, last)];
    const step = Math.round((value - low) * perUnit);
    view.setInt16(at + 2 * i, DIGITAL_MIN + (step > 0 ? Math.min(step, steps) : 0), true);
  }
}
