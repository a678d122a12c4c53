import { roundStep } from "../../engine/dsp/round-step.ts";
import { formatClock, formatNumber } from "../../text/catalogue.ts";
import { smallPx } from "../theme.ts";
import type { Box } from "../use-box.ts";
import type { ChartFrame, PlotArea, Range, StripChartProps } from "./props.ts";

/** The ranges that a chart shows. */
export interface View {
  x: Range;
  y: Range;
}

export const shareOf = (value: number, [low, high]: Range): number => (value - low) / (high - low);

export const sameRange = (a: Range, b: Range): boolean => a[0] === b[0] && a[1] === b[1];

/** The series that the key names. A lone series needs none. */
export const keyOf = ({ series }: StripChartProps) => (series.length > 1 ? series.filter(({ label }) => label) : []);

/** The side gutters depend on nothing but the root font, so that stacked charts align. */
export function areaOf(box: Box, props: StripChartProps): PlotArea {
  const [left, right] = [Math.round(4.2 * smallPx(box)), Math.round(0.75 * box.remPx)];
  // The title and the key have a line of their own: in the corner of the plot they would hide the start of a night.
  const top = props.title || keyOf(props).length > 0 ? Math.round(1.35 * smallPx(box)) : 4;
  const bottom = (props.showX ?? true) ? Math.round(1.8 * smallPx(box)) : 4;
  return { left, top, width: Math.max(1, box.width - left - right), height: Math.max(1, box.height - top - bottom) };
}

const usable = (range: Range | undefined): range is Range =>
  range !== undefined && Number.isFinite(range[1] - range[0]) && range[1] > range[0];

function fitY({ x, y }: ChartFrame, [from, to]: Range, also: readonly number[], shown?: Range): Range {
  let [low, high] = [Math.min(...also), Math.max(...also)];
  for (const values of y) {
    for (let i = 0; i < values.length; i++) {
      if (x[i] < from || x[i] > to || !Number.isFinite(values[i])) continue;
      if (values[i] < low) low = values[i];
      if (values[i] > high) high = values[i];
    }
  }
  if (low > high) return shown ?? [0, 1];
  // A range that still suits is kept, so that the axis does not twitch under a live signal.
  if (shown && low >= shown[0] && high <= shown[1] && high - low > 0.5 * (shown[1] - shown[0])) return shown;
  const margin = 0.05 * (high - low || 10 * Math.abs(high) || 10);
  const step = roundStep(2 * margin);
  const floor = Math.floor((low - margin) / step) * step;
  return [low >= 0 && high > 0 ? Math.max(0, floor) : floor, Math.ceil((high + margin) / step) * step];
}

export function viewOf(frame: ChartFrame, props: StripChartProps, shown?: View): View {
  const first = Number.isFinite(frame.x[0]) ? frame.x[0] : 0;
  const x = [props.xRange, [first, frame.x[frame.x.length - 1]] as const].find(usable) ?? [first, first + 1];
  if (usable(props.yRange)) return { x, y: props.yRange };
  const marks = [...(props.levels ?? []), ...(props.yTicks ?? [])].map(({ value }) => value).filter(Number.isFinite);
  return { x, y: fitY(frame, x, marks, shown?.y) };
}

/** A tick's figure, with as many decimals as its step needs. */
export const formatTick = (value: number, step: number): string =>
  formatNumber(value + 0, Math.min(12, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)))).replace("-", "−");

export function formatXOf({ formatX, time }: StripChartProps, x: number, step: number): string {
  if (formatX) return formatX(x);
  return time && step >= 1 && x >= 0 ? formatClock(x, step < 60) : formatTick(x, step);
}
