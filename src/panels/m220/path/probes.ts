// Figures 1 and 2 as a block diagram: each block's place, what feeds it, what it reads now, and the probes on it.

import { significant } from "../../../engine/dsp/statistics.ts";
import { CORE_WORDS } from "../../../engine/instruments/m220/core.ts";
import { CURVES } from "../../../engine/instruments/m220/curves.ts";
import { cutOffHz } from "../../../engine/instruments/m220/filters.ts";
import type { M220Frame } from "../../../engine/instruments/m220/machine.ts";
import { LIBRARY } from "../../../engine/instruments/m220/programs/library.ts";
import { columnOf, statisticsOf } from "../../../engine/instruments/m220/statistics.ts";
import type { ChartFrame } from "../../../scopes/StripChart.tsx";
import { formatNumber, textOf } from "../../../text/catalogue.ts";
import { chosenQuantity, clock, written } from "../quantities.ts";
import type { M220Rig } from "../rig.ts";
import { words } from "../text/index.ts";

export const WIRING = {
  amplifier: { column: 1, row: 1, from: [], probes: ["input", "exact"] },
  recorder: { column: 2, row: 1, from: ["amplifier"], probes: ["exact", "volts"] },
  scale: { column: 3, row: 1, from: ["recorder"], probes: ["exact", "volts"] },
  converter: { column: 4, row: 1, from: ["scale"], probes: ["volts", "codes"] },
  core: { column: 4, row: 2, from: ["converter"], probes: ["codes", "released"] },
  smoothing: { column: 3, row: 2, from: ["core"], probes: ["released", "smoothed"] },
  program: { column: 2, row: 2, from: ["smoothing"], probes: ["smoothed", "measured"] },
  statistics: { column: 1, row: 2, from: ["program"], probes: ["measured", "running"] },
} as const;

export type BlockId = keyof typeof WIRING;
export type ProbeName = (typeof WIRING)[BlockId]["probes"][number];

/** The probes show this share of a line of the tube, so that single codes can be told apart. */
const SHARE = 1 / 3;
const RUNNING_LINES = 8;

const quantityOf = (rig: M220Rig, { plan }: M220Frame) => chosenQuantity(plan.settings.program, rig.settings.quantity);

export function probe(rig: M220Rig, name: ProbeName, frame: M220Frame): ChartFrame {
  const { plan, rows, stored } = frame;
  if (name === "measured" || name === "running") {
    const values = columnOf(rows, quantityOf(rig, frame));
    const running = (_: number, i: number) => {
      const recent = values.slice(Math.max(0, i + 1 - RUNNING_LINES), i + 1).filter(Number.isFinite);
      return recent.reduce((sum, value) => sum + value, 0) / recent.length;
    };
    return {
      x: columnOf(rows, LIBRARY[plan.settings.program].time),
      y: [name === "measured" ? values : values.map(running)],
    };
  }
  const rateHz = name === "input" ? (rig.plugged?.signal.rateHz ?? 1) : plan.rateHz;
  const source = {
    input: frame.input,
    exact: frame.exact,
    volts: frame.volts,
    codes: frame.coded,
    released: frame.coded,
    smoothed: frame.curve,
  }[name];
  const y = source?.slice(-Math.ceil((SHARE * frame.line * rateHz) / plan.rateHz)) ?? new Float32Array(0);
  if (name === "codes")
    for (let i = 0; i < y.length; i++) y[i] = Math.floor(((y[i] - plan.centre) / plan.range) * 2 ** (plan.bits - 1));
  // Nothing leaves core while mode 1 is storing.
  if (stored && (name === "released" || name === "smoothed")) y.fill(Number.NaN);
  return { x: Float64Array.from(y, (_, i) => (i + 1 - y.length) / rateHz), y: [y] };
}

export function readingOf(rig: M220Rig, id: BlockId, frame: M220Frame): string {
  const t = textOf(words);
  const { plan } = frame;
  switch (id) {
    case "amplifier":
      return t("tables.hertz", { value: `${formatNumber(CURVES[plan.curve].lowHz)}–${CURVES[plan.curve].highHz}` });
    case "recorder": {
      if (plan.settings.source !== "tape") return t("reading.bypassed");
      const last = frame.serviceMarks.at(-1);
      return last
        ? t(`reading.${last.mark}`, { time: clock(frame.startS + last.at / plan.rateHz) })
        : t("reading.tape");
    }
    case "scale":
      return t("reading.scale", {
        value: written(plan.range),
        unit: rig.unit,
      });
    case "converter":
      return t("reading.converter", { bits: plan.bits, rate: plan.rateHz });
    case "core":
      return plan.deferred
        ? t("reading.core", { words: frame.stored && frame.address, all: CORE_WORDS })
        : t("reading.bypassed");
    case "smoothing": {
      const hz = cutOffHz(plan.settings, plan.rateHz, plan.seriesHz);
      return hz === null ? t("reading.noCutOff") : t("tables.hertz", { value: formatNumber(significant(hz, 3)) });
    }
    case "program":
      return t("reading.lines", { count: frame.rowCount });
    case "statistics":
      return t("reading.mean", {
        value:
          written(statisticsOf(frame.rows, LIBRARY[plan.settings.program].time, quantityOf(rig, frame)).mean) ||
          t("none"),
      });
  }
}
