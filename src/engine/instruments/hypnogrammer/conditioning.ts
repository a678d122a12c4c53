// "Descrizione del sistema": a two-pole band-pass with selectable time constants, then a six-pole 1 Hz high-pass
// against sweat artefact. A signal from tape passes neither.

import { advance, butterworth, Cascade, isLively, type Section, STRIDE } from "../../dsp/biquad.ts";
import type { HypnoSettings } from "./settings.ts";

const STRAIGHT: Section = [1, 0, 0, 0, 0];

/** Whether a signal at this rate has room for a corner. */
export const holdsCorner = (cornerHz: number, rateHz: number): boolean => cornerHz < rateHz / 2;

/** Two single poles as one section. */
function joined([b0, b1, , a1]: Section, [c0, c1, , d1]: Section): Section {
  return [b0 * c0, b0 * c1 + b1 * c0, b1 * c1, a1 + d1, a1 * d1];
}

export class Conditioning {
  private readonly fastCorner = new Cascade([STRAIGHT]);
  private band = STRAIGHT;
  private readonly highPass: readonly Section[];
  private readonly state = new Float64Array(10).fill(Number.NaN);
  private usesFastCorner = false;
  private fromScalp = true;
  private usesHighPass = true;

  constructor(
    private readonly fileRateHz: number,
    private readonly rateHz: number,
  ) {
    this.highPass = butterworth("high", 6, 1, rateHz);
  }

  adjust(settings: HypnoSettings): void {
    const cornerHz = settings["low-pass"];
    const held = holdsCorner(cornerHz, this.fileRateHz);
    this.fromScalp = settings.input === "scalp";
    this.usesHighPass = settings["high-pass"] === "on";
    this.usesFastCorner = this.fromScalp && held && !holdsCorner(cornerHz, this.rateHz);
    if (this.usesFastCorner) this.fastCorner.retune(butterworth("low", 1, cornerHz, this.fileRateHz));
    const [lower] = butterworth("high", 1, 1 / (2 * Math.PI * settings["time-constant"]), this.rateHz);
    const [upper] =
      held && holdsCorner(cornerHz, this.rateHz) ? butterworth("low", 1, cornerHz, this.rateHz) : [STRAIGHT];
    this.band = joined(lower, upper);
  }

  /** An upper corner too high for the counting rate acts on the file's own samples, before their rate is changed. */
  beforeResampling(block: Float64Array, spare: Float64Array): Float64Array {
    if (!this.usesFastCorner) return block;
    this.fastCorner.run(block, spare);
    return spare.subarray(0, block.length);
  }

  /** Both filters run even when switched out, so that switching them back in starts no transient. */
  run(input: Float64Array, banded: Float64Array, conditioned: Float64Array): void {
    const { band, highPass, state } = this;
    for (let from = 0; from < input.length; from += STRIDE) {
      const to = Math.min(input.length, from + STRIDE);
      for (let i = inPairs(band, highPass, state, input, banded, conditioned, from, to); i < to; i++) {
        this.step(input[i]);
        banded[i] = state[2];
        conditioned[i] = state[8];
      }
    }
    if (!this.fromScalp) banded.set(input);
    if (!this.fromScalp || !this.usesHighPass) conditioned.set(banded);
  }

  /** One sample, x → y → u → v → w. Each high-pass section's numerator is a gain times 1, −2, 1. */
  private step(x: number): void {
    const { band, highPass, state } = this;
    const { 0: x1, 1: x2, 2: y1, 3: y2, 4: u1, 5: u2, 6: v1, 7: v2, 8: w1, 9: w2 } = state;
    const { 0: p, 1: q, 2: r } = highPass;
    const y = band[0] * x + band[1] * x1 + band[2] * x2 - band[4] * y2 - band[3] * y1;
    const u = p[0] * q[0] * r[0] * (y - y1 - (y1 - y2)) - p[4] * u2 - p[3] * u1;
    const v = u - u1 - (u1 - u2) - q[4] * v2 - q[3] * v1;
    const w = v - v1 - (v1 - v2) - r[4] * w2 - r[3] * w1;
    advance(state, [x, y, u, v, w]);
  }
}

/**
 * The same arithmetic as `step`, two samples a turn and with no test between them, which is twice as fast. It gives
 * the index of the first sample that is left: `from`, if the filter is at rest or meets a missing sample.
 */
function inPairs(
  band: Section,
  highPass: readonly Section[],
  state: Float64Array,
  input: Float64Array,
  banded: Float64Array,
  conditioned: Float64Array,
  from: number,
  to: number,
): number {
  const b0 = band[0];
  const b1 = band[1];
  const b2 = band[2];
  const a1 = band[3];
  const a2 = band[4];
  const first = highPass[0];
  const second = highPass[1];
  const third = highPass[2];
  const gain = first[0] * second[0] * third[0];
  const p1 = first[3];
  const p2 = first[4];
  const q1 = second[3];
  const q2 = second[4];
  const r1 = third[3];
  const r2 = third[4];
  let x1 = state[0];
  let x2 = state[1];
  let y1 = state[2];
  let y2 = state[3];
  let u1 = state[4];
  let u2 = state[5];
  let v1 = state[6];
  let v2 = state[7];
  let w1 = state[8];
  let w2 = state[9];
  if (!isLively(w1)) return from;
  let i = from;
  while (i + 1 < to) {
    let x = input[i];
    let y = b0 * x + b1 * x1 + b2 * x2 - a2 * y2 - a1 * y1;
    let u = gain * (y - y1 - (y1 - y2)) - p2 * u2 - p1 * u1;
    let v = u - u1 - (u1 - u2) - q2 * v2 - q1 * v1;
    let w = v - v1 - (v1 - v2) - r2 * w2 - r1 * w1;
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = y;
    u2 = u1;
    u1 = u;
    v2 = v1;
    v1 = v;
    w2 = w1;
    w1 = w;
    banded[i] = y;
    conditioned[i++] = w;

    x = input[i];
    y = b0 * x + b1 * x1 + b2 * x2 - a2 * y2 - a1 * y1;
    u = gain * (y - y1 - (y1 - y2)) - p2 * u2 - p1 * u1;
    v = u - u1 - (u1 - u2) - q2 * v2 - q1 * v1;
    w = v - v1 - (v1 - v2) - r2 * w2 - r1 * w1;
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = y;
    u2 = u1;
    u1 = u;
    v2 = v1;
    v1 = v;
    w2 = w1;
    w1 = w;
    banded[i] = y;
    conditioned[i++] = w;
  }
  if (!isLively(w1)) return from;
  state[0] = x1;
  state[1] = x2;
  state[2] = y1;
  state[3] = y2;
  state[4] = u1;
  state[5] = u2;
  state[6] = v1;
  state[7] = v2;
  state[8] = w1;
  state[9] = w2;
  return i;
}
