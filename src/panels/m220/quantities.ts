// How the columns of the programs' tables are named and written.

import { type Column, LIBRARY, type Quantity } from "../../engine/instruments/m220/programs/library.ts";
import type { M220Settings, ProgramName } from "../../engine/instruments/m220/settings.ts";
import { formatClock, formatExponential, formatNumber, textOf } from "../../text/catalogue.ts";
import { words } from "./text/index.ts";

export function quantitiesOf(program: ProgramName): readonly Quantity[] {
  return LIBRARY[program].quantities;
}

/** The switch has more positions than some programs have quantities; those beyond stand for the last. */
export function chosenQuantity(program: ProgramName, position: M220Settings["quantity"]): Quantity {
  const all = quantitiesOf(program);
  return all[Math.min(position, all.length) - 1];
}

/** `unit` is the signal's. */
export function unitOf(column: Column, unit: string): string {
  const t = textOf(words);
  if (column === "speed_per_s") return t("unit.perSecond", { unit });
  if (column === "rate_per_min") return t("unit.perMinute");
  if (column.endsWith("_power")) return unit && `${unit}²`;
  return column.endsWith("_s") ? t("unit.s") : column.endsWith("_hz") ? t("unit.hz") : unit;
}

export function titleOf(quantity: Quantity, signalUnit: string): string {
  const t = textOf(words);
  const [name, unit] = [t(`quantity.${quantity}`), unitOf(quantity, signalUnit)];
  return unit ? t("quantity.withUnit", { name, unit }) : name;
}

/** Four figures at the most, and nothing for what was not measured. */
export function written(value: number | null | undefined): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return "";
  const size = Math.abs(value);
  if (size > 0 && (size < 1e-4 || size >= 1e6)) return formatExponential(value, 1);
  return formatNumber(
    value,
    size >= 1000 ? 0 : size >= 100 ? 1 : size >= 10 ? 2 : size >= 0.009_95 || size === 0 ? 3 : size >= 1e-3 ? 4 : 5,
  );
}

/** `m:ss`, with hours only when there are some. */
export const clock = (timeS: number): string => formatClock(timeS).replace(/^0:0?/, "");

export const preciseClock = (timeS: number): string =>
  clock(timeS) + formatNumber(Math.floor((timeS % 1) * 100 + 1e-4) / 100, 2).slice(1);
