// A set-up that is kept for comparison, and its run on whichever recording is open.

import { createStore } from "zustand";
import type { Instrument, Kinds } from "../../engine/instrument.ts";
import { type Run, type RunKey, sameResult } from "../../engine/run/runner.ts";
import type { Settings } from "../../engine/settings.ts";
import type { OpenRecording } from "../recordings.ts";
import type { Analysis } from "../rig/analysis.ts";
import type { Configuration, Plugging } from "../rig/plugging.ts";
import type { Services } from "../rig/services.ts";
import { admitted } from "../rig/usual.ts";
import { WorkerDied } from "../worker-client.ts";
import type { Pin } from "./model.ts";

interface Target {
  readonly recording: OpenRecording;
  readonly key: RunKey;
}

export class Pinning {
  readonly store = createStore<{ pin: Pin | undefined }>(() => ({ pin: undefined }));
  /** The pinned settings, and for each recording that has been open since, those that are its own. */
  private kept:
    | { readonly settings: Settings; readonly own: Map<number, Settings>; readonly resumes: boolean }
    | undefined;
  private made: (Target & { readonly stop?: AbortController }) | undefined;

  constructor(
    private readonly instrument: Instrument,
    private readonly plugging: Plugging,
    private readonly analysis: Analysis<Kinds>,
    private readonly services: Services,
    private readonly isShown: () => boolean,
  ) {}

  keep(): void {
    this.set(this.plugging.store.getState().settings);
  }

  /** The knobs go to the pinned settings, as one step, and the present ones are pinned. */
  swap(): void {
    const { pin } = this.store.getState();
    if (!pin) return;
    const { recording } = this.plugging.present ?? {};
    const others = [...(this.kept?.own ?? [])].filter(([id]) => id !== recording?.id);
    this.keep();
    for (const [id, own] of others) this.kept?.own.set(id, own);
    this.plugging.change(pin.settings);
  }

  clear(): void {
    this.set(undefined);
  }

  /**
   * Pins settings whose levels and times are those of the open recording. Another recording has its own as they stand
   * when it is next opened, or with `resumes` as they were pinned before the reload.
   */
  set(settings: Settings | undefined, resumes = false): void {
    const { recording } = this.plugging.present ?? {};
    this.kept = settings && { settings, own: new Map(), resumes };
    if (settings && recording && !this.ownOf(recording)) this.setOwn(recording, settings);
    this.update();
  }

  /** A recording's own settings at the pin, if it has been given any. */
  ownOf(recording: OpenRecording): Settings | undefined {
    const { kept, instrument, services } = this;
    const saved = kept?.resumes ? services.saved.of(recording)?.uses[instrument.name]?.pinned : undefined;
    return kept?.own.get(recording.id) ?? (saved && admitted(instrument, {}, Object.entries(saved), () => {}));
  }

  setOwn({ id }: OpenRecording, settings: Settings): void {
    this.kept?.own.set(id, this.plugging.ownOf(settings));
  }

  /** Follows the recording, its selection and its scoring. A run of other samples is dropped at once. */
  update(): void {
    const { present } = this.plugging;
    const settings = present ? this.settingsFor(present) : this.kept?.settings;
    if (!present || !settings) {
      this.dispose();
      this.show(settings, undefined);
      return;
    }
    const { recording, selection } = present;
    const added = recording.marks.getState().expert;
    const key = { instrument: this.instrument.name, recording: recording.id, selection, settings, added };
    const isOfKey = (other: RunKey) => sameResult(this.instrument.settings, other, key);
    if (this.made?.recording === recording && isOfKey(this.made.key)) {
      this.show(settings, this.store.getState().pin?.run);
      return;
    }
    this.dispose();
    const latest = this.analysis.store.getState().run;
    const run = latest && isOfKey(latest.key) ? { ...latest, key } : undefined;
    if (run) this.made = { recording, key };
    else if (this.isShown() && this.plugging.store.getState().ready && recording.heardS === undefined) {
      void this.make({ recording, key });
    }
    this.show(settings, run);
  }

  dispose(): void {
    this.made?.stop?.abort();
    this.made = undefined;
  }

  private settingsFor({ recording, settings }: Configuration): Settings | undefined {
    if (!this.kept) return undefined;
    const own = { ...this.plugging.ownOf(settings), ...this.ownOf(recording) };
    this.setOwn(recording, own);
    const placed = [...this.plugging.placed].map((name) => [name, settings[name]]);
    return { ...this.kept.settings, ...own, ...Object.fromEntries(placed) };
  }

  private show(settings: Settings | undefined, run: Run | undefined): void {
    const { pin } = this.store.getState();
    if (pin?.run === run && JSON.stringify(pin?.settings) === JSON.stringify(settings)) return;
    this.store.setState({ pin: settings && { settings, run } });
  }

  /** It has a connection of its own, so that the knobs keep their pass. */
  private async make({ recording, key }: Target): Promise<void> {
    const { worker, messages } = this.services;
    const { instrument, selection, settings, added } = key;
    const stop = new AbortController();
    const options = { priority: "background", signal: stop.signal } as const;
    this.made = { recording, key, stop };
    try {
      const handle = await recording.inWorker(options);
      const request = {
        recording: handle,
        number: recording.id,
        instrument,
        selection,
        settings,
        events: added.events,
      };
      const { connection } = await worker.call((session, job) => session.connect(job, request), options);
      const answer = await worker
        .call((session, job) => session.run(job, connection, settings, added), options)
        .finally(() => worker.release(connection));
      if (!stop.signal.aborted) this.show(this.store.getState().pin?.settings, { ...answer, key });
    } catch (error) {
      if (stop.signal.aborted) return;
      // It is made again once the recording is connected in a new worker.
      if (error instanceof WorkerDied) this.made = undefined;
      messages.report(error);
    }
  }
}
