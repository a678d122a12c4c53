import { type BeamTrace, type Field, sweep } from "./beam.ts";
import { SATURATION, SHADES } from "./palette.ts";

/** Positions within a pixel, each way, for which a spot is worked out beforehand. */
const PHASES = 8;

/** The beam's Gaussian cross-section, scaled so that a line of normal brightness peaks at 1. */
interface Spot {
  size: number;
  /** `size` by `size` weights for each of the `PHASES` by `PHASES` positions. */
  weights: Float32Array;
}

function gaussianSpot(sigmaPx: number): Spot {
  const size = Math.ceil(5.2 * sigmaPx);
  const profile = (cell: number, phase: number) =>
    Math.exp(-((cell - size / 2 + 1 - (phase + 0.5) / PHASES) ** 2) / (2 * sigmaPx ** 2));
  const weights = Float32Array.from({ length: (PHASES * size) ** 2 }, (_, i) => {
    const position = Math.floor(i / size ** 2);
    const across = profile(i % size, position % PHASES);
    const down = profile(Math.floor(i / size) % size, Math.floor(position / PHASES));
    return (across * down) / (sigmaPx * Math.sqrt(2 * Math.PI));
  });
  return { size, weights };
}

/** How bright a replaced picture is as it starts to fade. */
const AFTERGLOW = 0.16;

/**
 * The phosphor coat. Light is kept in floating point, because fading 8-bit pixels stalls and leaves a ghost. The coat
 * is cut into square cells, and only the lit ones cost time.
 */
export class Screen {
  readonly cellPx: number;
  readonly columns: number;
  readonly rows: number;
  /** The mean light of each cell when last shown. */
  readonly cells: Float32Array;
  private readonly lit: Uint8Array;
  private readonly fading: Float32Array;
  private steady: Float32Array;
  private replaced: Float32Array;
  private fresh = false;
  private readonly line: Spot;
  private readonly dot: Spot;

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly field: Field,
    private readonly sigmaPx: number,
  ) {
    this.line = gaussianSpot(sigmaPx);
    this.dot = gaussianSpot(1.5 * sigmaPx);
    this.cellPx = this.line.size;
    this.columns = Math.ceil(width / this.cellPx);
    this.rows = Math.ceil(height / this.cellPx);
    this.cells = new Float32Array(this.columns * this.rows);
    this.lit = new Uint8Array(this.cells.length);
    this.fading = new Float32Array(width * height);
    this.steady = new Float32Array(width * height);
    this.replaced = new Float32Array(width * height);
  }

  /** Adds light that starts to fade at once. */
  excite(traces: readonly BeamTrace[]): void {
    for (const trace of traces) this.write(this.fading, trace, 2.6);
  }

  /** Replaces the picture that stays lit. At most once between two calls of `show`. */
  hold(traces: readonly BeamTrace[]): void {
    [this.steady, this.replaced] = [this.replaced, this.steady];
    this.fresh = true;
    for (const trace of traces) this.write(this.steady, trace, trace.dots ? 1.5 : 1.9);
  }

  /** Writes the light into `pixels`, then keeps the share `kept` of what fades. Says whether more will change. */
  show(pixels: Uint32Array, palette: Uint32Array, kept: number, afterglow = true): boolean {
    const { width, height, cellPx, columns, lit, cells, fading, steady, replaced, fresh } = this;
    const share = afterglow ? AFTERGLOW : 0;
    let changing = false;
    for (let cell = 0; cell < lit.length; cell++) {
      if (lit[cell] === 0) continue;
      const left = (cell % columns) * cellPx;
      const top = Math.floor(cell / columns) * cellPx;
      const across = Math.min(cellPx, width - left);
      const stop = Math.min(top + cellPx, height) * width;
      let sum = 0;
      for (let start = top * width + left; start < stop; start += width) {
        for (let i = start; i < start + across; i++) {
          let glow = fading[i];
          if (fresh) {
            const gone = share * (replaced[i] - steady[i]);
            if (gone > glow) glow = gone;
            replaced[i] = 0;
          }
          if (glow < 1 / SHADES) glow = 0;
          else changing = true;
          if (glow > SATURATION) glow = SATURATION;
          fading[i] = glow * kept;
          let light = glow + steady[i];
          if (light > SATURATION) light = SATURATION;
          pixels[i] = palette[(light * SHADES) | 0];
          sum += light;
        }
      }
      cells[cell] = sum / cellPx ** 2;
      if (sum === 0) lit[cell] = 0;
    }
    this.fresh = false;
    return changing;
  }

  /** Takes over what still glows on a screen of another size, since a slow sweep cannot be asked for again. */
  inherit(old: Screen): void {
    const [scaleX, scaleY] = [old.field.width / this.field.width, old.field.height / this.field.height];
    for (let y = 0; y < this.height; y++) {
      const oldY = Math.round(old.field.top + (y - this.field.top) * scaleY);
      if (oldY < 0 || oldY >= old.height) continue;
      for (let x = 0; x < this.width; x++) {
        const oldX = Math.round(old.field.left + (x - this.field.left) * scaleX);
        if (oldX >= 0 && oldX < old.width) this.fading[y * this.width + x] = old.fading[oldY * old.width + oldX];
      }
    }
    this.lit.fill(1);
  }

  private write(light: Float32Array, trace: BeamTrace, gain: number): void {
    const { width, height, cellPx, columns, lit } = this;
    const { size, weights } = trace.dots ? this.dot : this.line;
    sweep(trace, this.field, 1.5 * this.sigmaPx, (x, y, lightPx) => {
      const cornerX = x - size / 2 + 1;
      const cornerY = y - size / 2 + 1;
      if (cornerX < 0 || cornerY < 0 || cornerX >= width - size || cornerY >= height - size) return;
      const left = cornerX | 0;
      const top = cornerY | 0;
      const amount = gain * lightPx;
      let k = ((((cornerY - top) * PHASES) | 0) * PHASES + (((cornerX - left) * PHASES) | 0)) * size * size;
      for (let row = top; row < top + size; row++) {
        for (let i = row * width + left, end = i + size; i < end; i++) light[i] += amount * weights[k++];
      }
      for (let row = (top / cellPx) | 0; row * cellPx < top + size; row++) {
        for (let column = (left / cellPx) | 0; column * cellPx < left + size; column++) lit[row * columns + column] = 1;
      }
    });
  }
}
