import { clockStep, multiples } from "../../engine/drawing/ticks.ts";
import { rule, setFont, smallPx, type Theme } from "../theme.ts";
import type { Box } from "../use-box.ts";
import type { Surface } from "../use-canvas.ts";

export interface PaperLayout {
  /** The margin that holds the sprocket holes. */
  edgePx: number;
  /** Where the pens touch, and where the paper comes over the feed roller. */
  penX: number;
  rollerX: number;
  lanes: { top: number; height: number }[];
}

export function paperLayout(box: Box, laneCount: number): PaperLayout {
  const edgePx = Math.round(0.8 * box.remPx);
  const gapPx = Math.round(0.4 * box.remPx);
  const pitch = (box.height - 2 * edgePx - smallPx(box) - 3 + gapPx) / laneCount;
  const lanes = Array.from({ length: laneCount }, (_, i) => ({ top: edgePx + i * pitch, height: pitch - gapPx }));
  return { edgePx, penX: Math.round(box.width - 2.3 * box.remPx), rollerX: box.width - 1.3 * box.remPx, lanes };
}

/** The paper's place: `x = time × pxPerS + originX`. */
export interface Travel {
  pxPerS: number;
  originX: number;
}

/** The printed grid and the time marks, which travel with the paper. */
export function drawChartPaper(
  surface: Surface,
  { edgePx, lanes }: PaperLayout,
  { pxPerS, originX }: Travel,
  theme: Theme,
  formatTime: (timeS: number) => string,
): void {
  const { context, width, height, remPx } = surface;
  context.fillStyle = theme("var(--paper, #f8f1de)");
  context.fillRect(0, 0, width, height);
  const [fromS, toS] = [(-60 - originX) / pxPerS, (width + 60 - originX) / pxPerS];
  const markS = clockStep((5 * smallPx(surface)) / pxPerS);
  // The finest ruling that divides a mark into round times and is still open enough to read.
  const fits = (parts: number) =>
    (markS / parts) * pxPerS >= 0.45 * remPx && (markS <= 10 || (markS / parts) % 1 === 0);
  const fineS = markS / ([10, 5, 2].find(fits) ?? 1);
  const marks = multiples(fromS, toS, markS);
  const fine = multiples(fromS, toS, fineS);
  context.fillStyle = theme("var(--paper-grid, #d9804a)");
  for (const lane of lanes) {
    const rows = lane.height > 90 ? 10 : lane.height > 44 ? 6 : 4;
    context.globalAlpha = 0.22;
    for (const timeS of fine) rule(surface, originX + timeS * pxPerS, lane.top, 1, lane.height);
    for (let row = 0; row <= rows; row++) {
      context.globalAlpha = row % rows === 0 ? 0.7 : 2 * row === rows ? 0.45 : 0.22;
      rule(surface, 0, lane.top + (lane.height * row) / rows, width, 1);
    }
    context.globalAlpha = 0.5;
    for (const timeS of marks) rule(surface, originX + timeS * pxPerS, lane.top, 1, lane.height);
  }
  context.globalAlpha = 1;
  context.fillStyle = theme("var(--paper-print, #80441f)");
  setFont(surface, `500 ${smallPx(surface)}px ${theme("var(--font-text, sans-serif)")}`);
  context.textAlign = "center";
  for (const timeS of marks) {
    if (timeS >= 0) context.fillText(formatTime(timeS), Math.round(originX + timeS * pxPerS), height - edgePx);
  }
}

/** The sprocket holes, and the feed roller whose pins come up through them. */
export function drawFeed(surface: Surface, { edgePx, rollerX }: PaperLayout, { originX }: Travel): void {
  const { context, width, height } = surface;
  const radius = width - rollerX;
  const shade = context.createLinearGradient(rollerX - 0.5 * radius, 0, width, 0);
  for (const [at, colour] of ROLLER_SHADE) shade.addColorStop(at, colour);
  const pitch = Math.round(1.5 * edgePx);
  for (let along = (originX % pitch) - pitch; along < rollerX + 1.5 * radius; along += pitch) {
    const angle = Math.max(0, along - rollerX) / radius;
    const x = angle > 0 ? rollerX + radius * Math.sin(angle) : along;
    for (const y of [0.5 * edgePx, height - 0.48 * edgePx]) {
      const dot = (size: number, colour: string) => {
        context.fillStyle = colour;
        context.beginPath();
        context.ellipse(x, y, size * edgePx * Math.cos(angle), size * edgePx, 0, 0, 2 * Math.PI);
        context.fill();
      };
      dot(0.22, "#2a2a27");
      if (along > rollerX - pitch) dot(0.15, "#e4e6e6");
    }
  }
  context.fillStyle = shade;
  context.fillRect(rollerX - 0.5 * radius, 0, 1.5 * radius, height);
}

const ROLLER_SHADE = [
  [0, "#00000000"],
  [0.14, "#00000014"],
  [0.36, "#ffffff66"],
  [0.6, "#0000001f"],
  [0.85, "#00000070"],
  [1, "#000000d0"],
] as const;
