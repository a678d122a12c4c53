import { useMemo } from "react";
import { type Feed, select } from "../../state/feed.ts";
import { formatClock, formatNumber, useText } from "../../text/catalogue.ts";
import { useRig } from "./rig.ts";
import { words } from "./text/index.ts";

/** The latest epoch in words, as the text alternative of a scope. */
export function useEpochReading(): Feed<string> {
  const rig = useRig();
  const t = useText(words);
  return useMemo(() => {
    const lastEpoch = select(rig.frames, (frame) => frame.last);
    return select(lastEpoch, (last) => {
      if (!last) return t("reading.none");
      const time = formatClock(last.startS);
      if (last.fault) return t("reading.fault", { time });
      return t("reading.epoch", { time, hz: formatNumber(last.zeroCrossHz, 1), sigma: formatNumber(last.sigma, 2) });
    });
  }, [rig, t]);
}
