// UA, the analog unit (§ 2 and 3): high-pass, y = ln x, y = k(x + x₀) and low-pass, at a multiple of the recording's
// rate. The thresholds come last and have no memory, so the converter applies them at the instant it samples.

import { Cascade } from "../../dsp/biquad.ts";
import { Resampler } from "../../dsp/resampler.ts";
import { Tail } from "../../dsp/tail.ts";
import { compress, LOG_FLOOR_V, MIDDLE_V, type Scale } from "./adapter.ts";
import { analogFilter } from "./filters.ts";
import type { EldaSettings } from "./settings.ts";

export const TAPS = ["input", "highPassed", "compressed", "amplified", "lowPassed"] as const;
export type Tap = (typeof TAPS)[number];

/** Input samples in one piece of work, and more than the interpolator ever holds back. */
export const PIECE = 2048;
const HELD_BACK = 32;
/** Outputs kept from the piece before, to interpolate across the join. */
const KEPT = 8;
const TAIL = 4096;

export class AnalogUnit {
  readonly rateHz: number;
  readonly tails = TAPS.map(() => new Tail(TAIL));
  /** The latest piece of output, in volts, and how many samples came before it. */
  output: Float64Array = new Float64Array(0);
  first = 0;
  /** Of the samples since the last setting, how many lay under the logarithm's floor. */
  floored = 0;
  passed = 0;
  private readonly resampler: Resampler | undefined;
  private readonly highPass = new Cascade([]);
  private readonly lowPass = new Cascade([]);
  private readonly buffer: Float64Array;
  private voltsPerUnit = 1;
  private offset = 0;
  private scale: Pick<Scale, "log" | "gain" | "shiftV"> = { log: false, gain: 1, shiftV: 0 };

  constructor(
    private readonly inputHz: number,
    private readonly centre: number,
    private readonly startS: number,
  ) {
    // A fast recording is far enough above the highest corner, 3 kHz, as it is.
    const factor = inputHz > 40_000 ? 1 : inputHz > 20_000 ? 2 : 4;
    this.rateHz = factor * inputHz;
    this.resampler = factor > 1 ? new Resampler(inputHz, this.rateHz) : undefined;
    this.buffer = new Float64Array(KEPT + factor * (PIECE + HELD_BACK));
  }

  set(settings: EldaSettings, scale: Scale): void {
    this.highPass.retune(analogFilter("high", settings["high-pass"], this.rateHz, this.inputHz / 2));
    this.lowPass.retune(analogFilter("low", settings["low-pass"], this.rateHz, this.inputHz / 2));
    this.scale = scale;
    this.voltsPerUnit = (scale.sign * MIDDLE_V) / scale.range;
    this.offset = settings["high-pass"] === "off" ? this.centre - scale.zero : 0;
    this.floored = this.passed = 0;
  }

  /** Takes at most `PIECE` samples, or none to flush. */
  push(piece: Float64Array | undefined): void {
    const fresh = (piece ? this.resampler?.push(piece) : this.resampler?.flush()) ?? piece ?? new Float64Array(0);
    const { buffer, centre, voltsPerUnit, offset, tails } = this;
    const { log, gain, shiftV } = this.scale;
    const count = fresh.length;
    buffer.copyWithin(0, this.output.length, this.output.length + KEPT);
    this.first += this.output.length;
    const x = buffer.subarray(KEPT, KEPT + count);
    this.output = x;
    if (count === 0) return;

    tails[0].push(fresh);
    for (let i = 0; i < count; i++) x[i] = fresh[i] - centre;
    this.highPass.run(x, x);
    for (let i = 0; i < count; i++) x[i] = (x[i] + offset) * voltsPerUnit;
    tails[1].push(x);
    for (let i = 0; log && i < count; i++) {
      if (x[i] < LOG_FLOOR_V) this.floored++;
      x[i] = compress(x[i]);
    }
    tails[2].push(x);
    for (let i = 0; i < count; i++) x[i] = gain * (x[i] + shiftV);
    tails[3].push(x);
    this.lowPass.run(x, x);
    tails[4].push(x);
    if (this.first === 0) buffer.fill(x[0], 0, KEPT);
    this.passed += count;
  }

  /** The time of a sample of the latest piece. */
  timeOf(index: number): number {
    return this.startS + (this.first + index) / this.rateHz;
  }

  /** The latest time for which `at` has an answer. */
  get knownS(): number {
    return this.timeOf(this.output.length - 3);
  }

  /** The output at any instant of the latest piece, by a cubic through the four samples around it. */
  at(timeS: number): number {
    const position = Math.max(0, (timeS - this.startS) * this.rateHz);
    const whole = Math.floor(position);
    const u = position - whole;
    const i = whole - this.first + KEPT;
    const a = this.buffer[i - 1];
    const b = this.buffer[i];
    const c = this.buffer[i + 1];
    const d = this.buffer[i + 2];
    return b + 0.5 * u * (c - a + u * (2 * a - 5 * b + 4 * c - d + u * (3 * (b - c) + d - a)));
  }
}
