import type { Notice } from "../../notice.ts";
import { filledWidth, isComment, splitCells } from "./cells.ts";
import { Clock } from "./clock.ts";
import { parseHeading } from "./headings.ts";
import type { Layout } from "./layout.ts";
import { MAX_EVENTS } from "./limits.ts";
import type { LineBlock } from "./lines.ts";
import { isMissing, parseNumber, parseWithUnit } from "./numbers.ts";
import { PackedColumn } from "./packed-column.ts";
import { isValue } from "./rows.ts";
import { say } from "./text/index.ts";

type Fault = "notNumber" | "badTime" | "short" | "long" | "skipped" | "cut" | "cutNumber" | "events";

/** Counts what is wrong with the rows, so that a thousand bad cells make one warning. */
class Tally {
  readonly #faults = new Map<Fault, { count: number; line: number; value: string }>();

  add(fault: Fault, line: number, value = ""): void {
    const known = this.#faults.get(fault);
    if (known) known.count++;
    else this.#faults.set(fault, { count: 1, line, value: value.slice(0, 40) });
  }

  warnings(): Notice[] {
    return [...this.#faults].map(([fault, params]) => say(`warn.${fault}`, params));
  }
}

const LONGEST_TEXT = 200;

/** A text that stands in one column on consecutive rows. */
interface Note {
  readonly column: number;
  readonly row: number;
  /** 0 for a line of its own between two rows of samples. */
  rows: number;
  readonly text: string;
}

/** Collects the table's text, which becomes its events. */
class Notes {
  readonly all: Note[] = [];
  readonly #latest = new Map<number, Note>();

  constructor(private readonly tally: Tally) {}

  /** Whether the row before this one had the same text. */
  continues(column: number, row: number, cell: string): boolean {
    const note = this.#latest.get(column);
    return (
      note !== undefined && note.rows > 0 && note.row + note.rows === row && note.text === cell.slice(0, LONGEST_TEXT)
    );
  }

  add(column: number, row: number, rows: 0 | 1, cell: string, line: number): void {
    const latest = this.#latest.get(column);
    if (latest && this.continues(column, row, cell)) latest.rows += rows;
    else if (this.all.length >= MAX_EVENTS) this.tally.add("events", line);
    else {
      // A slice would keep its whole block of the file in memory.
      const note = { column, row, rows, text: cell.slice(0, LONGEST_TEXT).split("").join("") };
      this.#latest.set(column, note);
      this.all.push(note);
    }
  }
}

const SUMMARY = /^(totals?|sum|summe|mean|average|median|min|max|std|sd|count|итого)\b/i;
/** So many rows with the same number of decimals make a last one with fewer suspect. */
const FIXED_ROWS = 100;

/** Reads the rows below the headings into columns, and keeps count of what was wrong with them. */
export class Body {
  rows = 0;
  readonly tally = new Tally();
  readonly notes = new Notes(this.tally);
  readonly clock = new Clock();
  /** In the time column's own unit. */
  readonly stamps = new PackedColumn();
  /** One for each column that may turn out to be a channel. */
  readonly stores: { readonly at: number; readonly values: PackedColumn; numbers: number; texts: number }[];
  readonly #textColumns: number[];
  readonly #row: Float64Array;
  /** Rows of nothing but words: missing samples if more rows follow, else a footer. */
  #wordRows = { count: 0, line: 0, cell: "" };

  constructor(private readonly layout: Layout) {
    const having = (...roles: string[]) => layout.columns.flatMap(({ role }, at) => (roles.includes(role) ? [at] : []));
    const stored = having("signal", "marker", "unknown");
    this.stores = stored.map((at) => ({ at, values: new PackedColumn(), numbers: 0, texts: 0 }));
    this.#textColumns = having("text", "marker", "unknown");
    this.#row = new Float64Array(layout.columns.length);
  }

