// How far one stage of the machine moves the curve.

/** The RMS difference between two curves, which are given piece by piece. Missing samples do not count. */
export class RmsDifference {
  private squares = 0;
  private count = 0;

  /** NaN until there is a sample. */
  get value(): number {
    return Math.sqrt(this.squares / this.count);
  }

  /** Compares all of `a` with `b` from `offset` on. */
  add(a: ArrayLike<number>, b: ArrayLike<number>, offset = 0): this {
    let { squares, count } = this;
    for (let i = 0; i < a.length; i++) {
      const difference = a[i] - b[i + offset];
      if (Number.isNaN(difference)) continue;
      squares += difference * difference;
      count++;
    }
    this.squares = squares;
    this.count = count;
    return this;
  }
}
