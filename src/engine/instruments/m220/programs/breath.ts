// The pneumogram program: the amplitude and duration of each cycle.
import { quantile } from "../../../dsp/statistics.ts";
import { CURVES } from "../curves.ts";
import { Restorer } from "./coupling.ts";
import { type Cycle, CycleFinder } from "./cycles.ts";
import { BeatFinder } from "./ecg.ts";
import { figure, type Job, meanOf, Pieces, type Program, seconds } from "./program.ts";

const WORK_HZ = 10;
const POINTS_A_BREATH = 16;
/** The amplifier's coupling would bring slow peaks forward by up to a second, so it is undone down to this. */
const RESTORED_HZ = 0.03;
/** A line through the heights of the beats is not drawn across a longer gap. */
const LONGEST_BEAT_S = 3;
const RECENT_BEATS = 24;

function printer(job: Job, offsetS: number) {
  return ({ peakS, troughS, durationS, amplitude }: Cycle) =>
    job.print({
      peak_s: seconds(job.startS + offsetS + peakS),
      duration_s: seconds(durationS),
      amplitude: !job.plan.derived && job.clipped(troughS, peakS + 0.2) ? null : figure(amplitude, 4),
      rate_per_min: figure(60 / durationS, 4),
    });
}

export function breathProgram(job: Job): Program {
  const { pace, curve } = job.plan;
  const stride = Math.max(1, Math.round(job.rateHz / Math.max(WORK_HZ, POINTS_A_BREATH * pace.breathHz || 0)));
  const rateHz = job.rateHz / stride;
  const cycles = new CycleFinder(rateHz, printer(job, (stride - 1) / 2 / job.rateHz), pace);
  const restorer = new Restorer(rateHz, Math.min(CURVES.pneumo.lowHz, CURVES[curve].lowHz), RESTORED_HZ);
  const pieces = new Pieces(stride, (piece) => cycles.add(restorer.next(meanOf(piece))));
  return { push: (values) => pieces.push(values), end: () => cycles.end() };
}

/**
 * Breathing turns the heart's axis and so sways the QRS complex. This finds the cycles in its mean height above the
 * level just before it, which noise and a low sampling rate disturb less than they do its tip.
 */
export function derivedBreathProgram(job: Job): Program {
  const cycles = new CycleFinder(WORK_HZ, printer(job, 0));
  const recent: number[] = [];
  let [made, lastS, lastHeight] = [0, -Infinity, Number.NaN];
  function meanBetween(fromS: number, toS: number): number {
    const [from, to] = [Math.round(fromS * job.rateHz), Math.round(toS * job.rateHz)];
    let sum = 0;
    for (let i = from; i <= to; i++) sum += beats.history.at(i);
    return sum / (to - from + 1);
  }
  const beats: BeatFinder = new BeatFinder(job.rateHz, ({ timeS, polarity }) => {
    const found = polarity * (meanBetween(timeS - 0.05, timeS + 0.05) - meanBetween(timeS - 0.085, timeS - 0.055));
    if (Number.isNaN(found)) return;
    if (recent.push(found) > RECENT_BEATS) recent.shift();
    // An ectopic beat has a height of its own, which says nothing about breathing.
    const [low, high] = [quantile(recent, 0.2), quantile(recent, 0.8)];
    const height = Math.max(2 * low - high, Math.min(2 * high - low, found));
    for (; made <= timeS * WORK_HZ; made++) {
      const share = (made / WORK_HZ - lastS) / (timeS - lastS);
      cycles.add(timeS - lastS > LONGEST_BEAT_S ? Number.NaN : lastHeight + share * (height - lastHeight));
    }
    [lastS, lastHeight] = [timeS, height];
  });
  return {
    push: (values) => beats.push(values),
    end() {
      beats.end();
      cycles.end();
    },
  };
}
