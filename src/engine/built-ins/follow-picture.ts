// Finds the trace in a picture: the path from the left edge to the right that stays best in the strongest ink.

import { quantile } from "../dsp/statistics.ts";

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and opacity, row by row from the top. */
  readonly data: Uint8ClampedArray;
}

/** Less contrast than this, out of 255, is the grain of the paper. */
const LEAST_CONTRAST = 24;
/** The cost of one pixel up or down, in ink and over bare paper, where a column without ink costs 1. */
const [IN_INK, OVER_PAPER] = [0.004, 0.12];

/** How strongly each pixel is inked, from 0 to 1, column by column. It serves for light on dark too. */
function inkOf({ width, height, data }: Picture): Float64Array | undefined {
  const light = new Float64Array(width * height).map((_, at) => {
    const pixel = 4 * ((at % height) * width + Math.floor(at / height));
    const grey = 0.45 * data[pixel] + 0.45 * data[pixel + 1] + 0.1 * data[pixel + 2];
    return 255 - ((255 - grey) * data[pixel + 3]) / 255;
  });
  const strongest: number[] = [];
  for (let x = 0; x < width; x++) {
    // Each column has its own paper tone, which takes out uneven light and upright grid lines.
    const column = light.subarray(x * height, (x + 1) * height);
    const paper = quantile(column, 0.5);
    column.set(column.map((value) => Math.abs(value - paper)));
    strongest.push(Math.max(...column));
  }
  const full = quantile(strongest, 0.75);
  return full < LEAST_CONTRAST ? undefined : light.map((value) => Math.min(1, value / full) ** 2);
}

/** The cheapest path's row in each column, by dynamic programming. */
function cheapestPath(ink: Float64Array, width: number, height: number): number[] {
  const cost = new Float64Array(height);
  const cameFrom = new Uint16Array(width * height);
  for (let x = 0; x < width; x++) {
    const base = x * height;
    for (let y = 0; y < height; y++) {
      cost[y] += 1 - ink[base + y];
      cameFrom[base + y] = y;
    }
    for (const step of [1, -1]) {
      for (let y = step > 0 ? 1 : height - 2; y >= 0 && y < height; y += step) {
        const moved = cost[y - step] + IN_INK + OVER_PAPER * (1 - Math.sqrt(ink[base + y]));
        if (moved >= cost[y]) continue;
        cost[y] = moved;
        cameFrom[base + y] = cameFrom[base + y - step];
      }
    }
  }
  const rows = Array<number>(width);
  for (let x = width - 1, y = cost.indexOf(Math.min(...cost)); x >= 0; x--) y = rows[x] = cameFrom[x * height + y];
  return rows;
}

/** The trace's height in each column, from −1 at the bottom to 1 at the top. Undefined if there is no trace. */
export function followPicture(picture: Picture): number[] | undefined {
  const { width, height } = picture;
  const ink = width > 1 && height > 2 ? inkOf(picture) : undefined;
  if (!ink) return undefined;
  const path = cheapestPath(ink, width, height);
  const runs = path.map((row, x) => {
    const inked = (y: number) => y >= 0 && y < height && ink[x * height + y] > 0.3;
    let [top, bottom] = [row, row];
    while (inked(top - 1)) top--;
    while (inked(bottom + 1)) bottom++;
    return { top, bottom };
  });
  const penPx = quantile(
    runs.map(({ top, bottom }) => bottom - top),
    0.25,
  );
  return runs.map(({ top, bottom }, x) => {
    // Where a steep stroke turns round, its tip is wanted and not its middle.
    const near = runs.slice(Math.max(0, x - 3), x + 4);
    const isTop = near.every((run) => run.top >= top);
    const isBottom = near.every((run) => run.bottom <= bottom);
    const tip = isTop !== isBottom && bottom - top > 2 * penPx;
    const row = tip ? (isTop ? top + penPx / 2 : bottom - penPx / 2) : (top + bottom) / 2;
    return 1 - (2 * row) / (height - 1);
  });
}
