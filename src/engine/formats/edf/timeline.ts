// When each data record begins (EDF+ section 2.2.4).
import { type Notice, UserError } from "../../notice.ts";
import type { ByteSource, Progress } from "../recording.ts";
import { recordTimeOf, tidy } from "./annotations.ts";
import type { Header } from "./header.ts";
import { readData, SKIP_BYTES } from "./records.ts";
import { say } from "./text/index.ts";

/** Records that follow each other without a gap. */
export interface Run {
  readonly firstRecord: number;
  readonly records: number;
  /** From the first sample of the file. */
  readonly startS: number;
}

export interface Timeline {
  /** The first sample's time after the header's start time, from which annotations count. */
  readonly originS: number;
  readonly runs: readonly Run[];
}

/** The time-keeping list comes first, and no time stamp is longer than this. */
const STAMP_BYTES = 128;

/** The stamps of `count` records, in one read. */
export async function readStamps(source: ByteSource, header: Header, first: number, count = 1): Promise<number[]> {
  const { recordBytes, annotations, sampleBytes } = header;
  const length = Math.min(STAMP_BYTES, annotations[0].samplesPerRecord * sampleBytes);
  const offset = first * recordBytes + annotations[0].offsetBytes;
  const bytes = await readData(source, header, offset, (count - 1) * recordBytes + length);
  return Array.from({ length: count }, (_, i) =>
    recordTimeOf(bytes.subarray(i * recordBytes, i * recordBytes + length)),
  );
}

export async function readTimeline(source: ByteSource, header: Header, warnings: Notice[], progress: Progress) {
  const { name } = source;
  const { records, recordS } = header;
  const discontinuous = header.format.endsWith("+D");
  const runs = [{ firstRecord: 0, records, startS: 0 }];
  if (header.annotations.length === 0) {
    if (discontinuous) warnings.push(say("time.noAnnotations", { name }));
    return { originS: 0, runs } satisfies Timeline;
  }

  const [[firstS], [lastS]] = await Promise.all([
    readStamps(source, header, 0),
    readStamps(source, header, records - 1),
  ]);
  const originS = firstS || 0;
  if (!discontinuous) {
    const [stamped, expected] = [tidy(lastS - originS), tidy((records - 1) * recordS)];
    if (Math.abs(stamped - expected) >= recordS / 2)
      warnings.push(say("time.notContinuous", { name, stamped, expected }));
    return { originS, runs } satisfies Timeline;
  }

  // A shift of under half a sample of the fastest signal moves no sample.
  const toleranceS = recordS / 2 / Math.max(1, ...header.signals.map((signal) => signal.samplesPerRecord));
  let unstamped: number | undefined;

  /** Takes stamps in the order of their records. */
  function place(record: number, stampS: number) {
    if (Number.isNaN(stampS)) unstamped ??= record;
    const run = runs[runs.length - 1];
    const start = tidy(stampS - originS);
    const end = tidy(run.startS + (record - run.firstRecord) * recordS);
    if (!(Math.abs(start - end) > toleranceS)) return;
    // A drifting clock makes records overlap a little. More than that leaves no true time to give the samples.
    if (start < end - recordS / 2) throw new UserError(say("time.backwards", { name, record: record + 1, start, end }));
    run.records = record - run.firstRecord;
    runs.push({ firstRecord: record, records: records - record, startS: start });
  }

  /** Records never overlap, so a long span that lasts as long as its records holds no gap, and need not be read. */
  async function bisect(low: number, lowS: number, high: number, highS: number): Promise<void> {
    const between = high - low - 1;
    const isShort = between * header.recordBytes <= SKIP_BYTES;
    if (between < 1 || (!isShort && Math.abs(highS - lowS - (high - low) * recordS) <= toleranceS)) return;
    await progress.onProgress?.(low / records);
    if (isShort) {
      for (const [i, stampS] of (await readStamps(source, header, low + 1, between)).entries())
        place(low + 1 + i, stampS);
      return;
    }
    const middle = Math.floor((low + high) / 2);
    const [middleS] = await readStamps(source, header, middle);
    await bisect(low, lowS, middle, middleS);
    place(middle, middleS);
    await bisect(middle, middleS, high, highS);
  }

  place(0, firstS);
  await bisect(0, firstS, records - 1, lastS);
  place(records - 1, lastS);
  if (unstamped !== undefined) warnings.push(say("time.missing", { name, record: unstamped + 1 }));
  return { originS, runs } satisfies Timeline;
}
