// Draws the magnifier: the tape's tracks, the gates under them, the count as it climbs, and its lamps.

import type { Magnified } from "../../../engine/instruments/fmtape/magnifier.ts";
import { COUNTER_BITS, MOST_COUNT, SIGN } from "../../../engine/instruments/fmtape/memory.ts";
import { pulseWidthS } from "../../../engine/instruments/fmtape/modulator.ts";
import { restCount, type TapeSettings } from "../../../engine/instruments/fmtape/settings.ts";
import { setFont } from "../../../scopes/theme.ts";
import type { Surface } from "../../../scopes/use-canvas.ts";
import { formatNumber, textOf } from "../../../text/catalogue.ts";
import { words } from "../text/index.ts";
import { countAt, staircase } from "./counting.ts";
import { figure } from "./paper.ts";

const TRACKS = [
  { name: "lens.track1", share: 0.32 },
  { name: "lens.track2", share: 0.32 },
  { name: "lens.marks", share: 0.18 },
  { name: "lens.ticks", share: 0.18 },
] as const;
const COLOUR = { ground: "#15110d", dim: "#bdb29c", lit: "#ffb347", gate: "#8fe3d0", powder: "#f0e3c8" };

/** `at` is the place of the reading head, from 0 to 1, and `slowed` how many times slower than life it moves. */
export function drawLens(
  surface: Surface,
  shot: Magnified,
  settings: TapeSettings,
  at: number,
  slowed: number,
  font: string,
): void {
  const { context, width, height, remPx } = surface;
  const t = textOf(words);
  const textPx = Math.max(11, 0.82 * remPx);
  const [left, right] = [4.3 * textPx, width - 0.9 * remPx];
  const xOf = (share: number) => left + share * (right - left);
  const lampsY = height - 1.9 * remPx;
  const tape = { top: 2 * textPx, height: 0.5 * (lampsY - 3 * textPx) };
  const plot = { top: tape.top + tape.height + 1.7 * textPx, bottom: lampsY - 1.3 * remPx };
  const fill = (colour: string | CanvasGradient, x: number, y: number, w: number, h: number) => {
    context.fillStyle = colour;
    context.fillRect(x, y, w, h);
  };
  const write = (text: string, x: number, y: number, align: CanvasTextAlign, colour = COLOUR.dim, px = textPx) => {
    Object.assign(context, { fillStyle: colour, textAlign: align, textBaseline: "middle" });
    setFont(surface, `500 ${px}px ${font}`);
    context.fillText(text, x, y);
  };

  fill(COLOUR.ground, 0, 0, width, height);
  const size = { mm: figure(shot.lengthMm), ms: figure(1000 * shot.lengthS) };
  write(t("lens.size", size), 0.8 * remPx, 1.1 * textPx, "left");
  write(slowed ? t("lens.slowed", { times: figure(slowed) }) : t("lens.still"), right, 1.1 * textPx, "right");

  const oxide = context.createLinearGradient(0, tape.top, 0, tape.top + tape.height);
  for (const [i, colour] of ["#4c2410", "#7b401d", "#63311a", "#431f0d"].entries()) oxide.addColorStop(i / 3, colour);
  fill(oxide, left - 0.2 * remPx, tape.top, width, tape.height);
  const pulsePx = Math.max(1, (pulseWidthS(settings.carrier) / shot.lengthS) * (right - left));
  let y = tape.top;
  for (const [index, { name, share }] of TRACKS.entries()) {
    const laneHeight = share * tape.height;
    const read = index === settings.track - 1;
    write(t(name), left - 0.5 * remPx, y + laneHeight / 2, "right", read ? COLOUR.lit : COLOUR.dim);
    fill("#0003", left - 0.2 * remPx, y + laneHeight - 1, width, 1);
    const widthPx = read && settings.kind === 3 ? Math.max(4, pulsePx) : pulsePx;
    for (const pulse of shot.tracks[index]) {
      const colour = read ? (pulse <= at ? COLOUR.lit : COLOUR.powder) : "#f0e3c880";
      fill(colour, xOf(pulse), y + 0.15 * laneHeight, widthPx, 0.7 * laneHeight);
    }
    y += laneHeight;
  }

  const counts = shot.words.map((word) => word & MOST_COUNT);
  const most = Math.max(1, ...counts, settings.kind === 4 ? 1.5 * restCount(settings) : 0);
  write(t("lens.gate"), left - 0.5 * remPx, plot.top - 0.8 * textPx, "right", COLOUR.gate);
  write(t("lens.count"), left - 0.5 * remPx, (plot.top + plot.bottom) / 2, "right");
  fill("#ffffff30", left, plot.bottom, right - left, 1);
  for (const edge of shot.edges) fill(`${COLOUR.gate}b0`, xOf(edge) - 0.5, tape.top, 1, plot.bottom - tape.top);
  for (const [gate, count] of counts.entries()) {
    // Evenly spaced, since an interval between spikes can be narrower than its number.
    const middle = xOf((gate + 0.5) / counts.length);
    const text = `${shot.words[gate] & SIGN ? "−" : "+"}${count}`;
    if (shot.edges[gate + 1] <= at) write(text, middle, plot.top - 0.8 * textPx, "center", COLOUR.gate, 1.2 * textPx);
  }
  if (counts.length === 0) write(t("lens.idle"), xOf(0.5), (plot.top + plot.bottom) / 2, "center");
  const count = countAt(shot, settings, at);
  const corners = [...staircase(shot, settings).filter(([x]) => x <= at), [at, count]];
  context.beginPath();
  for (const [x, held] of corners) context.lineTo(xOf(x), plot.bottom - (held / most) * (plot.bottom - plot.top));
  Object.assign(context, { strokeStyle: COLOUR.lit, lineWidth: 1.4 }).stroke();
  if (slowed) {
    fill("#ffffff26", xOf(at) - 0.4 * remPx, tape.top - 3, 0.8 * remPx, tape.height + 6);
    fill("#fff", xOf(at) - 0.75, tape.top - 3, 1.5, tape.height + 6);
  }

  const bits = Math.min(COUNTER_BITS, Math.max(6, Math.ceil(Math.log2(most + 1))));
  const pitch = Math.min(2.6 * remPx, (right - left) / bits);
  write(formatNumber(count), left - 0.5 * remPx, lampsY, "right", COLOUR.lit, (count > 999 ? 1.4 : 1.9) * textPx);
  for (let bit = 0; bit < bits; bit++) {
    const x = left + (bits - bit - 0.5) * pitch;
    drawLamp(context, x, lampsY, Math.min(0.6 * remPx, 0.36 * pitch), ((count >> bit) & 1) === 1);
    if (2 ** bit < 100 || pitch > 2.6 * textPx) write(String(2 ** bit), x, lampsY + 1.2 * remPx, "center");
  }
}

function drawLamp(context: CanvasRenderingContext2D, x: number, y: number, radius: number, lit: boolean): void {
  const glass = context.createRadialGradient(x - 0.2 * radius, y - 0.2 * radius, 0, x, y, radius);
  glass.addColorStop(0, lit ? "#fff6d8" : "#5a3a1a");
  glass.addColorStop(1, lit ? "#ff8f12" : "#24150a");
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  Object.assign(context, { fillStyle: glass, strokeStyle: "#a9aaa6", lineWidth: 0.2 * radius }).fill();
  context.stroke();
}
