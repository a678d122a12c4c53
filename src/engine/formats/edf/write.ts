// Writes strict, anonymous EDF+. EDF has no code for a missing sample: records in which every signal is missing are
// left out, which makes the file EDF+D, and any other missing sample is stored as its signal's physical minimum,
// under an annotation.
import type { Progress, RecordingEvent, Signal, Stretch } from "../recording.ts";
import type { Scoring } from "../stages.ts";
import { type Block, RecordWriter } from "./write-records.ts";

export interface SignalToWrite {
  readonly label: string;
  readonly unit: string;
  readonly rateHz: number;
  readonly samples: ArrayLike<number>;
  /** The physical range, to which samples are clipped. By default, a little more than they span. */
  readonly range?: readonly [low: number, high: number];
}

export interface EdfContents<S> {
  /** Without signals, the file holds only annotations. */
  readonly signals: readonly S[];
  readonly events?: readonly RecordingEvent[];
  /** Up to 62 characters for the header's recording field. */
  readonly note?: string;
}

export function writeEdf({ signals, events = [], note }: EdfContents<SignalToWrite>): Uint8Array<ArrayBuffer> {
  const writer = new RecordWriter(
    signals.map((signal) => ({ ...signal, length: signal.samples.length })),
    events,
  );
  const block = { first: 0, count: writer.layout.records, samples: signals.map(({ samples }) => samples) };
  writer.survey(block);
  const { header, encode } = writer.begin(note);
  const data = encode(block);
  const file = new Uint8Array(header.length + data.length);
  file.set(header);
  file.set(data, header.length);
  return file;
}

const BLOCK_SAMPLES = 2 ** 20;

/**
 * The same file in chunks of about 2 MB, for recordings too long to hold. The file starts at `stretch.fromS`, and
 * events are cut to the stretch. The signals are read twice, since the header must state their ranges and gaps.
 */
export async function* streamEdf(
  { signals, events = [], note }: EdfContents<Signal>,
  { fromS, toS }: Stretch,
  progress: Progress = {},
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const tracks = signals.map(({ label, unit, rateHz, length }) => {
    const start = Math.round(fromS * rateHz);
    return { label, unit, rateHz, start, length: Math.max(0, Math.min(length, Math.round(toS * rateHz)) - start) };
  });
  const writer = new RecordWriter(tracks, eventsWithin(events, { fromS, toS }));
  const { records, samplesPerRecord } = writer.layout;
  const step = Math.ceil(BLOCK_SAMPLES / samplesPerRecord.reduce((a, b) => a + b, 1));

  async function* blocks(pass: 0 | 1): AsyncGenerator<Block> {
    for (let first = 0; first < records; first += step) {
      await progress.onProgress?.((pass + first / records) / 2);
      const count = Math.min(step, records - first);
      const samples: Float64Array[] = [];
      for (const [track, signal] of signals.entries()) {
        const [from, to] = writer.spanOf(track, first, count);
        samples.push(await signal.read(tracks[track].start + from, to - from));
      }
      yield { first, count, samples };
    }
  }

  for await (const block of blocks(0)) writer.survey(block);
  const { header, encode } = writer.begin(note);
  yield Uint8Array.from(header);
  for await (const block of blocks(1)) yield encode(block);
  await progress.onProgress?.(1);
}

function eventsWithin(events: readonly RecordingEvent[], { fromS, toS }: Stretch): RecordingEvent[] {
  return events
    .filter(({ onsetS, durationS }) => onsetS < toS && (onsetS >= fromS || onsetS + durationS > fromS))
    .map(({ onsetS, durationS, text }) => {
      const startS = Math.max(fromS, onsetS);
      return { onsetS: startS - fromS, durationS: Math.min(toS, onsetS + durationS) - startS, text };
    });
}

/** A hypnogram in the standard texts of EDF+, with neighbouring epochs of one stage joined. */
export function scoringEvents(scoring: Scoring): RecordingEvent[] {
  const events: { onsetS: number; durationS: number; text: string }[] = [];
  for (const { onsetS, durationS, stage } of scoring) {
    const text = `Sleep stage ${stage}`;
    const last = events.at(-1);
    if (last?.text === text && Math.abs(last.onsetS + last.durationS - onsetS) < 1e-6) {
      last.durationS = onsetS + durationS - last.onsetS;
    } else events.push({ onsetS, durationS, text });
  }
  return events;
}
