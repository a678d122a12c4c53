// The top of a table: where its rows begin, and the headings among the lines above them.

import { filledWidth, isComment, type Separator, splitCells, withoutCommentMark } from "./cells.ts";
import { isClock, isDate } from "./clock.ts";
import { type Heading, meansTime, mentionsTime, parseHeading, unbracketed } from "./headings.ts";
import { isMissing, parseNumber } from "./numbers.ts";
import { commonest, isValue, kindOf, type Line, type Row, unitTypedIn } from "./rows.ts";
import { isTimeFormat, isUnit } from "./units.ts";

const PROFILED_ROWS = 100;
/** How many rows after a candidate are looked at, so that a lone number among the titles does not start the table. */
const RUN = 5;

interface Start {
  /** The index of the first row of samples. */
  readonly at: number;
  /** The number of cells in an ordinary row, without empty ones at its end. */
  readonly width: number;
}

/** pandas heads unnamed columns 0, 1, 2 and so on, after an empty cell if it writes its index. */
function isNumberedHeader({ cells }: Row, next: readonly Row[]): boolean {
  const names = cells[0] === "" ? cells.slice(1) : cells;
  if (next.length === 0 || names.length === 0 || !names.every((name, i) => name === String(i))) return false;
  if (cells[0] === "") return next[0].cells[0] === "0";
  // A row of samples may read 0, 1, 2 as well, and then its first column is a time that goes on rising.
  const firsts = [0, ...next.map((row) => parseNumber(row.cells[0], "point"))];
  if (firsts.slice(1).every((value, i) => value >= firsts[i])) return false;
  return names.length > 2 && next.every((row) => names.every((_, i) => /[.,]/.test(row.cells[i] ?? "")));
}

/** Finds where titles and headings end, by what each column holds further down. Undefined if this is no table. */
export function findStart(rows: readonly Row[]): Start | undefined {
  // `0.004 sec` is a value only in a table whose rows carry their units. Elsewhere it belongs to a heading.
  const last = rows.slice(-PROFILED_ROWS);
  const hasTypedUnits = last.filter(({ cells }) => cells.some(unitTypedIn)).length * 2 > last.length;
  const holdsValue = (cell: string) =>
    isValue(cell) || /^nan$/i.test(cell) || (hasTypedUnits && unitTypedIn(cell) !== undefined);
  const isFilled = (cell: string) => holdsValue(cell) || kindOf(cell) !== "missing";
  const isNumeric = (cell: string) => holdsValue(cell) && !isClock(cell) && !isDate(cell);
  // Rows that only stamp an event may outnumber the samples, but say nothing of their shape.
  const numeric = rows.filter(({ cells }) => cells.some(isNumeric));
  const valued = numeric.length * 10 > rows.length ? numeric : rows.filter(({ cells }) => cells.some(holdsValue));
  const profiled = valued.slice(-Math.min(PROFILED_ROWS, Math.max(3, valued.length >> 1)));
  const widths = profiled.map(({ cells }) => filledWidth(cells));
  // Ties go to the earlier rows, because the very last may be cut short.
  const width = commonest(widths.sort((a, b) => a - b)) ?? 0;
  const columns = Array.from({ length: width }, (_, column) => column).filter((column) => {
    const cells = profiled.map((row) => row.cells[column] ?? "").filter(isFilled);
    return cells.filter(holdsValue).length * 2 > cells.length;
  });
  const tally = ({ cells }: Row) => {
    const own = columns.map((column) => cells[column] ?? "");
    // A date above a single column is its title.
    const values = own.filter(width === 1 ? isNumeric : holdsValue).length;
    const missing = own.length - own.filter(isFilled).length;
    return { values, texts: own.length - values - missing, leads: own.length > 0 && holdsValue(own[0]) };
  };
  const isClean = (row: Row) => {
    const { values, texts, leads } = tally(row);
    return values > 0 && (texts === 0 || (leads && values >= texts)) && row.cells.length >= Math.min(width, 2);
  };
  const isWords = (row: Row) => tally(row).values === 0 && tally(row).texts > 0;
  const startsRun = (row: Row, i: number) => {
    if (!isClean(row)) return false;
    const next = rows.slice(i + 1, i + 1 + RUN);
    const isAboveHeadings =
      next.slice(0, 2).some((below) => isWords(below) && (tally(below).texts > 1 || i === 0)) && i < rows.length - 3;
    return !isAboveHeadings && next.filter(isWords).length <= (next.length + 1) / 2 && !isNumberedHeader(row, next);
  };
  let at = rows.findIndex(startsRun);
  if (at < 0) return undefined;

  // The first samples may be missing or spoilt. They still take up their time.
  const isSpoiltSample = (row: Row, above: Row | undefined) => {
    const { values, texts } = tally(row);
    if (values + texts === 0)
      return row.text === '""' || row.cells.some((cell) => /^(n\/?a|null|none|[+-]?inf(inity)?)$/i.test(cell));
    if (row.cells.every((cell) => /^#.*[!?A]$/.test(cell))) return true;
    if (width === 1 && above && isWords(above) && /^\w+ -?\d+[.,]\d+$/.test(row.cells[0])) return true;
    // At the very top, a word before numbers is more likely a key and its values.
    const isPlaced = above ? tally(above).texts === columns.length : width > 1 && /^#|^\w+ -?\d/.test(row.cells[0]);
    const isKey = mentionsTime(row.cells[0]) || /rate|freq|interval|gain|^fs|[:=]$/i.test(row.cells[0]);
    return isPlaced && values >= texts && row.cells.length >= width && !isKey && !isNumberedHeader(row, rows.slice(at));
  };
  while (at > 0 && isSpoiltSample(rows[at - 1], rows[at - 2])) at--;

  // In prose, a line that happens to hold a number is followed by many that do not.
  const body = rows.slice(at, at + 4 * PROFILED_ROWS);
  const filled = body.flatMap(({ cells }) => cells.slice(0, 64).filter(isFilled));
  const isTable =
    body.filter(isWords).length * 2 <= body.length && filled.filter(holdsValue).length * 8 >= filled.length;
  return isTable ? { at, width } : undefined;
}

/** How many lines may stand between the headings and the first row. */
const REACH = 6;

/** With spaces between columns, a heading's own spaces have to be told from them. */
function splitHeadings(text: string, separator: Separator, width: number): string[] {
  const own = splitCells(text, separator);
  if (separator === "" || (separator !== " " && own.length > 1)) return own;
  const withUnits = splitCells(text.replace(/([^\s)\]]) (?=[([])/g, "$1\u00a0"), " ");
  const afterUnits = text.trim().split(/(?<=[)\]]) +/);
  const others = [
    own,
    withUnits,
    afterUnits,
    text.trim().split(/\s{2,}|\t/),
    splitCells(text, ","),
    splitCells(text, ";"),
  ];
  return others.find((cells) => cells.length === width) ?? (separator === " " ? withUnits : own);
}