  read({ lines, firstLine, endsOpen, share }: LineBlock): void {
    for (let i = Math.max(0, this.layout.firstLine - firstLine); i < lines.length; i++) {
      if (lines[i] === "" || isComment(lines[i])) continue;
      const cells = splitCells(lines[i], this.layout.separator);
      if (filledWidth(cells) === 0 && lines[i] !== '""') continue;
      if (endsOpen && i === lines.length - 1 && this.#isCut(cells, lines, firstLine + i)) continue;
      this.#readRow(cells, firstLine + i);
    }
    if (share === 1) for (let i = 0; i < this.#wordRows.count; i++) this.tally.add("skipped", this.#wordRows.line);
  }

  #isCut(cells: readonly string[], lines: readonly string[], line: number): boolean {
    const { width, separator } = this.layout;
    if (cells.length < width) {
      this.tally.add(cells.some(isValue) ? "cut" : "skipped", line);
      return true;
    }
    const decimalsOf = (cell = "") => /^-?\d+[.,](\d+)$/.exec(cell)?.[1].length ?? 0;
    const earlier = lines.slice(-FIXED_ROWS - 1, -1).map((text) => decimalsOf(splitCells(text, separator).at(-1)));
    const isFixed = earlier.length === FIXED_ROWS && earlier.every((decimals) => decimals === earlier[0]);
    if (isFixed && decimalsOf(cells.at(-1)) < earlier[0]) this.tally.add("cutNumber", line, cells.at(-1));
    return false;
  }

  #number(cell: string, at: number): number {
    const { decimal, unit } = this.layout.columns[at];
    const value = parseNumber(cell, decimal);
    return Number.isNaN(value) ? parseWithUnit(cell, unit, decimal) : value;
  }

  #readRow(cells: readonly string[], line: number): void {
    const { time, columns, width } = this.layout;
    const timeCell = time ? (cells[time.at] ?? "") : "";
    const stamp = !time ? Number.NaN : time.isClock ? this.clock.read(timeCell) : this.#number(timeCell, time.at);
    let numbers = 0;
    let spoilt = 0;
    for (const { at } of this.stores) {
      const cell = cells[at] ?? "";
      this.#row[at] = this.#number(cell, at);
      if (!Number.isNaN(this.#row[at])) numbers++;
      else if (columns[at].role === "signal" && cell !== "") spoilt++;
    }
    if (Number.isNaN(stamp) && (time || spoilt > 0) && this.#setAside(cells, numbers, line)) return;
    const isNew = (at: number) => !isMissing(cells[at] ?? "") && !this.notes.continues(at, this.rows, cells[at]);
    // Mind Monitor gives each event a row of its own, which is no sample.
    if (time && numbers + spoilt === 0 && this.#textColumns.some(isNew)) {
      this.#note(cells, 0, line);
      return;
    }
    for (; this.#wordRows.count > 0; this.#wordRows.count--, this.rows++) {
      this.tally.add("notNumber", this.#wordRows.line, this.#wordRows.cell);
      for (const { values } of this.stores) values.push(Number.NaN);
      if (time) this.stamps.push(Number.NaN);
    }
    if (cells.length < width) this.tally.add("short", line);
    // A number too many means that some cell was split, and nothing says which.
    const isShifted = cells.length > columns.length && cells.slice(columns.length).some(isValue);
    if (isShifted) this.tally.add("long", line);
    if (time && Number.isNaN(stamp)) this.tally.add("badTime", line);
    if (time) this.stamps.push(isShifted ? Number.NaN : stamp);
    for (const store of this.stores) {
      const value = isShifted ? Number.NaN : this.#row[store.at];
      store.values.push(value);
      if (!Number.isNaN(value)) store.numbers++;
      else if (!isShifted && !isMissing(cells[store.at] ?? "")) {
        store.texts++;
        if (columns[store.at].role === "signal") this.tally.add("notNumber", line, cells[store.at]);
      }
    }
    if (!isShifted) this.#note(cells, 1, line);
    this.rows++;
  }

  /** Takes care of a line without a time that is no row of samples: repeated headings, a total, a remark. */
  #setAside(cells: readonly string[], numbers: number, line: number): boolean {
    const { columns, width } = this.layout;
    const word = cells.find((cell) => !isMissing(cell) && !isValue(cell));
    if (word === undefined || (numbers > 0 && !SUMMARY.test(word))) return false;
    const repeatsHeading = cells.some((cell, at) => cell !== "" && parseHeading(cell).label === columns[at]?.label);
    if (numbers > 0 || repeatsHeading || filledWidth(cells) < width || this.layout.time)
      this.tally.add("skipped", line);
    else if (this.#wordRows.count > 0) this.#wordRows.count++;
    else this.#wordRows = { count: 1, line, cell: word };
    return true;
  }

  #note(cells: readonly string[], rows: 0 | 1, line: number): void {
    const { columns } = this.layout;
    for (const at of this.#textColumns) {
      const cell = cells[at] ?? "";
      const isCode = columns[at].role !== "text" && !Number.isNaN(this.#row[at]);
      if (!isCode && !isMissing(cell)) this.notes.add(at, this.rows, rows, cell, line);
    }
    // LabChart appends a comment to the row at which it was made.
    for (let at = columns.length; at < cells.length; at++) {
      if (!isMissing(cells[at])) this.notes.add(at, this.rows, rows, cells[at].replace(/^#[*\d]+ /, ""), line);
    }
  }
}
