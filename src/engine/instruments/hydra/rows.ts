import { firstWhere } from "../../dsp/search.ts";

const PAGE_BITS = 8;
const IN_PAGE = (1 << PAGE_BITS) - 1;

type Page = Float64Array | Float32Array | Int16Array;

/** A table of numbers that grows a page at a time, so that a month of beats is never copied and holds no objects. */
export class Rows {
  length = 0;
  private readonly pages: Page[] = [];

  constructor(
    private readonly Type: new (length: number) => Page,
    readonly width: number,
  ) {}

  get(row: number, column: number): number {
    return this.pages[row >> PAGE_BITS][(row & IN_PAGE) * this.width + column];
  }

  /** `row` is one that it has, or the next. */
  set(row: number, column: number, value: number): void {
    if (row === this.length && (this.length++ & IN_PAGE) === 0) this.pages.push(new this.Type(this.width << PAGE_BITS));
    this.pages[row >> PAGE_BITS][(row & IN_PAGE) * this.width + column] = value;
  }
}

/** The index of the last of some ascending times that is not after `timeS`, or −1. */
export function lastUpTo(length: number, timeOf: (index: number) => number, timeS: number): number {
  return firstWhere(length, (index) => !(timeOf(index) <= timeS)) - 1;
}
