// UN, the core memory (§ 3): 1024 words of 18 bits, in eight pages of 128.

import type { Stretch } from "../../formats/recording.ts";
import type { Scale } from "./adapter.ts";
import type { EldaSettings } from "./settings.ts";

export const PAGES = 8;
export const PAGE_WORDS = 128;
export const CORE_WORDS = PAGES * PAGE_WORDS;
export const WORD_BITS = 18;
export const WORD_MASK = 2 ** WORD_BITS - 1;

export type Kind = "average" | "samples" | "peaks" | "pulses" | "amplitude" | "interval" | "latency" | "flywheel";

/** What it takes to read words as a measurement. */
export interface Calibration {
  /** The recording's number and its stretch, where several are open. */
  readonly recording?: number;
  readonly stretch?: Stretch;
  readonly label: string;
  /** What was on the sync input, with its chosen codes. */
  readonly sync?: string;
  readonly unit: string;
  readonly scale: Scale;
  readonly bits: number;
  readonly clockHz: number;
}

/** What an operator would note in the log about one result in the core. */
export interface Entry {
  readonly kind: Kind;
  readonly page: number;
  readonly calibration: Calibration;
  words: number;
  /** Sweeps added, or syncs for a latency histogram. */
  sweeps: number;
  /** Data counted or stored, and those that fell past the last bin. */
  count: number;
  beyond: number;
  overflowed: boolean;
  /** The calibration changed while it grew. */
  mixed: boolean;
  /** The settings of the pass that made it. None if a knob was turned while it grew. */
  settings?: Partial<EldaSettings>;
}

export interface Contents {
  readonly words: Uint32Array;
  /** How many samples each word of an average holds: the sweeps of modes a and c differ in length. */
  readonly addends: Uint32Array;
  readonly entries: readonly Entry[];
}

type Span = Pick<Entry, "page" | "words">;

export const addressOf = ({ page }: Span): number => (page - 1) * PAGE_WORDS;

export const overlap = (a: Span, b: Span): boolean =>
  addressOf(a) < addressOf(b) + b.words && addressOf(b) < addressOf(a) + a.words;

export const entryAt = ({ entries }: Contents, page: number): Entry | undefined =>
  entries.find((entry) => overlap(entry, { page, words: 1 }));

export const wordsOf = ({ words }: Contents, entry: Entry): Uint32Array =>
  words.subarray(addressOf(entry), addressOf(entry) + entry.words);

export class Core implements Contents {
  readonly words = new Uint32Array(CORE_WORDS);
  readonly addends = new Uint32Array(CORE_WORDS);
  entries: Entry[] = [];
  /** Set by whatever changes it, so that an unchanged core is not sent to the page again. */
  touched = true;
  private copy: Contents | undefined;

  /** Takes over the results of another core, where its own pages are free. */
  load(other: Contents): void {
    for (const entry of other.entries) {
      if (this.entries.some((own) => overlap(own, entry))) continue;
      const from = addressOf(entry);
      this.words.set(wordsOf(other, entry), from);
      this.addends.set(other.addends.subarray(from, from + entry.words), from);
      this.entries.push({ ...entry });
    }
    this.touched = true;
  }

  /** Erases every result that has a word in the span. */
  erase(span: Span): void {
    for (const entry of this.entries.filter((each) => overlap(each, span))) {
      for (const array of [this.words, this.addends]) array.fill(0, addressOf(entry), addressOf(entry) + entry.words);
    }
    this.entries = this.entries.filter((each) => !overlap(each, span));
    this.touched = true;
  }

  open(kind: Kind, { page, words }: Span, calibration: Calibration): Entry {
    this.erase({ page, words });
    const entry = { kind, page, words, calibration, sweeps: 0, count: 0, beyond: 0, overflowed: false, mixed: false };
    this.entries.push(entry);
    return entry;
  }

  /** One memory cycle: read, add, write back. A carry out of the eighteenth bit is lost. */
  add(entry: Entry, offset: number, value: number): number {
    const address = addressOf(entry) + offset;
    const sum = this.words[address] + value;
    if (sum > WORD_MASK) entry.overflowed = true;
    this.words[address] = sum & WORD_MASK;
    this.addends[address]++;
    return this.words[address];
  }

  /** Instruction 9. */
  sum(): number {
    return this.words.reduce((sum, word) => sum + word, 0);
  }

  snapshot(): Contents {
    if (this.touched || !this.copy) {
      const entries = this.entries.map((entry) => ({ ...entry })).sort((a, b) => a.page - b.page);
      this.copy = { words: this.words.slice(), addends: this.addends.slice(), entries };
    }
    this.touched = false;
    return this.copy;
  }
}
