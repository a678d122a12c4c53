// Asks the worker for one frame per animation frame, with one request in flight, and only while something changes.

import { createStore } from "zustand";
import type { Kinds } from "../../engine/instrument.ts";
import { UserError } from "../../engine/notice.ts";
import { sameStretch } from "../../engine/run/selection.ts";
import type { Settings } from "../../engine/settings.ts";
import { Cancelled } from "../../worker/jobs.ts";
import type { StepRequest, Tempo } from "../../worker/player.ts";
import { LONGEST_FRAME_S } from "../clock.ts";
import { Events, Source } from "../feed.ts";
import type { OpenRecording } from "../recordings.ts";
import { say } from "../text/index.ts";
import { WorkerDied } from "../worker-client.ts";
import type { Place, Plugged, Plugging } from "./plugging.ts";
import type { Services } from "./services.ts";

/** A frame, with what it was made from. */
export interface Shown<K extends Kinds> {
  readonly frame: K["frame"];
  readonly plugged: Plugged;
  readonly settings: K["settings"];
  /** It is one on the way to where the tape was sent. */
  readonly winding: boolean;
}

/** A recording that was just plugged in has been wound into place, or play has reached its end. */
export interface Wound<K extends Kinds> {
  readonly positionS: number;
  /** It is another recording than before. */
  readonly isNew: boolean;
  /** The last frame of a machine that died with its worker, from which its memory can be put back. */
  readonly lost: K["frame"] | undefined;
}

/** One machine in the worker, with all that it holds. */
interface Memory<K extends Kinds> {
  player: number;
  /** The worker sends only the fields that have changed since this. */
  frame?: K["frame"];
  lost?: { readonly frame: K["frame"]; offered: boolean };
}

interface Waiter<K extends Kinds> {
  resolve(shown: Shown<K>): void;
  reject(error: unknown): void;
}

export class Transport<K extends Kinds> {
  readonly store = createStore<{ tempo: Tempo; playing: boolean }>(() => ({ tempo: "play", playing: false }));
  /** The instrument's frames, and the time in the recording that each shows. */
  readonly frames = new Source<K["frame"]>();
  readonly position = new Source<number>();
  readonly wound = new Events<Wound<K>>();
  /** Fires when a tempo is chosen, but not when a recording brings back its own. */
  readonly tempos = new Events<Tempo>();
  /** Fires when Play starts a recording over that has ended, and that does not go round by itself. */
  readonly replays = new Events<void>();
  shown: Shown<K> | undefined;

  private readonly memories = new Map<string | number, Memory<K>>();
  private readonly places = new Map<number, Required<Place> & Pick<Plugged, "stretch">>();
  private targetS = 0;
  private next: Pick<StepRequest, "soughtS" | "anew" | "looped" | "resumed"> = {};
  private actions: K["action"][] = [];
  private waiters: Waiter<K>[] = [];
  private view: K["view"] | undefined;
  private arriving: { readonly isNew: boolean } | undefined;
  private stale = false;
  private inFlight = false;
  private inView = false;

  /** With `sharesMemory`, all the user's recordings play on one machine. Else each has its own, as the demos have. */
  constructor(
    private readonly plugging: Plugging,
    private readonly services: Services,
    private readonly sharesMemory = false,
  ) {
    plugging.store.subscribe(() => this.refresh());
    plugging.replugged.subscribe(({ before, place }) => this.restart(before, place));
  }

  /** Names the machine that a recording plays on. */
  memoryOf({ isDemo, id }: OpenRecording): string | number {
    return isDemo ? "demos" : this.sharesMemory ? "own" : id;
  }

  /** Out of view, the tape stands still. */
  setInView(inView: boolean): void {
    this.inView = inView;
    this.refresh();
  }

  seek(timeS: number): void {
    const { plugged } = this;
    if (!plugged) return;
    const { stretch, recording } = plugged;
    this.targetS = Math.min(stretch.toS, recording.heardS ?? Infinity, Math.max(stretch.fromS, timeS));
    this.next = { ...this.next, soughtS: this.targetS };
    this.refresh();
  }

  /** Runs a new machine from the start to a time. A machine with a memory would only skip there on a seek. */
  runAnew(timeS: number): void {
    this.seek(timeS);
    this.next = { anew: true };
  }

  /** Plays on, or from the start if the recording has ended. */
  play(): void {
    if (!this.plugged) return;
    const { stretch, recording } = this.plugged;
    if (this.targetS >= stretch.toS) {
      if (!recording.loops) this.replays.emit();
      this.seek(stretch.fromS);
    }
    this.store.setState({ tempo: "play", playing: true });
    this.refresh();
  }

  pause(): void {
    this.store.setState({ playing: false });
  }

  /** The whole-recording tempo has no motion: the position is then a cursor. */
  setTempo(tempo: Tempo): void {
    const before = this.store.getState();
    this.store.setState({ tempo, playing: before.playing && tempo === "play" });
    this.refresh();
    if (tempo !== before.tempo) this.tempos.emit(tempo);
  }

  act(action: K["action"]): void {
    this.actions.push(action);
    this.refresh();
  }

  /** Tells the instrument what the page shows, so that it can leave the rest out of its frames. */
  setView(view: K["view"]): void {
    this.view = view;
    this.refresh();
  }

  /** The first frame that shows all that has been asked for so far. It fails if the worker dies before that. */
  nextFrame(): Promise<Shown<K>> {
    if (!this.plugging.store.getState().ready) return Promise.reject(new UserError(say("worker.interrupted")));
    this.refresh();
    return new Promise((resolve, reject) => this.waiters.push({ resolve, reject }));
  }

