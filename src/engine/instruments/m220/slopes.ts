// How steep the curve is in the band of the QRS complex, by the R-wave detector's own measure.
import { grown } from "../../dsp/grown.ts";
import { CandidateFinder, ENVELOPE_HZ } from "../../dsp/r-wave-candidates.ts";
import { quantile } from "../../dsp/statistics.ts";

export class Slopes {
  private held = new Float32Array(1024);
  private count = 0;
  readonly finder: CandidateFinder;

  constructor(rateHz: number) {
    this.finder = new CandidateFinder(rateHz, {
      candidate() {},
      envelope: (value) => {
        if (this.count === this.held.length) this.held = grown(this.held, 2 * this.count);
        this.held[this.count++] = value;
      },
    });
  }

  /** The value at a share of the way up those near a time, which counts from the first ordinate. */
  near(timeS: number, reachS: number, share: number): number {
    const from = Math.max(0, Math.ceil((timeS - reachS) * ENVELOPE_HZ));
    const to = Math.min(this.count, Math.floor((timeS + reachS) * ENVELOPE_HZ) + 1);
    return quantile(this.held.subarray(from, to), share);
  }
}
