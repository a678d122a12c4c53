// A page of the trace as a drawing, dark on paper.

import { type Box, type Item, ON_WHITE, type Style } from "../../../../engine/drawing/drawing.ts";
import { clamp } from "../../../../engine/dsp/clamp.ts";
import { roundStep } from "../../../../engine/dsp/round-step.ts";
import { runsOf } from "../../../../engine/dsp/statistics.ts";
import type { Stretch } from "../../../../engine/formats/recording.ts";
import type { Trace } from "../../../../engine/run/trace.ts";
import { isVoltage } from "../../../../engine/units.ts";
import { formatUnit } from "../../../../text/catalogue.ts";
import { barsOf, clockTicks, hatched, roomOf, type Size, ticksUnder, unusableOf } from "../layout.ts";
import type { Subject } from "../subject.ts";
import { worded } from "../text/index.ts";
import type { Whose } from "../timeline/pane.ts";
import type { Answer } from "../use-traces.ts";
import type { View } from "../view.ts";
import { filtered, indexAt } from "../walk/walk.ts";
import { amount, clock } from "../wording.ts";
import { calipersOn, feetOf, measured } from "./calipers.ts";
import { middleOf, mmPerMvOf, mmPerSOf, type PageRequest, pxPerUnitOf } from "./paper.ts";
import { INK, label, marksOf, rulingOf, type Sheet } from "./sheet.ts";

const PAPER = "#f7f0de";
/** Dark enough to be read on paper. */
const ON_PAPER = { now: "#066a3b", pinned: "#1a54b0", expert: "#8f4f00" };
/** What a lane of ECG needs, by which a tall chart is cut into strips. */
const LANE_MM = 45;
/** The height of a row of marks, in letters. */
const ROW = 1.25;

export interface Lane {
  readonly trace: Trace;
  readonly y: number;
  yOf(value: number): number;
}

export interface TraceChart {
  readonly items: readonly Item[];
  /** Of the first strip, which on screen is the only one. */
  readonly sheet: Sheet;
  readonly lanes: readonly Lane[];
}

const nameOf = (trace: Trace) =>
  trace.isConditioned ? worded("trace.conditioned", { label: trace.label }) : trace.label;

export function traceTitle({ requests: [{ fromS, toS }], traces }: Answer<PageRequest>): string {
  const decimals = toS - fromS < 1 ? 3 : Number.isInteger(fromS) && Number.isInteger(toS) ? 0 : 1;
  return worded("title.trace", {
    label: traces.map(nameOf).join(", "),
    from: clock(fromS, decimals),
    to: clock(toS, decimals),
  });
}

/** The ECG paper's speed and gain. */
export function standardOf({ unit }: Pick<Trace, "unit">, timeBase: number, gain: number): string {
  const speed = amount(mmPerSOf(timeBase), "mm/s");
  return `${speed} · ${isVoltage(unit) ? amount(mmPerMvOf(gain), "mm/mV") : worded("trace.noVoltage")}`;
}

function gapsOf({ timesS, values }: Trace): Stretch[] {
  const holes = runsOf(values.length, (index) => Number.isNaN(values[index]));
  return holes.map(([from, to]) => ({ fromS: timesS[from - 1] ?? timesS[from], toS: timesS[to] ?? timesS[to - 1] }));
}

