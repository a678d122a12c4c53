import { type Drawing, type Item, ON_SCREEN, ON_WHITE, type Style } from "../engine/drawing/drawing.ts";
import { formatNumber } from "../text/catalogue.ts";
import type { Surface } from "./use-canvas.ts";

const FONT = '"Text Cyrillic", Jost, system-ui, sans-serif';

/** The styles with numbers in the user's language, and on screen with letters of the page's small size. */
export const screenStyle = ({ remPx }: Pick<Surface, "remPx">): Style => ({
  ...ON_SCREEN,
  size: Math.max(11, 0.8125 * remPx),
  number: formatNumber,
});
export const whiteStyle = (size = ON_WHITE.size): Style => ({ ...ON_WHITE, size, number: formatNumber });

function finish(context: CanvasRenderingContext2D, item: { fill?: string; colour?: string; lineWidth?: number }): void {
  if (item.fill) {
    context.fillStyle = item.fill;
    context.fill();
  }
  if (!item.colour) return;
  [context.strokeStyle, context.lineWidth] = [item.colour, item.lineWidth ?? 1];
  context.stroke();
}

function paint(context: CanvasRenderingContext2D, item: Item): void {
  context.beginPath();
  if (item.kind === "line") {
    const { points, colour, width = 1 } = item;
    for (let i = 0, down = false; i < points.length; i += 2) {
      const finite = Number.isFinite(points[i] + points[i + 1]);
      if (finite && !down) context.moveTo(points[i] - 0.01, points[i + 1]);
      if (finite) context.lineTo(points[i], points[i + 1]);
      down = finite;
    }
    if (item.dashed) context.setLineDash([3 * width, 3 * width]);
    finish(context, { colour, lineWidth: width });
    if (item.dashed) context.setLineDash([]);
  } else if (item.kind === "rectangle") {
    context.rect(item.left, item.top, item.width, item.height);
    finish(context, item);
  } else if (item.kind === "circle") {
    context.arc(item.x, item.y, item.radius, 0, 2 * Math.PI);
    finish(context, item);
  } else {
    context.save();
    if (item.kind === "text") {
      context.font = `${item.bold ? 600 : 400} ${item.size}px ${FONT}`;
      [context.fillStyle, context.textAlign] = [
        item.colour,
        item.align === "middle" ? "center" : (item.align ?? "start"),
      ];
      context.translate(item.x, item.y);
      if (item.upright) context.rotate(-Math.PI / 2);
      context.fillText(item.text, 0, 0.35 * item.size);
    } else {
      context.rect(item.left, item.top, item.width, item.height);
      context.clip();
      if (item.moved) context.translate(item.left, item.top);
      for (const each of item.items) paint(context, each);
    }
    context.restore();
  }
}

export function paintDrawing({ context, width, height }: Surface, drawing: Drawing | undefined): void {
  context.clearRect(0, 0, width, height);
  [context.lineCap, context.lineJoin] = ["round", "round"];
  for (const item of drawing?.items ?? []) paint(context, item);
}
