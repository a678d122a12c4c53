// Ours: turns what the signal check found unusable into gaps, so that no program measures in or across it.
import type { Flaws } from "../../run/flaws.ts";

/** The jump into or out of a fault is spread about this far by the amplifier and the filter. */
const MARGIN_S = 0.05;

export class Blanker {
  /** Whether the last ordinate was unusable. */
  blanking = false;
  private room = new Float64Array(0);
  private count = 0;

  constructor(
    private readonly flaws: Flaws,
    private readonly longestClipS: number,
    private readonly startS: number,
    private readonly rateHz: number,
  ) {}

  /** The next ordinates, with NaN for the unusable ones. They are valid until the next call. */
  next(values: Float64Array): Float64Array {
    const { startS, rateHz, longestClipS } = this;
    const first = this.count;
    this.count += values.length;
    if (longestClipS === Infinity) return values;
    // Far enough to tell a long clip from a short one.
    const reachS = longestClipS + 2 * MARGIN_S;
    const indexAt = (timeS: number) =>
      Math.max(0, Math.min(values.length, Math.ceil((timeS - startS) * rateHz) - first));
    let usable = values;
    for (const flaw of this.flaws.within(startS + first / rateHz - reachS, startS + this.count / rateHz + reachS)) {
      if (flaw.fault === "clipped" && flaw.toS - flaw.fromS <= longestClipS) continue;
      if (usable === values) {
        if (values.length > this.room.length) this.room = new Float64Array(values.length);
        usable = this.room.subarray(0, values.length);
        usable.set(values);
      }
      usable.fill(Number.NaN, indexAt(flaw.fromS - MARGIN_S), indexAt(flaw.toS + MARGIN_S));
    }
    this.blanking = Number.isNaN(usable[values.length - 1]) && !Number.isNaN(values[values.length - 1]);
    return usable;
  }
}
