// What the monitor's beam draws: a slow sweep of the live EEG, or the stored night as the converters refresh it.

import { roundStep } from "../../../engine/dsp/round-step.ts";
import {
  frequencyOutput,
  sigmaOutput,
  stageOutput,
  sweepOutput,
} from "../../../engine/instruments/hypnogrammer/converters.ts";
import { type HypnoFrame, tapOf, WINDOW_S } from "../../../engine/instruments/hypnogrammer/frame.ts";
import type { BeamTrace, CrtFrame } from "../../../scopes/Crt.tsx";
import { prefersReducedMotion } from "../../../state/clock.ts";
import type { Feed } from "../../../state/feed.ts";
import type { Cables, HypnoRig } from "../rig.ts";
import { storedHypnogram } from "../stored-night.ts";

export const DIVISIONS = [10, 8] as const;
/** The sigma band is small, so its trace has this much more gain. */
export const SIGMA_GAIN = 2;
/** At higher speeds the sweep would be a blur, so it takes no less than this, and skips what passes meanwhile. */
const FASTEST_SWEEP_S = 1.25;

export const sweepSeconds = (speed: number): number => Math.max(FASTEST_SWEEP_S, WINDOW_S / speed);
export const unitsPerDivision = (spread: number, gain: number): number => roundStep(1.5 * spread) / gain;

/** `count` samples of both traces from index `first` of the frame's window, drawn from sample `at` of the sweep. */
function segment(
  rig: HypnoRig,
  frame: HypnoFrame,
  first: number,
  count: number,
  at: number,
  cables: Cables,
): BeamTrace[] {
  const scale = 1 / (DIVISIONS[1] * unitsPerDivision(frame.spread, rig.settings["monitor-gain"]));
  const traces = [
    { samples: tapOf(frame, "conditioned"), centre: 5 / 8, gain: scale },
    { samples: tapOf(frame, "sigma"), centre: 1.5 / 8, gain: SIGMA_GAIN * scale },
  ];
  return traces.map(({ samples, centre, gain }) => ({
    x: Float32Array.from({ length: count }, (_, i) => (at + i) / samples.length),
    y: Float32Array.from(
      { length: count },
      (_, i) => centre + (cables.eeg && frame.powered ? gain * samples[first + i] : 0),
    ),
  }));
}

function sweeping(rig: HypnoRig, speed: number, cables: Cables): (frame: HypnoFrame) => CrtFrame {
  const pace = WINDOW_S / sweepSeconds(speed) / speed;
  let drawn: number | undefined;
  let held: HypnoFrame | undefined;
  return (frame) => {
    const length = tapOf(frame, "sigma").length;
    const reached = Math.floor(frame.counted * pace);
    let from =
      drawn === undefined || reached < drawn || reached - drawn >= length ? Math.max(0, reached - length + 1) : drawn;
    drawn = reached;
    const swept: BeamTrace[] = [];
    while (from < reached) {
      const at = from % length;
      const count = Math.min(reached - from, length - at);
      if (at === 0 || !held) held = frame;
      // Each piece starts on the last point of the one before, so the trace has no breaks.
      const overlap = Math.min(1, at);
      const [source, first] = pace === 1 ? [frame, length - (reached - from)] : [held, at];
      swept.push(...segment(rig, source, first - overlap, count + overlap, at - overlap, cables));
      from += count;
    }
    return { swept };
  };
}

function nightOf(rig: HypnoRig, frame: HypnoFrame, cables: Cables): CrtFrame {
  const { memory } = frame;
  const x = memory.map((_, i) => (cables.x ? sweepOutput(i, memory.length) : 0.5));
  const lane = (plugged: boolean, bottom: number, height: number, outputs: number[]) => ({
    x,
    y: outputs.map((output) => (bottom + (plugged ? height * output : 0)) / DIVISIONS[1]),
  });
  return {
    steady: [
      lane(cables.y3, 5, 2.5, storedHypnogram(frame, rig.settings).stages.map(stageOutput)),
      lane(
        cables.y1,
        2,
        2.5,
        memory.map((epoch) => frequencyOutput(epoch.zeroCrossHz)),
      ),
      lane(
        cables.y2,
        0,
        2,
        memory.map((epoch) => sigmaOutput(epoch.sigma)),
      ),
    ],
  };
}

export function monitorFeed(
  rig: HypnoRig,
  shows: "eeg" | "night",
  speed: number,
  playing: boolean,
  cables: Cables,
): Feed<CrtFrame> {
  return {
    subscribe(listener) {
      const sweep = sweeping(rig, speed, cables);
      const calm = playing && prefersReducedMotion();
      let shown: unknown;
      return rig.frames.subscribe((frame) => {
        if (shows === "eeg" && playing && !calm) return listener(sweep(frame));
        const picture =
          shows === "night"
            ? storedHypnogram(frame, rig.settings)
            : calm
              ? Math.floor(frame.timeS / speed / WINDOW_S)
              : frame;
        if (picture === shown) return;
        shown = picture;
        listener(
          shows === "night"
            ? nightOf(rig, frame, cables)
            : { steady: segment(rig, frame, 0, tapOf(frame, "sigma").length, 0, cables) },
        );
      });
    },
  };
}
