// What one cell of a list may hold.

import { decimalOf } from "../../decimal.ts";

const LONG_EXPONENT = /e[+-]?\d{3}/i;

/** NaN unless the cell is one number, with either decimal mark. */
export function numberOf(cell: string): number {
  const plain = cell.length > 40 ? "" : cell.normalize("NFKC").replace("−", "-");
  const number = decimalOf(plain);
  if (!Number.isNaN(number)) return LONG_EXPONENT.test(plain) ? Number.NaN : number;
  // Grouped thousands, where the cell itself shows which mark is the decimal one.
  const grouped = /^([+-]?\d{1,3}(?:([,.'’\s])\d{3})(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(plain);
  return grouped ? Number(`${grouped[1].replaceAll(grouped[2], "")}.${grouped[3] ?? 0}`) : Number.NaN;
}

export interface Clock {
  readonly seconds: number;
  /** Midnight of its date in seconds since 1970, where the date can be read in only one way. */
  readonly dayS?: number;
  /** A date or AM/PM makes it a time of day, and the lack of hours makes it an elapsed time. */
  readonly kind?: "clock" | "elapsed";
}

const DATE = /(\d{1,4})[-./](\d{1,2}|[a-z]{3})[-./](\d{1,4})/.source;
const TIME = /(?:(\d{1,3}):)?(\d{1,3}):(\d\d(?:[.,]\d+)?)\s*(?:([ap])\.?m\.?)?(?:z|[+-]\d\d:?\d\d)?/.source;
const CLOCK = new RegExp(`^(?:${DATE}(?:t|,?\\s+))?${TIME}$`, "i");
const DATE_ALONE = new RegExp(`^${DATE}$`, "i");

export function clockOf(cell: string): Clock | undefined {
  // Embla's exports write the time of day with full stops.
  const match = CLOCK.exec(cell.replace(/^([01]\d|2[0-3])\.([0-5]\d)\.([0-5]\d)$/, "$1:$2:$3"));
  if (!match) return undefined;
  const [, year, month, day, first, second, third, half] = match;
  const isClock = Boolean(year || half);
  // Beside a date, 22:30 is hours and minutes.
  const parts = first ? [first, second, third] : isClock ? [second, third, "0"] : ["0", second, third];
  const [hours, minutes, seconds] = parts.map(numberOf);
  const fullHours = half ? (hours % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hours;
  const dayS = year?.length === 4 ? Date.UTC(Number(year), Number(month) - 1, Number(day)) / 1000 : Number.NaN;
  return {
    seconds: fullHours * 3600 + minutes * 60 + seconds,
    dayS: Number.isNaN(dayS) ? undefined : dayS,
    kind: isClock ? "clock" : first && hours < 24 ? undefined : "elapsed",
  };
}

export const isNumber = (cell: string) => !Number.isNaN(numberOf(cell));

/** A number or a time. */
export const isValue = (cell: string) => isNumber(cell) || clockOf(cell) !== undefined;

export const isMissing = (cell: string) => /^(-*|n\/?a|#n\/a|nan|null|none|[+-]?inf(inity)?)$/i.test(cell);

/** Words, as opposed to a value, a value with its unit, a date or a truth value. */
export function isWords(cell: string): boolean {
  const isMeasure = /^[+-]?[\d.,]+\s*(%|[mµμu]?v|mmhg|cm\/s|bpm)$|^(true|false|0x[\da-f]+)$/i.test(cell);
  return /[\p{L}?]/u.test(cell) && !isMissing(cell) && !isValue(cell) && !isMeasure && !DATE_ALONE.test(cell);
}

/** NaN for no items. */
export const share = <T>(items: readonly T[], test: (item: T) => boolean) => items.filter(test).length / items.length;
