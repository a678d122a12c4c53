// Readings as text.

import type { Channel } from "../../engine/instruments/hydra/kit/kit.ts";
import type { Reading } from "../../engine/instruments/hydra/readings.ts";
import { shownBy } from "../../engine/instruments/hydra/readings.ts";
import { formatNumber, formatUnit, textOf } from "../../text/catalogue.ts";
import { glance } from "./rig.ts";
import { words } from "./text/index.ts";

export const NONE = "–";

/** A value to the display's last place, or to `extra` places beyond it. */
export const valueText = (value: number | null | undefined, { exponent }: Pick<Channel, "exponent">, extra = 0) =>
  typeof value === "number" ? formatNumber(value, Math.min(20, Math.max(0, extra - exponent))) : NONE;

/** Four figures, for a value that belongs to no counter. */
export const looseText = (value: number) =>
  valueText(value, { exponent: value ? Math.floor(Math.log10(Math.abs(value))) - 3 : 0 });

export function counterText(reading: Reading | undefined, counter: number): string {
  const channel = reading?.channels[counter];
  return reading && channel ? valueText(shownBy(reading, counter), channel) : NONE;
}

export const withUnit = (value: string, unit: string) => `${value} ${formatUnit(unit)}`.trim();

/** The point can stand anywhere among the four decades. A finer or a coarser scale moves a power of 1000 into the unit. */
export function displayOf({ exponent, unit }: Channel) {
  const power = exponent > 0 || exponent < -4 ? 3 * Math.ceil(exponent / 3) : 0;
  return {
    text: (value: number) => formatNumber(value / 10 ** power, power - exponent),
    unit: `${power ? `×1e${power} ` : ""}${formatUnit(unit)}`.trim(),
  };
}

/** All that the counters hold, or why they hold nothing, for a scope's text alternative. */
export const spokenReading = glance(({ reading, status }) =>
  reading
    ? reading.channels
        .flatMap((each, at) => (each ? [`${each.formula} ${withUnit(counterText(reading, at), each.unit)}`] : []))
        .join(", ")
    : textOf(words)(`status.${status}`),
);
