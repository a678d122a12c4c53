// Spectral analysis: Welch's estimate for each epoch of the smoothed curve, and their mean.
import { Welch } from "../../dsp/spectrum.ts";
import { Pieces } from "./programs/program.ts";

export class Spectrum {
  readonly stepHz: number;
  onEpoch: ((density: Float64Array, first: number) => void) | undefined;
  private readonly pieces: Pieces;
  private readonly sum: Float64Array;
  private epochs = 0;

  /** An epoch is two windows long, and a window is the power of two nearest to `windowS`. */
  constructor(rateHz: number, windowS: number) {
    const welch = new Welch(2 ** Math.max(4, Math.round(Math.log2(windowS * rateHz))), rateHz);
    this.stepHz = rateHz / welch.size;
    this.sum = new Float64Array(welch.size / 2 + 1);
    this.pieces = new Pieces(2 * welch.size, (piece, first) => {
      if (piece.length < welch.size) return;
      const density = welch.density(piece);
      this.onEpoch?.(density, first);
      if (Number.isNaN(density[0])) return;
      for (let k = 0; k < density.length; k++) this.sum[k] += density[k];
      this.epochs++;
    });
  }

  push(values: Float64Array): void {
    this.pieces.push(values);
  }

  end(): void {
    this.pieces.end();
  }

  /** The recording's unit squared per hertz, at multiples of `stepHz`. Empty until an epoch is complete. */
  get density(): number[] {
    return this.epochs ? Array.from(this.sum, (sum) => sum / this.epochs) : [];
  }
}
