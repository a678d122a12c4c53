// Time-stamped annotation lists (EDF+ section 2.2.2): onset, [21, duration], 20, then each text and 20, then 0.
import { decimalOf } from "../../decimal.ts";
import type { RecordingEvent } from "../recording.ts";
import { decode } from "./fields.ts";

const END_OF_TEXT = 20;
const BEFORE_DURATION = "\x15";

export interface Tal {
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
export function* talsOf(bytes: Uint8Array): Generator<Tal> {
  for (let from = 0; from < bytes.length; from++) {
    if (bytes[from] === 0) continue;
    const found = bytes.indexOf(0, from);
    const to = found < 0 ? bytes.length : found;
    yield talOf(bytes.subarray(from, to));
    from = to;
  }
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
