// The ECG program: RR, QRS and QT intervals, and the amplitudes of R and T.
import { type RWave, RWaveDetector } from "../../../dsp/r-wave.ts";
import { rounded } from "../../../dsp/statistics.ts";
import { amplifierDelayS } from "../amplifier.ts";
import { CURVES } from "../curves.ts";
import { AFTER_S } from "./beat.ts";
import { Delineator } from "./delineation.ts";
import { figure, History, type Job, Pieces, type Program, seconds } from "./program.ts";

/** Beats that come faster than this are not all found. */
export const FASTEST_HEART_HZ = 4.5;

const PIECE_S = 0.1;

/** Finds the beats, and gives each while the curve around it is still at hand. */
export class BeatFinder implements Program {
  readonly history: History;
  private readonly detector: RWaveDetector;
  private readonly pieces: Pieces;

  /** `settled` is told the time up to which no more beats will come. */
  constructor(
    rateHz: number,
    private readonly found: (beat: RWave) => void,
    settled?: (timeS: number) => void,
  ) {
    this.detector = new RWaveDetector(rateHz);
    this.history = new History((this.detector.delayS + 5) * rateHz);
    this.pieces = new Pieces(PIECE_S * rateHz, (piece) => {
      for (let i = 0; i < piece.length; i++) this.history.add(piece[i]);
      for (const beat of this.detector.push(piece)) found(beat);
      settled?.(this.history.count / rateHz - this.detector.delayS);
    });
  }

  push(values: Float64Array): void {
    this.pieces.push(values);
  }

  end(): void {
    this.pieces.end();
    for (const beat of this.detector.flush()) this.found(beat);
  }
}

export class EcgProgram implements Program {
  private readonly finder: BeatFinder;
  private readonly delineator: Delineator;
  /** A beat waits for the next, which bounds its T wave. */
  private waiting: RWave | undefined;
  private lastS = Number.NaN;
  private cycleS = Number.NaN;
  private count = 0;
  /** The first sample of each gap that the last beat has not yet passed. */
  private readonly gaps: number[] = [];
  private inGap = false;

  constructor(private readonly job: Job) {
    this.delineator = new Delineator(job.rateHz);
    this.finder = new BeatFinder(
      job.rateHz,
      (beat) => {
        this.measure(beat.timeS);
        this.waiting = beat;
      },
      (timeS) => this.waiting && timeS > this.waiting.timeS + AFTER_S + PIECE_S && this.measure(Infinity),
    );
  }

  push(values: Float64Array): void {
    for (let i = 0; i < values.length; i++) {
      const missing = Number.isNaN(values[i]);
      if (missing && !this.inGap) this.gaps.push(this.count + i);
      this.inGap = missing;
    }
    this.count += values.length;
    this.finder.push(values);
  }

  end(): void {
    this.finder.end();
    this.measure(Infinity);
  }

  private unlessClipped(value: number, atS: number): number | null {
    return this.job.clipped(atS - 0.02, atS + 0.02) ? null : figure(value, 4);
  }

  private measure(nextBeatS: number): void {
    const { waiting, job, gaps } = this;
    if (!waiting) return;
    const { timeS } = waiting;
    // A gap may have swallowed a beat, so there is no interval across it.
    let rrS = timeS - this.lastS;
    for (; gaps[0] < timeS * job.rateHz; gaps.shift()) rrS = Number.NaN;
    const nextS = nextBeatS - timeS;
    const cycleS = Math.min(1.5, rrS || Math.min(1, nextS));
    this.cycleS = this.cycleS + 0.3 * (cycleS - this.cycleS) || cycleS;
    const waves = this.delineator.measure(this.finder.history, timeS, this.cycleS, nextS);

    const originS = job.startS - amplifierDelayS(CURVES[job.plan.curve]);
    job.print({
      r_s: seconds(Math.max(job.startS, originS + timeS)),
      rr_s: seconds(rrS),
      qrs_s: seconds(waves.endS - waves.onsetS),
      qt_s: seconds(waves.tEndS - waves.onsetS),
      r_amplitude: this.unlessClipped(waves.r, timeS),
      t_amplitude: this.unlessClipped(waves.t, waves.tPeakS),
      qrs_onset_s: seconds(originS + waves.onsetS),
      confidence: rounded(waiting.confidence, 2),
      wave_confidence: Number.isNaN(waves.tEndS) ? null : rounded(waiting.confidence * waves.confidence, 2),
      qt_other_s: seconds(waves.otherEndS - waves.onsetS),
    });
    this.lastS = timeS;
    this.waiting = undefined;
  }
}
