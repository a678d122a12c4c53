// The slow motion's own clock: from 0 to 1 through the division, and on to 2 through the transcoding.

import type { Channel, Division } from "../../../engine/instruments/hydra/kit/kit.ts";
import { counterOf } from "../../../engine/instruments/hydra/settings.ts";
import { animate, halt, prefersReducedMotion } from "../../../state/clock.ts";
import { allOf, type Feed, Source } from "../../../state/feed.ts";
import type { HydraRig } from "../rig.ts";

/** One conversion, caught from the running instrument. */
export interface Take {
  readonly division: Division;
  readonly channel: Channel;
  /** Undefined if the counter overflowed. */
  readonly count: number | undefined;
}

export const END = 2;
const PART_S = 4;
/** The rest at the end, in the film's own units. */
const REST = 0.75;

function caught({ frames, settings }: HydraRig): Take | undefined {
  const [frame, counter] = [frames.latest, counterOf(settings)];
  const [channel, count] = [frame?.channels[counter], frame?.reading?.counts[counter]];
  return (
    frame?.division &&
    channel && { division: frame.division, channel, count: typeof count === "number" ? count : undefined }
  );
}

export function filmOf(rig: HydraRig) {
  const [progress, takes] = [new Source<number>(), new Source<Take | undefined>()];
  let at = 0;

  function roll(elapsedS: number): boolean {
    at += elapsedS / PART_S;
    if (progress.latest !== END) progress.emit(Math.min(END, at));
    if (at < END) return true;
    if (!rig.playing) return false;
    if (at > END + REST) again();
    return true;
  }

  /** Catches the latest beat, and shows it from the start. */
  function again(): void {
    takes.emit(caught(rig));
    windTo(prefersReducedMotion() || !takes.latest ? END : 0);
    if (at === 0) animate(roll);
  }

  function windTo(place: number): void {
    halt(roll);
    at = place;
    progress.emit(place);
  }

  /** The film runs only while this has a listener. */
  const running: Feed<Take | undefined> = {
    subscribe(listener) {
      let shown: unknown[] = [];
      // Another counter, range or patch is another division, and so is the first beat after none.
      const stopFrames = rig.frames.subscribe(({ channels, division, reading }) => {
        const subject = [channels, division?.module, reading?.toS];
        if (subject.some((each, i) => each !== shown[i] && (i < 2 || !rig.playing))) again();
        shown = subject;
      });
      return allOf(stopFrames, takes.subscribe(listener), () => halt(roll));
    },
  };
  return { takes: running, progress, again, windTo };
}
