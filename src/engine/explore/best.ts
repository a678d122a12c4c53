// A figure over several recordings: its median, and the best value of a setting with what that is worth elsewhere.

import { quantile } from "../dsp/statistics.ts";

/** A figure at each point of a sweep. Null cannot be had, and undefined has not been computed. */
export type Line = readonly (number | null | undefined)[];

const isNumber = (value: Line[number]): value is number => typeof value === "number";

/**
 * A point has a median once every line has been computed there, and most of those that have any figure have one there.
 * Otherwise it would be another group's.
 */
export function medianLine(lines: readonly Line[]): Line {
  const speaking = lines.filter((line) => line.some(isNumber)).length;
  return Array.from(lines.at(0) ?? [], (_, at) => {
    const all = lines.map((line) => line[at]);
    if (all.includes(undefined)) return undefined;
    const values = all.filter(isNumber);
    return 2 * values.length > speaking ? quantile(values, 0.5) : null;
  });
}

/** Of equally good points those that are liked most, and of those the middle one, which is furthest from worse ones. */
function bestPoint(line: Line, best: "high" | "low", liking = (_at: number) => 0): number | undefined {
  const top = Math[best === "high" ? "max" : "min"](...line.filter(isNumber));
  const ties = line.flatMap((value, at) => (value === top ? [at] : []));
  const most = Math.max(...ties.map((at) => liking(at)));
  const liked = ties.filter((at) => liking(at) === most);
  return liked.at((liked.length - 1) >> 1);
}

export interface Best {
  readonly at: number;
  /** The median there. It flatters, since the point was chosen on these recordings. */
  readonly figure: number;
  readonly recordings: number;
  /** The median of each recording's figure at the point that is best for all the others. Null for one recording. */
  readonly leaveOneOut: number | null;
}

/**
 * Undefined while a point is still to be computed, and where no point is better than another. `liking` decides between
 * equals, so that a setting need not be turned for nothing.
 */
export function bestOf(all: readonly Line[], best: "high" | "low", liking?: (at: number) => number): Best | undefined {
  if (all.some((line) => line.includes(undefined))) return undefined;
  const lines = all.filter((line) => line.some(isNumber));
  const median = medianLine(lines);
  const at = bestPoint(median, best, liking);
  if (at === undefined || new Set(median.filter(isNumber)).size < 2) return undefined;
  const heldOut = lines
    .map((line, left) => line[bestPoint(medianLine(lines.toSpliced(left, 1)), best) ?? -1])
    .filter(isNumber);
  const leaveOneOut = heldOut.length > 0 ? quantile(heldOut, 0.5) : null;
  return { at, figure: median[at] as number, recordings: lines.length, leaveOneOut };
}
