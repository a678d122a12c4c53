// The header of a file being written, with the scale that it states for each signal.

import { BLOCK_BYTES, FILE_FIELDS, type FileField, SIGNAL_FIELDS, type SignalField } from "./fields.ts";
import { isAnnotationLabel } from "./header.ts";

/** What a signal's samples span, gathered before the header is written. */
export interface Extent {
  low: number;
  high: number;
  whole: boolean;
}

/** Takes some samples into an extent, and gives how many of them had a value. */
export function widen(extent: Extent, values: ArrayLike<number>, from: number, to: number): number {
  let found = 0;
  for (let i = from; i < to; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) continue;
    if (value < extent.low) extent.low = value;
    if (value > extent.high) extent.high = value;
    extent.whole &&= Number.isInteger(value);
    found++;
  }
  return found;
}

export interface Scale {
  /** As written in the header. The samples are quantised against these, and not against the unrounded range. */
  readonly physical: readonly [min: string, max: string];
  readonly digitalMax: number;
}

export const DIGITAL_MIN = -32_768;
const STEPS = 65_535;

/** The nearest number of at most eight characters that is not on the inner side of `value`. */
function outward(value: number, direction: 1 | -1): string {
  const size = Math.abs(value);
  const plain = size === 0 || (size >= 1e-4 && size < 9_999_999);
  for (let digits = 6; ; digits--) {
    const write = (x: number) => (plain ? String(Number(x.toFixed(digits))) : x.toExponential(digits).toUpperCase());
    let text = write(value);
    const lastPlace = 10 ** ((plain ? 0 : Math.floor(Math.log10(size))) - digits);
    if ((Number(text) - value) * direction < 0) text = write(Number(text) + direction * lastPlace);
    if (text.length <= 8 || digits === 0) return text;
  }
}

export function scaleOf({ low, high, whole }: Extent, range?: readonly [number, number]): Scale {
  const digitalMax = DIGITAL_MIN + STEPS;
  if (range && range[0] !== range[1] && range.every(Number.isFinite)) {
    return { physical: [outward(Math.min(...range), -1), outward(Math.max(...range), 1)], digitalMax };
  }
  if (low > high) return { physical: ["-1", "1"], digitalMax };
  // Both scales leave room at each end: a sample on a rail would read as clipped, and the lower one marks the missing.
  if (whole && high - low + 2 <= STEPS && Math.max(-low, high) < 9_999_999) {
    return { physical: [String(low - 1), String(high + 1)], digitalMax: DIGITAL_MIN + high - low + 2 };
  }
  const margin = Math.max((high - low) / 1000, Math.max(-low, high) * 1e-8, 1e-99);
  return { physical: [outward(low - margin, -1), outward(high + margin, 1)], digitalMax };
}

export interface WrittenSignal extends Scale {
  readonly label: string;
  readonly unit: string;
  readonly samplesPerRecord: number;
}

export interface WrittenHeader {
  readonly signals: readonly WrittenSignal[];
  readonly annotationSamples: number;
  readonly records: number;
  readonly recordS: number;
  readonly continuous: boolean;
  readonly note: string;
}

/** A header holds printable ASCII only. The standard spells micro as "u" and degrees Celsius as "degC". */
function ascii(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/μ/g, "u")
    .replace(/°/g, "deg")
    .replace(/Ω/g, "Ohm")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/\s/g, " ")
    .replace(/[^ -~]/gu, "?")
    .trim();
}

function signalFields(signal: WrittenSignal): Partial<Record<SignalField, string | number>> {
  return {
    label: signal.label,
    "physical dimension": signal.unit,
    "physical minimum": signal.physical[0],
    "physical maximum": signal.physical[1],
    "digital minimum": DIGITAL_MIN,
    "digital maximum": signal.digitalMax,
    "nr of samples in each data record": signal.samplesPerRecord,
  };
}

function ordinary(signal: WrittenSignal): WrittenSignal {
  const label = ascii(signal.label).slice(0, SIGNAL_FIELDS.label).trim();
  return { ...signal, label: isAnnotationLabel(label) ? "Annotations" : label };
}

export function headerBytes(header: WrittenHeader): Uint8Array {
  const signals = [
    ...header.signals.map(ordinary),
    {
      label: "EDF Annotations",
      unit: "",
      physical: ["-1", "1"],
      digitalMax: 32_767,
      samplesPerRecord: header.annotationSamples,
    } as const,
  ].map(signalFields);
  // "X" is how EDF+ withholds a subfield, and 01.01.85 how it withholds the date.
  const file: Record<FileField, string | number> = {
    version: 0,
    "local patient identification": "X X X X",
    "local recording identification": `Startdate X X X X ${header.note}`,
    startdate: "01.01.85",
    starttime: "00.00.00",
    "number of bytes in header record": BLOCK_BYTES * (signals.length + 1),
    reserved: header.continuous ? "EDF+C" : "EDF+D",
    "number of data records": header.records,
    "duration of a data record": header.recordS,
    "number of signals": signals.length,
  };
  const lay = (widths: Record<string, number>, rows: readonly Partial<Record<string, string | number>>[]) =>
    Object.entries(widths)
      .flatMap(([field, width]) =>
        rows.map((row) =>
          ascii(String(row[field] ?? ""))
            .slice(0, width)
            .padEnd(width),
        ),
      )
      .join("");
  return new TextEncoder().encode(lay(FILE_FIELDS, [file]) + lay(SIGNAL_FIELDS, signals));
}
