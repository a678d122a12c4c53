// One figure against one setting, for one recording or a group.

import type { Drawing, Item, Style } from "../../drawing/drawing.ts";
import { type Frame, frameOf, type LegendEntry, rangeOf, roundTicks, type Scale } from "../../drawing/frame.ts";
import { clamp } from "../../dsp/clamp.ts";
import type { Axis } from "../axis.ts";
import { type Line, medianLine } from "../best.ts";
import { capital, figureTitle, placeOf, type Subject, scaleOf } from "./subject.ts";
import { say } from "./text/index.ts";

export interface NamedLine {
  readonly name: string;
  readonly values: Line;
  /** It is drawn heavy. So is a line that is alone. */
  readonly isOpen?: boolean;
  /** One that does not count stays out of the median. */
  readonly counts?: boolean;
}

export interface CurveData extends Subject {
  readonly axis: Axis;
  readonly lines: readonly NamedLine[];
  /** The open recording's line at the pinned settings, and the expert's figure for it. */
  readonly pinnedLine?: Line;
  readonly expert?: number | null;
  /** The line under the pointer. */
  readonly picked?: NamedLine;
}

export interface Chart {
  readonly title: string;
  readonly drawing: Drawing;
  readonly frame: Frame;
}

/** The median of a group's lines, if it has several that count. */
export function medianOf(lines: readonly NamedLine[]): { values: Line; recordings: number } | undefined {
  const counted = lines.filter(({ counts = true }) => counts).map(({ values }) => values);
  const recordings = counted.filter((values) => values.some((value) => typeof value === "number")).length;
  return recordings > 1 ? { values: medianLine(counted), recordings } : undefined;
}

/** Its margin has no ticks for values that a figure cannot take: under zero, or a share above one. */
function figureScale(data: CurveData, values: Line, style: Style): Scale {
  const [range, exact] = [rangeOf(values, 0.1), values.filter((value) => typeof value === "number")];
  const isShare = data.figure.unit === "" && data.figure.best === "high" && exact.every((value) => value <= 1);
  const [least, most] = [exact.every((value) => value >= 0) ? 0 : -Infinity, isShare ? 1 : Infinity];
  const ticks = (lengthPx: number) =>
    roundTicks(range, lengthPx / (2.2 * style.size), style).filter(({ at }) => at >= least && at <= most);
  return { ...range, title: figureTitle(data), ticks };
}

export function curveChart(data: CurveData, size: { width: number; height: number }, style: Style): Chart {
  const { axis, lines, pinnedLine, expert, picked, word, notes } = data;
  const pen = style.size / 12;
  const open = lines.length === 1 ? lines[0] : lines.find(({ isOpen }) => isOpen);
  const others = lines.filter((line) => line !== open);
  const median = medianOf(lines);
  const [now, pinned] = [data.now, data.pinned].map((settings) => placeOf(axis, settings?.[axis.name]));
  const legend = [
    open && { text: open.name, colour: style.now },
    others.length > 0 && { text: word(say("others")), colour: style.others },
    median && { text: word(say("median", { recordings: median.recordings })), colour: style.text, dashed: true },
    pinnedLine && { text: word(say("pinned")), colour: style.pinned },
    typeof expert === "number" && { text: word(say("expert")), colour: style.expert, dashed: true },
  ].filter((entry): entry is LegendEntry => Boolean(entry));
  const title = capital(
    word(say("curve", { figure: word(data.figure.label), setting: word(data.declarations[axis.name].label) })),
  );
  const y = figureScale(data, [...lines.flatMap(({ values }) => values), ...(pinnedLine ?? []), expert], style);
  const x = scaleOf(axis, data, style, Math.max(0.3, 0.015 * axis.values.length));
  const frame = frameOf(size, { x, y, title, legend, notes, left: 3.4 * style.size }, style);
  const { plot, xOf, yOf } = frame;

  /** A point that is still to come is passed over, and one without a figure breaks the line. */
  const stroke = (values: Line, colour: string, width: number, dashed = false): Item => {
    const points = values.flatMap((value, at) => (value === undefined ? [] : [xOf(at), yOf(value ?? Number.NaN)]));
    return { kind: "line", points, colour, width: width * pen, dashed };
  };
  const dots = (values: Line, fill: string): Item[] =>
    values.flatMap((value, at) =>
      typeof value === "number" && values.length <= 60
        ? [{ kind: "circle", x: xOf(at), y: yOf(value), radius: 2.2 * pen, fill }]
        : [],
    );
  /** One that lies beyond the axis stands at its end, with an arrow. */
  function marker(at: number | undefined, entry: "now" | "pinned", row: number): Item[] {
    if (at === undefined) return [];
    const px = clamp(xOf(at), plot.left + 1, plot.left + plot.width - 1);
    const onRight = px > plot.left + plot.width - 6 * style.size;
    const name = word(say(entry));
    const text = at > x.to ? `${name} →` : at < x.from ? `← ${name}` : name;
    // The label keeps to the side that the lines leave free.
    const near = lines.map(({ values }) => values[clamp(Math.round(at), 0, values.length - 1)] ?? y.from);
    const isHigh = y.to - Math.max(...near) < Math.min(...near) - y.from;
    const inset = (0.8 + 1.1 * row) * style.size;
    const label = {
      x: px + (onRight ? -0.4 : 0.4) * style.size,
      y: plot.top + (isHigh ? plot.height - inset : inset),
      text,
    };
    return [
      {
        kind: "line",
        points: [px, plot.top, px, plot.top + plot.height],
        colour: style[entry],
        width: 1.3 * pen,
        dashed: entry === "pinned",
      },
      { kind: "text", ...label, colour: style[entry], size: style.size, align: onRight ? "end" : "start" },
    ];
  }
  const level = typeof expert === "number" ? [plot.left, yOf(expert), plot.left + plot.width, yOf(expert)] : [];
  const items: Item[] = [
    ...others.map(({ values, counts }) => stroke(values, style.others, 0.9, counts === false)),
    { kind: "line", points: level, colour: style.expert, width: 1.3 * pen, dashed: true },
    ...(median ? [stroke(median.values, style.text, 1.8, true)] : []),
    ...(pinnedLine ? [stroke(pinnedLine, style.pinned, 1.8)] : []),
    ...(open ? [stroke(open.values, style.now, 2.4), ...dots(open.values, style.now)] : []),
    ...(picked && picked !== open ? [stroke(picked.values, style.text, 2), ...dots(picked.values, style.text)] : []),
    ...marker(pinned, "pinned", 1),
    ...marker(now, "now", 0),
  ];
  return {
    title,
    frame,
    drawing: { ...size, items: [...frame.under, { kind: "group", ...plot, items }, ...frame.over] },
  };
}
