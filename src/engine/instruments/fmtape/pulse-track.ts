// One track of the tape, recorded to saturation: all that it holds is the place of each pulse.

/** Places are kept to a thousandth of a millimetre, in 16 bits from the start of a page. */
const GRAINS_PER_MM = 1024;
const PAGE_MM = 64;
/** More than a page holds at the highest carrier and the lowest speed. */
const MOST_ON_A_PAGE = 1 << 14;
const BLANK = new Uint16Array(0);

function firstFrom(grains: Uint16Array, count: number, grain: number): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (grains[middle] < grain) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class PulseTrack {
  /** A finished page is never changed, so copies of the tape share it. */
  private pages: (Uint16Array | undefined)[] = [];
  /** The page under the recording head, or −1, and its pulses up to the head. */
  private openPage = -1;
  private readonly open = new Uint16Array(MOST_ON_A_PAGE);
  private openCount = 0;
  private headMm = 0;

  /** Puts the erasing and recording heads on the tape. What lies before them stays. */
  lower(mm: number): void {
    this.openPage = Math.floor(mm / PAGE_MM);
    const old = this.pages[this.openPage] ?? BLANK;
    this.openCount = firstFrom(old, old.length, (mm - this.openPage * PAGE_MM) * GRAINS_PER_MM);
    this.open.set(old.subarray(0, this.openCount));
    this.headMm = mm;
  }

  /** Moves the lowered heads on, erasing. */
  eraseTo(mm: number): void {
    for (; mm >= (this.openPage + 1) * PAGE_MM; this.openPage++) {
      this.pages[this.openPage] = this.openCount ? this.open.slice(0, this.openCount) : BLANK;
      this.openCount = 0;
    }
    this.headMm = mm;
  }

  put(mm: number): void {
    this.eraseTo(mm);
    if (this.openCount < MOST_ON_A_PAGE) this.open[this.openCount++] = (mm - this.openPage * PAGE_MM) * GRAINS_PER_MM;
  }

  lift(): void {
    this.pages = this.finished();
    this.openPage = -1;
  }

  copy(): PulseTrack {
    const copy = new PulseTrack();
    copy.pages = this.finished();
    return copy;
  }

  /** Puts the pulses from `fromMm` up to `toMm` into `out`, as shares of that stretch, and gives their number. */
  read(fromMm: number, toMm: number, out: Float64Array): number {
    let found = 0;
    const scale = 1 / ((toMm - fromMm) * GRAINS_PER_MM);
    for (let page = Math.max(0, Math.floor(fromMm / PAGE_MM)); page * PAGE_MM < toMm; page++) {
      const grains = page === this.openPage ? this.open : (this.pages[page] ?? BLANK);
      const count = page === this.openPage ? this.openCount : grains.length;
      const from = (fromMm - page * PAGE_MM) * GRAINS_PER_MM;
      const to = (toMm - page * PAGE_MM) * GRAINS_PER_MM;
      for (let i = firstFrom(grains, count, from); i < count && grains[i] < to && found < out.length; i++) {
        out[found++] = (grains[i] - from) * scale;
      }
    }
    return found;
  }

  /** The pages, with the open one closed by what an earlier recording left beyond the heads. */
  private finished(): (Uint16Array | undefined)[] {
    const pages = this.pages.slice();
    if (this.openPage < 0) return pages;
    const old = pages[this.openPage] ?? BLANK;
    const rest = old.subarray(firstFrom(old, old.length, (this.headMm - this.openPage * PAGE_MM) * GRAINS_PER_MM));
    pages[this.openPage] = Uint16Array.from([...this.open.subarray(0, this.openCount), ...rest]);
    return pages;
  }
}
