// Asks the worker for one frame per animation frame, with one request in flight, and only while something changes.

import { create } from "zustand";
import type { Settings } from "../engine/settings.ts";
import { Cancelled } from "../worker/jobs.ts";
import type { Tempo } from "../worker/player.ts";
import { animate } from "./clock.ts";
import { Source } from "./feed.ts";
import { startJob } from "./link.ts";
import { liveOf } from "./live.ts";
import { report } from "./messages.ts";
import { useRecording } from "./recording.ts";
import { useSettings } from "./settings.ts";

export const useTransport = create<{ tempo: Tempo; playing: boolean }>(() => ({ tempo: "play", playing: false }));

export const isWhole = (): boolean => useTransport.getState().tempo === "whole";
export const useWhole = (): boolean => useTransport((state) => state.tempo === "whole");

/** The instrument's frames, and the time in the recording that each shows. */
export const frames = new Source<object>();
export const position = new Source<number>();
/** Fires with the time when a recording that was just plugged in has been wound into place, and when play ends. */
export const arrivals = new Source<number>();

/** After a longer wait, as in a hidden tab, the tape goes on from where it was. */
const LONGEST_FRAME_S = 0.5;

let targetS = 0;
let actions: unknown[] = [];
let soughtS: number | undefined;
let anew = false;
let view: unknown;
let stale = false;
let inFlight = false;
let arriving = false;
let shown: Settings = {};
let winding = false;
let awaiting: (() => void)[] = [];
/** Rises when the worker starts over, so that an answer from before is not merged into its frames. */
let generation = 0;
/** An outdated answer may already have come from the new machine, which will not send its fields again. */
let unshown: object | undefined;

async function step(): Promise<void> {
  const [asked, awaited, waiters] = [generation, arriving, awaiting.length];
  const { instrument } = useSettings.getState();
  const request = {
    toS: targetS,
    soughtS,
    anew,
    tempo: useTransport.getState().tempo,
    settings: useSettings.getState().values,
    actions,
    view,
  };
  [actions, soughtS, anew, stale, inFlight] = [[], undefined, false, false, true];
  try {
    const { positionS, changed } = await startJob((session) => session.step(request)).done;
    const fields = { ...unshown, ...changed };
    unshown = asked !== generation && instrument === useSettings.getState().instrument ? fields : undefined;
    if (asked !== generation) return;
    [shown, winding] = [request.settings, positionS < request.toS];
    position.emit(positionS);
    frames.emit({ ...frames.latest, ...fields });
    if (winding) return refresh();
    for (const resolve of awaiting.splice(0, waiters)) resolve();
    if (awaited && arriving) {
      arriving = false;
      arrivals.emit(positionS);
    }
  } catch (error) {
    if (error instanceof Cancelled) return;
    targetS = position.latest ?? targetS;
    pause();
    report(error);
  } finally {
    inFlight = false;
  }
}

function run(elapsedS: number): boolean {
  const { plugged, ready } = useRecording.getState();
  if (!plugged || !ready) return false;
  const { playing } = useTransport.getState();
  if (playing) {
    const loops = plugged.opened.shelf?.loop;
    if (loops && targetS === plugged.stretch.toS && position.latest === targetS) seek(plugged.stretch.fromS);
    const speed = Number(useSettings.getState().values.speed);
    const nextS = liveOf(plugged.opened.origins)?.heardS ?? targetS + speed * Math.min(elapsedS, LONGEST_FRAME_S);
    targetS = Math.min(plugged.stretch.toS, nextS);
    stale = true;
    if (targetS === plugged.stretch.toS && !loops) {
      arriving = true;
      pause();
    }
  }
  if (stale && !inFlight) void step();
  return playing || stale;
}

function refresh(): void {
  stale = true;
  animate(run);
}

/** The settings that the latest frame was made with. */
export const shownSettings = (): Settings => shown;

/** Whether the latest frame is one on the way to where the tape was sent. */
export const isWinding = (): boolean => winding;

/** Waits for a frame that shows all that has been asked for so far. */
export function nextFrame(): Promise<void> {
  refresh();
  return new Promise((resolve) => awaiting.push(resolve));
}

/** The worker has a new machine, at the start of the stretch. Winds it to `timeS`, or to where the last one was. */
export function restart(timeS = targetS): void {
  generation++;
  arriving = true;
  actions = [];
  seek(timeS);
  soughtS = undefined;
}

/** Forgets the frames of an instrument that is leaving the bench. */
export function clearTransport(): void {
  generation++;
  [targetS, view, awaiting, unshown] = [0, undefined, [], undefined];
  useTransport.setState({ tempo: "play", playing: false });
  for (const source of [frames, position, arrivals]) source.clear();
}

export function seek(timeS: number): void {
  const stretch = useRecording.getState().plugged?.stretch;
  if (!stretch) return;
  const endS = liveOf(useRecording.getState().plugged?.opened.origins ?? [])?.heardS ?? Infinity;
  targetS = soughtS = Math.min(stretch.toS, endS, Math.max(stretch.fromS, timeS));
  refresh();
}

/** Runs a new machine from the start to a time. A machine with a memory would only skip there on a seek. */
export function runAnew(timeS: number): void {
  seek(timeS);
  [anew, soughtS] = [true, undefined];
}

/** Plays on, or from the start if the recording has ended. */
export function play(): void {
  const stretch = useRecording.getState().plugged?.stretch;
  if (!stretch) return;
  if (targetS >= stretch.toS) seek(stretch.fromS);
  useTransport.setState({ tempo: "play", playing: true });
  refresh();
}

export function pause(): void {
  useTransport.setState({ playing: false });
}

/** The whole-recording tempo has no motion: the position is then a cursor. */
export function setTempo(tempo: Tempo): void {
  useTransport.setState(({ playing }) => ({ tempo, playing: playing && tempo === "play" }));
  refresh();
}

export function act(action: unknown): void {
  actions.push(action);
  refresh();
}

/** Tells the instrument what the page shows, so that it can leave the rest out of its frames. */
export function setView(next: unknown): void {
  view = next;
  refresh();
}

useSettings.subscribe(refresh);
