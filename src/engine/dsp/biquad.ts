/** One second-order section, with a0 = 1. */
export type Section = readonly [b0: number, b1: number, b2: number, a1: number, a2: number];

/** The analog frequency that the bilinear transform maps to `hz`. */
const prewarp = (hz: number, rateHz: number) => Math.tan((Math.PI * hz) / rateHz);

/** The bilinear transform of (n2 s² + n1 s + n0) / (s² + d1 s + d0). */
function bilinear(n2: number, n1: number, n0: number, d1: number, d0: number): Section {
  const a0 = 1 + d1 + d0;
  return [(n2 + n1 + n0) / a0, (2 * (n0 - n2)) / a0, (n2 - n1 + n0) / a0, (2 * (d0 - 1)) / a0, (1 - d1 + d0) / a0];
}

/** A Butterworth filter with its −3 dB point at `cornerHz`. One pole is a plain RC stage. */
export function butterworth(pass: "low" | "high", poles: number, cornerHz: number, rateHz: number): Section[] {
  const w = prewarp(cornerHz, rateHz);
  const sections: Section[] = [];
  for (let pair = 0; pair < poles >> 1; pair++) {
    const damping = 2 * w * Math.sin((Math.PI * (2 * pair + 1)) / (2 * poles));
    sections.push(pass === "low" ? bilinear(0, 0, w * w, damping, w * w) : bilinear(1, 0, 0, damping, w * w));
  }
  if (poles % 2) {
    const b0 = (pass === "low" ? w : 1) / (1 + w);
    sections.push([b0, pass === "low" ? b0 : -b0, 0, (w - 1) / (w + 1), 0]);
  }
  return sections;
}

/** A four-pole Butterworth band-pass with its −3 dB points at `lowHz` and `highHz`. */
export function bandPass(lowHz: number, highHz: number, rateHz: number): Section[] {
  const [low, high] = [prewarp(lowHz, rateHz), prewarp(highHz, rateHz)];
  const width = high - low;
  // The prototype's pole (−1 + i)/√2 becomes the two roots of s² − pole·width·s + low·high.
  const half = (width * Math.SQRT1_2) / 2;
  const [re, im] = [-low * high, -2 * half * half];
  const size = Math.sqrt(Math.hypot(re, im));
  const angle = Math.atan2(im, re) / 2;
  return [1, -1].map((sign) => {
    const poleRe = -half + sign * size * Math.cos(angle);
    const poleIm = half + sign * size * Math.sin(angle);
    return bilinear(0, width, 0, -2 * poleRe, poleRe ** 2 + poleIm ** 2);
  });
}

/** A state this small is set to zero: left to decay into denormal numbers, it would slow the loop a hundredfold. */
export const NEGLIGIBLE = 1e-200;

/**
 * Samples in one call of a filter's loop. A JavaScript engine compiles a longer loop while it is still running, into
 * code a third as fast, and may then keep that code for a whole recording.
 */
export const STRIDE = 128;

export const flushed = (value: number): number => (Math.abs(value) > NEGLIGIBLE ? value : 0);

/** Whether a filter's output is a number, and too large to become negligible within a stride. */
export const isLively = (output: number): boolean => Math.abs(output) > 1e-100;

/**
 * Takes one sample into the state of sections that pass no constant: `values` are the input and each section's output,
 * and the state has the last two of each, the later first. At the start, and after a missing sample, they come to rest.
 */
export function advance(state: Float64Array, values: readonly number[]): void {
  const input = values[0];
  const output = values[values.length - 1];
  for (let at = 0; at < values.length; at++) {
    if (Number.isNaN(output)) {
      // A missing input gives NaN, and any other 0.
      state[2 * at] = state[2 * at + 1] = at === 0 ? input : input - input;
    } else {
      state[2 * at + 1] = state[2 * at];
      state[2 * at] = at === 0 || Math.abs(output) > NEGLIGIBLE ? values[at] : flushed(values[at]);
    }
  }
}

/**
 * Sections in series, in direct form I: the state is only past inputs and outputs, so new coefficients cause no jump.
 * A missing sample passes as NaN. After it, and at the start, the filter settles on the first value it meets.
 */
