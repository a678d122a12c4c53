// The exam as dots on the 256 × 192 screen. Each trace is an SVG path of columns one dot wide.

import { isDelta } from "../../../engine/instruments/hypnogrammer/delta-program.ts";
import { type Exam, hypnogramOf } from "../../../engine/instruments/hypnogrammer/remote/exam.ts";

export const [LEFT, RIGHT] = [20, 255];
export const STAGE_ROWS = { W: 19, R: 28, 1: 37, 2: 46, 3: 55, 4: 64 } as const;
export const FREQUENCY = { top: 75, bottom: 111, low: 2, high: 14 };
export const SIGMA = { top: 114, bottom: 132, low: 0.3, high: 1.1 };
const DELTA_ROW = 69;
export const AXIS_ROW = 134;

/** The time axis doubles when it is full, so the plot does not creep with every epoch. */
const SHORTEST_SPAN_S = 1800;

function rowOf({ top, bottom, low, high }: typeof SIGMA, value: number): number {
  return Math.round(bottom - (bottom - top) * Math.min(1, Math.max(0, (value - low) / (high - low))));
}

export function plotOf(exam: Exam) {
  const { epochs, settings, reference } = exam;
  const { stages } = hypnogramOf(exam);
  const [fromS, last] = [epochs[0].startS, epochs[epochs.length - 1]];
  const lengthS = last.startS + last.lengthS - fromS;
  const spanS = SHORTEST_SPAN_S * 2 ** Math.max(0, Math.ceil(Math.log2(lengthS / SHORTEST_SPAN_S)));
  const columnOf = (timeS: number) => LEFT + Math.floor(((RIGHT - LEFT) * (timeS - fromS)) / spanS);

  /** Joins each epoch's row to the one before. NaN leaves a gap. */
  function trace(row: (index: number) => number, every = 1): string {
    const columns = new Map<number, readonly [number, number]>();
    let before = Number.NaN;
    for (const [index, epoch] of epochs.entries()) {
      const [y, from] = [row(index), columnOf(epoch.startS)];
      const to = Math.min(RIGHT + 1, Math.max(from + 1, columnOf(epoch.startS + epoch.lengthS)));
      for (let x = from; x < to && !Number.isNaN(y); x++) {
        const rows = [y, ...(columns.get(x) ?? []), ...(x === from && !Number.isNaN(before) ? [before] : [])];
        if (x % every === 0) columns.set(x, [Math.min(...rows), Math.max(...rows)]);
      }
      before = y;
    }
    return [...columns].map(([x, [top, bottom]]) => `M${x} ${top}h1V${bottom + 1}h-1z`).join("");
  }

  // The RAM holds no thresholds, so its epochs are drawn against the exam's.
  const thresholdHz = (i: number) => epochs[i].thresholdHz || settings.coefficient * reference.hz;
  const stageRow = (i: number) => (stages[i] === "?" ? Number.NaN : STAGE_ROWS[stages[i]]);
  return {
    stages,
    fromS,
    toS: fromS + spanS,
    columnOf,
    hypnogram: trace(stageRow) + trace((i) => (stages[i] === "R" ? STAGE_ROWS.R + 1 : Number.NaN)),
    delta: [0, 1].map((down) => trace((i) => (isDelta(epochs[i]) ? DELTA_ROW + down : Number.NaN))).join(""),
    frequency: trace((i) => rowOf(FREQUENCY, epochs[i].zeroCrossHz)),
    threshold: trace((i) => rowOf(FREQUENCY, thresholdHz(i)), 3),
    sigma: trace((i) => rowOf(SIGMA, epochs[i].sigma)),
  };
}
