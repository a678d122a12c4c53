// What the DRP-2 plotter draws at each position of its switch. It always draws the whole recording.

import { roundStep } from "../../../engine/dsp/round-step.ts";
import { CURVES } from "../../../engine/instruments/m220/curves.ts";
import type { M220Kinds } from "../../../engine/instruments/m220/index.ts";
import type { Plan } from "../../../engine/instruments/m220/plan.ts";
import { BANDS_HZ } from "../../../engine/instruments/m220/programs/eeg.ts";
import { LIBRARY, type Quantity } from "../../../engine/instruments/m220/programs/library.ts";
import { meanOf } from "../../../engine/instruments/m220/programs/program.ts";
import { type M220Result, ROW_LAGS, rowsOf } from "../../../engine/instruments/m220/result.ts";
import type { M220Settings } from "../../../engine/instruments/m220/settings.ts";
import { columnOf } from "../../../engine/instruments/m220/statistics.ts";
import type { Run } from "../../../engine/run/runner.ts";
import type { Sheet } from "../../../scopes/sheet.ts";
import { MODE } from "../../../state/exhibit.ts";
import { formatUnit, textOf } from "../../../text/catalogue.ts";
import { chosenQuantity, quantitiesOf, titleOf, unitOf, written } from "../quantities.ts";
import { words } from "../text/index.ts";
import { type Curve, type Graph, INKS, sheetOf } from "./graph.ts";
import { responsesOf } from "./responses.ts";

const numbers = (list: readonly (number | null)[]) => list.map((value) => value ?? Number.NaN);
const spaced = (list: readonly (number | null)[], first: number, step: number): Curve => ({
  x: list.map((_, i) => first + i * step),
  y: numbers(list),
});
const rule = (x: ArrayLike<number>, y: number, colour: string = INKS.black): Curve => ({
  x: [x[0], x[x.length - 1]],
  y: [y, y],
  colour,
  width: 1,
  dashed: true,
});

function summary({ statistics }: M220Result, quantity: Quantity): string {
  const { count, mean, sd, trend_per_min } = statistics[quantity];
  const t = textOf(words);
  return count < 2
    ? t("plot.few")
    : t("plot.summary", { lines: count, mean: written(mean), sd: written(sd), trend: written(trend_per_min) });
}

function trend(result: M220Result, quantity: Quantity, unit: string): Graph {
  const rows = rowsOf(result);
  const { time } = LIBRARY[result.program];
  const [x, y] = [columnOf(rows, time), columnOf(rows, quantity)];
  const { mean, trend_per_min } = result.statistics[quantity];
  const middleS = meanOf(x.filter((_, i) => !Number.isNaN(y[i])));
  const ends = [x[0], x[x.length - 1]];
  const fitted = ends.map((timeS) => (mean ?? Number.NaN) + ((trend_per_min ?? 0) * (timeS - middleS)) / 60);
  const { limits } = result;
  const centre = quantity === "value" ? (limits?.set_value ?? 0) : 0;
  const guides = limits
    ? [-1, 1].map((side) => rule(x, centre + side * limits.tolerance, INKS.red))
    : [{ x: ends, y: fitted, colour: INKS.red, dashed: true }];
  const { min, max } = result.statistics[quantity];
  const service = result.service_marks.length && {
    x: result.service_marks.flatMap(({ time_s }) => [time_s ?? 0, time_s ?? 0, Number.NaN]),
    y: result.service_marks.flatMap(() => [min ?? 0, max ?? 0, Number.NaN]),
    name: textOf(words)("plot.serviceMarks"),
    colour: INKS.green,
    width: 2.6,
  };
  const title = textOf(words)("plot.trendOf", { quantity: titleOf(quantity, unit) });
  return {
    title,
    footer: summary(result, quantity),
    timed: true,
    curves: [{ x, y, width: rows.length > 600 ? 0.8 : 1.3 }, ...guides, ...(service ? [service] : [])],
  };
}

function histogram(result: M220Result, quantity: Quantity, unit: string): Graph {
  const { min, max } = result.statistics[quantity];
  // Intervals come in whole samples, so a narrower class would leave every other one empty.
  const step = roundStep(
    Math.max(
      ((max ?? 0) - (min ?? 0)) / 45,
      unitOf(quantity, unit) === unitOf("rr_s", unit) ? 1 / result.input.rate_hz : 0,
    ) || 1,
  );
  const classOf = (value: number) => Math.floor(value / step + 1e-6);
  const first = classOf(min ?? 0);
  const counts = new Array<number>(classOf(max ?? 0) - first + 1).fill(0);
  for (const value of columnOf(rowsOf(result), quantity))
    if (!Number.isNaN(value)) counts[Math.max(0, Math.min(counts.length - 1, classOf(value) - first))]++;
  const curve = {
    x: counts.flatMap((_, k) => [0, 0, 1, 1].map((edge) => (first + k + edge) * step)),
    y: counts.flatMap((count) => [0, count, count, 0]),
  };
  const title = textOf(words)("plot.histogramOf", { quantity: titleOf(quantity, unit) });
  return { title, footer: summary(result, quantity), curves: [curve], yRange: [0, 1.08 * Math.max(1, ...counts)] };
}

