// Ours: what the curve was like where the program and the expert differ, so that a cause can be named.
import { firstWhere } from "../../dsp/search.ts";
import { quantile } from "../../dsp/statistics.ts";
import type { Agreement } from "./agreement.ts";
import { LIBRARY } from "./programs/library.ts";
import { figure, meanOf } from "./programs/program.ts";
import type { Run } from "./run.ts";
import { columnOf } from "./statistics.ts";

/** The curve at a missed mark, or at a line that the expert does not have. */
export interface Evidence {
  readonly time_s: number;
  /** The program had no curve there. */
  readonly in_gap: boolean;
  /** Over the median of the waves that were found around it: a beat's slopes, a breath's depth or a movement's step. */
  readonly size: number | null;
  /** A beat's slopes over those of the noise around it. */
  readonly over_noise: number | null;
}

/** On either side. */
const NEIGHBOURS = 5;
const GAP_REACH_S = 0.05;
const BEAT_REACH_S = 0.06;
/** The noise is the lower third of the slopes within this time, as the detector has it. */
const NOISE_REACH_S = 0.6;

/** The size of the wave at a time, among waves `cycleS` apart. NaN where the curve is not kept. */
function sizeAt({ plan, slopes, kept, stride, rateHz, startS }: Run, timeS: number, cycleS: number): number {
  if (slopes) return slopes.near(timeS - startS, BEAT_REACH_S, 1);
  const index = (afterS: number) => Math.max(0, Math.round(((timeS - startS + afterS) * rateHz) / stride));
  const part = (fromS: number, toS: number) => kept.values.subarray(index(fromS), index(toS));
  if (plan.derived) return Number.NaN;
  if (plan.settings.program === "eog") return Math.abs(meanOf(part(0.05, 0.15)) - meanOf(part(-0.12, -0.02)));
  const troughs = [part(-cycleS / 2, 0), part(0, cycleS / 2)].map((side) => quantile(side, 0));
  return quantile(part(-cycleS / 8, cycleS / 8), 1) - Math.max(...troughs);
}

/** In time order. */
export function evidenceOf(run: Run, { missed_s, extra_s }: Agreement): Evidence[] {
  const { gaps, slopes, startS, rateHz } = run;
  const extra = new Set(extra_s);
  const found = columnOf(run.rows, LIBRARY[run.plan.settings.program].time).filter((timeS) => !extra.has(timeS));
  return [...missed_s, ...extra_s]
    .sort((a, b) => a - b)
    .map((timeS) => {
      const next = firstWhere(found.length, (at) => found[at] > timeS);
      const around = found.subarray(Math.max(0, next - NEIGHBOURS), next + NEIGHBOURS);
      const cycles = around.subarray(1).map((each, i) => each - around[i]);
      const cycleS = quantile(cycles, 0.5);
      const sizes = around.map((each) => sizeAt(run, each, cycleS)).filter(Number.isFinite);
      const at = (timeS - startS) * rateHz;
      const inGap = gaps.touches(at - GAP_REACH_S * rateHz, at + GAP_REACH_S * rateHz);
      const size = inGap ? Number.NaN : Math.max(0, sizeAt(run, timeS, cycleS));
      return {
        time_s: timeS,
        in_gap: inGap,
        size: figure(size / quantile(sizes, 0.5), 2),
        over_noise: slopes ? figure(size / slopes.near(timeS - startS, NOISE_REACH_S, 1 / 3), 2) : null,
      };
    });
}
