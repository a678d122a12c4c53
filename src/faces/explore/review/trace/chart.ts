// A page of the trace as a drawing, dark on paper.

import { type Box, type Item, ON_WHITE, type Style } from "../../../../engine/drawing/drawing.ts";
import { clamp } from "../../../../engine/dsp/clamp.ts";
import type { Stretch } from "../../../../engine/formats/recording.ts";
import type { Trace } from "../../../../engine/run/trace.ts";
import { isVoltage } from "../../../../engine/units.ts";
import { formatUnit } from "../../../../text/catalogue.ts";
import { barsOf, clockTicks, roomOf, type Size, ticksUnder, unusableOf } from "../layout.ts";
import type { Subject } from "../subject.ts";
import { worded } from "../text/index.ts";
import type { Answer } from "../use-traces.ts";
import type { View } from "../view.ts";
import { filtered, indexAt } from "../walk/walk.ts";
import { amount, chosenText, clock, penName } from "../wording.ts";
import { calipersOn } from "./calipers.ts";
import { calipersOf, type Lane, laneOf, levelsOf, nameOf } from "./lane.ts";
import { mmPerMvOf, mmPerSOf, type PageRequest } from "./paper.ts";
import { INK, label, marksOf, rulingOf, type Sheet } from "./sheet.ts";

const PAPER = "#f7f0de";
/** Dark enough to be read on paper. */
const ON_PAPER = { now: "#066a3b", pinned: "#1a54b0", expert: "#8f4f00" };
/** The most paper that a lane of ECG has any use for. */
const LANE_MM = 70;
/** The height of a row of marks, in letters. */
const ROW = 1.25;

export interface TraceChart {
  readonly items: readonly Item[];
  readonly sheet: Sheet;
  readonly lanes: readonly Lane[];
}

export function traceTitle({ fromS, toS }: Stretch, traces: readonly Trace[]): string {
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

/** What was not analysed, and the disagreements. One that fills the page only edges it. */
function shadesOf(sheet: Sheet, { review, run }: Subject, view: View): Item[] {
  const { box, size } = sheet;
  const list = filtered(review, view.filter);
  const here = list[indexAt(list, view)];
  const edge = { ...box, top: box.top + box.height - 0.25 * size, height: 0.25 * size };
  const filled = (bars: Box[], fill: string) => bars.map((bar): Item => ({ kind: "rectangle", ...bar, fill }));
  const beyond = barsOf([{ fromS: run.stretch.toS, toS: Math.max(run.stretch.toS, sheet.toS) }], sheet, box, 0);
  const narrow = barsOf(here ? [here] : [], sheet, box, 2 * size).filter(({ width }) => width < 0.9 * box.width);
  return [
    ...filled(barsOf(unusableOf(run.result), sheet, box), "#5b564826"),
    ...filled(beyond, "#5b564826"),
    ...beyond
      .filter(({ width }) => width > 14 * size)
      .flatMap((bar) => label(sheet, worded("trace.beyond"), bar.left + bar.width / 2, box.top + 0.7 * size, "middle")),
    ...narrow.map((bar): Item => ({ kind: "rectangle", ...bar, fill: "#ff4b2b1c", colour: ON_WHITE.wrong })),
    ...filled(barsOf(list, sheet, edge, size), ON_WHITE.wrong),
  ];
}

/** An ECG's boxes stay square, so a tall chart enlarges the part round the cursor, unless it is being measured. */
function enlarged(page: PageRequest, view: View, { width, height }: Size, lanes: number): Stretch {
  const pageS = page.toS - page.fromS;
  const lengthS = clamp((LANE_MM * lanes * width) / height / mmPerSOf(page.timeBase), pageS / 2, pageS);
  const fromS = clamp(view.cursorS - lengthS / 2, page.fromS, page.toS - lengthS);
  const legsS = view.calipers ? calipersOn(page, view.calipers, lanes).legsS : [];
  return legsS.every((timeS) => timeS >= fromS && timeS <= fromS + lengthS) ? { fromS, toS: fromS + lengthS } : page;
}

/** The page is that of the answer, which for a moment may be behind the cursor. */
export function traceChart(
  subject: Subject,
  view: View,
  { traces, requests: [page] }: Answer<PageRequest>,
  size: Size,
  style: Style,
  notes?: readonly string[],
): TraceChart {
  const { review, pinned, run } = subject;
  const isEcg = review.paper.kind === "ecg";
  const { fromS, toS } = isEcg && style.alone ? enlarged(page, view, size, traces.length) : page;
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
    ...rows.map(([whose]) => ({ text: penName(whose, run), colour: inks[whose], dashed: whose === "pinned" })),
    ...(review.disagreements.length > 0
      ? [{ text: chosenText(view.filter) || worded("disagreement"), colour: ON_WHITE.wrong }]
      : []),
  ];
  const y = [...new Set([worded("axis.signal"), ...traces.map(({ unit }) => formatUnit(unit))])]
    .filter(Boolean)
    .join(", ");
  const title = traceTitle({ fromS, toS }, traces);
  const { room: box, names } = roomOf(size, { title, x: worded("axis.time"), y, legend, notes }, style);
  const pxPerS = box.width / (toS - fromS);
  const sheet: Sheet = {
    box,
    fromS,
    toS,
    ground: style.alone ? style.ground : PAPER,
    pxPerMm: isEcg ? pxPerS / mmPerSOf(page.timeBase) : undefined,
    size: style.size,
    xOf: (timeS) => box.left + pxPerS * (timeS - fromS),
  };

  // The machine's marks run above the signal, and the expert's below it.
  const rowPx = ROW * style.size;
  const rowYs = rows.map(
    ([whose], row) => box.top + (whose === "expert" ? box.height - 0.75 * rowPx : (row + 0.55) * rowPx),
  );
  const top = box.top + rowPx * rows.filter(([whose]) => whose !== "expert").length;
  const tall = box.height - rows.length * rowPx;
  const height = tall / traces.length;
  const lanes = traces.map((trace, at) => laneOf(sheet, trace, { ...box, top: top + at * height, height }, view.gain));
  const calipers = view.calipers && lanes.length > 0 && calipersOn(page, view.calipers, lanes.length);
  const standard = standardOf(run.signal, page.timeBase, view.gain);
  const written = [
    ...rulingOf(sheet),
    ...shadesOf(sheet, subject, view),
    ...lanes.flatMap(({ ink }) => ink),
    ...lanes.flatMap(({ words }) => words),
    ...(isEcg ? label(sheet, standard, box.left + 0.5 * style.size, top + tall - 0.7 * style.size, "start") : []),
    ...rows.flatMap(([whose, marks], row) => marksOf(sheet, marks, whose, rowYs[row], inks)),
    ...(calipers ? calipersOf(sheet, lanes[calipers.lane], calipers, review.paper, top + 2 * style.size) : []),
  ];
  const items: Item[] = [
    { kind: "rectangle", ...box, fill: sheet.ground },
    { kind: "group", ...box, items: written },
    { kind: "rectangle", ...box, colour: style.frame },
    ...ticksUnder(box, clockTicks(sheet, box.width, style), sheet.xOf, style),
    ...rows.map(([whose], row): Item => {
      const [text, x] = [penName(whose, run), box.left - 0.4 * style.size];
      const fitted = Math.min(1, 7.4 / text.length) * style.size;
      return { kind: "text", x, y: rowYs[row], text, colour: style[whose], size: fitted, align: "end" };
    }),
    ...(review.paper.kind === "plain" ? lanes.flatMap((lane) => levelsOf(lane, style)) : []),
    ...names,
  ];
  return { sheet, lanes, items };
}
