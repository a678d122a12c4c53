// The oculogram program: the amplitude and duration of each eye movement, found by its speed.
import { quantile } from "../../../dsp/statistics.ts";
import { figure, History, type Job, meanOf, Pieces, type Program, seconds } from "./program.ts";

const WORK_HZ = 200;
/** The speed is the difference between the means of this long after and before. */
const SPAN_S = 0.02;
const AHEAD_S = 1;
const GAUGE_S = 8;
/** A movement is this many times faster than the median speed, and lasts while it keeps a share of its greatest. */
const OVER_NOISE = 9;
const EDGE_SHARE = 0.15;
const LONGEST_S = 0.5;
/** Out and most of the way back, with no longer a rest than this, is one blink. */
const BLINK_REST_S = 0.1;

interface Movement {
  readonly from: number;
  readonly to: number;
  readonly amplitude: number;
  readonly speed: number;
}

export class EogProgram implements Program {
  private readonly pieces: Pieces;
  private readonly rateHz: number;
  private readonly span: number;
  private readonly curve: History;
  private readonly speeds: History;
  private judged = 0;
  private freeFrom = 0;
  private threshold = Infinity;
  private waiting: Movement | undefined;

  constructor(private readonly job: Job) {
    this.pieces = new Pieces(job.rateHz / WORK_HZ, (piece) => this.add(meanOf(piece)));
    this.rateHz = job.rateHz / this.pieces.length;
    this.span = Math.max(1, Math.round(SPAN_S * this.rateHz));
    this.curve = new History((GAUGE_S + 2) * this.rateHz);
    this.speeds = new History((GAUGE_S + 2) * this.rateHz);
  }

  push(values: Float64Array): void {
    this.pieces.push(values);
  }

  end(): void {
    while (this.judged < this.speeds.count) this.judge();
    this.print(0);
  }

  private level(from: number, way: 1 | -1): number {
    let sum = 0;
    for (let k = 1; k <= this.span; k++) sum += this.curve.at(from + way * k);
    return sum / this.span;
  }

  private add(value: number): void {
    this.curve.add(value);
    const at = this.curve.count - 1 - this.span;
    if (at < 0) return;
    this.speeds.add(((this.level(at, 1) - this.level(at, -1)) * this.rateHz) / (this.span + 1));
    if (at >= AHEAD_S * this.rateHz) this.judge();
  }

  private gauge(): void {
    const sizes: number[] = [];
    for (let k = 1; k <= GAUGE_S * this.rateHz; k += this.span)
      sizes.push(Math.abs(this.speeds.at(this.speeds.count - k)));
    // On a curve without noise, the droop of the amplifier's coupling is still no movement.
    const least = (0.03 * this.job.plan.range) / SPAN_S;
    this.threshold = Math.max(least, OVER_NOISE * quantile(sizes.filter(Number.isFinite), 0.5));
  }

  private judge(): void {
    const { speeds, rateHz, waiting } = this;
    const at = this.judged++;
    if (at % Math.ceil(rateHz) === 0) this.gauge();
    if (waiting && at > waiting.to + LONGEST_S * rateHz) this.print(0);
    if (at < this.freeFrom || !(Math.abs(speeds.at(at)) > this.threshold)) return;
    const sign = Math.sign(speeds.at(at));
    let [from, to, speed] = [at, at, 0];
    for (; sign * speeds.at(to) > EDGE_SHARE * speed && to < at + LONGEST_S * rateHz; to++)
      speed = Math.max(speed, sign * speeds.at(to));
    while (from > this.freeFrom && sign * speeds.at(from - 1) > EDGE_SHARE * speed) from--;
    while (sign * speeds.at(from) <= EDGE_SHARE * speed) from++;
    // The slow tail of a large movement is no new one.
    for (this.freeFrom = to; sign * speeds.at(this.freeFrom) > this.threshold / 2; ) this.freeFrom++;
    const amplitude = this.level(to, 1) - this.level(from, -1);
    const back = waiting && from - waiting.to <= BLINK_REST_S * rateHz && -amplitude / waiting.amplitude > 0.5;
    if (waiting && back) {
      this.waiting = { ...waiting, to };
      this.print(1);
    } else {
      this.print(0);
      this.waiting = { from, to, amplitude, speed };
    }
  }

  private print(blink: 0 | 1): void {
    const { job, waiting, rateHz } = this;
    if (!waiting) return;
    // Taking the speed over a span widens a movement by about half the span at each end.
    const trim = Math.min(this.span / 2, (waiting.to - waiting.from) / 4);
    const [fromS, toS] = [(waiting.from + trim) / rateHz, (waiting.to - trim) / rateHz];
    job.print({
      start_s: seconds(job.startS + fromS),
      duration_s: seconds(toS - fromS),
      amplitude: job.clipped(fromS, toS) ? null : figure(waiting.amplitude, 4),
      speed_per_s: figure(waiting.speed, 4),
      blink,
    });
    this.waiting = undefined;
  }
}
