// UU, the paper-tape punch (§ 3). Our code has eight tracks: six for data, the seventh marks a word's first row, and
// the eighth makes each row's count of holes odd, so that only blank tape has none.

import { addressOf, CORE_WORDS, type Contents, type Entry, wordsOf } from "./core.ts";

const PAPER_TAPE_VERSION = 1;
const BLANK_ROWS = 6;
const MARK = 0x40;
const PARITY = 0x80;

function withParity(row: number): number {
  let holes = 0;
  for (let rest = row; rest > 0; rest >>= 1) holes += rest & 1;
  return holes % 2 ? row : row | PARITY;
}

const rowsOf = (word: number) => [MARK | (word >> 12), (word >> 6) & 63, word & 63].map(withParity);

/** Blank tape, a word with the version and the first address, one with the count, and then the result's words. */
export function punch(contents: Contents, entry: Entry): Uint8Array<ArrayBuffer> {
  const words = [PAPER_TAPE_VERSION * CORE_WORDS + addressOf(entry), entry.words, ...wordsOf(contents, entry)];
  return Uint8Array.from([...Array<number>(BLANK_ROWS).fill(0), ...words.flatMap(rowsOf)]);
}
