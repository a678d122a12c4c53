// Two programs that print a line at even times: departures from a set value, and the plain course of a digitised curve.
import { figure, type Job, Pieces, type Program, type Row, seconds } from "./program.ts";

const READING_S = 5;
/** A departure ends when the value is back within this share of the tolerance, so that noise does not split it. */
const RETURN_SHARE = 0.9;

function readings(
  job: Job,
  everyS: number,
  rowOf: (mean: number, low: number, high: number, spread: number, clipped: boolean) => Row,
): Pieces {
  return new Pieces(everyS * job.rateHz, (piece, first) => {
    const present = piece.filter(Number.isFinite);
    const mean = present.reduce((sum, value) => sum + value, 0) / present.length;
    let [low, high, squares] = [mean, mean, 0];
    for (let i = 0; i < present.length; i++) {
      low = Math.min(low, present[i]);
      high = Math.max(high, present[i]);
      squares += (present[i] - mean) ** 2;
    }
    job.print({
      start_s: seconds(job.startS + first / job.rateHz),
      ...rowOf(
        mean,
        low,
        high,
        Math.sqrt(squares / present.length),
        job.clipped(first / job.rateHz, (first + piece.length) / job.rateHz),
      ),
    });
  });
}

export const digitiseProgram = (job: Job): Program =>
  readings(job, 1, (mean, low, high, spread, clipped) =>
    clipped
      ? { rms: null, mean: null, low: null, high: null }
      : { rms: figure(spread), mean: figure(mean), low: figure(low), high: figure(high) },
  );

export class LimitsProgram implements Program {
  private readonly pieces: Pieces;
  private count = 0;
  private outFrom = -1;
  private greatest = 0;

  /** `depart` is given each stretch that was outside the tolerance, when it is over. */
  constructor(
    private readonly job: Job,
    private readonly depart: (row: Row) => void,
  ) {
    this.pieces = readings(job, READING_S, (mean, low, high, _spread, clipped) => {
      const { setValue, tolerance } = job.plan;
      const worst = Math.max(high - setValue, setValue - low);
      return {
        value: clipped ? null : figure(mean, 6),
        departure: clipped ? null : figure(mean - setValue),
        outside: Number.isNaN(worst) || (clipped && worst <= tolerance) ? null : Number(worst > tolerance),
      };
    });
  }

  push(values: Float64Array): void {
    const { setValue, tolerance } = this.job.plan;
    for (let i = 0; i < values.length; i++, this.count++) {
      const departure = values[i] - setValue;
      if (this.outFrom >= 0 && !(departure * Math.sign(this.greatest) > RETURN_SHARE * tolerance)) this.close();
      if (this.outFrom < 0 && Math.abs(departure) > tolerance) this.outFrom = this.count;
      if (this.outFrom >= 0 && Math.abs(departure) > Math.abs(this.greatest)) this.greatest = departure;
    }
    this.pieces.push(values);
  }

  end(): void {
    if (this.outFrom >= 0) this.close();
    this.pieces.end();
  }

  private close(): void {
    const { startS, rateHz } = this.job;
    this.depart({
      start_s: seconds(startS + this.outFrom / rateHz),
      duration_s: seconds((this.count - this.outFrom) / rateHz),
      departure: this.job.clipped(this.outFrom / rateHz, this.count / rateHz) ? null : figure(this.greatest),
    });
    [this.outFrom, this.greatest] = [-1, 0];
  }
}
