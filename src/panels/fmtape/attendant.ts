// The deck moves by the recording's clock. These keep that clock running while the deck has work to do.

import type { TapeAction } from "../../engine/instruments/fmtape/machine.ts";
import { allOf } from "../../state/feed.ts";
import { useRecording } from "../../state/recording.ts";
import { arrivals, play, useTransport } from "../../state/transport.ts";
import { bench } from "./bench.ts";
import { saveListing } from "./exports.ts";

export function press(action: TapeAction): void {
  bench.act(action);
  play();
}

/** Returns how to stop. */
export function attend(): () => void {
  let before = bench.frames.latest;
  const stopFrames = bench.frames.subscribe((frame) => {
    const loops = useRecording.getState().plugged?.opened.shelf?.loop && useTransport.getState().playing;
    // A signal that goes round for ever gets a new reel whenever one is full.
    if (loops && frame.runOut && before?.motion === "record") {
      for (const action of ["reel", "record", "input"] as const) bench.act(action);
    }
    if (frame.printout && frame.printout !== before?.printout) saveListing("memory", frame.printout.words);
    before = frame;
  });
  const stopArrivals = arrivals.subscribe(() => {
    const motion = bench.frames.latest?.motion;
    if (motion && motion !== "record" && motion !== "stop" && useTransport.getState().tempo === "play") play();
  });
  return allOf(stopFrames, stopArrivals);
}
