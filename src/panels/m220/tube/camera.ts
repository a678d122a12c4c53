// The photographic attachment: the screen as it glows now, with its captions, as a PNG.

import { textOf } from "../../../text/catalogue.ts";
import type { M220Rig } from "../rig.ts";
import { words } from "../text/index.ts";

const BORDER_PX = 28;
const SCALE = 2;
/** Long enough for the beam to draw the frame that has just come. */
const EXPOSURE_MS = 300;

export async function photograph(rig: M220Rig): Promise<void> {
  const { plugged } = await rig.currentFrame();
  const { clock, recordings } = rig.services;
  await new Promise<void>((resolve) => clock.after(EXPOSURE_MS, resolve));
  const screen = document.querySelector('[data-control="screen"]');
  const layers = [...(screen?.querySelectorAll("canvas") ?? [])];
  const print = document.createElement("canvas");
  const context = print.getContext("2d");
  if (!screen || !context || layers.length === 0) return;
  const { width, height, left, top } = layers[0].getBoundingClientRect();
  [print.width, print.height] = [SCALE * (width + 2 * BORDER_PX), SCALE * (height + 2 * BORDER_PX)];
  context.scale(SCALE, SCALE);
  context.fillStyle = "#f1ecdf";
  context.fillRect(0, 0, print.width, print.height);
  context.translate(BORDER_PX, BORDER_PX / 2);
  context.fillStyle = "#140e06";
  context.fillRect(0, 0, width, height);
  for (const layer of layers) context.drawImage(layer, 0, 0, width, height);
  context.font = `500 12px ${getComputedStyle(screen).fontFamily}`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.fillStyle = "#f3c47e";
  for (const label of screen.querySelectorAll(".crt-labels > span")) {
    const box = label.getBoundingClientRect();
    context.fillText(label.textContent, box.left + box.width / 2 - left, box.top + box.height / 2 - top);
  }
  context.fillStyle = "#3d382e";
  const caption = `${recordings.sourceOf(plugged.recording.id)} · ${textOf(words)("photo.caption")}`;
  context.fillText(caption, width / 2, height + 0.75 * BORDER_PX, width);
  const blob = await new Promise<Blob | null>((resolve) => print.toBlob(resolve));
  if (blob) rig.save("tube.png", blob, "image/png");
}
