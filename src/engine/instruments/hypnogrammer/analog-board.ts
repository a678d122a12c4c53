// "Schema a blocchi": the printed circuit with the conditioning and the sigma filters.
// Crossings multiply with the sampling rate, so the board always works near 128 Hz and never oversamples.

import { Resampler } from "../../dsp/resampler.ts";
import { Conditioning } from "./conditioning.ts";
import type { HypnoSettings } from "./settings.ts";
import { SigmaFilter } from "./sigma-filter.ts";

/** The points on the board that can be probed, in signal order. */
export const TAPS = ["input", "banded", "conditioned", "sigma", "envelope"] as const;
export type Tap = (typeof TAPS)[number];
export type Taps = Readonly<Record<Tap, Float64Array>>;

const COUNTING_RATE_HZ = 128;
const NEAR = 0.04;
/** Small enough that the five taps stay in the processor's cache. */
const PIECE = 4096;

function countingRate(fileRateHz: number): number {
  return Math.abs(fileRateHz / COUNTING_RATE_HZ - 1) <= NEAR ? fileRateHz : COUNTING_RATE_HZ;
}

export class AnalogBoard {
  readonly rateHz: number;
  private readonly resampler: Resampler | undefined;
  private readonly conditioning: Conditioning;
  private readonly sigmaFilter: SigmaFilter;
  private readonly buffers = Array.from({ length: 5 }, () => new Float64Array(PIECE));

  /** `deliver` gets each piece of output. Its arrays are used again for the next. */
  constructor(
    fileRateHz: number,
    settings: HypnoSettings,
    private readonly deliver: (taps: Taps) => void,
  ) {
    this.rateHz = countingRate(fileRateHz);
    this.resampler = this.rateHz === fileRateHz ? undefined : new Resampler(fileRateHz, this.rateHz);
    this.conditioning = new Conditioning(fileRateHz, this.rateHz);
    this.sigmaFilter = new SigmaFilter(this.rateHz);
    this.adjust(settings);
  }

  adjust(settings: HypnoSettings): void {
    this.conditioning.adjust(settings);
    this.sigmaFilter.adjust(settings.speed);
  }

  push(block: Float64Array): void {
    for (let at = 0; at < block.length; at += PIECE) {
      const piece = this.conditioning.beforeResampling(block.subarray(at, at + PIECE), this.buffers[4]);
      this.filter(this.resampler?.push(piece) ?? piece);
    }
  }

  end(): void {
    if (this.resampler) this.filter(this.resampler.flush());
  }

  private filter(samples: Float64Array): void {
    for (let at = 0; at < samples.length; at += PIECE) {
      const input = samples.subarray(at, at + PIECE);
      const [banded, conditioned, sigma, envelope] =
        input.length === PIECE ? this.buffers : this.buffers.map((buffer) => buffer.subarray(0, input.length));
      this.conditioning.run(input, banded, conditioned);
      this.sigmaFilter.run(conditioned, sigma, envelope);
      this.deliver({ input, banded, conditioned, sigma, envelope });
    }
  }
}
