// AN, the converter (§ 3): it holds a voltage between the two thresholds and finds its code by successive approximation.

import { FULL_V } from "./adapter.ts";

/** The code of a missing sample. */
export const MISSING = -1;
const RECENT = 512;

/** One comparison for each bit, from the highest. */
export function approximate(volts: number, bits: number): number {
  const steps = (volts * (1 << bits)) / FULL_V;
  let code = 0;
  for (let bit = 1 << (bits - 1); bit > 0; bit >>= 1) code |= bit * +(steps >= (code | bit));
  return code;
}

export class Converter {
  total = 0;
  clipped = 0;
  missing = 0;
  clippedS = -Infinity;
  private readonly timesS = new Float64Array(RECENT);
  private readonly codes = new Int16Array(RECENT);

  constructor(
    private readonly bits: number,
    private readonly lowerV: number,
    private readonly upperV: number,
  ) {}

  convert(timeS: number, volts: number): number {
    let code = MISSING;
    if (Number.isFinite(volts)) {
      const held = Math.min(this.upperV, Math.max(this.lowerV, volts));
      if (held !== volts) {
        this.clipped++;
        this.clippedS = timeS;
      }
      code = approximate(held, this.bits);
    } else this.missing++;
    this.timesS[this.total % RECENT] = timeS;
    this.codes[this.total++ % RECENT] = code;
    return code;
  }

  /** The last conversions, oldest first, for a probe. */
  recent(fromS: number, toS: number): { timesS: number[]; codes: number[] } {
    const found = { timesS: [] as number[], codes: [] as number[] };
    for (let n = Math.max(0, this.total - RECENT); n < this.total; n++) {
      const timeS = this.timesS[n % RECENT];
      if (timeS < fromS || timeS > toS || this.codes[n % RECENT] === MISSING) continue;
      found.timesS.push(timeS);
      found.codes.push(this.codes[n % RECENT]);
    }
    return found;
  }
}
