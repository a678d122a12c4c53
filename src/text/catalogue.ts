import i18next from "i18next";
import { useMemo } from "react";
import { initReactI18next, useTranslation } from "react-i18next";
import type { Notice, NoticeParams } from "../engine/notice.ts";

void i18next.use(initReactI18next).init({
  lng: "en",
  fallbackLng: "en",
  resources: {},
  initAsync: false,
  keySeparator: false,
  // Left unstated, a key with a question mark or a space is taken for a sentence.
  nsSeparator: ":",
  // React escapes what it renders.
  interpolation: { escapeValue: false },
});

/** `item_one` and `item_other` in a catalogue are both reached as `item`, with a `count`. */
type Singular<Entry> = Entry extends `${infer Stem}_${"one" | "other"}` ? Stem : Entry;

export type Text<Entry extends string> = (entry: Singular<Entry>, params?: NoticeParams) => string;

export interface Catalogue<Entry extends string> {
  readonly name: string;
  readonly english: Readonly<Record<Entry, string>>;
}

/** Registers a folder's English catalogue, its `text/en.json`. */
export function catalogue<Entry extends string>(name: string, english: Record<Entry, string>): Catalogue<Entry> {
  i18next.addResourceBundle("en", name, english);
  return { name, english };
}

export function useText<Entry extends string>({ name }: Catalogue<Entry>): Text<Entry> {
  const { language } = useTranslation(name).i18n;
  return useMemo(() => (entry, params) => worded(`${name}:${entry}`, params, language), [name, language]);
}

/** `useText` for code that runs outside render. */
export function textOf<Entry extends string>({ name }: Catalogue<Entry>): Text<Entry> {
  return (entry, params) => worded(`${name}:${entry}`, params);
}

/** Numbers among the parameters get the language's decimal mark, and `count` also chooses the plural form. */
function worded(key: string, params: NoticeParams = {}, lng = i18next.language): string {
  const mark = formatNumber(0.5).charAt(1);
  const local = (value: string | number) => (typeof value === "number" ? String(value).replace(".", mark) : value);
  const replace = Object.fromEntries(Object.entries(params).map(([name, value]) => [name, local(value)]));
  return i18next.t(key, { lng, replace, count: typeof params.count === "number" ? params.count : undefined });
}

/** Words a notice from the engine in the user's language. */
export function translate(notice: Notice): string {
  return i18next.exists(notice.key) ? worded(notice.key, notice.params) : notice.text;
}

const numberFormats = new Map<string, Intl.NumberFormat>();

/** A number as the user's language writes it, with a fixed count of decimals, or with up to four. */
export function formatNumber(value: number, decimals?: number): string {
  const key = `${i18next.language} ${decimals}`;
  let format = numberFormats.get(key);
  if (!format) {
    const digits = { minimumFractionDigits: decimals ?? 0, maximumFractionDigits: decimals ?? 4 };
    format = new Intl.NumberFormat(i18next.language, { ...digits, useGrouping: false });
    numberFormats.set(key, format);
  }
  return format.format(value);
}

/** `h:mm:ss`, or `h:mm` without seconds. */
export function formatClock(timeS: number, seconds = true): string {
  const whole = Math.max(0, Math.floor(timeS + 1e-6));
  const two = (value: number) => String(value).padStart(2, "0");
  const minutes = `${Math.floor(whole / 3600)}:${two(Math.floor(whole / 60) % 60)}`;
  return seconds ? `${minutes}:${two(whole % 60)}` : minutes;
}

/** EDF headers are ASCII, and write micro as `u`. */
export const formatUnit = (unit: string): string => unit.replace(/^u(?=V$)/, "µ");

/** A very small or very large number, as in 5.0e-5, with the language's decimal mark. */
export const formatExponential = (value: number, decimals?: number): string =>
  value.toExponential(decimals).replace(".", formatNumber(0.5).charAt(1));
