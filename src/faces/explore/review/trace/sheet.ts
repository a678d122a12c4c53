// A length of paper: its ruling, and what is written on it beside the signal.

import { type Box, type Item, type Style, widthOf } from "../../../../engine/drawing/drawing.ts";
import { clockStep, multiples } from "../../../../engine/drawing/ticks.ts";
import type { Mark } from "../../../../engine/explore/review.ts";
import type { Stretch } from "../../../../engine/formats/recording.ts";
import type { Whose } from "../timeline/pane.ts";

export const INK = {
  trace: "#16205c",
  words: "#3b372e",
  calipers: "#7a1a86",
  gap: "#a9a18c",
  rule: "#dcc7a4",
  fine: "#f0d3c4",
  bold: "#dfa08e",
};

export interface Sheet extends Stretch {
  readonly box: Box;
  readonly ground: string;
  /** Set on ECG paper, and the same both ways. */
  readonly pxPerMm: number | undefined;
  readonly size: number;
  xOf(timeS: number): number;
}

function ruled({ box: { left, top, width, height } }: Sheet, xs: number[], ys: number[], colour: string): Item {
  // A line on the middle of a pixel stays sharp.
  const sharp = (px: number, first: number) => px - first + Math.floor(first) + 0.5;
  const points = [
    ...xs.flatMap((x) => [sharp(x, xs[0]), top, sharp(x, xs[0]), top + height, Number.NaN, 0]),
    ...ys.flatMap((y) => [left, sharp(y, ys[0]), left + width, sharp(y, ys[0]), Number.NaN, 0]),
  ];
  return { kind: "line", points, colour };
}

/** Boxes of one and five millimetres for an ECG, and else a line at each round time. */
export function rulingOf(sheet: Sheet): Item[] {
  const { box, fromS, toS, pxPerMm, xOf, size } = sheet;
  if (!pxPerMm) {
    const xs = multiples(
      fromS,
      toS,
      clockStep(((toS - fromS) * 0.9 * size * Math.max(1, box.width / (45 * size))) / box.width),
    );
    return [
      ruled(
        sheet,
        xs.map((timeS) => Math.round(xOf(timeS))),
        [],
        INK.rule,
      ),
    ];
  }
  const [zero, middle] = [xOf(0), box.top + box.height / 2];
  const grid = (stepPx: number, colour: string) => {
    const xs = multiples(box.left - zero, box.left + box.width - zero, stepPx).map((x) => x + zero);
    return ruled(
      sheet,
      xs,
      multiples(-box.height / 2, box.height / 2, stepPx).map((y) => y + middle),
      colour,
    );
  };
  return [grid(pxPerMm, INK.fine), grid(5 * pxPerMm, INK.bold)];
}

/** Words on a patch of clean paper. */
export function label(
  sheet: Sheet,
  text: string,
  x: number,
  y: number,
  align: "start" | "middle" | "end",
  colour = INK.words,
): Item[] {
  const { size, ground } = sheet;
  const width = widthOf(text, 0.94 * size) + 0.4 * size;
  const left = x - { start: 0.2 * size, middle: width / 2, end: width - 0.2 * size }[align];
  return [
    { kind: "rectangle", left, top: y - 0.6 * size, width, height: 1.2 * size, fill: `${ground}d8` },
    { kind: "text", x, y, text, colour, size, align },
  ];
}

function signOf(whose: Whose, x: number, y: number, radius: number, colour: string): Item {
  if (whose === "now") return { kind: "circle", x, y, radius, fill: colour };
  const lineWidth = radius / 2;
  if (whose === "pinned")
    return {
      kind: "rectangle",
      left: x - radius,
      top: y - radius,
      width: 2 * radius,
      height: 2 * radius,
      colour,
      lineWidth,
    };
  return {
    kind: "line",
    points: [x - radius, y + radius, x, y - radius, x + radius, y + radius, x - radius, y + radius],
    colour,
    width: lineWidth,
  };
}

/** A row of marks: a sign for an instant, and a bracket for a stretch. Words that would collide are left out. */
export function marksOf(sheet: Sheet, marks: readonly Mark[], whose: Whose, y: number, style: Style): Item[] {
  const { fromS, toS, xOf, size } = sheet;
  const [colour, radius] = [style[whose], 0.28 * size];
  const [signs, words]: Item[][] = [[], []];
  let [lastSign, lastBracket, lastWord] = [-Infinity, -Infinity, -Infinity];
  for (const { timeS, toS: endS, text } of marks) {
    if (timeS >= toS) break;
    if ((endS ?? timeS) <= fromS) continue;
    const [from, to] = [xOf(timeS), xOf(endS ?? timeS)];
    if (from - (endS === undefined ? lastSign : lastBracket) < 2) continue;
    if (endS === undefined) {
      signs.push(signOf(whose, from, y, radius, colour));
      lastSign = from;
    } else {
      const [left, right] = [Math.max(from, xOf(fromS) - size), Math.min(to, xOf(toS) + size)];
      const points = [left, y - radius, left, y + radius, left, y, right, y, right, y - radius, right, y + radius];
      signs.push({ kind: "line", points, colour, width: size / 9, dashed: whose === "pinned" });
      lastBracket = from;
    }
    const width = widthOf(text ?? "", size);
    const middle = (Math.max(from, xOf(fromS)) + Math.min(to, xOf(toS))) / 2;
    const x = endS === undefined ? from + 1.7 * radius : middle - width / 2;
    if (!text || x < lastWord) continue;
    const patch = { left: x - radius, top: y - 0.5 * size, width: width + 2 * radius, height: size };
    if (endS !== undefined) words.push({ kind: "rectangle", ...patch, fill: sheet.ground });
    words.push({ kind: "text", x, y: y + 0.05 * size, text, colour, size, bold: true });
    lastWord = x + width + 2 * radius;
  }
  return [...signs, ...words];
}