  loseWorker(): void {
    this.giveUp(new UserError(say("worker.interrupted")));
    for (const memory of this.memories.values()) {
      const frame = memory.lost?.frame ?? memory.frame;
      memory.lost = frame === undefined ? undefined : { frame, offered: false };
      [memory.frame, memory.player] = [undefined, this.services.worker.newHandle()];
    }
  }

  forget({ id }: OpenRecording): void {
    for (const name of this.plugging.own.length > 0 ? [id] : [id, "own"]) {
      this.services.worker.release(this.memories.get(name)?.player);
      this.memories.delete(name);
    }
    this.places.delete(id);
    if (!this.plugged) this.giveUp(new Cancelled());
  }

  /** Lets go of the machine of a recording that was left in the whole tempo, where a new one comes to the same. */
  rest({ id }: OpenRecording): boolean {
    if (this.places.get(id)?.tempo !== "whole") return false;
    this.services.worker.release(this.memories.get(id)?.player);
    this.memories.delete(id);
    return true;
  }

  dispose(): void {
    this.giveUp(new Cancelled());
    for (const { player } of this.memories.values()) this.services.worker.release(player);
    this.services.clock.halt(this.run);
  }

  private get plugged(): Plugged | undefined {
    return this.plugging.store.getState().plugged;
  }

  private giveUp(error: Error): void {
    this.actions = [];
    for (const { reject } of this.waiters.splice(0)) reject(error);
  }

  private refresh(): void {
    this.stale = true;
    if (this.inView || this.waiters.length > 0) this.services.clock.animate(this.run);
  }

  private restart(before: Plugged | undefined, place: Place): void {
    if (!this.plugged) return;
    const { recording, stretch } = this.plugged;
    if (before)
      this.places.set(before.recording.id, { atS: this.targetS, ...this.store.getState(), stretch: before.stretch });
    const last = this.places.get(recording.id);
    const { tempo = last?.tempo ?? (recording.isFile ? "whole" : "play"), playing = last?.playing ?? false } = place;
    const isSame = sameStretch(stretch, last?.stretch);
    // The panel shows the machine at the cursor, which must not stop short in another stretch.
    const { atS = tempo === "whole" && !isSame ? Infinity : (last?.atS ?? 0) } = place;
    const isNew = before?.recording.id !== recording.id;
    // A key that was pressed for one recording must not act on another.
    if (isNew) this.giveUp(new Cancelled());
    this.arriving = { isNew: isNew || this.arriving?.isNew === true };
    this.seek(atS);
    const shares = this.memoryOf(recording) === "own";
    this.next = { resumed: shares && isNew && isSame && tempo === "play" && place.atS === undefined };
    this.store.setState({ tempo, playing });
  }

  private readonly run = (elapsedS: number): boolean => {
    const { plugged, ready, settings } = this.plugging.store.getState();
    if (!plugged || !ready) return false;
    const moving = this.inView && this.store.getState().playing;
    if (moving) this.advance(plugged, Number(settings.speed) * Math.min(elapsedS, LONGEST_FRAME_S));
    if (this.stale && !this.inFlight) void this.step(plugged, settings);
    return moving || this.stale;
  };

  private advance({ stretch, recording }: Plugged, byS: number): void {
    const { loops } = recording;
    if (loops && this.targetS === stretch.toS && this.position.latest === this.targetS) {
      this.seek(stretch.fromS);
      this.next = { ...this.next, looped: true };
    }
    this.targetS = Math.min(stretch.toS, recording.heardS ?? this.targetS + byS);
    this.stale = true;
    if (this.targetS < stretch.toS || loops) return;
    this.arriving ??= { isNew: false };
    this.pause();
  }

  private async step(plugged: Plugged, settings: Settings): Promise<void> {
    const { worker, messages } = this.services;
    const name = this.memoryOf(plugged.recording);
    const memory = this.memories.get(name) ?? { player: worker.newHandle() };
    this.memories.set(name, memory);
    const { actions, view, arriving, targetS: toS } = this;
    const request = { ...this.next, toS, tempo: this.store.getState().tempo, settings, actions, view };
    const served = [...this.waiters];
    [this.actions, this.next, this.stale, this.inFlight] = [[], {}, false, true];
    try {
      const { positionS, changed } = await worker.call(
        (session, job) => session.step(job, memory.player, plugged.connection, request),
        { priority: "shown" },
      );
      const frame = Object.assign({}, memory.frame, changed);
      memory.frame = frame;
      if (memory.lost?.offered) memory.lost = undefined;
      if (plugged !== this.plugged) return;
      const shown = { frame, plugged, settings, winding: positionS < toS };
      this.shown = shown;
      this.position.emit(positionS);
      this.frames.emit(frame);
      if (shown.winding) return this.refresh();
      this.waiters = this.waiters.filter((waiter) => !served.includes(waiter));
      for (const { resolve } of served) resolve(shown);
      if (!arriving || arriving !== this.arriving) return;
      this.arriving = undefined;
      if (memory.lost) memory.lost.offered = true;
      this.wound.emit({ positionS, isNew: arriving.isNew, lost: memory.lost?.frame });
    } catch (error) {
      if (error instanceof WorkerDied || plugged !== this.plugged) return;
      this.targetS = this.position.latest ?? this.targetS;
      this.pause();
      this.giveUp(new Cancelled());
      messages.report(error);
    } finally {
      this.inFlight = false;
    }
  }
}
