import { UserError } from "../engine/notice.ts";
import { PAGE, sheetToSvg } from "./plotter/sheet-svg.ts";
import type { Sheet } from "./sheet.ts";
import { say } from "./text/index.ts";
import "./sheet-export.css";

export { sheetToSvg };

/** About 200 dots an inch, and a whole number to each millimetre so that the ruling comes out even. */
const PX_PER_MM = 8;

export const sheetToPng = (sheet: Sheet): Promise<Blob> =>
  svgToPng(sheetToSvg(sheet), PAGE.width * PX_PER_MM, PAGE.height * PX_PER_MM);

export async function svgToPng(svg: string, width: number, height: number): Promise<Blob> {
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [width, height];
  const context = canvas.getContext("2d");
  if (!context) throw new UserError(say("no-png"));
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  try {
    await image.decode();
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
  } catch {
    throw new UserError(say("no-png"));
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!png) throw new UserError(say("no-png"));
  return png;
}

export const printSheet = (sheet: Sheet): void => printSvgs([sheetToSvg(sheet)]);

/** Opens the print dialog with nothing but these pictures, each on a sheet of A4 on its side or upright. */
export function printSvgs(svgs: readonly string[], way: "wide" | "upright" = "wide"): void {
  document.querySelector(".sheet-print")?.remove();
  const page = document.createElement("div");
  page.className = "sheet-print";
  page.dataset.way = way;
  page.append(...svgs.map((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement));
  document.body.append(page);
  window.addEventListener("afterprint", () => page.remove(), { once: true });
  window.print();
}
