import { grown } from "./grown.ts";

/** Zero crossings of the sinc on each side, at the lower of the two rates. */
const HALF_WIDTH = 12;
/** The −6 dB point, as a share of the lower Nyquist frequency. The response is flat to 0.75 of it. */
const CUTOFF = 0.95;
const KAISER_BETA = 7;
/** Kernel values kept, unless the ratio of the rates needs fewer. */
const TABLE_SIZE = 1 << 16;

function besselI0(x: number): number {
  let [sum, term] = [1, 1];
  for (let k = 1; term > 1e-12 * sum; k++) {
    term *= (x / (2 * k)) ** 2;
    sum += term;
  }
  return sum;
}

/** How many fractional positions an output sample can take: all of them for a simple ratio, else a fine grid. */
function phaseCount(step: number, most: number): number {
  for (let phases = 1; phases < most; phases++) {
    if (Math.abs(phases * step - Math.round(phases * step)) < 1e-9) return phases;
  }
  return most;
}

function kernelTable(phases: number, reach: number, scale: number): Float64Array {
  const taps = 2 * reach;
  const table = new Float64Array(phases * taps);
  for (let phase = 0; phase < phases; phase++) {
    const row = table.subarray(phase * taps, (phase + 1) * taps);
    for (let tap = 0; tap < taps; tap++) {
      const away = tap - (reach - 1) - phase / phases;
      const angle = Math.PI * CUTOFF * scale * away;
      const taper = besselI0(KAISER_BETA * Math.sqrt(Math.max(0, 1 - (away / reach) ** 2)));
      row[tap] = (angle === 0 ? 1 : Math.sin(angle) / angle) * taper;
    }
    // Each row sums to one, so a steady offset comes through without ripple.
    const sum = row.reduce((a, b) => a + b, 0);
    for (let tap = 0; tap < taps; tap++) row[tap] /= sum;
  }
  return table;
}

/** Of an even count of terms. The `| 0` spares each index a test for overflow. */
function dot(a: Float64Array, fromA: number, b: Float64Array, fromB: number, count: number): number {
  let even = 0;
  let odd = 0;
  const end = (fromA + count) | 0;
  for (let i = fromA, k = fromB; i < end; i = (i + 2) | 0, k = (k + 2) | 0) {
    even += a[i] * b[k];
    odd += a[(i + 1) | 0] * b[(k + 1) | 0];
  }
  return even + odd;
}

/**
 * Band-limited change of rate, by a windowed sinc. Output sample k is the signal at k / toHz exactly: the kernel's
 * delay is made up by holding output back, and `flush` gives the rest. The signal is taken to stay at its first and
 * last value beyond its ends. A missing sample makes the outputs within the kernel's reach missing, and no others.
 */
export class Resampler {
  private readonly step: number;
  private readonly reach: number;
  private readonly phases: number;
  private readonly kernel: Float64Array;
  private held = new Float64Array(0);
  private heldCount = 0;
  /** The input index of `held[0]`. */
  private heldFrom = 0;
  private received = 0;
  private produced = 0;
  private output = new Float64Array(0);

  constructor(fromHz: number, toHz: number) {
    this.step = fromHz / toHz;
    const scale = Math.min(1, toHz / fromHz);
    this.reach = Math.ceil(HALF_WIDTH / scale);
    this.phases = phaseCount(this.step, Math.max(1, Math.floor(TABLE_SIZE / (2 * this.reach))));
    this.kernel = kernelTable(this.phases, this.reach, scale);
  }

  /** The output that this block completes. It is valid until the next call. */
  push(block: Float64Array): Float64Array {
    if (block.length === 0) return block;
    if (this.received === 0) {
      this.heldFrom = -this.reach;
      this.room(this.reach).fill(block[0]);
    }
    this.room(block.length).set(block);
    this.received += block.length;
    return this.produce();
  }

  flush(): Float64Array {
    if (this.received === 0) return this.output.subarray(0, 0);
    const last = this.held[this.heldCount - 1];
    this.room(this.reach + 1).fill(last);
    return this.produce();
  }

  private room(count: number): Float64Array {
    if (this.heldCount + count > this.held.length) {
      this.held = grown(this.held, 2 * (this.heldCount + count));
    }
    this.heldCount += count;
    return this.held.subarray(this.heldCount - count, this.heldCount);
  }

  private produce(): Float64Array {
    const { held, kernel, phases, reach, step, heldFrom, heldCount } = this;
    const taps = 2 * reach;
    const most = Math.ceil(this.received / step - 1e-6) - this.produced;
    if (most > this.output.length) this.output = new Float64Array(2 * most);
    const output = this.output;
    let count = 0;
    for (; count < most; count++) {
      const position = Math.round((this.produced + count) * step * phases);
      const whole = Math.floor(position / phases);
      const first = whole - (reach - 1) - heldFrom;
      if (first + taps > heldCount) break;
      output[count] = dot(held, first | 0, kernel, ((position - whole * phases) * taps) | 0, taps | 0);
    }
    this.produced += count;
    const spent = Math.max(0, Math.min(heldCount - 1, Math.floor(this.produced * step) - reach - heldFrom));
    held.copyWithin(0, spent, heldCount);
    this.heldCount -= spent;
    this.heldFrom += spent;
    return output.subarray(0, count);
  }
}
