// The UP-3 converters and table 2. A level is in shares of the 50 V scale, from −1 to 1; a code is a signed integer.

export interface Converter {
  readonly bits: 7 | 12;
  /** Moves on by one step of the analog signal, which goes straight from `from` to `to`. */
  follow(from: number, to: number): void;
  /** The code at the end of that step. */
  read(from: number, to: number): number;
  /** Whether the last code was behind the signal because the converter could not keep up. */
  readonly lagging: boolean;
}

/** The level that a code stands for: the middle of its step. */
export const levelOf = (code: number, bits: number): number => (code + 0.5) / (1 << (bits - 1));

/** Ours: a full-scale sine needs 64,000 steps a second at 5 Hz and 129,000 at 10 Hz. The clock runs free of the sampling. */
export const STEP_HZ = 99_730;
/** Ours: with half a step of rounding, this gives the paper's 2 % at 100 Hz. */
const APERTURE_S = 20e-6;

/** Twelve bits by tracking: at each tick a counter steps once towards the input, up or down. It never rests. */
export class TrackingConverter implements Converter {
  readonly bits = 12;
  lagging = false;
  private readonly ticksAStep: number;
  private code = Number.NaN;
  private owed = 0;

  constructor(analogHz: number) {
    this.ticksAStep = STEP_HZ / analogHz;
  }

  follow(from: number, to: number): void {
    this.owed += this.ticksAStep;
    const ticks = Math.floor(this.owed);
    this.owed -= ticks;
    // The comparator last looked at the last tick, a moment before the end of the step.
    const wanted = 2048 * (to - ((to - from) * this.owed) / this.ticksAStep) - 0.5;
    const target = Math.max(-2048, Math.min(2047, wanted));
    if (Number.isNaN(this.code)) this.code = Math.round(target);
    const behind = target - this.code;
    this.lagging = Math.abs(behind) > ticks + 2;
    // Having caught up it hunts about the input, and the count of ticks decides on which side it stands.
    const moved = Math.max(-ticks, Math.min(ticks, 2 * Math.round((behind - ticks) / 2) + ticks));
    this.code = Math.max(-2048, Math.min(2047, this.code + moved));
  }

  read(): number {
    return this.code;
  }
}

/** Seven bits by successive approximation, with no hold: the input moves on while the bits are tried. */
class ApproximatingConverter implements Converter {
  readonly bits = 7;
  readonly lagging = false;
  private readonly aperture: number;

  constructor(analogHz: number) {
    this.aperture = APERTURE_S * analogHz;
  }

  follow(): void {}

  read(from: number, to: number): number {
    const last = 64 * to + 64;
    const first = last - 64 * (to - from) * this.aperture;
    if (Math.floor(first) === Math.floor(last)) return Math.max(0, Math.min(127, Math.floor(last))) - 64;
    let code = 0;
    for (let trial = 0; trial < 7; trial++) {
      const tried = code | (64 >> trial);
      if (first + ((last - first) * trial) / 6 >= tried) code = tried;
    }
    return code - 64;
  }
}

export const converterOf = (bits: 7 | 12, analogHz: number): Converter =>
  bits === 12 ? new TrackingConverter(analogHz) : new ApproximatingConverter(analogHz);

/** Table 2 as printed, in per cent. Null where the scan has lost the entry. */
export const PRINTED_ERRORS = [
  { hz: 5, 12: 0.1, 7: 1 },
  { hz: 10, 12: null, 7: 1 },
  { hz: 50, 12: null, 7: 1 },
  { hz: 100, 12: null, 7: 2 },
] as const;

/** The greatest error on a full-scale sine, in per cent of its amplitude, once the converter has settled. */
export function errorPercent(bits: 7 | 12, hz: number): number {
  // No whole number of samples fits a cycle, so that the samples meet every phase.
  const analogHz = 400.37 * hz;
  const converter = converterOf(bits, analogHz);
  let [before, worst] = [0, 0];
  for (let i = 1; i < 12_000; i++) {
    const level = Math.sin((2 * Math.PI * hz * i) / analogHz);
    converter.follow(before, level);
    if (i > 4000) worst = Math.max(worst, Math.abs(levelOf(converter.read(before, level), bits) - level));
    before = level;
  }
  return 100 * worst;
}