function correlation(title: string, footer: string, curves: Curve[]): Graph {
  return { title, footer, curves: [rule(curves[0].x, 0), ...curves], yRange: [-1, 1] };
}

function ofCurves({ correlation: { curves } }: M220Result): Graph {
  const t = textOf(words);
  const firstS = -(curves.auto.length - 1) * curves.step_s;
  const auto = {
    ...spaced([...curves.auto.slice(1).reverse(), ...curves.auto], firstS, curves.step_s),
    name: t("plot.itself"),
  };
  const cross = curves.cross
    ? [{ ...spaced(curves.cross, firstS, curves.step_s), name: t("plot.second"), colour: INKS.red }]
    : [];
  return correlation(
    t("plot.curvesOf"),
    t(curves.cross ? "plot.lagS" : MODE === "kiosk" ? "plot.noSecond.kiosk" : "plot.noSecond"),
    [auto, ...cross],
  );
}

function spectrum({ spectrum: { density, step_hz }, input, bands }: M220Result, signalUnit: string): Graph {
  const t = textOf(words);
  const topHz = input.curve === "pneumo" ? 2 : CURVES[input.curve].highHz;
  const decibels = density
    .slice(1, Math.floor(topHz / step_hz) + 1)
    .map((value) => (value ? 10 * Math.log10(value) : null));
  const powers = Object.fromEntries(Object.keys(BANDS_HZ).map((band) => [band, written(bands?.[`${band}_power`])]));
  const unit = unitOf("alpha_power", signalUnit);
  return {
    title: t("plot.spectrumOf", { unit: unit || "1" }),
    footer: bands ? t("plot.bands", { ...powers, unit }) : t("plot.hertz"),
    curves: [spaced(decibels, step_hz, step_hz)],
  };
}

function responses(plan: Plan): Graph {
  const t = textOf(words);
  const { x, curves } = responsesOf(plan);
  const inks = Object.values(INKS);
  const drawn = curves.map(({ name, y, chosen }, i) => ({
    x,
    y,
    name,
    colour: inks[i % inks.length],
    width: chosen ? 2.6 : 1.1,
  }));
  return {
    title: t("plot.responseOf", { points: 2 * plan.settings.l + 1, rate: plan.rateHz }),
    footer: t("plot.cutOff"),
    curves: [rule(x, Math.SQRT1_2), ...drawn],
    yRange: [0, 1.25],
  };
}

type Plotted = Pick<M220Settings, "plot" | "quantity">;

function graphOf(result: M220Result, unit: string, settings: Plotted, plan: Plan | undefined): Graph | undefined {
  const t = textOf(words);
  if (settings.plot === "response") return plan && responses(plan);
  if (settings.plot === "spectrum") return spectrum(result, unit);
  if (settings.plot === "curves") return ofCurves(result);
  const quantity = chosenQuantity(result.program, settings.quantity);
  if (result.statistics[quantity].count === 0)
    return { title: titleOf(quantity, unit), footer: t("plot.few"), curves: [] };
  if (settings.plot === "trend") return trend(result, quantity, unit);
  if (settings.plot === "histogram") return histogram(result, quantity, unit);
  const [first, second] = quantitiesOf(result.program);
  const name = (each: Quantity) => t(`quantity.${each}`);
  const { quantities } = result.correlation;
  if (settings.plot === "auto")
    return correlation(t("plot.autoOf", { quantity: name(quantity) }), t("plot.lagLines"), [
      spaced(quantities[quantity].auto, 0, 1),
    ]);
  // The first quantity with itself is the position before, so here it is paired with the second.
  const other = quantity === first ? second : quantity;
  return correlation(t("plot.crossOf", { first: name(first), second: name(other) }), t("plot.lagLines"), [
    spaced(quantities[other].cross, -ROW_LAGS, 1),
  ]);
}

/** The filters' responses are those of `plan`. All else is of the run. */
export function sheetOfRun(
  { result, signal }: Run<M220Kinds>,
  settings: Plotted,
  plan: Plan | undefined,
): Sheet | undefined {
  const graph = graphOf(result, formatUnit(signal.unit), settings, plan);
  if (!graph) return undefined;
  const footer = textOf(words)("plot.footer", { channel: signal.label, note: graph.footer });
  return sheetOf({ ...graph, footer }, "at-once");
}
