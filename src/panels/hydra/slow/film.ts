// The slow motion's own clock: from 0 to 1 through the division, and on to 2 through the transcoding.

import { useEffect, useState } from "react";
import type { Channel, Division } from "../../../engine/instruments/hydra/kit/kit.ts";
import { counterOf } from "../../../engine/instruments/hydra/settings.ts";
import { animate, halt, prefersReducedMotion } from "../../../state/clock.ts";
import { Source } from "../../../state/feed.ts";
import { onBenchCleared } from "../../../state/panel-store.ts";
import { useTransport } from "../../../state/transport.ts";
import { bench } from "../bench.ts";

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

export const progress = new Source<number>();
let at = 0;

function caught(): Take | undefined {
  const frame = bench.frames.latest;
  const counter = counterOf(bench.settings);
  const [channel, count] = [frame?.channels[counter], frame?.reading?.counts[counter]];
  return (
    frame?.division &&
    channel && { division: frame.division, channel, count: typeof count === "number" ? count : undefined }
  );
}

const takes = new Source<Take | undefined>();

onBenchCleared(() => {
  at = 0;
  takes.clear();
  progress.clear();
});

function roll(elapsedS: number): boolean {
  at += elapsedS / PART_S;
  if (progress.latest !== END) progress.emit(Math.min(END, at));
  if (at < END) return true;
  if (!useTransport.getState().playing) return false;
  if (at > END + REST) again();
  return true;
}

/** Catches the latest beat, and shows it from the start. */
export function again(): void {
  takes.emit(caught());
  windTo(prefersReducedMotion() || !takes.latest ? END : 0);
  if (at === 0) animate(roll);
}

export function windTo(place: number): void {
  halt(roll);
  at = place;
  progress.emit(place);
}

export function useTake(): Take | undefined {
  const [take, setTake] = useState<Take>();
  useEffect(() => {
    let shown: unknown[] = [];
    // Another counter, range or patch is another division, and so is the first beat after none.
    const stopFrames = bench.frames.subscribe(({ channels, division, reading }) => {
      const paused = !useTransport.getState().playing;
      const subject = [channels, division?.module, reading?.toS];
      if (subject.some((each, i) => each !== shown[i] && (i < 2 || paused))) again();
      shown = subject;
    });
    const stopTakes = takes.subscribe(setTake);
    return () => {
      stopFrames();
      stopTakes();
      halt(roll);
    };
  }, []);
  return take;
}
