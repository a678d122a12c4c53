// Cuts a list's text into rows of cells, and finds in them what stands above the list, its headings and its columns.

import Papa from "papaparse";
import { isMissing, isNumber, isValue, share } from "./cells.ts";
import type { Column } from "./column.ts";
import { roleOf } from "./headings.ts";
import { stageOf } from "./labels.ts";

interface Row {
  /** In the file, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Headings are often written as a comment, so comments are kept. */
  readonly comment: boolean;
}

const COMMENT = /^\s*(["']?)(?:#(?![A-Z/0]+[!?]|N\/A)|%|\/\/|```)+\s*/;

/** Rows from the second half of a list, which are past any titles. */
const laterOf = <T>(rows: readonly T[]) => rows.slice(rows.length >> 1, (rows.length >> 1) + 200);

/** Undefined for spaces. */
function separatorOf(lines: readonly string[]): string | undefined {
  // Spike Recorder puts a tab after its comma. Such white space is padding.
  const sample = laterOf(lines).map((line) =>
    line
      .slice(0, 500)
      .trim()
      .replace(/[\s"]*([,;])[\s"]*/g, "$1"),
  );
  const found = ["\t", ";", ",", "|"].find((mark) => share(sample, (line) => line.includes(mark)) > 0.6);
  if (found === "|" && sample.some((line) => stageOf(line))) return undefined;
  if (found !== ",") return found;
  // In "6,5 tone" the comma is a decimal mark. In "6,5,tone" and "1,Sleep stage W" it is not.
  const isSpaced = (line: string) =>
    /\s/.test(line) && line.split(/\s+/).every((word) => !word.includes(",") || isValue(word));
  const isOneColumn =
    sample.every(isNumber) && !lines[0].includes(",") && roleOf(lines[0]) === "onset" && isNumber(lines[1] ?? "");
  return sample.every(isSpaced) || isOneColumn ? undefined : found;
}

/** Between spaces, the words of a label stay together, as do a heading and its unit. */
function splitAtSpaces(line: string): string[] {
  if (stageOf(line) && !/^\d+\s/.test(line)) return [line];
  const words = line.match(/"[^"]{0,200}"|[\d:.]{1,16}\s+[ap]m\b|\S+(\s+[([][^)\]]{0,20}[)\]])?/gi) ?? [];
  if (!words.some(isValue) || words.every((word) => stageOf(word))) return words;
  const firstWord = words.findIndex((word) => !isValue(word));
  if (firstWord > 0) return [...words.slice(0, firstWord), words.slice(firstWord).join(" ")];
  return firstWord < 0 ? words : [words.slice(0, -1).join(" "), ...words.slice(-1)];
}

function splitAt(line: string, delimiter: string): string[] {
  if (!/["']/.test(line)) return line.split(delimiter);
  const single = !line.includes('"') && (line.startsWith("'") || line.includes(`${delimiter}'`));
  return Papa.parse<string[]>(line, { delimiter, quoteChar: single ? "'" : '"' }).data[0] ?? [];
}

const unquoted = (cell: string) =>
  cell
    .trim()
    .replace(/^(["'])(.*)\1$/, "$2")
    .trim();

/** Without the empty rows. */
function rowsOf(lines: readonly string[]): Row[] {
  const isBlank = (line: string) => !/[^\s,;"\p{Cc}]/u.test(line);
  const separator = separatorOf(lines.filter((line) => !isBlank(line) && !COMMENT.test(line)));
  return lines.flatMap((line, i) => {
    if (isBlank(line)) return [];
    const text = line.replace(COMMENT, "$1").replaceAll("\0", "");
    const cells = separator ? splitAt(text, separator) : splitAtSpaces(text.trim());
    return [{ line: i + 1, cells: cells.map(unquoted), comment: COMMENT.test(line) }];
  });
}

export interface Sheet {
  /** Titles, comments and key-value lines. */
  readonly preamble: string;
  /** The line in the file of each row. */
  readonly lines: readonly number[];
  readonly columns: readonly Column[];
}

const MOST_COLUMNS = 32;
const MOST_PREAMBLE_ROWS = 200;

const isDatum = (cell = "") => isValue(cell) || stageOf(cell) !== undefined;
const hasData = ({ cells }: Row) => cells.some(isDatum);
const widthOf = ({ cells }: Row) => cells.findLastIndex(Boolean) + 1;

const isUnits = (row: Row) =>
  !hasData(row) && row.cells.some((cell) => /^[([]|^(-|#|m?s|sec|min|hh:mm.*)$/i.test(cell));

/** Turns a night on one line into a row for each epoch. */
function upright(rows: Row[]): Row[] {
  const last = rows.at(-1);
  if (!last || widthOf(last) <= 8 || rows.some((row) => row !== last && hasData(row))) return rows;
  return [...rows.slice(0, -1), ...last.cells.filter(Boolean).map((cell) => ({ ...last, cells: [cell] }))];
}

/** The first row of the list, and its headings. `filled` are the columns in which the later rows have data. */
function beginningOf(top: readonly Row[], width: number, filled: readonly number[]) {
  const fits = ({ cells, comment }: Row) =>
    !comment &&
    filled.some((column) => isDatum(cells[column])) &&
    filled.every((column) => isDatum(cells[column]) || isMissing(cells[column] ?? "")) &&
    !cells.slice(width).some(isValue);
  const mayHead = (row: Row) =>
    !hasData(row) && row.cells.length >= width && (width === 1 || row.cells.filter(Boolean).length >= width - 1);
  const known = ({ cells }: Row) => cells.filter(roleOf).length;

  // Lines such as "Epoch length,30" pass for data, so known headings below them settle where the list begins.
  const named = width > 1 ? top.findIndex((row) => mayHead(row) && known(row) > 1) : -1;
  let first = top.findIndex((row, i) => i > named && fits(row));
  if (first < 0) return undefined;
  const above = top.slice(0, first).filter(mayHead);
  const headings =
    top[named] ??
    above.findLast((row) => known(row) > 0 && !isUnits(row)) ??
    above.findLast(known) ??
    above.findLast(({ comment }) => !comment);
  // A faulty row under the headings is part of the list, to be reported and not passed over as a title.
  const headed = headings && known(headings) > 0 && !headings.comment ? top.indexOf(headings) : first;

  while (
    first - 1 > headed &&
    widthOf(top[first - 1]) === width &&
    !isUnits(top[first - 1]) &&
    (width > 1 || headings?.cells.length === 1)
  )
    first--;
  return { first, headings, units: first - 1 > headed && isUnits(top[first - 1]) ? top[first - 1] : undefined };
}

/** Undefined for text that is too wide or too wordy to be a list. */
export function sheetOf(text: string): Sheet | undefined {
  const lines = text.split(/\r\n|\r|\n/);
  const rows = upright(rowsOf(lines));
  const sample = laterOf(rows.filter(({ comment }) => !comment));
  const width = Math.max(0, ...sample.map(widthOf));
  if (width > MOST_COLUMNS) return undefined;
  const indices = Array.from({ length: width }, (_, column) => column);
  const holding = (test: (cell: string) => boolean) =>
    indices.filter((column) => share(sample, ({ cells }) => test(cells[column] ?? "")) > 0.6);
  const values = holding(isValue);
  const beginning = beginningOf(
    rows.slice(0, MOST_PREAMBLE_ROWS),
    width,
    values.length > 0 ? values : holding(isDatum),
  );
  if (!beginning) return undefined;

  const { first, headings, units } = beginning;
  const body = rows.slice(first).filter(({ comment, cells }) => !comment && cells.join() !== headings?.cells.join());
  // A lone heading of several words was cut at its spaces.
  const isCut = width === 1 && body.every(({ cells }) => cells.length === 1);
  const headingOf = (column: number) =>
    [isCut ? headings?.cells.join(" ") : headings?.cells[column], units?.cells[column]].join(" ").trim();
  return {
    preamble: lines.slice(0, rows[first].line - 1).join("\n"),
    lines: body.map(({ line }) => line),
    columns: indices
      .map((column) => ({ heading: headingOf(column), cells: body.map(({ cells }) => cells[column] ?? "") }))
      .filter(({ cells }) => cells.some(Boolean)),
  };
}
