import { useMemo } from "react";
import type { M220Kinds } from "../../engine/instruments/m220/index.ts";
import type { M220Frame } from "../../engine/instruments/m220/machine.ts";
import type { Plan } from "../../engine/instruments/m220/plan.ts";
import { hooksFor } from "../../faces/hooks.ts";
import { select } from "../../state/feed.ts";
import type { Rig } from "../../state/rig/rig.ts";
import { useFeedState } from "../../state/use-feed.ts";

export interface M220Panel {
  readonly view: "outputs" | "path" | "thenAndNow" | "tables" | "about";
  /** The picture that the tube holds while the curve goes on. */
  readonly frozen: M220Frame | undefined;
}

export const STATE: M220Panel = { view: "outputs", frozen: undefined };

export type M220Rig = Rig<M220Kinds, M220Panel>;

export const { useRig, usePart, usePress, watch, useWatched, useSetting, usePanel, useRun, useResult, useDetail } =
  hooksFor<M220Kinds, M220Panel>();

const plans = watch((frame) => frame.plan);

/** The settings with every `auto` worked out, as the machine on show has them. */
export const usePlan = () => useWatched(plans);

/** One part of that plan. The whole is new at each step of any knob. */
export function usePlanned<Part extends keyof Plan>(part: Part): Plan[Part] | undefined {
  const feed = usePart(plans);
  return useFeedState(useMemo(() => select(feed, (plan) => plan[part]), [feed, part]));
}
