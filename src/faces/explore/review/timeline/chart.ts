// The timeline as a drawing. What follows the cursor is apart from the rest, which is slow to paint.

import { type Box, type Item, type Style, widthOf } from "../../../../engine/drawing/drawing.ts";
import type { LegendEntry } from "../../../../engine/drawing/frame.ts";
import { translate } from "../../../../text/catalogue.ts";
import { GUTTER, roomOf, type Size } from "../layout.ts";
import type { Subject } from "../subject.ts";
import { worded } from "../text/index.ts";
import type { View } from "../view.ts";
import { filtered } from "../walk/walk.ts";
import { axisTitle, chosenText, penName } from "../wording.ts";
import { courseOf } from "./course.ts";
import { type Pane, penOf, type Whose } from "./pane.ts";
import { pickedOut, type Sweep, shapeOf, sweepsOf, wholeOf } from "./shape.ts";
import { shownOf } from "./zoom.ts";

/** Below this many letters of width, the parts of the timeline stand one above the other. */
const NARROW = 58;

export interface TimelineChart {
  readonly items: readonly Item[];
  /** A shape that stands alone has no plot of the recording. */
  readonly course?: Pane;
  readonly shapes: readonly Pane[];
  atCursor(cursorS: number, sweep: Sweep | undefined): Item[];
}

/** The second name loses its capital, unless it is an abbreviation. */
const against = (y: string, x: string) =>
  worded("title.shape", { y, x: x.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase()) });

export function timelineTitle({ review: { timeline } }: Subject): string {
  if (timeline.kind === "steps") return worded("title.steps");
  if (timeline.kind === "trend") return worded("title.trend", { label: translate(timeline.label) });
  return against(translate(timeline.y.label), translate(timeline.x.label));
}

function legendOf({ review, pinned, run }: Subject, chosen: string, style: Style): LegendEntry[] {
  const { timeline, disagreements } = review;
  const entry = (whose: Whose, text = penName(whose, run)) => ({ ...penOf(whose, style), text });
  const isShape = timeline.kind === "shape";
  const hasSweeps = isShape && Boolean(timeline.sweepsS?.length);
  return [
    entry("now"),
    pinned && entry("pinned"),
    isShape ? timeline.exact && entry("expert", worded("exact")) : timeline.expert && entry("expert"),
    hasSweeps && { text: worded("sweep.picked"), colour: style.text },
    hasSweeps && style.alone && { text: worded("sweep.others"), colour: style.others },
    !isShape &&
      style.alone &&
      disagreements.length > 0 && { text: chosen || worded("disagreement"), colour: style.wrong },
    !isShape && style.alone && chosen && { text: worded("kinds.others"), colour: style.others },
    !isShape &&
      Boolean(run.result.unusable?.length) && { text: worded("unusable"), colour: style.others, dashed: true },
  ].filter((each) => typeof each === "object");
}

/** On screen the legend stands beside the plots, or above them where they are narrow. Gives the room that is left. */
function withLegend(room: Box, entries: readonly LegendEntry[], isNarrow: boolean, style: Style) {
  const { size, dim } = style;
  const widths = entries.map(({ text }) => 2.4 * size + widthOf(text, 0.9 * size));
  const taken = isNarrow ? 1.4 * size : Math.max(7 * size, ...widths) + 0.6 * size;
  const items = entries.flatMap(({ text, ...pen }, at): Item[] => {
    const x = isNarrow
      ? widths.slice(0, at).reduce((a, b) => a + b, 0.5 * size)
      : room.left + room.width - taken + 0.7 * size;
    const y = room.top + (isNarrow ? 0.5 : 0.7 + 1.3 * at) * size;
    return [
      { ...pen, kind: "line", points: [x, y, x + 1.4 * size, y] },
      { kind: "text", x: x + 1.8 * size, y, text, colour: dim, size },
    ];
  });
  const rest = isNarrow ? { top: room.top + taken, height: room.height - taken } : { width: room.width - taken };
  return { items, room: { ...room, ...rest } };
}

/** Plots that share some room, with space for their ticks between them. */
function divided(room: Box, shares: readonly number[], isStacked: boolean, size: number): Box[] {
  const [start, length, gap] = isStacked
    ? (["top", "height", 1.7 * size] as const)
    : (["left", "width", 0.8 * GUTTER * size] as const);
  const each = (room[length] - gap * (shares.length - 1)) / shares.reduce((a, b) => a + b);
  return shares.map((share, at) => ({
    ...room,
    [start]: room[start] + shares.slice(0, at).reduce((sum, before) => sum + each * before + gap, 0),
    [length]: each * share,
  }));
}