export class Cascade {
  private sections: readonly Section[] = [];
  /** x1, x2, y1, y2 of each section; NaN until it has settled. */
  private state = new Float64Array(0);

  constructor(sections: readonly Section[]) {
    this.retune(sections);
  }

  retune(sections: readonly Section[]): void {
    if (sections.length !== this.sections.length) this.state = new Float64Array(4 * sections.length).fill(Number.NaN);
    this.sections = sections;
  }

  /** Filters `count` samples. `output` may be `input`. */
  run(input: Float64Array, output: Float64Array, count = input.length): void {
    if (this.sections.length === 0 && input !== output) output.set(input.subarray(0, count));
    for (let from = 0; from < count; from += STRIDE) this.stride(input, output, from, Math.min(count, from + STRIDE));
  }

  private stride(input: Float64Array, output: Float64Array, from: number, to: number): void {
    const { sections, state } = this;
    for (let index = 0; index < sections.length; index += 2) {
      const source = index === 0 ? input : output;
      const at = 4 * index;
      const paired = index + 1 < sections.length;
      const done = paired ? runPair(sections[index], sections[index + 1], state, at, source, output, from, to) : from;
      if (done === to) continue;
      runSection(sections[index], state, at, source, output, done, to);
      if (paired) runSection(sections[index + 1], state, at + 4, output, output, done, to);
    }
  }
}

/**
 * Two sections in one pass. Each sample must wait for the one before, so a second section costs almost nothing more.
 * It stops at the first sample that needs `runSection`'s care, and gives its index.
 */
function runPair(
  first: Section,
  second: Section,
  state: Float64Array,
  at: number,
  input: Float64Array,
  output: Float64Array,
  from: number,
  to: number,
): number {
  // Indexed, since destructured coefficients stay boxed and slow the loop.
  const b0 = first[0];
  const b1 = first[1];
  const b2 = first[2];
  const a1 = first[3];
  const a2 = first[4];
  const d0 = second[0];
  const d1 = second[1];
  const d2 = second[2];
  const c1 = second[3];
  const c2 = second[4];
  let x1 = state[at];
  let x2 = state[at + 1];
  let y1 = state[at + 2];
  let y2 = state[at + 3];
  let z1 = state[at + 6];
  let z2 = state[at + 7];
  // The second section's past inputs are the first's past outputs, except just after it has settled.
  if (y1 !== state[at + 4] || y2 !== state[at + 5]) return from;
  let i = from;
  for (; i < to; i++) {
    const x = input[i];
    const y = b0 * x + b1 * x1 + b2 * x2 - a2 * y2 - a1 * y1;
    const z = d0 * y + d1 * y1 + d2 * y2 - c2 * z2 - c1 * z1;
    if (!(Math.abs(y) > NEGLIGIBLE && Math.abs(z) > NEGLIGIBLE)) break;
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = y;
    z2 = z1;
    z1 = z;
    output[i] = z;
  }
  state[at] = x1;
  state[at + 1] = x2;
  state[at + 2] = state[at + 4] = y1;
  state[at + 3] = state[at + 5] = y2;
  state[at + 6] = z1;
  state[at + 7] = z2;
  return i;
}

function runSection(
  section: Section,
  state: Float64Array,
  at: number,
  input: Float64Array,
  output: Float64Array,
  from: number,
  to: number,
): void {
  const b0 = section[0];
  const b1 = section[1];
  const b2 = section[2];
  const a1 = section[3];
  const a2 = section[4];
  const gainAtRest = (b0 + b1 + b2) / (1 + a1 + a2);
  let x1 = state[at];
  let x2 = state[at + 1];
  let y1 = state[at + 2];
  let y2 = state[at + 3];
  for (let i = from; i < to; i++) {
    const x = input[i];
    let y = b0 * x + b1 * x1 + b2 * x2 - a2 * y2 - a1 * y1;
    if (!(Math.abs(y) > NEGLIGIBLE)) {
      if (Number.isNaN(y)) {
        y = y1 = gainAtRest * x;
        x1 = x;
      } else y = 0;
    }
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = y;
    output[i] = y;
  }
  state[at] = x1;
  state[at + 1] = x2;
  state[at + 2] = y1;
  state[at + 3] = y2;
}
