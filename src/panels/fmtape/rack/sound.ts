// The loudspeaker on the reading amplifier.

import type { Voice } from "../../../scopes/speaker.ts";
import { select } from "../../../state/feed.ts";
import type { TapeRig } from "../rig.ts";

/** Spikes that one frame brings are spread over about its length. */
const FRAME_S = 0.016;
const MOST_CLICKS = 8;

/** Many people cannot hear 15 kHz and those who can find it piercing, so it is soft, and can be divided down. */
export const carrierVoice = (rig: TapeRig, divisor: number): Voice => ({
  kind: "tone",
  feed: select(rig.frames, ({ readHz, underhead }) => ({
    hz: readHz / divisor,
    level: underhead !== "pulses" ? 0 : divisor > 1 ? 0.6 : 0.2,
  })),
});

export const spikeVoice = (rig: TapeRig): Voice => ({
  kind: "clicks",
  feed: {
    subscribe(listener) {
      let heard = Number.POSITIVE_INFINITY;
      return rig.frames.subscribe(({ pulsesRead }) => {
        const length = Math.min(MOST_CLICKS, pulsesRead - heard);
        heard = pulsesRead;
        if (length > 0) listener(Array.from({ length }, (_, i) => (i * FRAME_S) / length));
      });
    },
  },
});
