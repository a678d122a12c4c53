/** Finds the sample period and the gaps in a column of stamps that may be rounded, repeated, jittery or in bursts. */

import { mean, significant } from "../../dsp/statistics.ts";
import { medianOf, midMeanOf, probes } from "./stamps.ts";

/** A gap is a lasting shift of more than both of these. */
const GAP_S = 0.25;
const GAP_PERIODS = 5;
/** How long the rows after a late stamp have to make up for it. */
const CATCH_UP_S = 8;
/** The longest wait between bursts of rows, or between ticks of a coarse clock. */
const BURST_S = 2.5;

interface Break {
  /** The first row after it. */
  readonly row: number;
  /** Negative where the clock starts again from an earlier time. */
  readonly shiftS: number;
}

// The slack keeps a shift of exactly the threshold from tipping over by rounding.
const thresholdS = (periodS: number) => Math.max(GAP_S, GAP_PERIODS * periodS) * (1 + 1e-6);

/** The rows whose stamp is further from the one before than jitter explains. */
function jumpsIn(times: Float64Array, periodS: number): number[] {
  const limitS = thresholdS(periodS);
  const rows: number[] = [];
  for (let row = 1; row < times.length; row++)
    if (Math.abs(times[row] - times[row - 1] - periodS) > limitS) rows.push(row);
  return rows;
}

/** The jumps that last. */
function findBreaks(times: Float64Array, periodS: number, jumps: readonly number[]): Break[] {
  const lateS = (from: number, to: number) => probes(from, to).map((row) => times[row] - row * periodS);
  const rowsIn = (seconds: number) => Math.max(GAP_PERIODS, Math.round(seconds / periodS));
  const [near, far, limitS] = [rowsIn(BURST_S), rowsIn(CATCH_UP_S), thresholdS(periodS)];
  const lasting: number[] = [];
  jumps.forEach((row, i) => {
    const from = Math.max(lasting.at(-1) ?? 0, row - near);
    const isForward = times[row] > times[row - 1];
    // What follows a new start of the clock cannot make up for anything before it.
    const restart = jumps.slice(i + 1, i + 9).find((next) => times[next] < times[Math.max(0, row - near)] - limitS);
    const to = Math.min(restart ?? times.length, row + (isForward ? far : near));
    const [before, after] = [lateS(from, row), lateS(row, to)];
    // The file may end within a burst, whose first row is no later than those of the bursts before it.
    if (isForward && times.length - row < near && after[0] - Math.max(...before) <= limitS) return;
    // Stamps are late far more often than early, so the earliest ones show whether the delay was made up.
    const shiftsS = [Math.min(...after) - Math.min(...before), medianOf(after) - medianOf(before)];
    if (shiftsS.every((shiftS) => (isForward ? shiftS : -shiftS) > limitS)) lasting.push(row);
  });
  return lasting.map((row, i) => {
    const before = lateS(Math.max(lasting[i - 1] ?? 0, row - near), row);
    const after = lateS(row, Math.min(lasting[i + 1] ?? times.length, row + near));
    return { row, shiftS: midMeanOf(after) - midMeanOf(before) };
  });
}

export interface Timeline {
  readonly rateHz: number;
  readonly breaks: readonly Break[];
  /** How far the rows lie from an even spacing, all but the worst twentieth; 0 if that is within jitter. */
  readonly strayS: number;
}

/** The period, unswayed by gaps, to within a few per cent. */
function firstPeriodS(times: Float64Array): number {
  const steps = times.length - 1;
  const stepS = (row: number) => times[row] - times[row - 1];
  const usualS = Math.max(0, medianOf(probes(1, times.length, 1021).map(stepS)));
  const jumps = jumpsIn(times, usualS);
  const quietS = times[steps] - times[0] - jumps.reduce((sum, row) => sum + stepS(row), 0);
  const meanS = quietS / (steps - jumps.length);
  // Where time passes only in jumps, they are the clock's ticks or the times at which bursts came.
  const jumpS = medianOf(jumps.map(stepS));
  if (jumps.length > 1 && jumpS > 0 && (quietS <= 0 || (jumpS <= BURST_S && quietS < 0.1 * jumpS * jumps.length))) {
    return midMeanOf(jumps.slice(1).map((row, i) => (times[row] - times[jumps[i]]) / (row - jumps[i])));
  }
  // Rows that catch up after a stall would shorten the mean, so most weight goes to ordinary seconds.
  const stride = Math.max(1, Math.min(steps >> 3, Math.round(1 / meanS)));
  const starts = probes(0, times.length - stride);
  const quiet = starts.filter((start) => !jumps.some((row) => row > start && row <= start + stride));
  const periodS = midMeanOf(quiet.map((start) => (times[start + stride] - times[start]) / stride));
  return periodS > 0 ? periodS : meanS;
}

