import type { Settings } from "../settings.ts";
import { say } from "../text/index.ts";

export const DISCLAIMER = say("export.disclaimer").text;

export type Cell = string | number | boolean | null;

/** A column's name ends in its unit, as the JSON fields do: `start_s`, `zero_cross_hz`. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** One cell. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
function cellText(cell: Cell): string {
  if (typeof cell === "number") return Number.isFinite(cell) ? String(cell) : "";
  if (typeof cell !== "string") return cell === null ? "" : String(cell);
  // A spreadsheet set to semicolons or tabs starts a cell after those too, quotes or not.
  const text = cell.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@])/g, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const csvLine = (cells: readonly Cell[]): string => `${cells.map(cellText).join(",")}\n`;

/**
 * A table as CSV. What it was made from (`about`: instrument, channel, settings) follows as further columns, filled
 * in the first row only, so that the file stays one plain table that any program reads without options.
 */
export function tableToCsv({ columns, rows }: Table, about: Settings = {}): string {
  const { head, line } = csvLayout(columns, about);
  return head + (rows.length ? rows : [[]]).map(line).join("");
}

/** The same line by line. An empty row stands in for a table without any. */
export function csvLayout(columns: readonly string[], about: Settings) {
  const notes: Settings = { ...about, note: DISCLAIMER };
  const filled = Object.values(notes);
  const blank = filled.map(() => null);
  return {
    head: csvLine([...columns, ...Object.keys(notes)]),
    line: (row: readonly Cell[], index: number) =>
      csvLine([...(row.length ? row : columns.map(() => null)), ...(index === 0 ? filled : blank)]),
  };
}

export const settingHeading = (name: string, unit?: string): string => (unit ? `set ${name} (${unit})` : `set ${name}`);

/** The `about` of a result: the instrument, the channel, and each setting with its unit. */
export function aboutRun(
  instrument: { name: string; settings: Readonly<Record<string, { unit?: string }>> },
  channel: { label: string; unit: string; rateHz: number },
  settings: Settings,
  sync?: string,
): Settings {
  const named = Object.entries(instrument.settings).map(([name, { unit }]) => [
    settingHeading(name, unit),
    settings[name],
  ]);
  return {
    instrument: instrument.name,
    channel: channel.label,
    channel_unit: channel.unit,
    channel_rate_hz: channel.rateHz,
    ...Object.fromEntries(named),
    ...(sync !== undefined && { sync }),
  };
}
