import { escaped } from "../../engine/drawing/svg.ts";
import { clamp } from "../../engine/dsp/clamp.ts";
import { INK, PEN_WIDTH, type Sheet, type SheetText, type Stroke } from "../sheet.ts";
import { linesOf } from "./pen-path.ts";

/** A4 landscape, and the ruled area on it, in millimetres. */
export const PAGE = { width: 297, height: 210 };
const AREA = { left: 18.5, top: 27, width: 260, height: 160 };

const mm = (value: number) => Number(value.toFixed(2));
const toX = (x: number) => mm(AREA.left + x * AREA.width);
const toY = (y: number) => mm(AREA.top + (1 - y) * AREA.height);

/** A standalone file has no variables to read, so a variable gives its fallback, or else the usual ink. */
const paint = (colour = INK) =>
  escaped(colour.includes("var(") ? (/,\s*([^()]+)\)$/.exec(colour)?.[1] ?? INK) : colour);

function ruling(everyMm: number, colour: string, widthMm: number): string {
  let path = "";
  for (let x = 0; x <= AREA.width; x += everyMm) path += `M${AREA.left + x} ${AREA.top}v${AREA.height}`;
  for (let y = 0; y <= AREA.height; y += everyMm) path += `M${AREA.left} ${AREA.top + y}h${AREA.width}`;
  return `<path d="${path}" stroke="${colour}" stroke-width="${widthMm}"/>`;
}

function pathOf(stroke: Stroke): string {
  const moves = linesOf(stroke).map((line) => {
    const points: string[] = [];
    for (let i = 0; i < line.length; i += 2) points.push(`${toX(line[i])} ${toY(line[i + 1])}`);
    return `M${points.join("L")}${points.length === 1 ? "h0" : ""}`;
  });
  const dashes = stroke.dashed ? ' stroke-dasharray="1.5 1.5"' : "";
  const width = mm((stroke.width ?? PEN_WIDTH) / 4);
  return `<path d="${moves.join("")}" stroke="${paint(stroke.colour)}" stroke-width="${width}"${dashes}/>`;
}

/** A line across the page, set smaller when it is long. A letter is taken to be 0.56 of the size wide. */
function caption(text: string, y: number, sizeMm: number, colour: string): string {
  const size = mm(Math.min(sizeMm, AREA.width / (0.56 * text.length)));
  return `<text x="${AREA.left}" y="${y}" font-size="${size}" fill="${colour}">${escaped(text)}</text>`;
}

function textOf({ x, y, text, align = "start", colour }: SheetText): string {
  const place = `x="${toX(clamp(x, -0.05, 1.05))}" y="${toY(clamp(y, -0.03, 1.03))}" dy="0.35em"`;
  return `<text ${place} text-anchor="${align}" fill="${paint(colour)}">${escaped(text)}</text>`;
}

/** A sheet as a standalone SVG file: A4 landscape, on true millimetre paper. */
export function sheetToSvg(sheet: Sheet): string {
  const { width, height } = PAGE;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}" font-family="Jost, Futura, Helvetica, Arial, sans-serif" font-size="3.6">`,
    `<title>${escaped(sheet.title)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<g fill="none">${ruling(1, "#f7e0cf", 0.08)}${ruling(5, "#f0c7a8", 0.12)}${ruling(10, "#e6a97d", 0.16)}</g>`,
    caption(sheet.title, 20, 6, INK),
    '<g class="strokes" fill="none" stroke-linecap="round" stroke-linejoin="round">',
    ...sheet.strokes.map(pathOf),
    "</g>",
    ...sheet.texts.filter(({ x, y }) => Number.isFinite(x + y)).map(textOf),
    sheet.footer ? caption(sheet.footer, 198, 3.2, "#4d483d") : "",
    "</svg>\n",
  ].join("\n");
}