/** A signal with its gaps, its name and its scale bar. */
function laneOf(sheet: Sheet, trace: Trace, box: Box, gain: number): Lane & { under: Item[]; over: Item[] } {
  const { size, xOf, pxPerMm } = sheet;
  const perUnit = pxPerUnitOf(trace, box.height, gain, pxPerMm);
  const [y, middle] = [box.top + box.height / 2, middleOf(trace, box.height / 2 / perUnit)];
  const yOf = (value: number) => y - perUnit * (value - middle);
  const points: number[] = [];
  for (const [index, timeS] of trace.timesS.entries())
    points.push(xOf(timeS), clamp(yOf(trace.values[index]), -1e4, 1e4));
  const bar = pxPerMm
    ? (Math.min(10, box.height > 12 * pxPerMm ? 10 : 5) * pxPerMm) / perUnit
    : roundStep((0.2 * box.height) / perUnit);
  const [x, foot] = [box.left + box.width - 0.7 * size, box.top + box.height - 0.2 * size];
  const [head, arm] = [foot - bar * perUnit, x - 0.35 * size];
  const gaps = barsOf(gapsOf(trace), sheet, box, 2);
  return {
    trace,
    y,
    yOf,
    under: [
      ...gaps.map((gap) => hatched(gap, "#a9a18c", 0.8 * size)),
      { kind: "line", points, colour: INK.trace, width: Math.max(1, size / 15) },
    ],
    over: [
      ...gaps
        .filter(({ width }) => width > 10 * size)
        .flatMap((gap) => label(sheet, worded("trace.gap"), gap.left + gap.width / 2, y, "middle")),
      ...label(sheet, nameOf(trace), box.left + 0.5 * size, box.top + 0.65 * size, "start"),
      ...label(sheet, amount(bar, trace.unit), arm - 0.3 * size, foot - 0.5 * size, "end"),
      { kind: "line", points: [arm, head, x, head, x, foot, arm, foot], colour: INK.words, width: size / 7 },
    ],
  };
}

/** The unusable stretches and the disagreements. One that fills the page only edges it. */
function shadesOf(sheet: Sheet, { review, run }: Subject, view: View): Item[] {
  const { box, size } = sheet;
  const list = filtered(review, view.filter);
  const here = list[indexAt(list, view)];
  const edge = { ...box, top: box.top + box.height - 0.25 * size, height: 0.25 * size };
  const filled = (bars: Box[], fill: string) => bars.map((bar): Item => ({ kind: "rectangle", ...bar, fill }));
  const narrow = barsOf(here ? [here] : [], sheet, box, 2 * size).filter(({ width }) => width < 0.9 * box.width);
  return [
    ...filled(barsOf(unusableOf(run.result), sheet, box), "#5b564826"),
    ...narrow.map((bar): Item => ({ kind: "rectangle", ...bar, fill: "#ff4b2b24", colour: ON_WHITE.wrong })),
    ...filled(barsOf(list, sheet, edge, size), ON_WHITE.wrong),
  ];
}

function calipersOf(
  sheet: Sheet,
  lanes: readonly Lane[],
  { review }: Subject,
  view: View,
  page: Stretch,
  y: number,
): Item[] {
  if (!view.calipers || lanes.length === 0) return [];
  const { box, size, xOf } = sheet;
  const calipers = calipersOn(page, view.calipers, lanes.length);
  const { trace, yOf } = lanes[calipers.lane];
  const feet = feetOf(calipers, trace);
  const moving = Number(calipers.legsS[calipers.leg] >= calipers.legsS[1 - calipers.leg]);
  const [from, to] = feet.map(({ timeS }) => xOf(timeS));
  const right = box.left + box.width;
  if (to < box.left || from > right) return [];
  const colour = INK.calipers;
  const text = measured(feet, trace.unit, review.paper);
  const needed = (0.52 * text.length + 1) * size;
  const x = to + needed < right ? to + 0.6 * size : Math.max(box.left + 0.3 * size, Math.min(from, right) - needed);
  return [
    { kind: "line", points: [from, y, to, y], colour, width: size / 9 },
    ...feet.flatMap(({ timeS, value }, at): Item[] => [
      {
        kind: "line",
        points: [xOf(timeS), box.top, xOf(timeS), box.top + box.height],
        colour,
        width: size / (at === moving ? 6 : 11),
      },
      ...(Number.isNaN(value)
        ? []
        : [{ kind: "circle", x: xOf(timeS), y: yOf(value), radius: 0.3 * size, colour, lineWidth: size / 8 } as const]),
    ]),
    ...label({ ...sheet, size }, text, x, y, "start", colour),
  ];
}

