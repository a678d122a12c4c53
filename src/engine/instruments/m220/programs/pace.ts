// The rhythms of a pneumogram, from its spectrum: the breathing, and the ripple that the heart may add to it.
import { averaged, withoutTrend } from "../../../dsp/shapes.ts";
import { Welch } from "../../../dsp/spectrum.ts";
import { quantile } from "../../../dsp/statistics.ts";

/** Under three breaths a minute, and a small animal's 180. */
const SLOWEST_BREATH_HZ = 0.04;
export const FASTEST_BREATH_HZ = 3;
/** No heart is slower than this, and it beats at least so many times in a breath. */
const SLOWEST_HEART_HZ = 0.62;
const BEATS_A_BREATH = 2.5;
/** A ripple of less than this share of the breath's depth does no harm. */
const HARMLESS = 0.15;
/** A rhythm stands this many times above the valley below it, which the drift of a sensor does not. */
const PROMINENCE = 3;
/** Neither rhythm keeps its rate closer than this. */
const SPREAD = 0.1;
const WORK_HZ = 8;
const MOST_POINTS = 512;
const MOST_WINDOWS = 32;

/** NaN for a rhythm that is not there. */
export interface Pace {
  readonly breathHz: number;
  readonly rippleHz: number;
  /** The ripple's depth over the breath's. */
  readonly ripple: number;
}

/** Collects spectra of a minute or so each. Their median is what goes on for most of the recording. */
export class PaceGauge {
  private readonly stride: number;
  private readonly welch: Welch;
  private readonly stepHz: number;
  private readonly spectra: Float64Array[] = [];

  /** It is given `looks` stretches of `length` samples. */
  constructor(
    rateHz: number,
    length: number,
    private readonly looks: number,
  ) {
    this.stride = Math.max(1, Math.floor(rateHz / WORK_HZ));
    const size = Math.max(16, Math.min(MOST_POINTS, 2 ** Math.floor(Math.log2(length / this.stride))));
    this.welch = new Welch(size, rateHz / this.stride);
    this.stepHz = rateHz / this.stride / size;
  }

  add(samples: Float64Array): void {
    const length = this.welch.size * this.stride;
    const hop = Math.max(length / 2, Math.ceil((samples.length * this.looks) / MOST_WINDOWS));
    for (let from = 0; from + length <= samples.length; from += hop) {
      const points = averaged(samples.subarray(from, from + length), this.stride);
      // A scattered hole should not cost a whole window.
      let held = points.find(Number.isFinite) ?? Number.NaN;
      const filled = points.map((value) => (held = Number.isNaN(value) ? held : value));
      const density = this.welch.density(withoutTrend(filled, 1));
      if (density[1] > 0) this.spectra.push(density);
    }
  }

  get pace(): Pace {
    const { stepHz, spectra } = this;
    const density = Array.from({ length: this.welch.size / 2 }, (_, k) =>
      quantile(
        spectra.map((each) => each[k]),
        0.5,
      ),
    );
    function powerAt(k: number): number {
      const reach = Math.max(1, Math.round(SPREAD * k));
      return Number.isNaN(k) ? k : density.slice(k - reach, k + reach + 1).reduce((sum, each) => sum + each, 0);
    }
    function strongest(fromHz: number): number {
      let best = Number.NaN;
      for (
        let k = Math.max(2, Math.ceil(fromHz / stepHz));
        k < density.length - 1 && k * stepHz <= FASTEST_BREATH_HZ;
        k++
      ) {
        const isPeak = density[k] >= density[k - 1] && density[k] > density[k + 1];
        const stands = isPeak && density[k] > PROMINENCE * Math.min(...density.slice(k >> 1, k));
        if (stands && !(powerAt(k) <= powerAt(best))) best = k;
      }
      return best;
    }
    const breath = strongest(SLOWEST_BREATH_HZ);
    const heart = strongest(Math.max(SLOWEST_HEART_HZ, BEATS_A_BREATH * breath * stepHz));
    const ripple = Math.sqrt(powerAt(heart) / powerAt(breath));
    return { breathHz: breath * stepHz, rippleHz: ripple > HARMLESS ? heart * stepHz : Number.NaN, ripple };
  }
}
