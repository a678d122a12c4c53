/**
 * The indices, from `start` up to `end`, that draw the same line as all of them: in each column the lowest and the
 * highest value, and the first and last that are missing, in their own order. `columnOf` never falls.
 */
export function thinned(
  values: ArrayLike<number>,
  start: number,
  end: number,
  columnOf: (index: number) => number,
): number[] {
  const kept: number[] = [];
  for (let i = start; i < end; ) {
    const column = Math.floor(columnOf(i));
    let low = -1;
    let high = -1;
    let firstHole = -1;
    let lastHole = -1;
    do {
      if (Number.isFinite(values[i])) {
        if (low < 0 || values[i] < values[low]) low = i;
        if (high < 0 || values[i] >= values[high]) high = i;
      } else {
        if (firstHole < 0) firstHole = i;
        lastHole = i;
      }
    } while (++i < end && columnOf(i) < column + 1);
    for (const index of [low, high, firstHole, lastHole].sort((a, b) => a - b)) {
      if (index >= 0 && index !== kept.at(-1)) kept.push(index);
    }
  }
  return kept;
}
