// Keeps the whole-recording run in step with the recording, the settings and the expert's scoring.

import { createStore } from "zustand";
import type { Instrument, Kinds } from "../../engine/instrument.ts";
import { UserError } from "../../engine/notice.ts";
import { type Run, type RunKey, sameInput, sameResult } from "../../engine/run/runner.ts";
import { needsNewPass } from "../../engine/settings.ts";
import { Cancelled } from "../../worker/jobs.ts";
import { PATIENCE_MS, type Task } from "../messages.ts";
import type { OpenRecording } from "../recordings.ts";
import { say } from "../text/index.ts";
import { WorkerDied } from "../worker-client.ts";
import type { Plugging } from "./plugging.ts";
import type { Services } from "./services.ts";

export interface AnalysisState<K extends Kinds> {
  /** The latest run on the present recording and selection. One of any other samples is never here. */
  readonly run: Run<K> | undefined;
  /** Whether the settings or the scoring have changed since it was made. */
  readonly outdated: boolean;
  /** The share done of a run that is taking long. */
  readonly share: number | undefined;
}

/** In play the worker's time belongs to the panel, so a new pass waits until the knob has rested this long. */
const REST_MS = 200;
/** A knob that is still held rests for a moment each time the hand turns back. */
const HELD_REST_MS = 1000;

interface Running {
  readonly key: RunKey;
  readonly connection: number;
  readonly stop: AbortController;
  readonly done: Promise<void>;
}

export class Analysis<K extends Kinds> {
  readonly store = createStore<AnalysisState<K>>(() => ({ run: undefined, outdated: false, share: undefined }));
  private running: Running | undefined;
  private watched: { readonly recording: OpenRecording | undefined; stop?(): void } | undefined;
  private stopResting: (() => void) | undefined;
  private awaited = 0;
  private inView = false;

  constructor(
    private readonly instrument: Instrument,
    private readonly plugging: Plugging,
    private readonly services: Services,
    isPlayTempo: () => boolean,
  ) {
    plugging.store.subscribe((now, before) => {
      this.watch(now.plugged?.recording);
      const turned = now.plugged === before.plugged && needsNewPass(instrument.settings, before.settings, now.settings);
      this.update(turned && isPlayTempo());
    });
  }

  setInView(inView: boolean): void {
    this.inView = inView;
    this.update();
  }

  /** The run of the present key, once every change that is under way has come through. */
  async current(task: Task): Promise<Run<K>> {
    const cancelled = new Promise<void>((resolve) => task.signal.addEventListener("abort", () => resolve()));
    const stopFollowing = this.store.subscribe(({ share }) => share !== undefined && task.onProgress(share));
    this.awaited++;
    try {
      for (;;) {
        await Promise.race([this.plugging.settled(), cancelled]);
        task.signal.throwIfAborted();
        this.update();
        const { run, outdated } = this.store.getState();
        if (run && !outdated) return run;
        const { plugged, ready } = this.plugging.store.getState();
        if (!plugged) throw new Cancelled();
        if (!this.running) throw new UserError(say(ready ? "export.live" : "worker.interrupted"));
        await Promise.race([this.running.done, cancelled]).catch((error) => {
          if (error instanceof WorkerDied || !(error instanceof Cancelled)) throw error;
        });
      }
    } finally {
      this.awaited--;
      stopFollowing();
    }
  }

  dispose(): void {
    this.inView = false;
    this.watch(undefined);
    this.stopResting?.();
    this.cancel();
  }

  private get key(): RunKey<K> | undefined {
    const { present } = this.plugging;
    if (!present) return undefined;
    const { recording, selection, settings } = present;
    const added = recording.marks.getState().expert;
    return { instrument: this.instrument.name, recording: recording.id, selection, settings, added };
  }

  /** An adjusted oscillator keeps its id, so it is the recording's identity that tells of other samples. */
  private watch(recording: OpenRecording | undefined): void {
    if (recording === this.watched?.recording) return;
    this.watched?.stop?.();
    const stop = recording?.marks.subscribe((now, before) => now.expert !== before.expert && this.update());
    this.watched = { recording, stop };
    this.cancel();
    this.store.setState({ run: undefined, outdated: false });
  }

  /** A run whose pass the new key can still use is left to finish, and another follows it. Any other is dropped. */
  private update(rest = false): void {
    const { key, running } = this;
    const { plugged, ready } = this.plugging.store.getState();
    this.stopResting?.();
    const isCurrent = this.show(this.store.getState().run);
    const serves =
      key &&
      running?.connection === plugged?.connection &&
      running &&
      !needsNewPass(this.instrument.settings, running.key.settings, key.settings);
    if (serves && !isCurrent) return;
    this.cancel();
    const wanted = this.inView || this.awaited > 0;
    if (isCurrent || !wanted || !key || !plugged || !ready || plugged.recording.heardS !== undefined) return;
    if (rest && this.awaited === 0) this.startAfterRest();
    else this.start(key, plugged.connection);
  }

  /** Puts a run in the store as what it is, and says whether it is the present one. */
  private show(latest: Run<K> | undefined): boolean {
    const { key } = this;
    let run = latest && key && sameInput(latest.key, key) ? latest : undefined;
    const isCurrent = Boolean(run && key && sameResult(this.instrument.settings, run.key, key));
    if (run && key && isCurrent && run.key.settings !== key.settings) run = { ...run, key };
    const [outdated, before] = [run !== undefined && !isCurrent, this.store.getState()];
    if (run !== before.run || outdated !== before.outdated) this.store.setState({ run, outdated });
    return isCurrent;
  }

  private startAfterRest(restedMs = REST_MS): void {
    const { clock } = this.services;
    this.stopResting = clock.after(REST_MS, () =>
      clock.isHandOn() && restedMs < HELD_REST_MS ? this.startAfterRest(restedMs + REST_MS) : this.update(),
    );
  }

  private start(key: RunKey<K>, connection: number): void {
    const { clock, worker, messages } = this.services;
    const [stop, startedMs] = [new AbortController(), clock.nowMs()];
    const onProgress = (share: number) => clock.nowMs() - startedMs > PATIENCE_MS && this.store.setState({ share });
    const isLatest = () => this.running?.stop === stop;
    const done = worker
      .call((session, job) => session.run(job, connection, key.settings, key.added), {
        priority: "shown",
        signal: stop.signal,
        onProgress,
      })
      .then((answer) => {
        if (!isLatest()) return;
        this.cancel();
        this.show({ ...answer, key });
        this.update();
      });
    done.catch((error) => {
      if (!isLatest()) return;
      this.cancel();
      messages.report(error);
    });
    this.running = { key, connection, stop, done };
  }

  private cancel(): void {
    this.running?.stop.abort();
    this.running = undefined;
    if (this.store.getState().share !== undefined) this.store.setState({ share: undefined });
  }
}