/** Whether these cells could name the columns, and are not a title or a key with its value. */
function namesColumns(cells: readonly string[], width: number, separator: Separator): boolean {
  const filled = cells.filter((cell) => cell !== "");
  if (filled.length === 0 || /^sep=/i.test(filled[0])) return false;
  if (/[:=]$/.test(filled[0]) || (filled.length === 1 && /[:=]/.test(filled[0]))) return false;
  if (filled.some(isValue) && !mentionsTime(filled[0]) && filled.filter(isValue).length * 2 >= filled.length)
    return false;
  if (separator === "") return !/[,;\t]\s*"?\d/.test(filled[0]);
  if (separator === " " && cells.length > width + 1) return false;
  if (filled.length > 1 && filled.some((cell) => meansTime(parseHeading(cell).label)) && !cells.some(isValue))
    return true;
  return filled.length > width / 2 || (filledWidth(cells) >= width && filled.length >= width - 1);
}

function isUnitsRow(cells: readonly string[], names: readonly string[] = []): boolean {
  const filled = cells.filter((cell) => cell !== "");
  const units = filled.filter((cell) => isMissing(cell) || isUnit(cell) || unbracketed(cell) !== cell);
  const timesTheTime = cells.some((cell, i) => isTimeFormat(unbracketed(cell)) && meansTime(names[i] ?? ""));
  return filled.length > 0 && (timesTheTime || units.length * 2 > filled.length);
}

function headingsIn(rows: readonly string[][], width: number, separator: Separator): Heading[] | undefined {
  const isNames = (cells: readonly string[]) => namesColumns(cells, width, separator);
  for (let at = rows.length - 1; at >= 0; at--) {
    const names = rows[at - 1];
    if (names && isNames(names) && isUnitsRow(rows[at], names)) {
      return names.slice(0, filledWidth(names)).map((name, i) => {
        const [heading, unit] = [parseHeading(name), unbracketed(rows[at][i] ?? "")];
        return isMissing(unit) ? heading : { label: heading.label, unit };
      });
    }
    if (isNames(rows[at])) return rows[at].slice(0, filledWidth(rows[at])).map(parseHeading);
  }
  return undefined;
}

/** The headings, with their units, among the lines above the first row. NumPy and others write them as a comment. */
export function findHeadings(above: readonly Line[], separator: Separator, width: number): Heading[] | undefined {
  const split = (text: string) => splitHeadings(text, separator, width);
  const plain = above.filter(({ text }) => !isComment(text)).map(({ text }) => split(text));
  const comments = above
    .filter(({ text }) => isComment(text) && !text.includes("```"))
    // In `#,ECG` the mark is itself the first heading.
    .map(({ text }) => split(withoutCommentMark(text)))
    .filter((cells) => filledWidth(cells) === width && !cells.some((cell) => /=|:\s/.test(cell)));
  const filled = plain.filter((cells) => cells.some((cell) => !/^([-=_]{3,})?$/.test(cell)));
  return headingsIn(filled.slice(-REACH), width, separator) ?? headingsIn(comments.slice(-2), width, separator);
}
