// Finds a table's punctuation: what separates its cells, and each column's decimal mark.

import type { Notice } from "../../notice.ts";
import type { Asker } from "./ask.ts";
import { type Separator, splitCells } from "./cells.ts";
import { isAppleWatch } from "./devices.ts";
import { parseHeading } from "./headings.ts";
import { type Decimal, decimalShownBy, isTwoFaced } from "./numbers.ts";
import { commonest, isValue, type Line, type Row, rowsOf } from "./rows.ts";
import { say } from "./text/index.ts";

/** In order of preference, where several explain the rows equally well. */
const SEPARATORS = ["\t", ";", "|", ",", " "] as const;
const JUDGED_LINES = 60;
const COMMA_PAIR = /^\s*([+−-]?\d[\d\u00a0\u202f]*)(?:,(\d+(?:e[+-]?\d+)?))?\s*$/i;

/** How many digits end up in cells that are numbers or times. The wrong separator leaves digits among other signs. */
function digitsExplained(lines: readonly Line[], separator: Separator): number {
  const values = rowsOf(lines, separator).flatMap((row) => row.cells.filter(isValue));
  return values.join("").replace(/\D/g, "").length;
}

/** Rows like `12,5` are one column with a decimal comma, or two columns of whole numbers. */
function isDecimalComma(lines: readonly Line[], asker: Asker): boolean {
  if (asker.decimal) return asker.decimal === "comma";
  const first = lines.findIndex((line) => COMMA_PAIR.test(line.text));
  const above = lines.slice(0, first);
  const pairs = lines.map((line) => COMMA_PAIR.exec(line.text)).filter((pair) => pair !== null);
  const whole = pairs.filter(([, , right]) => right !== undefined);

  const heading = rowsOf(above, ",").at(-1);
  const hasTwoNames = heading?.cells.length === 2 && !heading.cells.some(isValue);
  if (hasTwoNames && parseHeading(heading.text).label !== heading.cells[0]) return false;
  if (whole.some(([, left, right]) => /^0\d/.test(right) || /^[−-]0$|\s/.test(left))) return true;
  if (hasTwoNames) return false;
  // Only the last row can have lost its second cell by being cut short.
  if (pairs.slice(0, -1).filter(([, , right]) => right === undefined).length > whole.length / 20) return true;
  const steps = whole.slice(1).map(([, left], i) => Number(left) - Number(whole[i][1]));
  if (steps.length >= 4 && steps.every((step) => step === steps[0] && step > 0)) return false;
  // The decimals of a quickly changing value are as good as random, and one in ten would start with a zero.
  const isLively = steps.length >= 100 && steps.filter((step) => step !== 0).length > steps.length / 4;
  if (isLively && new Set(whole.map(([, , right]) => right)).size > 20) return false;
  if (heading?.cells.length === 1 && !/[:=]/.test(heading.text)) return true;
  const example = lines.slice(first).find((line) => line.text.includes(",")) ?? lines[first];
  throw asker.forDecimal(example.text.trim(), example.number);
}

/** Judged by the last lines of the head, which are past any titles. */
export function findSeparator(lines: readonly Line[], asker: Asker): Separator {
  const withDigits = lines
    .map((line) => ({ ...line, text: line.text.replace(/\bnan\b/gi, "0.0") }))
    .filter((line) => /\d/.test(line.text));
  const judged = withDigits.slice(-Math.min(JUDGED_LINES, Math.max(3, withDigits.length >> 1)));
  const scores = SEPARATORS.map((separator) => {
    const split = judged.filter((line) => splitCells(line.text, separator).length > 1);
    return digitsExplained(split, separator);
  });
  const best = Math.max(...scores);
  const separator = SEPARATORS[scores.indexOf(best)];
  const alone = judged.filter((line) => isValue(splitCells(line.text, "")[0]));
  // Key-value lines may outnumber the rows of a very short table, but they never come last.
  const isOneColumn = alone.length > judged.length / 2 || (alone.length > 1 && alone.at(-1) === judged.at(-1));
  if (
    !isOneColumn ||
    digitsExplained(judged.slice(-alone.length), "") < digitsExplained(judged.slice(-alone.length), separator) / 2
  ) {
    return best > 0 ? separator : "";
  }
  const paired = alone.filter((line) => line.text.includes(",") && !line.text.includes('"'));
  const above = lines.slice(
    0,
    lines.findIndex((line) => isValue(line.text.trim())),
  );
  if (paired.length === 0 || isAppleWatch(above)) return "";
  // `1,234.5` is a grouped number only among others that have no comma at all.
  if (!paired.every((line) => COMMA_PAIR.test(line.text))) return paired.length > 0.9 * alone.length ? "," : "";
  const hasSignedSecond = lines.some(
    (line) => /^\s*-?\d+, ?[-\d][\d.]*\s*$/.test(line.text) && !COMMA_PAIR.test(line.text),
  );
  return !hasSignedSecond && isDecimalComma(lines, asker) ? "" : ",";
}

/** Where nothing in the table proves a mark, and some cells read like `1,234` or `1.234`. */
function unprovenDecimal(
  rows: readonly Row[],
  separator: Separator,
  asker: Asker,
  warnings: Notice[],
): Decimal | undefined {
  const row = rows.find(({ cells }) => cells.some(isTwoFaced));
  if (!row) return undefined;
  const column = row.cells.findIndex(isTwoFaced);
  const example = row.cells[column];
  const mark = example.includes(",") ? "comma" : "point";
  // 998 beside 1,002 suggests thousands; a program that drops a decimal's zeros would have written 1,02 somewhere.
  const besideHundreds = rows.some(({ cells }) => /^-?\d{3}$/.test(cells[column] ?? ""));
  const isUsual = mark === "point" || separator === ";" || separator === "";
  if (besideHundreds || !isUsual) throw asker.forDecimal(example, row.number);
  // Spreadsheets that group thousands with a point put semicolons or tabs between columns.
  if (mark === "point" && (separator === ";" || separator === "\t"))
    warnings.push(say("warn.decimal", { value: example, line: row.number }));
  return mark;
}

/** Each column's decimal mark: the user's answer, else what its own cells prove, else what the other columns do. */
export function findDecimals(rows: readonly Row[], width: number, separator: Separator, asker: Asker) {
  const proven = Array.from({ length: width }, (_, column) => {
    const shown = rows.map(({ cells }) => decimalShownBy(cells[column] ?? ""));
    return commonest(shown.filter((mark) => mark !== undefined));
  });
  const warnings: Notice[] = [];
  const ofTable =
    asker.decimal ??
    commonest(proven.filter((mark) => mark !== undefined)) ??
    unprovenDecimal(rows, separator, asker, warnings);
  const usual: Decimal = separator === ";" ? "comma" : "point";
  return { warnings, ofTable, ofColumns: proven.map((mark) => asker.decimal ?? mark ?? ofTable ?? usual) };
}
