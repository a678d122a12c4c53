// The fixed-width fields of the header (Kemp et al. 1992, figure 1), in order, each with its width in bytes.

import { decimalOf } from "../../decimal.ts";

export const FILE_FIELDS = {
  version: 8,
  "local patient identification": 80,
  "local recording identification": 80,
  startdate: 8,
  starttime: 8,
  "number of bytes in header record": 8,
  reserved: 44,
  "number of data records": 8,
  "duration of a data record": 8,
  "number of signals": 4,
} as const;

/** Each of these is repeated for all signals before the next begins. */
export const SIGNAL_FIELDS = {
  label: 16,
  "transducer type": 80,
  "physical dimension": 8,
  "physical minimum": 8,
  "physical maximum": 8,
  "digital minimum": 8,
  "digital maximum": 8,
  prefiltering: 80,
  "nr of samples in each data record": 8,
  reserved: 32,
} as const;

export type FileField = keyof typeof FILE_FIELDS;
export type SignalField = keyof typeof SIGNAL_FIELDS;

/** The size of the file's own fields, and of each signal's. */
export const BLOCK_BYTES = 256;

const utf8 = new TextDecoder("utf-8", { fatal: true });
const latin1 = new TextDecoder("latin1");

/** The standard asks for ASCII in the header and UTF-8 in annotations. Recorders write Latin-1 in both. */
export function decode(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    return latin1.decode(bytes);
  }
}

function fieldOf(bytes: Uint8Array, widths: Readonly<Record<string, number>>, field: string, index = 0, count = 1) {
  let offset = 0;
  for (const [name, width] of Object.entries(widths)) {
    if (name === field) break;
    offset += width * count;
  }
  const width = widths[field];
  const text = decode(bytes.subarray(offset + index * width, offset + (index + 1) * width));
  return text.replace(/\p{Cc}/gu, " ").trim();
}

export function fileField(head: Uint8Array, field: FileField): string {
  return fieldOf(head, FILE_FIELDS, field);
}

/** `blocks` is the part of the header after its first 256 bytes. */
export function signalField(blocks: Uint8Array, field: SignalField, index: number): string {
  return fieldOf(blocks, SIGNAL_FIELDS, field, index, blocks.length / BLOCK_BYTES);
}

/** NaN unless the field is one finite number. Some recorders write a decimal comma. */
export function numberOf(text: string): number {
  const value = decimalOf(text);
  return Number.isFinite(value) ? value : Number.NaN;
}
