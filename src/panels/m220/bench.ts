import { useMemo } from "react";
import type { M220Kinds } from "../../engine/instruments/m220/index.ts";
import type { Plan } from "../../engine/instruments/m220/plan.ts";
import { Bench } from "../../state/bench.ts";
import { select } from "../../state/feed.ts";
import { useFeedState } from "../../state/use-feed.ts";

export const bench = new Bench<M220Kinds>();

const plans = select(bench.frames, (frame) => frame.plan);

/** The settings with every `auto` worked out, as the machine on show has them. */
export const usePlan = () => useFeedState(plans);

/** One part of that plan. The whole is new at each step of any knob. */
export function usePlanned<Part extends keyof Plan>(part: Part): Plan[Part] | undefined {
  return useFeedState(useMemo(() => select(plans, (plan) => plan[part]), [part]));
}
