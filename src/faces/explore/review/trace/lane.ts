// One signal on the paper, and the calipers on it.

import type { Box, Item, Style } from "../../../../engine/drawing/drawing.ts";
import { roundTicks } from "../../../../engine/drawing/frame.ts";
import { clamp } from "../../../../engine/dsp/clamp.ts";
import { roundStep } from "../../../../engine/dsp/round-step.ts";
import { runsOf } from "../../../../engine/dsp/statistics.ts";
import type { Paper } from "../../../../engine/explore/review.ts";
import type { Stretch } from "../../../../engine/formats/recording.ts";
import type { Trace } from "../../../../engine/run/trace.ts";
import { barsOf, hatched } from "../layout.ts";
import { worded } from "../text/index.ts";
import { amount } from "../wording.ts";
import { type Calipers, feetOf, measured } from "./calipers.ts";
import { middleOf, pxPerUnitOf } from "./paper.ts";
import { INK, label, type Sheet } from "./sheet.ts";

export interface Lane {
  readonly trace: Trace;
  /** Its middle. */
  readonly y: number;
  readonly box: Box;
  /** The values at its bottom and top. */
  readonly range: { readonly from: number; readonly to: number };
  /** Its words go over the ink of every lane. */
  readonly ink: readonly Item[];
  readonly words: readonly Item[];
  yOf(value: number): number;
}

/** Far enough off the paper to keep a line's slope, and near enough to be painted. */
const FARTHEST_PX = 1e4;

export const nameOf = ({ label, isConditioned }: Trace): string =>
  isConditioned ? worded("trace.conditioned", { label }) : label;

function gapsOf({ timesS, values }: Trace): Stretch[] {
  const holes = runsOf(values.length, (index) => Number.isNaN(values[index]));
  return holes.map(([from, to]) => ({ fromS: timesS[from - 1] ?? timesS[from], toS: timesS[to] ?? timesS[to - 1] }));
}

/** A signal with its gaps, its name and its scale bar. */
export function laneOf(sheet: Sheet, trace: Trace, box: Box, gain: number): Lane {
  const { size, xOf, pxPerMm } = sheet;
  const perUnit = pxPerUnitOf(trace, box.height, gain, pxPerMm);
  const reach = box.height / 2 / perUnit;
  const [y, middle] = [box.top + box.height / 2, middleOf(trace, reach)];
  const yOf = (value: number) => y - perUnit * (value - middle);
  const points = new Float64Array(2 * trace.values.length);
  for (let i = 0; i < trace.values.length; i++) {
    points[2 * i] = xOf(trace.timesS[i]);
    points[2 * i + 1] = clamp(yOf(trace.values[i]), -FARTHEST_PX, FARTHEST_PX);
  }
  const bar = pxPerMm
    ? ((box.height > 12 * pxPerMm ? 10 : 5) * pxPerMm) / perUnit
    : roundStep((0.2 * box.height) / perUnit);
  const [x, foot] = [box.left + box.width - 0.7 * size, box.top + box.height - 0.2 * size];
  const [head, arm] = [foot - bar * perUnit, x - 0.35 * size];
  const gaps = barsOf(gapsOf(trace), sheet, box, 2);
  return {
    trace,
    y,
    yOf,
    box,
    range: { from: middle - reach, to: middle + reach },
    ink: [
      ...gaps.map((gap) => hatched(gap, INK.gap, 0.8 * size)),
      { kind: "line", points, colour: INK.trace, width: Math.max(1, size / 15) },
    ],
    words: [
      ...gaps
        .filter(({ width }) => width > 10 * size)
        .flatMap((gap) => label(sheet, worded("trace.gap"), gap.left + gap.width / 2, y, "middle")),
      ...label(sheet, nameOf(trace), box.left + 0.5 * size, box.top + 0.65 * size, "start"),
      ...label(sheet, amount(bar, trace.unit || worded("trace.noUnit")), arm - 0.3 * size, foot - 0.5 * size, "end"),
      { kind: "line", points: [arm, head, x, head, x, foot, arm, foot], colour: INK.words, width: size / 7 },
    ],
  };
}

/** Round values beside a lane, for a signal such as a flow, whose level means something. */
export function levelsOf({ trace, box, range, yOf }: Lane, style: Style): Item[] {
  const { size, dim: colour } = style;
  if (!trace.values.some(Number.isFinite)) return [];
  return roundTicks(range, box.height / (2 * size), style).flatMap(({ at, text }): Item[] => {
    const y = yOf(at);
    if (y < box.top + size / 2 || y > box.top + box.height - size / 2) return [];
    return [
      { kind: "line", points: [box.left - 0.25 * size, y, box.left, y], colour },
      {
        kind: "text",
        x: box.left - 0.45 * size,
        y,
        text,
        colour,
        size: Math.min(1, 6.8 / text.length) * size,
        align: "end",
      },
    ];
  });
}

/** The leg that moves is the heavier. Their reading stands beside them at the height `y`. */
export function calipersOf(sheet: Sheet, { trace, yOf }: Lane, calipers: Calipers, paper: Paper, y: number): Item[] {
  const { box, size, xOf } = sheet;
  const feet = feetOf(calipers, trace);
  const moving = Number(calipers.legsS[calipers.leg] >= calipers.legsS[1 - calipers.leg]);
  const [from, to] = feet.map(({ timeS }) => xOf(timeS));
  const colour = INK.calipers;
  const text = measured(feet, trace.unit, paper);
  const large = { ...sheet, size: 1.2 * size };
  const needed = (0.52 * text.length + 1) * large.size;
  const x = to + needed < box.left + box.width ? to + 0.6 * size : Math.max(box.left + 0.3 * size, from - needed);
  return [
    { kind: "line", points: [from, y, to, y], colour, width: size / 9 },
    ...feet.map(
      ({ timeS }, at): Item => ({
        kind: "line",
        points: [xOf(timeS), box.top, xOf(timeS), box.top + box.height],
        colour,
        width: size / (at === moving ? 6 : 11),
      }),
    ),
    ...feet
      .filter(({ value }) => !Number.isNaN(value))
      .map(
        ({ timeS, value }): Item => ({
          kind: "circle",
          x: xOf(timeS),
          y: yOf(value),
          radius: 0.3 * size,
          colour,
          lineWidth: size / 8,
        }),
      ),
    ...label(large, text, x, y, "start", colour),
  ];
}
