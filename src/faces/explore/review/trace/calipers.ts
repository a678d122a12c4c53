// Two legs on the paper. Each stands on a true sample, so what they measure is the recording's and not the screen's.

import { clamp } from "../../../../engine/dsp/clamp.ts";
import type { Paper } from "../../../../engine/explore/review.ts";
import type { Stretch } from "../../../../engine/formats/recording.ts";
import type { Trace } from "../../../../engine/run/trace.ts";
import { nearest } from "../subject.ts";
import { worded } from "../text/index.ts";
import { amount, duration } from "../wording.ts";

export interface Calipers {
  readonly legsS: readonly [number, number];
  /** The leg that moves, and the lane that both stand on. */
  readonly leg: 0 | 1;
  readonly lane: number;
}

export function calipersFor({ fromS, toS }: Stretch, spanS = Math.min(1, (toS - fromS) / 5)): Calipers {
  const middleS = (fromS + toS) / 2;
  return { legsS: [middleS - spanS / 2, middleS + spanS / 2], leg: 1, lane: 0 };
}

/** On another page they keep their span, as a real pair would. */
export function calipersOn(page: Stretch, calipers: Calipers, lanes: number): Calipers {
  const { legsS, leg } = calipers;
  const lane = Math.min(calipers.lane, lanes - 1);
  if (legsS.every((timeS) => timeS >= page.fromS && timeS <= page.toS)) return { legsS, leg, lane };
  const spanS = Math.abs(legsS[1] - legsS[0]);
  return { ...calipersFor(page, spanS < page.toS - page.fromS ? spanS : undefined), leg, lane };
}

export function withLegAt(calipers: Calipers, timeS: number, { fromS, toS }: Stretch): Calipers {
  const [atS, { legsS, leg }] = [clamp(timeS, fromS, toS), calipers];
  return { ...calipers, legsS: leg === 0 ? [atS, legsS[1]] : [legsS[0], atS] };
}

/** The moving leg, so many of the trace's points on. */
export function nudged(calipers: Calipers, { timesS }: Trace, points: number, page: Stretch): Calipers {
  const index = clamp(nearest(timesS, calipers.legsS[calipers.leg]) + points, 0, timesS.length - 1);
  return timesS.length > 0 ? withLegAt(calipers, timesS[index], page) : calipers;
}

export interface Foot {
  readonly timeS: number;
  /** NaN where there is no sample. */
  readonly value: number;
}

/** The points that the legs stand on, the earlier first. */
export function feetOf({ legsS }: Calipers, { timesS, values }: Trace): Foot[] {
  const stepS = (timesS[timesS.length - 1] - timesS[0]) / (timesS.length - 1);
  return legsS
    .toSorted((a, b) => a - b)
    .map((timeS) => {
      const index = nearest(timesS, timeS);
      const isOnTrace = Math.abs(timesS[index] - timeS) <= 3 * stepS && Number.isFinite(values[index]);
      return isOnTrace ? { timeS: timesS[index], value: values[index] } : { timeS, value: Number.NaN };
    });
}

/** Time, rate and the rise from the earlier foot to the later. */
export function measured([first, second]: readonly Foot[], unit: string, paper: Paper): string {
  const [spanS, rise] = [second.timeS - first.timeS, second.value - first.value];
  const perMinute = worded("perMinute", { rate: amount(60 / spanS, "") });
  const hz = amount(1 / spanS, "Hz");
  const rates = { ecg: [perMinute], sleep: [hz], plain: spanS < 0.2 ? [hz] : [hz, perMinute] }[paper.kind];
  const height = Number.isNaN(rise) ? [] : [`${rise > 0 ? "+" : ""}${amount(rise, unit)}`];
  return [duration(spanS), ...(spanS > 0 ? rates : []), ...height].join(" · ");
}
