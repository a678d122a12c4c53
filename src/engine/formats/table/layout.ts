import { type Notice, UserError } from "../../notice.ts";
import type { Asker } from "./ask.ts";
import { filledWidth, type Separator } from "./cells.ts";
import { isClock, isDate } from "./clock.ts";
import { declaredHeadings, impliedUnit, isAppleWatch, openBciHeadings } from "./devices.ts";
import { findHeadings, findStart } from "./header.ts";
import { type Heading, isPersonal, meansMarker } from "./headings.ts";
import { MAX_COLUMNS } from "./limits.ts";
import { type Decimal, parseNumber, parseWithUnit } from "./numbers.ts";
import { findDecimals, findSeparator } from "./punctuation.ts";
import { commonest, kindOf, type Line, type Row, rowsOf, unitTypedIn } from "./rows.ts";
import { appleRateHz, statedRateHz } from "./stated-rate.ts";
import { say } from "./text/index.ts";
import { findTimeColumns, type TimeColumn } from "./time-column.ts";

/** A `marker` column may hold codes, text or both; so may an `unknown` one, which is empty in the head of the file. */
export type Role = "signal" | "marker" | "text" | "unknown" | "ignored";

export interface Column extends Heading {
  readonly role: Role;
  readonly decimal: Decimal;
}

/** All that the head of a file says about how to read its rows. */
export interface Layout {
  readonly separator: Separator;
  /** The number of the first line of samples. */
  readonly firstLine: number;
  /** The number of cells in an ordinary row. Columns past it are mostly empty. */
  readonly width: number;
  readonly columns: readonly Column[];
  readonly time: TimeColumn | undefined;
  readonly statedHz: number | undefined;
  readonly warnings: readonly Notice[];
}

const NAMELESS: Heading = { label: "", unit: "" };
const countsRows = (cells: readonly string[]) =>
  cells.length > 1 && cells.every((cell, i) => /^\d+$/.test(cell) && Number(cell) === Number(cells[0]) + i);

/** Without headings, a column may show on only some rows, as OpenBCI's accelerometer did on every tenth. */
const widestOf = (rows: readonly Row[]) =>
  rows.map(({ cells }) => cells.length).sort((a, b) => b - a)[Math.min(rows.length - 1, Math.ceil(rows.length / 50))];

/** Lines up headings that are fewer than the columns, or says why they cannot be. */
function fitted(headings: Heading[], rows: readonly Row[], width: number, separator: Separator, warnings: Notice[]) {
  const named = headings.length;
  if (named >= width) return headings;
  const [first] = rows;
  const areWhole = rows.every(({ cells }) => cells.every((cell) => !/\d\.\d/.test(cell)));
  // R writes row names without a heading for them.
  if (named === width - 1 && countsRows(rows.map(({ cells }) => cells[0]))) return [NAMELESS, ...headings];
  // Between spaces, a date and its time are two cells under one heading.
  const dateAt = first.cells.findIndex((cell, i) => isDate(cell) && isClock(first.cells[i + 1] ?? ""));
  if (named === width - 1 && dateAt >= 0) return headings.toSpliced(dateAt, 0, NAMELESS);
  if (separator === "," && areWhole)
    throw new UserError(say("refuse.commas", { line: first.number, count: width, named }));
  warnings.push(say("warn.fewHeadings", { count: width, named }));
  return headings;
}

function glimpse(heading: Heading, allCells: readonly string[], decimal: Decimal) {
  const cells = allCells.filter((cell) => kindOf(cell) !== "missing");
  const typedUnit = commonest(cells.map(unitTypedIn));
  const unit = heading.unit || typedUnit || impliedUnit(heading.label);
  const kind = typedUnit === unit ? "number" : commonest(cells.map(kindOf));
  const numbers = cells
    .map((cell) => (typedUnit ? parseWithUnit(cell, unit, decimal) : parseNumber(cell, decimal)))
    .filter((value) => !Number.isNaN(value));
  return { label: heading.label, unit, decimal, kind, isClock: kind === "clock", cells, numbers };
}

function roleOf({ label, kind, cells, numbers }: ReturnType<typeof glimpse>): Role {
  if (kind === "clock" || kind === "date" || (isPersonal(label) && new Set(cells).size <= 1)) return "ignored";
  if (meansMarker(label)) return "marker";
  if (kind === undefined) return "unknown";
  // A sensor that starts with a run of error codes is still a signal.
  if (kind === "number" || new Set(numbers).size > 10) return "signal";
  return isPersonal(label) ? "ignored" : "text";
}

export function findLayout(name: string, lines: readonly Line[], asker: Asker): Layout {
  const separator = findSeparator(lines, asker);
  const allRows = rowsOf(lines, separator);
  const widest = commonest(allRows.map(({ cells }) => filledWidth(cells))) ?? 0;
  const tooMany = (count: number) => new UserError(say("limit.columns", { count, limit: MAX_COLUMNS }));
  if (widest > MAX_COLUMNS) throw tooMany(widest);
  const start = findStart(allRows);
  const isMarkup = /^\s*([{[]\s*$|<[?!a-z])/i.test(lines[0]?.text ?? "");
  if (!start || isMarkup) throw new UserError(say("refuse.noTable", { name }));
  const { width } = start;
  // AcqKnowledge puts each channel's count of samples under its heading, in a row without a time.
  const hasCounts =
    allRows[start.at].cells[0] === "" && allRows.slice(0, start.at).some(({ text }) => /sec\/sample/.test(text));
  const rows = allRows.slice(Math.min(start.at + Number(hasCounts), allRows.length - 1));
  const firstLine = rows[0].number;
  const above = lines.filter((line) => line.number < firstLine);

  const warnings: Notice[] = [];
  const written = declaredHeadings(above, width) ?? findHeadings(above, separator, width);
  const headings = written
    ? fitted(written, rows, width, separator, warnings)
    : (openBciHeadings(above, rows, width) ?? []);

  const count = Math.max(width, headings.length, written ? 0 : widestOf(rows));
  if (count > MAX_COLUMNS) throw tooMany(count);

  const decimals = findDecimals(rows, count, separator, asker);
  const statedHz =
    statedRateHz(above, separator, decimals.ofTable) ?? (isAppleWatch(above) ? appleRateHz(above) : undefined);
  const glimpses = decimals.ofColumns.map((decimal, at) => {
    const cells = rows.map((row) => row.cells[at] ?? "");
    return glimpse(headings[at] ?? NAMELESS, cells, decimal);
  });
  const times = findTimeColumns(glimpses, asker.rateHz ?? statedHz, asker);
  const columns = glimpses.map((column, at): Column => {
    const isRowName = at === 0 && written !== undefined && column.label === "" && countsRows(column.cells);
    const role = isRowName || times.some((time) => time.at === at) ? "ignored" : roleOf(column);
    return { label: column.label, unit: column.unit, decimal: column.decimal, role };
  });
  return {
    separator,
    firstLine,
    width,
    columns,
    time: times[0],
    statedHz,
    warnings: [...warnings, ...decimals.warnings],
  };
}