/** The page is that of the answer, which for a moment may be behind the cursor. */
export function traceChart(
  subject: Subject,
  view: View,
  answer: Answer<PageRequest>,
  size: Size,
  style: Style,
  notes?: readonly string[],
): TraceChart {
  const { review, pinned, run } = subject;
  const { traces, requests } = answer;
  const [page] = requests;
  const rows = (
    [
      ["now", review.marks.machine],
      ["pinned", pinned?.marks.machine ?? []],
      ["expert", review.marks.expert],
    ] as const
  ).filter(([, marks]) => marks.length > 0);
  const inks = { ...style, ...ON_PAPER };
  const legend = [
    { text: worded("trace.signal"), colour: INK.trace },
    ...rows.map(([whose]) => ({ text: worded(whose), colour: inks[whose], dashed: whose === "pinned" })),
    ...(review.disagreements.length > 0 ? [{ text: worded("walk.title"), colour: ON_WHITE.wrong }] : []),
  ];
  const units = [...new Set(traces.map(({ unit }) => formatUnit(unit)))].filter(Boolean);
  const y = [worded("trace.signal"), ...units].join(", ");
  const { room, names } = roomOf(size, { title: traceTitle(answer), x: worded("axis.time"), y, legend, notes }, style);
  const isEcg = review.paper.kind === "ecg";
  const lengthS = page.toS - page.fromS;
  const lengthMm = lengthS * mmPerSOf(page.timeBase);
  const fitting = Math.sqrt((room.height * lengthMm) / (room.width * LANE_MM * Math.max(1, traces.length)));
  const count = isEcg && style.alone ? Math.max(1, Math.floor(fitting + 0.2)) : 1;
  const [between, rowPx] = [1.8 * style.size, ROW * style.size];
  const height = (room.height + between) / count - between;
  const isLow = (whose: Whose) => whose === "expert";

  const strips = Array.from({ length: count }, (_, at) => {
    const box = { ...room, top: room.top + at * (height + between), height };
    const fromS = page.fromS + (at * lengthS) / count;
    const sheet: Sheet = {
      box,
      fromS,
      toS: fromS + lengthS / count,
      ground: style.alone ? style.ground : PAPER,
      pxPerMm: isEcg ? (count * box.width) / lengthMm : undefined,
      size: style.size,
      xOf: (timeS) => box.left + (count * box.width * (timeS - fromS)) / lengthS,
    };
    const above = rows.filter(([whose]) => !isLow(whose)).length;
    const [top, tall] = [box.top + above * rowPx, height - rows.length * rowPx];
    const lanes = traces.map((trace, lane) =>
      laneOf(
        sheet,
        trace,
        { ...box, top: top + (lane * tall) / traces.length, height: tall / traces.length },
        view.gain,
      ),
    );
    const rowY = (whose: Whose, row: number) =>
      isLow(whose) ? box.top + height - 0.7 * rowPx : box.top + (row + 0.6) * rowPx;
    const written = [
      ...rulingOf(sheet),
      ...shadesOf(sheet, subject, view),
      ...lanes.flatMap(({ under }) => under),
      ...lanes.flatMap(({ over }) => over),
      ...(isEcg
        ? label(
            sheet,
            standardOf(run.signal, page.timeBase, view.gain),
            box.left + 0.5 * style.size,
            top + tall - 0.7 * style.size,
            "start",
          )
        : []),
      ...rows.flatMap(([whose, marks], row) => marksOf(sheet, marks, whose, rowY(whose, row), inks)),
      ...calipersOf(sheet, lanes, subject, view, page, top + 1.9 * style.size),
    ];
    const items: Item[] = [
      { kind: "rectangle", ...box, fill: sheet.ground },
      { kind: "group", ...box, items: written },
      { kind: "rectangle", ...box, colour: style.frame },
      ...ticksUnder(box, clockTicks(sheet, box.width, style.size), sheet.xOf, style),
      ...rows.map(([whose], row): Item => {
        const text = worded(whose);
        const fitted = Math.min(style.size, (7.4 * style.size) / text.length);
        return {
          kind: "text",
          x: box.left - 0.4 * style.size,
          y: rowY(whose, row),
          text,
          colour: style[whose],
          size: fitted,
          align: "end",
        };
      }),
    ];
    return { sheet, lanes, items };
  });
  return { ...strips[0], items: [...strips.flatMap(({ items }) => items), ...names] };
}
