import { clamp } from "../../engine/dsp/clamp.ts";
import { inkLine, thin } from "../ink.ts";
import { themeOf } from "../theme.ts";
import type { Surface } from "../use-canvas.ts";
import { drawChartPaper, drawFeed, paperLayout } from "./chart-paper.ts";

export interface RecorderFrame {
  nowS: number;
  /** Rising. Keep the same arrays while only `nowS` moves, and the paper is redrawn only when it has moved a pixel. */
  timesS: ArrayLike<number>;
  /** One array for each pen, from 0 to 1 within its lane. */
  values: readonly ArrayLike<number>[];
}

/** The index of the last time at or before `timeS`, or -1. */
function indexAt(timesS: ArrayLike<number>, timeS: number): number {
  let [low, high] = [0, timesS.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (timesS[middle] <= timeS) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Where a pen stands now: NaN when it is lifted or has not yet written. */
export function penValue({ nowS, timesS, values }: RecorderFrame, pen: number): number {
  const value = values[pen]?.[indexAt(timesS, nowS)];
  return Number.isFinite(value) ? clamp(value) : Number.NaN;
}

/** The lines (x, y, x, y, …) that a pen has left since `fromS`. It holds each value until the next, or until it lifts. */
export function inkOf(
  { nowS, timesS, values }: RecorderFrame,
  pen: number,
  stepped: boolean,
  fromS: number,
  toX: (timeS: number) => number,
  toY: (value: number) => number,
): number[][] {
  const lines: number[][] = [];
  const series = values[pen] ?? [];
  let line: number[] = [];
  const holdUntil = (timeS: number) => line.length > 0 && line.push(toX(timeS), line[line.length - 1]);
  const last = indexAt(timesS, nowS);
  for (let i = Math.max(0, indexAt(timesS, fromS)); i <= last; i++) {
    if (stepped) holdUntil(timesS[i]);
    if (Number.isFinite(series[i])) {
      if (line.length === 0) lines.push(line);
      line.push(toX(timesS[i]), toY(clamp(series[i])));
    } else if (line.length > 0) line = [];
  }
  holdUntil(nowS);
  return lines;
}

export interface Pen {
  lane: number;
  colour: string;
  dashed?: boolean;
  /** Moves only at each new value, as behind a D/A converter. */
  stepped?: boolean;
}

export interface Setup {
  laneCount: number;
  pens: readonly Pen[];
  spanS: number;
  formatTime(timeS: number): string;
}

/** Returns how to put a frame on the paper and move the pen arms to it. It does nothing when nothing would change. */
export function writerOf(surface: Surface, setup: Setup, arms: readonly HTMLElement[]): (frame: RecorderFrame) => void {
  const { context, ratio, remPx } = surface;
  const theme = themeOf(surface.canvas);
  const layout = paperLayout(surface, setup.laneCount);
  const pxPerS = layout.penX / setup.spanS;
  let shown: (RecorderFrame & { originX: number }) | undefined;
  return (frame) => {
    // The paper moves by whole device pixels, so that its grid and ink do not shimmer.
    const originX = Math.round((layout.penX - frame.nowS * pxPerS) * ratio) / ratio;
    if (!Number.isFinite(originX)) return;
    const sameInk = shown?.timesS === frame.timesS && frame.values.every((values, i) => values === shown?.values[i]);
    const samePens = setup.pens.every((_, i) => shown && Object.is(penValue(shown, i), penValue(frame, i)));
    if (sameInk && samePens && shown?.originX === originX) return;
    shown = { ...frame, originX };
    drawChartPaper(surface, layout, { pxPerS, originX }, theme, setup.formatTime);
    for (const [i, pen] of setup.pens.entries()) {
      const lane = layout.lanes[pen.lane];
      if (!lane) continue;
      const toY = (value: number) => lane.top + 0.5 + (1 - value) * lane.height;
      const nib = { colour: theme(pen.colour), widthPx: Math.max(1.2, 0.09 * remPx), dashed: pen.dashed };
      // Dashes are counted from the start of the line, or they would crawl along it as it leaves the window.
      const fromS = pen.dashed ? Number.NEGATIVE_INFINITY : frame.nowS - setup.spanS;
      for (const line of inkOf(frame, i, pen.stepped ?? false, fromS, (timeS) => originX + timeS * pxPerS, toY)) {
        let [first, alongPx] = [0, 0];
        for (; line[first + 2] < 0; first += 2) {
          alongPx += Math.hypot(line[first + 2] - line[first], line[first + 3] - line[first + 1]);
        }
        inkLine(context, thin(line.slice(first), 1 / ratio), nib, alongPx);
      }
      const value = penValue(frame, i);
      const lifted = Number.isNaN(value);
      arms[i].toggleAttribute("data-lifted", lifted);
      if (!lifted || !arms[i].style.transform) arms[i].style.transform = `translateY(${toY(lifted ? 0 : value)}px)`;
    }
    drawFeed(surface, layout, { pxPerS, originX });
  };
}
