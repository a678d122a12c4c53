// One figure against two settings, in viridis: a colour scale that is even to the eye, also without colour vision.

import { interpolateViridis } from "d3-scale-chromatic";
import type { Box, Item, Style } from "../../drawing/drawing.ts";
import { frameOf, rangeOf, roundTicks } from "../../drawing/frame.ts";
import { clamp } from "../../dsp/clamp.ts";
import type { Axis } from "../axis.ts";
import type { Line } from "../best.ts";
import type { Chart } from "./curve.ts";
import { capital, figureTitle, placeOf, type Subject, scaleOf } from "./subject.ts";
import { say } from "./text/index.ts";

export interface MapData extends Subject {
  readonly axes: readonly [x: Axis, y: Axis];
  /** With y running fastest. */
  readonly cells: Line;
  /** Whose they are: a recording's name, or that it is a median. */
  readonly of: string;
  /** While it fills, a cell that is still to come shows its nearest neighbour, dimmed. */
  readonly filling?: boolean;
}

const BANDS = 48;

/** For each cell, the nearest that has been computed, by spreading outward from those. */
function nearestOf(cells: Line, rows: number): Line {
  const filled = [...cells];
  const queue = cells.flatMap((value, at) => (value === undefined ? [] : [at]));
  for (const at of queue) {
    for (const next of [at - rows, at + rows, at % rows > 0 ? at - 1 : -1, (at + 1) % rows > 0 ? at + 1 : -1]) {
      if (next < 0 || next >= filled.length || filled[next] !== undefined) continue;
      filled[next] = filled[at];
      queue.push(next);
    }
  }
  return filled;
}

function colourBar(plot: Box, range: { from: number; to: number }, title: string, style: Style): Item[] {
  const { size, dim: colour } = style;
  const [left, bottom, band] = [plot.left + plot.width + 0.6 * size, plot.top + plot.height, plot.height / BANDS];
  const yOf = (value: number) => bottom - (plot.height * (value - range.from)) / (range.to - range.from);
  const name: Item = {
    kind: "text",
    x: left + 5 * size,
    y: bottom - plot.height / 2,
    text: title,
    colour: style.text,
    size,
    align: "middle",
    upright: true,
  };
  return [
    ...Array.from({ length: BANDS }, (_, at): Item => {
      const fill = interpolateViridis((at + 0.5) / BANDS);
      return {
        kind: "rectangle",
        left,
        top: bottom - (at + 1) * band,
        width: 0.9 * size,
        height: band + (at > 0 ? 0.6 : 0),
        fill,
      };
    }),
    ...roundTicks(range, plot.height / (2.2 * size), style).map(
      ({ at, text }): Item => ({ kind: "text", x: left + 1.25 * size, y: yOf(at), text, colour, size }),
    ),
    ...(style.alone ? [name] : []),
  ];
}

export function mapChart(data: MapData, size: { width: number; height: number }, style: Style): Chart {
  const { axes, cells, word, declarations } = data;
  const [setting, second] = axes.map(({ name }) => word(declarations[name].label));
  const title = capital(word(say("map", { figure: word(data.figure.label), setting, second })));
  const [x, y] = axes.map((axis, at) => scaleOf(axis, data, style, 0.5, at > 0));
  const key = [data.of, data.now && `○ ${word(say("now"))}`, data.pinned && `□ ${word(say("pinned"))}`];
  const notes = [key.filter(Boolean).join("  ·  "), ...(data.notes ?? [])];
  const frame = frameOf(size, { x, y, title, notes, right: (style.alone ? 7 : 4.8) * style.size }, style);
  const { plot, xOf, yOf } = frame;
  const [range, rows] = [rangeOf(cells, 0), axes[1].values.length];
  const shown = data.filling ? nearestOf(cells, rows) : cells;

  const tiles = shown.flatMap((value, at): Item[] => {
    const [column, row] = [Math.floor(at / rows), at % rows];
    // Whole pixels leave no seams.
    const [left, right] = [-0.5, 0.5].map((side) => Math.round(xOf(column + side)));
    const [top, bottom] = [0.5, -0.5].map((side) => Math.round(yOf(row + side)));
    if (value === undefined) return [];
    if (value === null) return [{ kind: "line", points: [left, bottom, right, top], colour: style.others }];
    const fill =
      interpolateViridis((value - range.from) / (range.to - range.from)) + (cells[at] === undefined ? "a0" : "");
    return [{ kind: "rectangle", left, top, width: right - left, height: bottom - top, fill }];
  });
  /** White on black, to stand out on any colour. */
  function marker(entry: "now" | "pinned"): Item[] {
    const [across, up] = axes.map((axis) => placeOf(axis, data[entry]?.[axis.name]));
    if (across === undefined || up === undefined) return [];
    const [px, py] = [
      clamp(xOf(across), plot.left, plot.left + plot.width),
      clamp(yOf(up), plot.top, plot.top + plot.height),
    ];
    const radius = (entry === "now" ? 0.45 : 0.65) * style.size;
    return ["#000", "#fff"].map((colour, layer) => {
      const lineWidth = style.size / (layer ? 7 : 3);
      return entry === "now"
        ? { kind: "circle", x: px, y: py, radius, colour, lineWidth }
        : {
            kind: "rectangle",
            left: px - radius,
            top: py - radius,
            width: 2 * radius,
            height: 2 * radius,
            colour,
            lineWidth,
          };
    });
  }
  const bar = cells.some((value) => typeof value === "number") ? colourBar(plot, range, figureTitle(data), style) : [];
  const items = [frame.under[0], ...tiles, ...frame.over, ...bar, ...marker("pinned"), ...marker("now")];
  return { title, frame, drawing: { ...size, items } };
}
