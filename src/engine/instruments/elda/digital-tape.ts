// UU, the digital magnetic tape ND (§ 3). It is written in characters of 6 bits: three to a word, or one to a direct sample.

import { grown } from "../../dsp/grown.ts";
import { inputAt, voltsOfCode } from "./adapter.ts";
import type { Calibration } from "./core.ts";

const TAPE_VERSION = 1;
export const REEL_CHARACTERS = 2 ** 23;
const MOST_FILES = 99;

/** What precedes a file on the tape. The names are those of the saved form. */
export interface FileLabel {
  readonly content: "samples" | "peaks" | "pulses" | "memory";
  readonly path: "flywheel" | "direct" | "dump";
  /** The recording's number, where several are open. */
  readonly recording?: number;
  readonly channel: string;
  readonly start_s: number;
  readonly clock_hz: number;
  readonly external_clock: boolean;
  /** A datum d, or a pulse's amplitude d, stands for `zero + step × d` of `unit`. */
  readonly unit: string;
  readonly zero: number;
  readonly step: number;
  /** In a histogram, datum i counts the values around `zero + step × i` of this `unit`. */
  readonly bins?: Pick<FileLabel, "unit" | "zero" | "step">;
}

export interface FileSummary extends FileLabel {
  readonly length: number;
  readonly lost: number;
}

/** Behind the logarithm no straight line leads back to the input, so those files are in the converter's volts. */
export function lineOf({ scale, bits, unit }: Calibration): Pick<FileLabel, "unit" | "zero" | "step"> {
  const [zero, next] = [0, 1].map((code) => voltsOfCode(code, bits)).map((v) => (scale.log ? v : inputAt(scale, v)));
  return { unit: scale.log ? "V" : unit, zero, step: next - zero };
}

/** A closed file as plain data, which the page holds in case the worker dies. */
export type FileCopy = Pick<TapeFile, "label" | "lost" | "words">;

export class TapeFile {
  lost = 0;
  private data = new Uint32Array(1024);
  length = 0;
  /** Characters to a datum. */
  readonly width: number;

  constructor(readonly label: FileLabel) {
    this.width = label.path === "direct" ? 1 : 3;
  }

  append(datum: number): void {
    if (this.length === this.data.length) {
      this.data = grown(this.data, 2 * this.length);
    }
    this.data[this.length++] = datum;
  }

  get words(): Uint32Array {
    return this.data.subarray(0, this.length);
  }

  get summary(): FileSummary {
    return { ...this.label, length: this.length, lost: this.lost };
  }
}

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** One letter of the Base64 alphabet for each character on the tape, a word's highest first. */
function lettersOf({ words, width }: TapeFile): string {
  const parts: string[] = [];
  for (let from = 0; from < words.length; from += 2048) {
    const letters: number[] = [];
    for (const word of words.subarray(from, from + 2048)) {
      for (let shift = 6 * (width - 1); shift >= 0; shift -= 6) letters.push(ALPHABET.charCodeAt((word >> shift) & 63));
    }
    parts.push(String.fromCharCode(...letters));
  }
  return parts.join("");
}

/** The first data of a saved file. */
export function dataIn({ data, characters, length }: Reel["files"][number], most: number): number[] {
  return Array.from({ length: Math.min(most, length) }, (_, i) =>
    [...data.slice(i * characters, (i + 1) * characters)].reduce((word, each) => 64 * word + ALPHABET.indexOf(each), 0),
  );
}

export class DigitalTape {
  files: TapeFile[];
  used: number;
  /** Something did not fit. */
  full = false;

  /** Files are never written to once they are closed, so another drive may share them. */
  constructor(files: readonly TapeFile[] = []) {
    this.files = [...files];
    this.used = files.reduce((sum, file) => sum + file.length * file.width, 0);
  }

  /** Starts a file at the end of the tape. It takes the place of `instead`, an earlier take of the same run. */
  open(label: FileLabel, instead?: TapeFile): TapeFile {
    if (instead && this.files.includes(instead)) {
      this.files = this.files.filter((file) => file !== instead);
      this.used -= instead.length * instead.width;
    }
    const file = new TapeFile(label);
    this.full = this.files.length >= MOST_FILES || this.used + file.width > REEL_CHARACTERS;
    if (!this.full) this.files.push(file);
    return file;
  }

  write(file: TapeFile, datum: number): void {
    this.full ||= this.used + file.width > REEL_CHARACTERS;
    if (this.full) return;
    file.append(datum);
    this.used += file.width;
  }

  /** Puts lost files back, ahead of those written since. */
  restore(copies: readonly FileCopy[]): void {
    const files = copies.map(({ label, lost, words }) => {
      const file = new TapeFile(label);
      file.lost = lost;
      for (const word of words) file.append(word);
      this.used += file.length * file.width;
      return file;
    });
    this.files = [...files, ...this.files];
  }

  /** The saved form. */
  unload() {
    const files = this.files.map((file) => ({ ...file.summary, characters: file.width, data: lettersOf(file) }));
    return { format: "elda-tape", version: TAPE_VERSION, files };
  }
}

export type Reel = ReturnType<DigitalTape["unload"]>;
