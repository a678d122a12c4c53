// What a chart draws by itself, around the series that uPlot draws.

import { clockStep, multiples } from "../../engine/drawing/ticks.ts";
import { clamp } from "../../engine/dsp/clamp.ts";
import { roundStep } from "../../engine/dsp/round-step.ts";
import { rule, smallPx, type Theme } from "../theme.ts";
import type { Box } from "../use-box.ts";
import type { StripChartProps } from "./props.ts";
import { areaOf, formatTick, formatXOf, shareOf, type View } from "./view.ts";

/** Everything beneath the series: the well, the underlay, the bands, the grid and the figures on the axes. */
export function drawBackdrop(
  context: CanvasRenderingContext2D,
  box: Box,
  view: View,
  props: StripChartProps,
  theme: Theme,
): void {
  const { showX = true, bands = [] } = props;
  const area = areaOf(box, props);
  const { left, top, width, height } = area;
  const ruler = { context, ratio: box.ratio };
  const textPx = smallPx(box);
  const toX = (x: number) => left + shareOf(x, view.x) * width;
  const toY = (y: number) => top + (1 - shareOf(y, view.y)) * height;
  const textColour = theme("var(--text-dim, #b3ae9f)");
  context.save();
  context.scale(box.ratio, box.ratio);
  context.font = `${textPx}px ${theme("var(--font-text, sans-serif)")}`;
  context.textBaseline = "middle";
  context.fillStyle = theme("var(--well, #131311)");
  context.fillRect(left, top, width, height);

  context.save();
  context.beginPath();
  context.rect(left, top, width, height);
  context.clip();
  context.save();
  props.underlay?.(context, area, toX);
  context.restore();
  for (const band of bands) {
    if (band.to < view.x[0] || band.from > view.x[1]) continue;
    const [from, to] = [Math.max(left, toX(band.from)), Math.min(left + width, toX(band.to))];
    context.fillStyle = theme(band.colour);
    // Both ends are rounded alike, so that adjoining bands leave no seam.
    const widthPx = (Math.round(to * box.ratio) - Math.round(from * box.ratio)) / box.ratio;
    rule(ruler, from, top, widthPx, height);
  }
  context.restore();

  const gridColour = theme("var(--chart-grid, #ffffff14)");
  const xStep = (props.time ? clockStep : roundStep)(((view.x[1] - view.x[0]) * 5.5 * textPx) / width);
  context.textAlign = "center";
  let takenX = Number.NEGATIVE_INFINITY;
  for (const x of multiples(...view.x, xStep)) {
    context.fillStyle = gridColour;
    rule(ruler, toX(x), top, 1, height + (showX ? 3 : 0));
    if (!showX) continue;
    const text = formatXOf(props, x, xStep);
    const half = context.measureText(text).width / 2;
    const at = clamp(toX(x), half, box.width - half);
    if (at - half < takenX + 4) continue;
    takenX = at + half;
    context.fillStyle = textColour;
    context.fillText(text, at, top + height + 1.05 * textPx);
  }

  const yStep = roundStep((view.y[1] - view.y[0]) * Math.min(0.4, (2 * textPx) / height));
  const ticks = props.yTicks ?? multiples(...view.y, yStep).map((value) => ({ value, text: formatTick(value, yStep) }));
  context.textAlign = "right";
  let takenY = Number.NEGATIVE_INFINITY;
  for (const { value, text } of ticks) {
    if (value < view.y[0] || value > view.y[1]) continue;
    context.fillStyle = gridColour;
    rule(ruler, left - 3, toY(value), width + 3, 1);
    const at = clamp(toY(value), 0.55 * textPx, box.height - 0.55 * textPx);
    if (Math.abs(at - takenY) < 0.85 * textPx) continue;
    takenY = at;
    context.fillStyle = textColour;
    context.fillText(text, left - 6, at + 0.5, left - 7);
  }
  context.restore();
}

/** The names of the bands that are wide enough for them, each on a dark ground, over the series. */
export function drawBandLabels(
  context: CanvasRenderingContext2D,
  box: Box,
  view: View,
  props: StripChartProps,
  theme: Theme,
): void {
  const { left, top, width, height } = areaOf(box, props);
  const textPx = smallPx(box);
  const toX = (x: number) => left + clamp(shareOf(x, view.x)) * width;
  context.save();
  context.scale(box.ratio, box.ratio);
  context.font = `${textPx}px ${theme("var(--font-text, sans-serif)")}`;
  context.textBaseline = "middle";
  for (const { from, to, label } of props.bands ?? []) {
    if (!label) continue;
    const neededPx = context.measureText(label).width + 6;
    if (neededPx > toX(to) - toX(from)) continue;
    context.fillStyle = theme("var(--well, #131311)");
    context.fillRect(toX(from), top + height - 1.3 * textPx, neededPx, 1.3 * textPx);
    context.fillStyle = theme("var(--text, #ece7da)");
    context.fillText(label, toX(from) + 3, top + height - 0.6 * textPx);
  }
  context.restore();
}
