// The header file, as header(5) of the WFDB Applications Guide defines it.

import { UserError } from "../../notice.ts";
import { decodeText } from "../decode-text.ts";
import type { ByteSource } from "../recording.ts";
import { isKnownFormat } from "./coding.ts";
import { say } from "./text/index.ts";

export const DEFAULT_GAIN = 200;
const MAX_SAMPLES_PER_FRAME = 1 << 20;

/** Format, then `x` samples per frame, `:` skew and `+` byte offset. */
const FORMAT_FIELD = /^(\d+)(?:x(\d+))?(?::(\d+))?(?:\+(\d+))?$/i;
/** Gain, then the baseline in parentheses and `/` the unit. */
const GAIN_FIELD = /^([^(/]+)(?:\(([^)]+)\))?(?:\/(.*))?$/;

interface Line {
  readonly fileName: string;
  readonly number: number;
  readonly fields: readonly string[];
}

export interface SignalSpec {
  /** Without folders: a record's files are only ever looked for beside its header. */
  readonly fileName: string;
  /** 0 for a signal that has no samples. */
  readonly format: number;
  readonly samplesPerFrame: number;
  /** Frames of this signal that the file holds ahead of time zero. */
  readonly skew: number;
  readonly byteOffset: number;
  /** Converter steps per physical unit. Undefined for an uncalibrated signal. */
  readonly gain?: number;
  readonly baseline: number;
  readonly unit: string;
  readonly adcBits?: number;
  readonly adcZero: number;
  readonly initialValue: number;
  readonly label: string;
}

function refuse(entry: Parameters<typeof say>[0], line: Line, value: string): never {
  throw new UserError(say(entry, { name: line.fileName, line: line.number, value: value.slice(0, 40) }));
}

/** Resolution, zero, initial value, checksum and block size. Some writers put the description after fewer. */
function converterValues(line: Line, fields: readonly string[]): (number | undefined)[] {
  const values = [];
  for (const field of fields.slice(0, 5)) {
    if (/^\p{L}/u.test(field)) break;
    values.push(Number.isSafeInteger(Number(field)) ? Number(field) : refuse("header.converter", line, field));
  }
  return values;
}

function parseSignalLine(line: Line, index: number): SignalSpec {
  const [path, formatField = "", gainField = "0", ...rest] = line.fields;
  const [, format, perFrame = "1", skew = "0", byteOffset = "0"] =
    FORMAT_FIELD.exec(formatField) ?? refuse("header.format", line, formatField);
  if (Number(perFrame) > MAX_SAMPLES_PER_FRAME) refuse("header.format", line, formatField);

  const values = converterValues(line, rest);
  const [adcBits, adcZero = 0, initialValue = adcZero] = values;
  const [, gainText, baselineText, unit] = GAIN_FIELD.exec(gainField) ?? refuse("header.gain", line, gainField);
  const gain = Number(gainText);
  const baseline = Number(baselineText ?? adcZero);
  const staysFinite = Number.isFinite((2 ** 53 + Math.abs(baseline)) / (gain || DEFAULT_GAIN));
  if (!Number.isFinite(gain) || !staysFinite) refuse("header.gain", line, gainField);

  return {
    fileName: path.replace(/.*[/\\]/, ""),
    format: path === "~" ? 0 : Number(format),
    samplesPerFrame: Number(perFrame) || 1,
    skew: Number(skew),
    byteOffset: Number(byteOffset),
    gain: gain || undefined,
    baseline,
    unit: unit || "mV",
    adcBits: adcBits || undefined,
    adcZero,
    initialValue,
    label: rest.slice(values.length).join(" ") || say("label", { number: index + 1 }).text,
  };
}

const MAX_HEADER_BYTES = 1 << 24;
const MAX_SIGNALS = 4096;
const MAX_FRAME_HZ = 1e7;
const DEFAULT_FRAME_HZ = 250;

export interface SegmentSpec {
  /** `~` for a stretch in which nothing was recorded. */
  readonly record: string;
  readonly frames: number;
}

export interface Header {
  readonly fileName: string;
  readonly record: string;
  /** A frame holds one sample of each signal, or several of a faster one. */
  readonly frameHz: number;
  /** Undefined where the header leaves the length to the signal files. */
  readonly frames?: number;
  readonly startClockS?: number;
  /** A header has either signals or segments. */
  readonly signals: readonly SignalSpec[];
  readonly segments: readonly SegmentSpec[];
}

