// The biosignal amplifier, with the band of table 1.
import { butterworth, Cascade } from "../../dsp/biquad.ts";
import { Resampler } from "../../dsp/resampler.ts";
import type { Curve } from "./curves.ts";

/** The most analog samples that are handed on at once. */
export const CHUNK = 4096;

/** How late the amplifier makes a wave well inside the band. */
export const amplifierDelayS = ({ highHz }: Curve): number => Math.SQRT2 / (2 * Math.PI * highHz);

/** Ours: one pole of coupling below the band, and two Butterworth poles above it. */
export const amplifierGain = ({ lowHz, highHz }: Curve, hz: number): number =>
  1 / Math.hypot(1, lowHz && lowHz / hz) / Math.hypot(1, (hz / highHz) ** 2);

/**
 * Gives the curve at a whole multiple of the sampling rate, high enough for its band. Sampling then merely picks from
 * it, so too low a rate aliases as it would on the hardware.
 */
export class Amplifier {
  readonly analogHz: number;
  /** Analog samples to each one that is converted. */
  readonly stride: number;
  private readonly resampler: Resampler | undefined;
  private readonly band: Cascade;
  private readonly output = new Float64Array(CHUNK);
  private readonly piece: number;

  constructor(
    fileHz: number,
    rateHz: number,
    { lowHz, highHz }: Curve,
    private readonly sink: (analog: Float64Array) => void,
  ) {
    this.stride = Math.ceil((5 * highHz) / rateHz);
    this.analogHz = this.stride * rateHz;
    this.resampler = fileHz === this.analogHz ? undefined : new Resampler(fileHz, this.analogHz);
    this.piece = Math.max(1, Math.floor((0.9 * CHUNK * fileHz) / this.analogHz));
    const coupling = lowHz ? butterworth("high", 1, lowHz, this.analogHz) : [];
    this.band = new Cascade([...coupling, ...butterworth("low", 2, highHz, this.analogHz)]);
  }

  push(block: Float64Array): void {
    for (let from = 0; from < block.length; from += this.piece) {
      const piece = block.subarray(from, from + this.piece);
      this.filter(this.resampler?.push(piece) ?? piece);
    }
  }

  end(): void {
    if (this.resampler) this.filter(this.resampler.flush());
  }

  private filter(samples: Float64Array): void {
    for (let from = 0; from < samples.length; from += CHUNK) {
      const piece = samples.subarray(from, from + CHUNK);
      this.band.run(piece, this.output);
      this.sink(this.output.subarray(0, piece.length));
    }
  }
}
