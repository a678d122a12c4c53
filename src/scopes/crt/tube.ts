import { clamp } from "../../engine/dsp/clamp.ts";
import { animate, halt, prefersReducedMotion } from "../../state/clock.ts";
import type { Surface } from "../use-canvas.ts";
import { type BeamTrace, decay, joined } from "./beam.ts";
import { fieldOf } from "./graticule.ts";
import { PHOSPHOR_RGB, type Phosphor, paletteOf } from "./palette.ts";
import { Screen } from "./screen.ts";

/** A running mean along each of `lines` lines, written transposed, so that two calls blur both ways. */
function blur(from: Float32Array, to: Float32Array, length: number, lines: number, radius: number): void {
  const scale = 1 / (2 * radius + 1);
  for (let line = 0; line < lines; line++) {
    const start = line * length;
    let sum = 0;
    for (let i = -radius; i < length; i++) {
      if (i + radius < length) sum += from[start + i + radius];
      if (i > radius) sum -= from[start + i - radius - 1];
      if (i >= 0) to[i * lines + line] = sum * scale;
    }
  }
}

/**
 * Light scattered in the faceplate. It is drawn on a canvas with one pixel for each cell of the screen, which the
 * browser stretches: far cheaper than a blur at full size. Returns how to repaint it.
 */
function haloOf(canvas: HTMLCanvasElement, screen: Screen, phosphor: Phosphor): () => void {
  const { columns, rows, cells, cellPx } = screen;
  canvas.width = columns;
  canvas.height = rows;
  canvas.style.width = `${(100 * columns * cellPx) / screen.width}%`;
  canvas.style.height = `${(100 * rows * cellPx) / screen.height}%`;
  const context = canvas.getContext("2d");
  const image = new ImageData(columns, rows);
  for (let i = 0; i < cells.length; i++) image.data.set(PHOSPHOR_RGB[phosphor], 4 * i);
  const [near, far, scratch] = [cells.slice(), cells.slice(), cells.slice()];
  return () => {
    blur(cells, scratch, columns, rows, 1);
    blur(scratch, near, rows, columns, 1);
    blur(near, scratch, columns, rows, 3);
    blur(scratch, far, rows, columns, 3);
    const { data } = image;
    for (let i = 0; i < cells.length; i++) {
      const light = 0.3 * cells[i] + 0.45 * near[i] + 0.6 * far[i];
      data[4 * i + 3] = (165 * light) / (1 + light);
    }
    context?.putImageData(image, 0, 0);
  };
}

export interface CrtFrame {
  /** A refreshed picture: it stays lit until the next frame, and then fades. */
  steady?: readonly BeamTrace[];
  /** What the beam drew since the last frame. It fades from now on. */
  swept?: readonly BeamTrace[];
  /** Puts out the afterglow first, where a jump in time would leave a long one in the way. */
  erase?: boolean;
}

/** The flash under the beam dies much sooner than the afterglow. */
const FLASH_S = 0.25;

/** Takes frames, and shows them on a canvas for as long as anything on it changes. */
export class Tube {
  persistenceS = 1;
  private screen: Screen | undefined;
  private paint: ((kept: number) => boolean) | undefined;
  private steady: readonly BeamTrace[] = [];
  private swept: readonly BeamTrace[] = [];
  private stale = false;
  private flash = 0;

  mount(surface: Surface, haloCanvas: HTMLCanvasElement, phosphor: Phosphor): () => void {
    const { canvas, context, ratio } = surface;
    const { left, top, width, height } = fieldOf(surface);
    const field = { left: left * ratio, top: top * ratio, width: width * ratio, height: height * ratio };
    const sigmaPx = Math.max(0.75, ratio * clamp(Math.min(width, height) / 380, 0.8, 1.14));
    const screen = new Screen(canvas.width, canvas.height, field, sigmaPx);
    if (this.screen) screen.inherit(this.screen);
    const image = new ImageData(canvas.width, canvas.height);
    const pixels = new Uint32Array(image.data.buffer);
    const palette = paletteOf(phosphor);
    const paintHalo = haloOf(haloCanvas, screen, phosphor);
    const rgb = PHOSPHOR_RGB[phosphor].join(" ");
    this.screen = screen;
    this.paint = (kept) => {
      const calm = prefersReducedMotion();
      if (this.stale) screen.hold(this.steady);
      this.stale = false;
      const changing = screen.show(pixels, palette, kept, !calm);
      context.putImageData(image, 0, 0);
      paintHalo();
      if (calm || this.flash < 0.02) return changing;
      for (const { x, y, brightness = 1 } of this.swept) {
        const [atX, atY] = [left + x[x.length - 1] * width, top + (1 - y[x.length - 1]) * height];
        context.globalAlpha = clamp(this.flash * brightness);
        if (Number.isFinite(atX + atY)) drawHead(context, atX, atY, (9 * sigmaPx) / ratio, rgb);
      }
      return true;
    };
    this.stale = true;
    if (this.paint(1)) animate(this.move);
    return () => {
      halt(this.move);
      this.paint = undefined;
    };
  }

  take({ steady = [], swept = [], erase }: CrtFrame): void {
    this.stale ||= steady.length > 0 || this.steady.length > 0;
    this.steady = steady;
    if (!this.paint) return;
    if (erase) this.paint(0);
    if (swept.length > 0) {
      const before = swept.length === this.swept.length ? this.swept : [];
      this.screen?.excite(swept.map((trace, i) => joined(before[i], trace)));
      this.swept = swept;
      this.flash = 1;
    }
    if (this.stale || swept.length > 0) animate(this.move);
  }

  private readonly move = (elapsedS: number): boolean => {
    const fresh = this.stale;
    const changing = this.paint?.(decay(elapsedS, this.persistenceS)) ?? false;
    this.flash *= decay(elapsedS, Math.min(FLASH_S, this.persistenceS));
    return changing || fresh;
  };
}

function drawHead(context: CanvasRenderingContext2D, x: number, y: number, radius: number, rgb: string): void {
  const light = context.createRadialGradient(x, y, 0, x, y, radius);
  light.addColorStop(0.14, "#fff");
  light.addColorStop(0.3, `rgb(${rgb} / 0.7)`);
  light.addColorStop(0.55, `rgb(${rgb} / 0.2)`);
  light.addColorStop(1, `rgb(${rgb} / 0)`);
  context.globalCompositeOperation = "lighter";
  context.fillStyle = light;
  context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
}
