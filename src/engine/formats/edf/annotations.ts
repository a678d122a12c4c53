// Annotations, which are time-stamped annotation lists (EDF+ section 2.2.2): onset, [21, duration], 20, then each
// text and 20, then 0.

import { decimalOf } from "../../decimal.ts";
import { UserError } from "../../notice.ts";
import { LIMITS, MAX_SPAN_S } from "../limits.ts";
import type { ByteSource, Progress, RecordingEvent } from "../recording.ts";
import { decode } from "./fields.ts";
import type { Header } from "./header.ts";
import { readData, recordsPerRead } from "./records.ts";
import { say } from "./text/index.ts";

const END_OF_TEXT = 20;
const BEFORE_DURATION = "\x15";

interface Tal {
  /** NaN where the time stamp cannot be read. */
  readonly onsetS: number;
  readonly durationS: number;
  /** The first text of a time-keeping list is empty. */
  readonly texts: readonly string[];
}

function secondsOf(text: string): number {
  return text.length < 64 ? decimalOf(text.trim()) : Number.NaN;
}

function talOf(bytes: Uint8Array): Tal {
  const parts: string[] = [];
  for (let from = 0; from < bytes.length; ) {
    const found = bytes.indexOf(END_OF_TEXT, from);
    const to = found < 0 ? bytes.length : found;
    parts.push(to > from ? decode(bytes.subarray(from, to)) : "");
    from = to + 1;
  }
  const [onset, duration] = parts[0].split(BEFORE_DURATION);
  return {
    onsetS: bytes.includes(END_OF_TEXT) ? secondsOf(onset) : Number.NaN,
    durationS: duration ? Math.max(0, secondsOf(duration)) : 0,
    texts: parts.slice(1),
  };
}

/** The lists in one annotation signal of one data record. */
function* talsOf(bytes: Uint8Array): Generator<Tal> {
  for (let from = 0; from < bytes.length; from++) {
    if (bytes[from] === 0) continue;
    const found = bytes.indexOf(0, from);
    const to = found < 0 ? bytes.length : found;
    yield talOf(bytes.subarray(from, to));
    from = to;
  }
}

const [PLUS, ZERO, NINE] = [..."+09"].map((sign) => sign.charCodeAt(0));
/** So many digits of whole seconds are always inside the longest span. */
const SAFE_DIGITS = 6;

/** Whether a record's annotations are a whole second's time stamp and nothing else, as most are. */
function onlyKeepsTime(bytes: Uint8Array, from: number, to: number): boolean {
  let at = from + 1;
  while (at <= from + SAFE_DIGITS && bytes[at] >= ZERO && bytes[at] <= NINE) at++;
  if (bytes[from] !== PLUS || at === from + 1 || at + 2 > to) return false;
  if (bytes[at] !== END_OF_TEXT || bytes[at + 1] !== END_OF_TEXT) return false;
  for (at += 2; at < to; at++) if (bytes[at] !== 0) return false;
  return true;
}

/** A record's start, from the time-keeping list that opens its first annotation signal. NaN without one. */
export function recordTimeOf(bytes: Uint8Array): number {
  const [first] = talsOf(bytes);
  return first && !first.texts[0] && Number.isFinite(first.onsetS) ? first.onsetS : Number.NaN;
}

const utf8 = new TextEncoder();

/** Plain decimals, to 100 ns. */
const decimal = (seconds: number) => seconds.toFixed(7).replace(/\.?0+$/, "");

export function timeKeepingTal(startS: number): Uint8Array {
  return utf8.encode(`+${decimal(startS)}\x14\x14\0`);
}

export function eventTal({ onsetS, durationS, text }: RecordingEvent): Uint8Array {
  const duration = durationS > 0 ? BEFORE_DURATION + decimal(durationS) : "";
  // Of the control characters, a text may hold only tab, line feed and carriage return.
  const plain = text.replace(/[^\P{Cc}\t\n\r]/gu, " ");
  return utf8.encode(`${onsetS < 0 ? "-" : "+"}${decimal(Math.abs(onsetS))}${duration}\x14${plain}\x14\0`);
}

/** Takes off the rounding error that subtracting two decimal times leaves. */
export const tidy = (seconds: number) => Math.round(seconds * 1e9) / 1e9 + 0;

/** Every annotation of every annotation signal, timed from `originS`, and a count of the unreadable ones. */
export async function readAnnotations(source: ByteSource, header: Header, originS: number, progress: Progress = {}) {
  const { annotations, records, recordBytes, sampleBytes } = header;
  const events: RecordingEvent[] = [];
  let damaged = 0;
  const last = annotations.at(-1);
  if (!last) return { events, damaged };

  const firstByte = annotations[0].offsetBytes;
  const wantedBytes = last.offsetBytes + last.samplesPerRecord * sampleBytes - firstByte;
  const step = recordsPerRead(header, wantedBytes);
  for (let first = 0; first < records; first += step) {
    await progress.onProgress?.(first / records);
    const count = Math.min(step, records - first);
    const length = (count - 1) * recordBytes + wantedBytes;
    const bytes = await readData(source, header, first * recordBytes + firstByte, length);
    for (let record = 0; record < count; record++) {
      for (const signal of annotations) {
        const at = record * recordBytes + signal.offsetBytes - firstByte;
        const end = at + signal.samplesPerRecord * sampleBytes;
        if (onlyKeepsTime(bytes, at, end)) continue;
        for (const tal of talsOf(bytes.subarray(at, end))) {
          const onsetS = tidy(tal.onsetS - originS);
          if (!(Math.abs(onsetS) + tal.durationS <= MAX_SPAN_S)) damaged++;
          else for (const text of tal.texts) if (text) events.push({ onsetS, durationS: tal.durationS, text });
          if (events.length > LIMITS.events) {
            throw new UserError(say("limit.events", { name: source.name, limit: LIMITS.events }));
          }
        }
      }
    }
  }
  return { events: events.sort((a, b) => a.onsetS - b.onsetS), damaged };
}
