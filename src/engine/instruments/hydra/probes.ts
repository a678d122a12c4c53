// What a probe on the analog modules would show during a sweep, in machine units.

import type { HydraFrame } from "./frame.ts";
import { LONGEST_PERIOD_S } from "./kit/analog.ts";

/** The holds and the integrators, which start afresh with each period. NaN before the first start in the sweep. */
export function analogTraces({ curve, fromS, stepS, recent, triggersS, ranges }: HydraFrame) {
  const last = recent.at(-1)?.reading;
  const beats = last?.beats ?? 1;
  const startsS = beats === 1 ? triggersS : recent.map(({ reading }) => reading.toS).filter((each) => each >= fromS);
  const [max, min, integral, time] = Array.from({ length: 4 }, () => new Float32Array(curve.length).fill(Number.NaN));
  const perColumn = stepS / beats / LONGEST_PERIOD_S;
  for (let i = 1, next = 0; i < curve.length; i++) {
    const reset = fromS + i * stepS >= startsS[next];
    if (reset) next++;
    const level = curve[i] / ranges.amplitude;
    max[i] = reset ? level : Math.max(max[i - 1], level);
    min[i] = reset ? level : Math.min(min[i - 1], level);
    integral[i] = reset ? 0 : integral[i - 1] + level * perColumn;
    time[i] = reset ? 0 : time[i - 1] + perColumn;
  }
  return { max, min, integral, time };
}
