// The Minsk-2's side: each word goes from register Р1 to the core memory, and into a running checksum.

import { grown } from "../../dsp/grown.ts";

export const COUNTER_BITS = 15;
export const MOST_COUNT = 2 ** COUNTER_BITS - 1;
/** A stored word is its count, with these flags. `DOUBTFUL` is our note that it stands for no value. */
export const SIGN = 1 << COUNTER_BITS;
export const DOUBTFUL = SIGN << 1;
/** Far more than the machine had: a whole reel at the paper's rates. */
export const MOST_WORDS = 525_000;

const SIGN_OF_37 = 2 ** 36;

/** The machine's word of 37 bits: the stimulus mark in the sign, the count in the lowest 15. */
export const machineWord = (word: number): number => (word & MOST_COUNT) + (word & SIGN ? SIGN_OF_37 : 0);

/** A sum of 37 bits whose carry out of the sign goes round to the lowest bit. */
export function cyclicSum(sum: number, word: number): number {
  const total = sum + machineWord(word);
  return total >= 2 * SIGN_OF_37 ? total - 2 * SIGN_OF_37 + 1 : total;
}

/** A word of 37 bits as the machine printed it: a sign and twelve octal digits. */
export const octal = (bits: number): string =>
  `${bits >= SIGN_OF_37 ? "-" : "+"}${(bits % SIGN_OF_37).toString(8).padStart(12, "0")}`;

export class Memory {
  length = 0;
  checksum = 0;
  private cells = new Uint32Array(1 << 12);

  get full(): boolean {
    return this.length === MOST_WORDS;
  }

  get words(): Uint32Array {
    return this.cells.subarray(0, this.length);
  }

  store(word: number): void {
    if (this.full) return;
    if (this.length === this.cells.length) {
      this.cells = grown(this.cells, Math.min(MOST_WORDS, 4 * this.length));
    }
    this.cells[this.length++] = word;
    this.checksum = cyclicSum(this.checksum, word);
  }
}
