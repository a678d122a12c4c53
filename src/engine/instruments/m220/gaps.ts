// Where the program was given no curve, because samples were missing or unusable.
import { firstWhere } from "../../dsp/search.ts";

export class Gaps {
  /** Ordinates so far, and those of them that lie in a gap. */
  count = 0;
  lost = 0;
  /** The first ordinate of each gap and the first after it, in turn. The last gap may still be open. */
  private readonly edges: number[] = [];

  push(values: Float64Array): void {
    const { edges } = this;
    let open = edges.length % 2 === 1;
    for (let i = 0; i < values.length; i++) {
      const missing = Number.isNaN(values[i]);
      if (missing) this.lost++;
      if (missing !== open) edges.push(this.count + i);
      open = missing;
    }
    this.count += values.length;
  }

  /** Whether any ordinate from one index to another lies in a gap. */
  touches(from: number, to: number): boolean {
    const { edges } = this;
    const after = firstWhere(edges.length, (at) => edges[at] > from);
    return after % 2 === 1 || edges[after] <= to;
  }
}
