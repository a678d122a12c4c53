// A trigger is known only a moment after its time, so the curve is kept, and each period is cut out afterwards.

/** The last seconds of an input, by the number of the sample. */
export class Memory {
  /** How many samples it has been given. */
  length = 0;
  private readonly ring: Float64Array;
  private readonly mask: number;

  constructor(
    readonly rateHz: number,
    seconds: number,
  ) {
    this.ring = new Float64Array(2 ** Math.ceil(Math.log2(seconds * rateHz + 8)));
    this.mask = this.ring.length - 1;
  }

  put(value: number): void {
    this.ring[this.length++ & this.mask] = value;
  }

  push(block: Float64Array): void {
    for (let i = 0; i < block.length; i++) this.put(Number.isFinite(block[i]) ? block[i] : Number.NaN);
  }

  /** NaN for a sample that is missing, forgotten or still to come. */
  at(index: number): number {
    const held = index >= 0 && index < this.length && index >= this.length - this.ring.length;
    return held ? this.ring[index & this.mask] : Number.NaN;
  }

  /** The value at a time from the first sample, interpolated. */
  valueAt(timeS: number): number {
    const place = Math.max(0, timeS * this.rateHz);
    const index = Math.floor(place);
    const next = this.at(index + 1);
    return this.at(index) + (Number.isNaN(next) ? 0 : (place - index) * (next - this.at(index)));
  }
}
