// What the curve and the map have in common: their names, and where a setting's values lie along an axis.

import { type Style, widthOf } from "../../drawing/drawing.ts";
import { roundTicks, type Scale } from "../../drawing/frame.ts";
import type { Notice } from "../../notice.ts";
import type { Declarations, Settings, SettingValue } from "../../settings.ts";
import type { Axis } from "../axis.ts";
import { type FigureDeclaration, SIGNAL_UNIT } from "../figures.ts";

export interface Subject {
  readonly declarations: Declarations;
  readonly figure: FigureDeclaration;
  /** The recording's. */
  readonly signalUnit: string;
  /** The values to mark. One on `auto` is given as the number that it came to. */
  readonly now?: Settings;
  readonly pinned?: Settings;
  /** Small print, where the chart stands alone. */
  readonly notes?: readonly string[];
  /** Words a notice in the reader's language. */
  word(notice: Notice): string;
}

export const withUnit = (name: string, unit = ""): string => (unit ? `${name}, ${unit}` : name);
export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const figureTitle = ({ figure, signalUnit, word }: Pick<Subject, "figure" | "signalUnit" | "word">): string =>
  withUnit(capital(word(figure.label)), figure.unit === SIGNAL_UNIT ? signalUnit : figure.unit);

/** Where a value lies, counted in the axis's points. Past either end it goes on in the same steps. */
export function placeOf({ values }: Axis, value: SettingValue | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (values.includes(value)) return values.indexOf(value);
  // A text setting may hold numbers.
  const [number, numbers] = [Number(value), values.map(Number)];
  const way = Math.sign(numbers[1] - numbers[0]);
  const after = numbers.findIndex((each, at) => at > 0 && way * each > way * number);
  const at = after < 0 ? numbers.length - 1 : after;
  const place = at - 1 + (number - numbers[at - 1]) / (numbers[at] - numbers[at - 1]);
  return Number.isFinite(place) ? place : undefined;
}

function isEven(values: readonly SettingValue[]): values is readonly number[] {
  const step = Number(values[1]) - Number(values[0]);
  const steps = (value: SettingValue, at: number) => Math.abs((Number(value) - Number(values[0])) / step - at) < 1e-6;
  return values.length > 7 && values.every(steps);
}

/** The scale of an axis, counted in its points, with `margin` of them to spare at each end. */
export function scaleOf(axis: Axis, subject: Subject, style: Style, margin: number, upright = false): Scale {
  const { name, values } = axis;
  const { label, unit } = subject.declarations[name];
  const texts = values.map((value) => (typeof value === "number" ? style.number(value) : value));
  const room = upright
    ? 1.7 * style.size
    : Math.max(...texts.map((text) => widthOf(text, style.size))) + 1.6 * style.size;
  return {
    from: -margin,
    to: values.length - 1 + margin,
    title: withUnit(capital(subject.word(label)), unit),
    ticks(lengthPx) {
      const most = Math.max(2, lengthPx / room);
      if (isEven(values) && !values.every(Number.isInteger)) {
        const round = roundTicks({ from: values[0], to: values[values.length - 1] }, most, style);
        return round.map(({ at, text }) => ({ at: placeOf(axis, at) ?? 0, text }));
      }
      const every = Math.ceil(values.length / most);
      return texts.flatMap((text, at) => (at % every === 0 ? [{ at, text }] : []));
    },
  };
}
