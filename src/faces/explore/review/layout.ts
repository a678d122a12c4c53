// What the timeline's and the trace's drawings share.

import { type Box, type Item, type Style, widthOf } from "../../../engine/drawing/drawing.ts";
import { type Framing, frameOf, type Tick } from "../../../engine/drawing/frame.ts";
import { clockStep, multiples } from "../../../engine/drawing/ticks.ts";
import { runsOf } from "../../../engine/dsp/statistics.ts";
import type { Stretch } from "../../../engine/formats/recording.ts";
import { formatClock } from "../../../text/catalogue.ts";
import { clock } from "./wording.ts";

export type Size = Pick<Box, "width" | "height">;

/** The margin for names and ticks on the left, in letters. Both charts have the same, so they line up. */
export const GUTTER = 4.4;

interface Naming extends Pick<Framing, "title" | "legend" | "notes"> {
  readonly x: string;
  readonly y: string;
}

/** The room for the data with ticks below and beside it, and the names round that where a chart stands alone. */
export function roomOf(size: Size, { x, y, ...naming }: Naming, style: Style): { room: Box; names: Item[] } {
  const left = GUTTER * style.size;
  if (!style.alone) {
    return { room: { left, top: 1, width: size.width - left - 1, height: size.height - 1.5 * style.size }, names: [] };
  }
  const bare = (title: string) => ({ from: 0, to: 1, title, ticks: () => [] });
  const { plot, over } = frameOf(size, { ...naming, x: bare(x), y: bare(y), left }, style);
  return { room: plot, names: over.filter(({ kind }) => kind !== "rectangle") };
}

/** Times of the recording that are round on a clock, and far enough apart to be read. */
export function clockTicks({ fromS, toS }: Stretch, lengthPx: number, { size, alone }: Style): Tick[] {
  const lengthS = toS - fromS;
  const stepS = clockStep((lengthS * (lengthS < 8 ? 7.5 : 6) * size) / lengthPx);
  const decimals = Math.max(0, -Math.floor(Math.log10(stepS) + 1e-9));
  const isShort = !alone && stepS >= 600 && toS >= 7200;
  const text = (at: number) => (isShort ? formatClock(at, false) : clock(at, decimals));
  return multiples(Math.max(0, fromS), toS, stepS).map((at) => ({ at, text: text(at) }));
}

/** Labels under a plot. One at its right edge is moved in, or left out where that would crowd it. */
export function ticksUnder(plot: Box, ticks: readonly Tick[], xOf: (at: number) => number, style: Style): Item[] {
  const { size, dim: colour } = style;
  const bottom = plot.top + plot.height;
  const points = ticks.flatMap(({ at }) => [xOf(at), bottom, xOf(at), bottom + 0.25 * size, Number.NaN, 0]);
  return [
    { kind: "line", points, colour },
    ...ticks.flatMap(({ at, text }, index): Item | Item[] => {
      const x = Math.min(xOf(at), plot.left + plot.width - widthOf(text, size) / 2);
      if (x < xOf(at) && index > 0 && x - xOf(ticks[index - 1].at) < widthOf(text, size) + size) return [];
      return { kind: "text", x, y: bottom + 0.9 * size, text, colour, size, align: "middle" };
    }),
  ];
}

/** Stretches as bars across a box, merged by the pixel, so that any number costs no more than the box is wide. */
export function barsOf(stretches: readonly Stretch[], { fromS, toS }: Stretch, box: Box, leastPx = 1): Box[] {
  const covered = new Uint8Array(Math.max(0, Math.ceil(box.width)));
  const perS = box.width / (toS - fromS);
  for (const each of stretches) {
    if (each.toS < fromS || each.fromS > toS) continue;
    const spare = Math.max(0, leastPx - (each.toS - each.fromS) * perS) / 2;
    const [from, to] = [(each.fromS - fromS) * perS - spare, (each.toS - fromS) * perS + spare];
    covered.fill(1, Math.max(0, Math.round(from)), Math.round(to));
  }
  const runs = runsOf(covered.length, (x) => covered[x] === 1);
  return runs.map(([from, to]) => ({ ...box, left: box.left + from, width: to - from }));
}

export function hatched(box: Box, colour: string, everyPx: number): Item {
  const { left, top, width, height } = box;
  const points = multiples(left - height, left + width, everyPx).flatMap((x) => [
    x,
    top + height,
    x + height,
    top,
    Number.NaN,
    0,
  ]);
  return { kind: "group", ...box, items: [{ kind: "line", points, colour }] };
}

export const unusableOf = ({ unusable = [] }: { unusable?: readonly { from_s: number; to_s: number }[] }): Stretch[] =>
  unusable.map(({ from_s, to_s }) => ({ fromS: from_s, toS: to_s }));
