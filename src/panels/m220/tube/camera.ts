// The photographic attachment: the screen as it glows now, with its captions, as a PNG.
import { save } from "../../../faces/save.ts";
import { textOf } from "../../../text/catalogue.ts";
import { words } from "../text/index.ts";

export const screen: { current: HTMLDivElement | null } = { current: null };

const BORDER_PX = 28;
const SCALE = 2;

export async function photograph(): Promise<void> {
  const layers = [...(screen.current?.querySelectorAll("canvas") ?? [])];
  const print = document.createElement("canvas");
  const context = print.getContext("2d");
  if (!screen.current || !context || layers.length === 0) return;
  const { width, height, left, top } = layers[0].getBoundingClientRect();
  [print.width, print.height] = [SCALE * (width + 2 * BORDER_PX), SCALE * (height + 2 * BORDER_PX)];
  context.scale(SCALE, SCALE);
  context.fillStyle = "#f1ecdf";
  context.fillRect(0, 0, print.width, print.height);
  context.translate(BORDER_PX, BORDER_PX / 2);
  context.fillStyle = "#140e06";
  context.fillRect(0, 0, width, height);
  for (const layer of layers) context.drawImage(layer, 0, 0, width, height);
  context.font = `500 12px ${getComputedStyle(screen.current).fontFamily}`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.fillStyle = "#f3c47e";
  for (const label of screen.current.querySelectorAll(".crt-labels > span")) {
    const box = label.getBoundingClientRect();
    context.fillText(label.textContent, box.left + box.width / 2 - left, box.top + box.height / 2 - top);
  }
  context.fillStyle = "#3d382e";
  context.fillText(textOf(words)("photo.caption"), width / 2, height + 0.75 * BORDER_PX, width);
  const blob = await new Promise<Blob | null>((resolve) => print.toBlob(resolve));
  if (blob) save("tube.png", blob, "image/png");
}
