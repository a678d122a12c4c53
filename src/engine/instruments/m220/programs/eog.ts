// The oculogram program: the amplitude and duration of each eye movement. The gaze rests, jumps and rests again, so a
// movement is a step from one level to another. Its speed alone would be lost in the noise of muscles and the brain.
import { clamp } from "../../../dsp/clamp.ts";
import { quantile } from "../../../dsp/statistics.ts";
import { CURVES } from "../curves.ts";
import { Restorer } from "./coupling.ts";
import { figure, History, type Job, meanOf, Pieces, type Program, seconds } from "./program.ts";
import { GAUGE_S, Steps } from "./steps.ts";

const WORK_HZ = 200;
const RESTORED_HZ = 0.01;
const AHEAD_S = 2;
/** Levels are compared over about the shortest rest of the gaze, and speed is taken over the shortest saccade. */
const REST_S = 0.1;
const SPAN_S = 0.02;
/** In deviations of the noise. Movements that come too thick for a level between them, as in reading, need the speed. */
const SURE_STEP = 5;
/** While the eyes are busy, with this many movements of late, a smaller step counts if it is this share of the usual one. */
const LIKELY_STEP = 3.3;
const BUSY = 4;
const USUAL_SHARE = 0.45;
const LEAST_SPEED = 9;
/** On a curve without noise, a step of less than this share of the converter's range is still no movement. */
const LEAST_SHARE = 0.01;
/** A movement lasts while it keeps this share of its greatest speed. */
const EDGE_SHARE = 0.15;
/** Noise is gauged again over this long on either side of a movement. */
const BURST_S = 0.5;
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
  private readonly curve: History;
  private readonly levels: Steps;
  private readonly speeds: Steps;
  private readonly recent: { at: number; step: number }[] = [];
  private leastStep = Infinity;
  private judged = 0;
  private freeFrom = 0;
  private waiting: Movement | undefined;

  constructor(private readonly job: Job) {
    this.pieces = new Pieces(job.rateHz / WORK_HZ, (piece) => this.add(restorer.next(meanOf(piece))));
    const rateHz = job.rateHz / this.pieces.length;
    const restorer = new Restorer(rateHz, Math.min(CURVES.eog.lowHz, CURVES[job.plan.curve].lowHz), RESTORED_HZ);
    this.rateHz = rateHz;
    this.curve = new History((AHEAD_S + 2) * rateHz);
    [this.levels, this.speeds] = [REST_S, SPAN_S].map(
      (spanS) => new Steps(this.curve, Math.max(1, Math.round(spanS * rateHz)), rateHz),
    );
  }

  push(values: Float64Array): void {
    this.pieces.push(values);
  }

  end(): void {
    while (this.judged < this.curve.count) this.judge();
    this.print(0);
  }

  private add(value: number): void {
    this.curve.add(value);
    this.levels.follow();
    this.speeds.follow();
    if (this.curve.count > AHEAD_S * this.rateHz) this.judge();
  }

  private level(from: number, way: 1 | -1): number {
    const { span } = this.speeds;
    let sum = 0;
    for (let k = 1; k <= span; k++) sum += this.curve.at(from + way * k);
    return sum / span;
  }

  /** Whether the step is at its greatest here and dies away on both sides, as that of a slow wave or a droop does not. */
  private isStep(at: number): boolean {
    const { levels } = this;
    const step = levels.at(at);
    const fades = (way: 1 | -1) => {
      for (let k = 1; k <= 2 * levels.span; k++) {
        const share = levels.at(at + way * k) / step;
        if (!(share <= 1)) return false;
        if (share < 0.5) return true;
      }
      return false;
    };
    return fades(1) && fades(-1);
  }

  /** How many times noisier than usual the curve is here, as in a burst from the jaw's muscles. At least 1. */
  private roughness(at: number): number {
    const { speeds } = this;
    const reach = Math.round(BURST_S * this.rateHz);
    const sides = [-1, 1].map((way) =>
      Array.from({ length: reach }, (_, k) => Math.abs(speeds.at(at + way * k))).filter(Number.isFinite),
    );
    return Math.max(1, ...sides.map((sizes) => quantile(sizes, 0.5) / speeds.noise || 0));
  }

  private gauge(at: number): void {
    const { levels, recent } = this;
    levels.gauge();
    this.speeds.gauge();
    while (recent[0]?.at < at - GAUGE_S * this.rateHz) recent.shift();
    const usual =
      recent.length < BUSY
        ? Infinity
        : quantile(
            recent.map(({ step }) => step),
            0.5,
          );
    this.leastStep = clamp(USUAL_SHARE * usual, LIKELY_STEP * levels.noise, SURE_STEP * levels.noise);
  }

  private judge(): void {
    const { levels, speeds, rateHz, waiting } = this;
    const at = this.judged++;
    if (at % Math.ceil(AHEAD_S * rateHz) === 0) this.gauge(at);
    if (waiting && at > waiting.to + LONGEST_S * rateHz) this.print(0);
    if (at < this.freeFrom) return;
    const least = LEAST_SHARE * this.job.plan.range;
    const [speed, step] = [Math.abs(speeds.at(at)), Math.abs(levels.at(at))];
    const [leastSpeed, leastStep] = [LEAST_SPEED * speeds.noise, this.leastStep];
    if (speed > Math.max(3 * least, leastSpeed) && speed > leastSpeed * this.roughness(at)) this.measure(at);
    else if (step > Math.max(least, leastStep) && this.isStep(at) && step > leastStep * this.roughness(at)) {
      const sign = Math.sign(levels.at(at));
      let fastest = at;
      for (let i = Math.max(this.freeFrom, at - (levels.span >> 1)); i <= at + (levels.span >> 1); i++)
        if (sign * speeds.at(i) > sign * speeds.at(fastest)) fastest = i;
      if (sign * speeds.at(fastest) > 0) this.measure(fastest, levels.at(at));
    }
  }

  /** Follows the movement that is under way at `at` to its ends. One that was found as a step must make up a quarter of it. */
  private measure(at: number, step = 0): void {
    const { speeds, rateHz, waiting } = this;
    const sign = Math.sign(speeds.at(at));
    let [from, to, most] = [at, at, 0];
    for (; sign * speeds.at(to) > EDGE_SHARE * most && to < at + LONGEST_S * rateHz; to++)
      most = Math.max(most, sign * speeds.at(to));
    while (from > this.freeFrom && sign * speeds.at(from - 1) > EDGE_SHARE * most) from--;
    while (sign * speeds.at(from) <= EDGE_SHARE * most) from++;
    const amplitude = this.level(to, 1) - this.level(from, -1);
    if (sign * amplitude < Math.abs(step) / 4) return;
    this.recent.push({ at, step: Math.abs(this.levels.at((from + to) >> 1)) || Math.abs(amplitude) });
    // The slow tail of a large movement is no new one.
    const tail = Math.max(LEAST_SHARE * this.job.plan.range, (LEAST_SPEED * speeds.noise) / 3);
    for (this.freeFrom = to; sign * speeds.at(this.freeFrom) > tail; ) this.freeFrom++;
    if (waiting && from - waiting.to <= BLINK_REST_S * rateHz && -amplitude / waiting.amplitude > 0.5) {
      this.waiting = { ...waiting, to };
      this.print(1);
    } else {
      this.print(0);
      this.waiting = { from, to, amplitude, speed: (most * rateHz) / (speeds.span + 1) };
    }
  }

  private print(blink: 0 | 1): void {
    const { job, waiting, rateHz } = this;
    if (!waiting) return;
    // Taking the speed over a span widens a movement by about half the span at each end.
    const trim = Math.min(this.speeds.span / 2, (waiting.to - waiting.from) / 4);
    const [fromS, toS] = [(waiting.from + trim) / rateHz, (waiting.to - trim) / rateHz];
    const clipped = job.clipped(fromS, toS);
    job.print({
      start_s: seconds(job.startS + fromS),
      duration_s: seconds(toS - fromS),
      amplitude: clipped ? null : figure(waiting.amplitude, 4),
      speed_per_s: clipped ? null : figure(waiting.speed, 4),
      blink,
    });
    this.waiting = undefined;
  }
}
