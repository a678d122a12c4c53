import { decimalOf } from "../../decimal.ts";

export type Decimal = "point" | "comma";

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const SCIENTIFIC = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = { point: /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, comma: /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/ };
const SPACE_GROUPED = /^[+-]?\d{1,3}([\u00a0\u202f\u2009'’]\d{3})+([.,]\d*)?$/;
const MISSING = /^([-–—?.]*|[+-]?(nan|inf|infinity|∞)|n\/?a|null|none|nil)$/i;
const LONGEST_NUMBER = 80;

/** The usual cell: at most 15 digits and a mark. Both operands are exact, so the quotient is correctly rounded. */
function parsePlain(cell: string, markCode: number): number {
  const negative = cell.charCodeAt(0) === 0x2d;
  let whole = 0;
  let digits = 0;
  let digitsBeforeMark = -1;
  for (let i = negative ? 1 : 0; i < cell.length; i++) {
    const code = cell.charCodeAt(i);
    if (code >= 0x30 && code <= 0x39) {
      whole = whole * 10 + (code - 0x30);
      digits++;
    } else if (code === markCode && digitsBeforeMark < 0) digitsBeforeMark = digits;
    else return Number.NaN;
  }
  if (digits === 0 || digits > 15) return Number.NaN;
  const value = digitsBeforeMark < 0 ? whole : whole / POWERS_OF_TEN[digits - digitsBeforeMark];
  return negative ? 0 - value : value;
}

function finite(text: string): number {
  const value = decimalOf(text);
  return Number.isFinite(value) ? value + 0 : Number.NaN;
}

/** The cell's number, or NaN. `decimal` decides only what could be read both ways, such as `1,234`. */
export function parseNumber(cell: string, decimal: Decimal): number {
  const plain = parsePlain(cell, decimal === "point" ? 0x2e : 0x2c);
  if (!Number.isNaN(plain) || cell === "" || cell.length > LONGEST_NUMBER) return plain;
  if (decimal === "point" && SCIENTIFIC.test(cell)) return finite(cell);
  if (/^(true|false)$/i.test(cell)) return cell.length === 4 ? 1 : 0;
  const ungrouped = SPACE_GROUPED.test(cell.replace("−", "-")) ? cell.replace(/[\s'’]/g, "") : cell;
  const text = ungrouped
    .normalize("NFKC")
    .replace(/[−–]/g, "-")
    .replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, "-$1$2");
  const isGrouped = (as: Decimal) => GROUPED[as].test(text) && (as === decimal || !isTwoFaced(text));
  if (isGrouped("point")) return finite(text.replaceAll(",", ""));
  if (isGrouped("comma")) return finite(text.replaceAll(".", ""));
  return finite(text);
}

/** Whether the cell's one mark could as well be a decimal mark as a thousands separator. */
export const isTwoFaced = (cell: string): boolean => /^[+−-]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell);

/** The decimal mark that this cell proves, if it proves one. */
export function decimalShownBy(cell: string): Decimal | undefined {
  const marks = cell.replace(/[^.,]/g, "");
  if (!marks || isTwoFaced(cell) || Number.isNaN(parseNumber(cell, "point"))) return undefined;
  const onlyGroups = marks.length > 1 && marks[0] === marks.at(-1);
  return marks.endsWith(".") !== onlyGroups ? "point" : "comma";
}

/** An empty cell, or one of the ways in which programs write "no value". */
export const isMissing = (cell: string): boolean => cell === "" || MISSING.test(cell);

/** Some people type the unit beside each number. Only the column's own unit is dropped: another would change the scale. */
export function parseWithUnit(cell: string, unit: string, decimal: Decimal): number {
  const hasUnit = unit !== "" && cell.endsWith(unit);
  return hasUnit ? parseNumber(cell.slice(0, -unit.length).trim(), decimal) : Number.NaN;
}