function linesOf(fileName: string, bytes: Uint8Array): Line[] {
  return (
    decodeText(bytes)
      // DOS editors end a file with Ctrl-Z.
      .replaceAll("\x1a", "")
      .split(/\r\n?|\n/)
      .map((text, index) => ({ fileName, number: index + 1, fields: text.trim().split(/\s+/) }))
      .filter(({ fields: [first] }) => first !== "" && !first.startsWith("#"))
  );
}

const isFileName = (field: string) =>
  /^[~-]$|[a-z]/i.test(field) && !/^([-+]?[\d.,]+e[-+]?\d+|nan?|null|-?inf)$|:\d/i.test(field);

/** Columns of numbers or labels can pass for a record line, so the line after it must fit too. */
export function isHeader(head: Uint8Array): boolean {
  const lines = linesOf("", head).map((line) => line.fields);
  const [first, second] = lines;
  if (!first || !/^[^\s/,;:"'\p{Cc}]+(\/\d+)? -?\d+( |$)/u.test(first.join(" "))) return false;
  // A record of annotations alone has one line, of six fields at most.
  if (!second) return first.length >= 3 && first.length <= 6 && !/\p{Cc}/u.test(first.join(""));
  if (first[0].includes("/")) return /^[\w~-]+ \S+$/.test(second.join(" "));
  if (isFileName(second[0]) && /\.[a-z]\w*$/i.test(second[0]) && /^\d/.test(second[1] ?? "")) return true;
  // A file name without an extension could be any word, so then every signal line must be sound.
  const signals = lines.slice(1, 1 + Math.max(0, Number(first[1])));
  const isSignal = ([name, format = ""]: readonly string[]) =>
    isFileName(name) && FORMAT_FIELD.test(format) && isKnownFormat(Number.parseInt(format, 10));
  return signals.length > 0 && signals.every(isSignal);
}

/** Without a date the time of day cannot be compared with another file's clock. */
function clockOf(time = "", date = ""): number | undefined {
  const [, day, month, year] = /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(date)?.map(Number) ?? [];
  const midnightMs = Date.UTC(year, month - 1, day);
  const isRealDay = month >= 1 && month <= 12 && day >= 1 && midnightMs < Date.UTC(year, month, 1);
  if (!isRealDay || !/^(\d\d?:){0,2}\d\d?(\.\d*)?$/.test(time)) return undefined;
  const timeS = time.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
  return timeS < 86_400 ? midnightMs / 1000 + timeS : undefined;
}

function framesOf(line: Line, text = ""): number {
  const frames = Number(text);
  return text !== "" && Number.isInteger(frames) && frames >= 0 ? frames : refuse("header.length", line, text);
}

export async function readHeader(source: ByteSource): Promise<Header> {
  const { name, size } = source;
  if (size > MAX_HEADER_BYTES) throw new UserError(say("header.large", { name, size, limit: MAX_HEADER_BYTES }));
  const [first, ...rest] = linesOf(name, await source.read(0, size));
  if (!first) throw new UserError(say("header.empty", { name }));

  const [title, signalCount = "", rate = `${DEFAULT_FRAME_HZ}`, length = "0", time, date] = first.fields;
  const [record, segmentCount] = title.split("/");
  if (!/^\d+$/.test(signalCount) || Number(signalCount) > MAX_SIGNALS) refuse("header.signals", first, signalCount);
  // What follows a slash is a tape counter's frequency, which has no bearing on the samples.
  const frameHz = Number(rate.split("/")[0]);
  if (!(frameHz > 0 && frameHz <= MAX_FRAME_HZ)) refuse("header.rate", first, rate);
  const frames = framesOf(first, length) || undefined;
  const common = { fileName: name, record, frameHz, frames, startClockS: clockOf(time, date) };

  const isSegmented = segmentCount !== undefined;
  if (isSegmented && !/^0*[1-9]\d*$/.test(segmentCount)) refuse("header.segments", first, segmentCount);
  const stated = Number(segmentCount ?? signalCount);
  if (rest.length < stated) {
    const entry = isSegmented ? "header.fewSegments" : "header.fewSignals";
    throw new UserError(say(entry, { name, stated, found: rest.length }));
  }
  const lines = rest.slice(0, stated);
  if (!isSegmented) return { ...common, signals: lines.map(parseSignalLine), segments: [] };
  const segments = lines.map((line) => ({ record: line.fields[0], frames: framesOf(line, line.fields[1]) }));
  return { ...common, signals: [], segments };
}
