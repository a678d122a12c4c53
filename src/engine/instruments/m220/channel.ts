// One of the control unit's fifteen input channels: amplifier, tape recorder if it is used, 50 V scale and converter.
import { Random } from "../../dsp/random.ts";
import { firstWhere } from "../../dsp/search.ts";
import { Amplifier, CHUNK } from "./amplifier.ts";
import { type Converter, converterOf } from "./converters.ts";
import { CURVES } from "./curves.ts";
import type { Plan } from "./plan.ts";
import { MarkTrack, TAPE_NOISE } from "./recorder.ts";
import type { Span } from "./survey.ts";

export const SCALE_V = 50;
/** Clipped samples closer than this count as one stretch. */
const CLIP_GAP = 4;

/** With the codes go the amplifier's output and the converter's input at the same instants. A missing sample is NaN. */
export type CodeSink = (codes: Float64Array, exact: Float64Array, volts: Float64Array) => void;

export class Channel {
  /** Samples converted, and of those: missing, beyond the scale, and with the converter lagging. */
  count = 0;
  missing = 0;
  clipped = 0;
  lagged = 0;
  lastLagged = -Infinity;
  lowestCode = Infinity;
  highestCode = -Infinity;
  /** The first and last sample of each clipped stretch, in turn. */
  readonly clips: number[] = [];
  readonly track = new MarkTrack();
  private readonly amplifier: Amplifier;
  private readonly random: Random;
  private readonly codes = new Float64Array(CHUNK);
  private readonly exact = new Float64Array(CHUNK);
  private readonly volts = new Float64Array(CHUNK);
  private converter: Converter;
  private phase = 0;
  private before = Number.NaN;

  constructor(
    fileHz: number,
    private plan: Plan,
    private span: Span,
    seed: number,
    private readonly sink: CodeSink,
  ) {
    this.amplifier = new Amplifier(fileHz, plan.rateHz, CURVES[plan.curve], (analog) => this.convert(analog));
    this.converter = converterOf(plan.bits, this.amplifier.analogHz);
    this.random = new Random(seed);
  }

  adjust(plan: Plan, span: Span): void {
    if (plan.bits !== this.plan.bits) this.converter = converterOf(plan.bits, this.amplifier.analogHz);
    [this.plan, this.span] = [plan, span];
  }

  push(block: Float64Array): void {
    this.amplifier.push(block);
  }

  end(): void {
    this.amplifier.end();
    if (this.track.inRecord) this.track.turn(this.count);
  }

  /** Whether any sample from one index to another was beyond the scale. */
  clippedIn(from: number, to: number): boolean {
    const { clips } = this;
    return clips[2 * firstWhere(clips.length / 2, (at) => !(clips[2 * at + 1] < from))] <= to;
  }

  private noteClip(at: number): void {
    const { clips } = this;
    this.clipped++;
    if (at - (clips.at(-1) ?? -Infinity) <= CLIP_GAP) clips[clips.length - 1] = at;
    else clips.push(at, at);
  }

  private convert(analog: Float64Array): void {
    const { converter, codes, exact, volts, track } = this;
    const { stride } = this.amplifier;
    const { centre } = this.span;
    const gain = 1 / this.span.range;
    const taped = this.plan.settings.source === "tape";
    let { before, phase } = this;
    let made = 0;
    for (let i = 0; i < analog.length; i++) {
      const level = (analog[i] - centre) * gain + (taped ? TAPE_NOISE * this.random.normal() : 0);
      const present = Number.isFinite(level);
      if (!Number.isFinite(before)) before = level;
      if (present) converter.follow(before, level);
      if (phase === 0) {
        const code = present ? converter.read(before, level) : Number.NaN;
        if ((taped && present) !== track.inRecord) track.turn(this.count + made);
        if (!present) this.missing++;
        else if (level > 1 || level < -1) this.noteClip(this.count + made);
        else if (converter.lagging) {
          this.lagged++;
          this.lastLagged = this.count + made;
        }
        if (code < this.lowestCode) this.lowestCode = code;
        if (code > this.highestCode) this.highestCode = code;
        exact[made] = analog[i];
        volts[made] = SCALE_V * level;
        codes[made++] = code;
      }
      phase = phase + 1 === stride ? 0 : phase + 1;
      before = level;
    }
    this.before = before;
    this.phase = phase;
    this.count += made;
    if (made) this.sink(codes.subarray(0, made), exact.subarray(0, made), volts.subarray(0, made));
  }
}
