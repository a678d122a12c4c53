// Input mode 1 (figure 2): codes are packed into words of core, and each full core is written to the computer's tape.
import { levelOf } from "./converters.ts";
import type { Span } from "./survey.ts";

export const WORD_BITS = 45;
/** With 3 or 5 codes in each, these hold the paper's 12,000 to 20,000 samples. */
export const CORE_WORDS = 4000;
export const CODES_A_WORD = { 12: 3, 7: 5 } as const;

export interface Scale extends Span {
  readonly bits: 7 | 12;
}

interface Zone extends Scale {
  readonly words: Float64Array;
  count: number;
}

/** Codes as values in the recording's unit. `values` may be `codes`. */
export function decode(codes: Float64Array, values: Float64Array, { bits, centre, range }: Scale): void {
  for (let i = 0; i < codes.length; i++) values[i] = centre + range * levelOf(codes[i], bits);
}

/** How many values a field of a word can take. A code is stored above zero, which stands for a missing sample. */
const fieldOf = (bits: 7 | 12) => 2 ** (WORD_BITS / CODES_A_WORD[bits]);

export class Core {
  /** The last is the one in core; the others are on tape. */
  private zones: Zone[] = [];
  /** The last word that was filled. */
  word = 0;

  get onTape(): number {
    return Math.max(0, this.zones.length - 1);
  }

  get address(): number {
    const zone = this.zones.at(-1);
    return zone ? Math.floor(zone.count / CODES_A_WORD[zone.bits]) : 0;
  }

  get stored(): number {
    return this.zones.reduce((sum, zone) => sum + zone.count, 0);
  }

  store(codes: Float64Array, { bits, centre, range }: Scale): void {
    const [perWord, field, zero] = [CODES_A_WORD[bits], fieldOf(bits), 2 ** (bits - 1) + 1];
    let zone = this.zones.at(-1);
    if (zone?.bits !== bits || zone.centre !== centre || zone.range !== range) zone = undefined;
    for (let i = 0; i < codes.length; i++) {
      if (!zone || zone.count === perWord * CORE_WORDS) {
        zone = { bits, centre, range, words: new Float64Array(CORE_WORDS), count: 0 };
        this.zones.push(zone);
      }
      const address = Math.floor(zone.count / perWord);
      zone.words[address] = zone.words[address] * field + (codes[i] + zero || 0);
      if (++zone.count % perWord === 0) this.word = zone.words[address];
    }
  }

  /** Reads back all that is stored, a zone at a time and in the recording's unit, and empties core and tape. */
  *readBack(): Generator<Float64Array> {
    for (const zone of this.zones.splice(0)) {
      const [perWord, field, zero] = [CODES_A_WORD[zone.bits], fieldOf(zone.bits), 2 ** (zone.bits - 1) + 1];
      const values = new Float64Array(zone.count);
      for (let first = 0; first < zone.count; first += perWord) {
        let word = zone.words[first / perWord];
        for (let i = Math.min(zone.count, first + perWord) - 1; i >= first; i--) {
          const rest = Math.floor(word / field);
          values[i] = (word - rest * field || Number.NaN) - zero;
          word = rest;
        }
      }
      decode(values, values, zone);
      yield values;
    }
  }
}