/** Only over a thicket of lines is the ground cleared for it. */
function captionOf(plot: Box, text: string, { size, ground, dim }: Style, isThicket = false): Item[] {
  const width = widthOf(text, 0.9 * size) + 0.6 * size;
  const [right, top] = [plot.left + plot.width - 1, plot.top];
  const box = { left: right - width, top: top + 1, width, height: 1.15 * size };
  return [
    { kind: "rectangle", ...box, fill: isThicket ? `${ground}dd` : undefined },
    { kind: "text", x: right - 0.3 * size, y: top + 0.65 * size, text, colour: dim, size, align: "end" },
  ];
}

export function timelineChart(
  subject: Subject,
  { filter, timeZoom, shapeZoom }: Pick<View, "filter" | "timeZoom" | "shapeZoom">,
  sweeps: readonly Sweep[],
  size: Size,
  style: Style,
  notes?: readonly string[],
): TimelineChart {
  const { review, pinned, run } = subject;
  const { timeline } = review;
  const legend = legendOf(subject, chosenText(filter), style);
  const x = timeline.kind === "shape" ? axisTitle(timeline.x) : worded("axis.time");
  const y =
    timeline.kind === "steps" ? worded("axis.stage") : axisTitle(timeline.kind === "shape" ? timeline.y : timeline);
  const outer = roomOf(size, { title: timelineTitle(subject), x, y, legend, notes }, style);
  const isNarrow = !style.alone && size.width < NARROW * style.size;
  const { room, items } = style.alone
    ? { ...outer, items: outer.names }
    : withLegend(outer.room, legend, isNarrow, style);
  const course = (plot: Box) => {
    const shown = shownOf(timeZoom, { from: run.stretch.fromS, to: run.stretch.toS });
    const drawn = courseOf(subject, filtered(review, filter), plot, shown, style);
    items.push(...drawn.items);
    return drawn.pane;
  };
  if (timeline.kind !== "shape") {
    const pane = course(room);
    if (timeline.kind === "trend" && !style.alone)
      items.push(...captionOf(room, y, style, timeline.machine.values.length > room.width / 2));
    return { items, course: pane, shapes: [], atCursor: (cursorS) => cursorOf(pane, cursorS, style) };
  }

  const total = timeline.sweepsS?.length ?? 0;
  const shares = [...(total > 0 ? [1, 1] : [2]), ...(style.alone ? [] : [isNarrow ? 0.6 : 0.8])];
  const plots = divided(room, shares, isNarrow, style.size);
  const shown = shownOf(shapeZoom, wholeOf(timeline));
  const own = shapeOf(
    timeline,
    pinned?.timeline.kind === "shape" ? pinned.timeline : undefined,
    plots[0],
    shown,
    style,
  );
  const singles = total > 0 ? sweepsOf(timeline, sweeps, plots[1], shown, style) : undefined;
  items.push(...own.items, ...(singles?.items ?? []));
  if (!style.alone) items.push(...captionOf(plots[0], against(y, x), style));
  if (singles)
    items.push(...captionOf(plots[1], worded("sweep.some", { shown: sweeps.length, of: total }), style, true));
  const pane = style.alone ? undefined : course(plots[plots.length - 1]);
  if (pane && !isNarrow) items.push(...captionOf(pane.plot, worded("recording"), style));
  return {
    items,
    course: pane,
    shapes: singles ? [own.pane, singles.pane] : [own.pane],
    atCursor: (cursorS, sweep) => [
      ...(singles && sweep ? [pickedOut(timeline, sweep, singles.pane, style)] : []),
      ...(pane ? cursorOf(pane, cursorS, style) : []),
    ],
  };
}

function cursorOf({ plot, x, xOf }: Pane, cursorS: number, { text: colour, ground, size }: Style): Item[] {
  if (cursorS < x.from || cursorS > x.to) return [];
  const points = [xOf(cursorS), plot.top + 1, xOf(cursorS), plot.top + plot.height];
  return [
    { kind: "line", points, colour: `${ground}a0`, width: size / 3 },
    { kind: "line", points, colour, width: size / 7 },
    { kind: "circle", x: points[0], y: plot.top + 0.3 * size, radius: 0.3 * size, fill: colour },
  ];
}
