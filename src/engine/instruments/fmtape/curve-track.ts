// A curve laid along the tape: the magnetisation of a direct recording, or the original for comparison.

/** The tape that passes in one step at the paper's speed. */
export const CELL_MM = 0.47625;
const PAGE_BITS = 12;
const PAGE_CELLS = 1 << PAGE_BITS;
/** Places are counted in cells. A sliver this thin is a rounding error. */
const SLIVER = 1e-4;

export class CurveTrack {
  private pages: (Float32Array | undefined)[] = [];
  /** The cell being written, and what it has taken so far. */
  private cell = -1;
  private sum = 0;
  private length = 0;

  /** NaN erases. */
  write(fromMm: number, toMm: number, value: number): void {
    const from = fromMm / CELL_MM;
    const to = toMm / CELL_MM;
    for (let cell = Math.floor(from + SLIVER); cell < to - SLIVER; cell++) {
      if (cell !== this.cell) this.sum = this.length = 0;
      this.cell = cell;
      const length = Math.min(to, cell + 1) - Math.max(from, cell);
      this.sum += value * length;
      this.length += length;
      let page = this.pages[cell >> PAGE_BITS];
      if (!page && Number.isNaN(value)) continue;
      if (!page) page = this.pages[cell >> PAGE_BITS] = new Float32Array(PAGE_CELLS).fill(Number.NaN);
      page[cell & (PAGE_CELLS - 1)] = this.sum / this.length;
    }
  }

  /** NaN if any of the stretch is blank. */
  mean(fromMm: number, toMm: number): number {
    const from = fromMm / CELL_MM;
    const to = toMm / CELL_MM;
    let sum = 0;
    let total = 0;
    for (let cell = Math.floor(from + SLIVER); cell < to - SLIVER; cell++) {
      const page = this.pages[cell >> PAGE_BITS];
      if (!page) return Number.NaN;
      const length = Math.min(to, cell + 1) - Math.max(from, cell);
      sum += page[cell & (PAGE_CELLS - 1)] * length;
      total += length;
    }
    return sum / total;
  }

  copy(): CurveTrack {
    const copy = new CurveTrack();
    copy.pages = this.pages.map((page) => page?.slice());
    return copy;
  }
}