/** The period over the whole span of each unbroken run, with either end averaged against jitter and rounding. */
function spanPeriodS(times: Float64Array, periodS: number, edges: readonly number[]): number {
  let spanS = 0;
  let spanRows = 0;
  for (let i = 1; i < edges.length; i++) {
    const [from, to] = [edges[i - 1], edges[i]];
    // Of rows that share a stamp, only the first is known to have been taken at that time.
    const isFresh = (row: number) => (row === from ? times[row + 1] !== times[row] : times[row] !== times[row - 1]);
    const count = Math.max(1, Math.min((to - from) >> 2, Math.round(BURST_S / periodS)));
    const freshFrom = (start: number, step: 1 | -1) => {
      const rows: number[] = [];
      for (
        let row = start, seen = 0;
        row >= from && row < to && (seen < count || rows.length === 0);
        row += step, seen++
      ) {
        if (isFresh(row)) rows.push(row);
      }
      return rows;
    };
    const [head, tail] = [freshFrom(from, 1), freshFrom(to - 1, -1)];
    if (head.length === 0) continue;
    const lateS = (rows: number[]) => midMeanOf(rows.map((row) => times[row] - row * periodS));
    const rows = mean(tail) - mean(head);
    spanS += rows * periodS + lateS(tail) - lateS(head);
    spanRows += rows;
  }
  return spanRows > 0 ? spanS / spanRows : periodS;
}

/** How far a sample of rows lies from its run's even spacing, in rising order. */
function straysS(times: Float64Array, periodS: number, edges: readonly number[]): Float64Array {
  const strays = edges.slice(1).flatMap((to, i) => {
    const rows = probes(edges[i], to, Math.ceil((1021 * (to - edges[i])) / times.length));
    const lateS = rows.map((row) => times[row] - row * periodS);
    const usualS = midMeanOf(lateS);
    return lateS.map((late) => Math.abs(late - usualS));
  });
  return Float64Array.from(strays).sort();
}

/** `times` are in seconds. Undefined where they give no rate: they stand still, fall, or are in no order. */
export function findTimeline(times: Float64Array): Timeline | undefined {
  let periodS = firstPeriodS(times);
  let breaks: Break[] = [];
  let edges: number[] = [];
  // The second pass judges the jumps by the better period of the first.
  for (let pass = 0; pass < 2; pass++) {
    if (!(periodS > 0 && Number.isFinite(periodS))) return undefined;
    const jumps = jumpsIn(times, periodS);
    if (jumps.filter((row) => times[row] < times[row - 1]).length > 1 + times.length / 20) return undefined;
    breaks = findBreaks(times, periodS, jumps);
    edges = [0, ...breaks.map(({ row }) => row), times.length];
    periodS = spanPeriodS(times, periodS, edges);
  }
  if (!(periodS > 0)) return undefined;
  const strays = straysS(times, periodS, edges);
  const worstS = strays[Math.floor(0.95 * strays.length)];
  // A whole rate is meant if the stamps are too rough to tell it from the measured one.
  const wholeHz = Math.round(1 / periodS);
  const driftS = Math.abs(1 / wholeHz - periodS) * times.length;
  const isWhole = driftS <= 2 * strays[strays.length >> 1] && Math.abs(wholeHz * periodS - 1) < 0.005;
  const rateHz = isWhole ? wholeHz : significant(1 / periodS, 9);
  const repeats =
    probes(1, times.length).filter((row) => times[row] === times[row - 1]).length > Math.min(256, times.length) / 2;
  return { rateHz, breaks, strayS: worstS > Math.max(repeats ? BURST_S / 2 : GAP_S, periodS) ? worstS : 0 };
}
