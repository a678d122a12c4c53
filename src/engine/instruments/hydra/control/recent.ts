/** The last few values of a figure, and the one of them that has a given rank, from 0 for the least. */
export class Recent {
  private readonly values: number[] = [];
  private readonly sorted: number[] = [];

  constructor(
    private readonly kept: number,
    private readonly rank: number,
  ) {}

  add(value: number): number {
    const { values, sorted } = this;
    let at = values.length < this.kept ? values.length : sorted.indexOf(values[0]);
    if (values.push(value) > this.kept) values.shift();
    for (; at < sorted.length - 1 && sorted[at + 1] < value; at++) sorted[at] = sorted[at + 1];
    for (; at > 0 && sorted[at - 1] > value; at--) sorted[at] = sorted[at - 1];
    sorted[at] = value;
    return sorted[Math.floor(this.rank * sorted.length)];
  }

  restart(value: number): void {
    this.values.length = this.sorted.length = 0;
    this.add(value);
  }
}
