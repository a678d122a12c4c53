// What the computer sends to the tube: a page of lines, like a page of print, or one stretch of it enlarged.

import { clamp } from "../../../engine/dsp/clamp.ts";
import type { M220Frame } from "../../../engine/instruments/m220/machine.ts";
import { LIBRARY } from "../../../engine/instruments/m220/programs/library.ts";
import type { Row } from "../../../engine/instruments/m220/programs/program.ts";
import type { BeamTrace } from "../../../scopes/Crt.tsx";

/** Formula 5: 250 µs to recode a point, 430 µs to address the converter and 850 µs of housekeeping. */
export const POINT_S = 1530e-6;
export const PICTURE_POINTS = 500;
export const AFTERGLOW_S = 30;

/** Which ordinates are on show, and how they fold into lines. */
export interface Layout {
  readonly from: number;
  readonly to: number;
  /** The ordinate at the top left corner, or a whole number of pages from it. */
  readonly origin: number;
  readonly line: number;
  readonly lines: number;
}

export function layoutOf({ curve, count, line }: M220Frame, enlarge: number, stretchPercent: number): Layout {
  const oldest = Math.max(0, count - curve.length);
  if (enlarge === 1) return { from: oldest, to: count, origin: 0, line, lines: curve.length / line };
  const length = Math.round(curve.length / enlarge);
  const from = oldest + Math.round((Math.max(0, count - oldest - length) * stretchPercent) / 100);
  return { from, to: Math.min(count, from + length), origin: from, line: length, lines: 1 };
}

/** The share of the screen's height that the converter's whole scale takes. */
export const heightOf = ({ lines }: Layout): number => (lines === 1 ? 0.72 : 0.74 / lines);
/** Room for the captions above and below. */
const MARGIN = 0.08;

/** Builds a trace in ordinates and levels, lifting the beam where it goes back to the start of a line. */
class Pen {
  readonly x: number[] = [Number.NaN];
  readonly y: number[] = [Number.NaN];

  constructor(private readonly layout: Layout) {}

  to(index: number, level: number): this {
    const { origin, line, lines } = this.layout;
    const turn = Math.floor((index - origin) / line);
    const x = (index - origin) / line - turn;
    if (x < this.x[this.x.length - 1]) this.lift();
    this.x.push(x);
    this.y.push(1 - MARGIN - ((1 - 2 * MARGIN) * ((turn % lines) + 0.5)) / lines + (level * heightOf(this.layout)) / 2);
    return this;
  }

  lift(): this {
    this.x.push(Number.NaN);
    this.y.push(Number.NaN);
    return this;
  }
}

const levelOf = ({ plan }: M220Frame, value: number) => clamp((value - plan.centre) / plan.range, -1.1, 1.1);

export function curveTrace(frame: M220Frame, layout: Layout, from: number, to: number, brightness: number): BeamTrace {
  const { curve, count } = frame;
  const pen = new Pen(layout);
  const at = (index: number) => curve[curve.length - count + index];
  // A line is sent as 500 points or a few more. Each is the ordinate of its group that departs most from the last group.
  const group = Math.max(1, Math.floor(layout.line / PICTURE_POINTS));
  for (
    let first = group * Math.max(Math.floor((from + 1) / group) - 1, Math.ceil(layout.from / group));
    first + group <= to;
    first += group
  ) {
    let value = at(first);
    for (let i = first + 1; i < first + group; i++)
      if (Math.abs(at(i) - at(first - group)) > Math.abs(value - at(first - group))) value = at(i);
    pen.to(first + (group >> 1), levelOf(frame, value));
  }
  // Where the ordinates are few enough to tell apart, they are shown as the points that they are.
  return { x: pen.x, y: pen.y, brightness, dots: layout.line <= 120 };
}

/** A bar under what each line of the table measured, with a tick at each edge. */
export function markTrace(frame: M220Frame, layout: Layout, rows: readonly Row[], brightness: number): BeamTrace {
  const { program } = frame.plan.settings;
  const pen = new Pen(layout);
  const [foot, tick] = layout.lines === 1 ? [-1.08, 0.14] : [-1.14, 0.2];
  for (const row of rows) {
    const startS = row.qrs_onset_s ?? row[LIBRARY[program].time] ?? 0;
    const lengthsS = program === "ecg" ? [0, row.qrs_s, row.qt_s] : program === "eog" ? [0, row.duration_s] : [0];
    const edges = lengthsS.flatMap((lengthS) =>
      lengthS === null ? [] : [(startS + lengthS - frame.startS) * frame.plan.rateHz],
    );
    const inView = edges.filter((edge) => edge >= layout.from && edge < layout.to);
    if (program === "digitise" || row.outside === 0) continue;
    for (const edge of inView)
      pen
        .to(edge, foot)
        .to(edge, foot + tick)
        .to(edge, foot);
    pen.lift();
  }
  return { x: pen.x, y: pen.y, brightness };
}

/** The tape's service marks, as a tall bracket at either end of a record. */
export function serviceTrace(
  frame: M220Frame,
  layout: Layout,
  from: number,
  to: number,
  brightness: number,
): BeamTrace {
  const pen = new Pen(layout);
  for (const { at, mark } of frame.serviceMarks) {
    const [index, way] = mark === "start" ? [at, 1] : [at - 1, -1];
    if (index < Math.max(from, layout.from) || index >= to) continue;
    const lineStart = index - ((index - layout.origin) % layout.line);
    const tip = clamp(index + (way * layout.line) / 60, lineStart, lineStart + layout.line - 1);
    pen.to(index, -1.1).to(index, 1.1).lift();
    for (const level of [-1.1, 1.1]) pen.to(Math.min(index, tip), level).to(Math.max(index, tip), level).lift();
  }
  return { x: pen.x, y: pen.y, brightness };
}

/** The limits program's tolerance, as a line on either side of the set value. */
export function limitTraces(
  frame: M220Frame,
  layout: Layout,
  from: number,
  to: number,
  brightness: number,
): BeamTrace[] {
  const { settings, setValue, tolerance } = frame.plan;
  if (settings.program !== "limits") return [];
  return [-tolerance, tolerance].map((offset) => {
    const pen = new Pen(layout);
    const level = levelOf(frame, setValue + offset);
    for (let i = Math.max(from, layout.from); i < to && Math.abs(level) <= 1; i++) pen.to(i, level);
    return { x: pen.lift().x, y: pen.y, brightness: 0.25 * brightness };
  });
}
