// The time axis that the night's charts share, and the epoch under its cursor.

import { useMemo } from "react";
import { clamp } from "../../../engine/dsp/clamp.ts";
import type { HypnoResult } from "../../../engine/instruments/hypnogrammer/result.ts";
import { select } from "../../../state/feed.ts";
import { formatClock } from "../../../text/catalogue.ts";
import { useRig } from "../rig.ts";

/** A change of rate holds the last samples of an epoch back for a moment, so the tape stops this far past its end. */
const OVERRUN_S = 0.5;

export function useNightAxis({ epochs, epoch_s: epochS }: HypnoResult) {
  const { transport } = useRig();
  const [fromS, count] = [epochs[0].start_s, epochs.length];
  return useMemo(() => {
    const indexAt = (timeS: number) => clamp(Math.floor((timeS - fromS) / epochS + 1e-6), 0, count - 1);
    /** The last epoch to have ended, which is the one that the front panel shows. */
    const index = select(transport.position, (timeS) => indexAt(timeS - epochS));
    function pick(timeS: number): void {
      transport.pause();
      transport.seek(fromS + (indexAt(timeS) + 1) * epochS + OVERRUN_S);
    }
    const toS = fromS + count * epochS;
    const chart = {
      xRange: [fromS, toS] as const,
      time: true,
      showX: false,
      syncKey: "night",
      formatX: (timeS: number) => formatClock(timeS, timeS % 60 !== 0),
      marker: select(index, (at) => fromS + (at + 0.5) * epochS),
      pickStep: epochS,
      onPick: pick,
    };
    return { fromS, toS, index, pick, chart };
  }, [transport, fromS, count, epochS]);
}

export type NightAxis = ReturnType<typeof useNightAxis>;

export interface NightProps {
  readonly result: HypnoResult;
  readonly axis: NightAxis;
}
