// Results and their numbers in words, the same on the tube, the plotter and the desk.

import { significant } from "../../engine/dsp/statistics.ts";
import type { Entry } from "../../engine/instruments/elda/core.ts";
import type { Curve, Quantity } from "../../engine/instruments/elda/readout.ts";
import type { EldaSettings } from "../../engine/instruments/elda/settings.ts";
import { formatExponential, formatNumber, formatUnit, textOf } from "../../text/catalogue.ts";
import { words } from "./text/index.ts";

/** Three figures, or all of a whole number. */
export function figure(value: number): string {
  const size = Math.abs(value);
  const text =
    size > 0 && size < 0.001
      ? formatExponential(value, 1)
      : formatNumber(size >= 100 ? Math.round(value) : significant(value, 3) + 0);
  return text.replace("-", "−");
}

export function amount(value: number, quantity: Quantity, unit = ""): string {
  const t = textOf(words);
  if (quantity === "time")
    return Math.abs(value) < 1 ? t("ms", { value: figure(1000 * value) }) : t("s", { value: figure(value) });
  return quantity === "signal" ? t("amount", { value: figure(value), unit: formatUnit(unit) }).trim() : figure(value);
}

export function hertz(hz: number): string {
  return hz >= 1000 ? textOf(words)("kHz", { value: figure(hz / 1000) }) : textOf(words)("Hz", { value: figure(hz) });
}

/** How far a result has got: sweeps where it has them, else data. */
export const tallyOf = ({ kind, sweeps, count }: Entry): number =>
  kind === "average" || kind === "latency" ? sweeps : count;

export const titleOf = (entry: Entry): string => textOf(words)(`result.${entry.kind}`, { count: tallyOf(entry) });

/** The points of a curve that the two cursors stand on. */
export function cursorsOn({ y }: Curve, settings: Pick<EldaSettings, "cursor" | "cursor-2">): [number, number] {
  const at = (word: number | "auto", pick: typeof Math.max) =>
    word === "auto" ? y.indexOf(pick(...y)) : Math.min(word, y.length - 1);
  return [at(settings.cursor, Math.max), at(settings["cursor-2"], Math.min)];
}

export function pointOf(curve: Curve, index: number, unit: string): string {
  if (index < 0) return "";
  return textOf(words)("point", {
    y: amount(curve.y[index], curve.up, unit),
    x: amount(curve.x[index], curve.across, unit),
  });
}
