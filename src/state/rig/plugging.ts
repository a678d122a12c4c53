// What one instrument is set to: its recording, the selection of it and the settings. The three change together or not
// at all, so a failure or a cancellation at any moment leaves them as they were.

import { createStore } from "zustand";
import type { SignalInfo, Stretch } from "../../engine/formats/recording.ts";
import type { Expert, Instrument } from "../../engine/instrument.ts";
import { type Selection, sameSelection } from "../../engine/run/selection.ts";
import { affectedBy, defaultsOf, parseSetting, type Settings, steady } from "../../engine/settings.ts";
import { Cancelled } from "../../worker/jobs.ts";
import type { Tempo } from "../../worker/player.ts";
import { Events } from "../feed.ts";
import type { Task } from "../messages.ts";
import { type Added, expertOfAdded, type OpenRecording } from "../recordings.ts";
import { say } from "../text/index.ts";
import { History } from "./history.ts";
import type { Services } from "./services.ts";

export interface Configuration {
  readonly recording: OpenRecording;
  readonly selection: Selection;
  readonly settings: Settings;
}

/** What is connected to the instrument. */
export interface Plugged {
  readonly recording: OpenRecording;
  readonly selection: Selection;
  readonly signal: SignalInfo;
  readonly stretch: Stretch;
  /** Its handle in the worker, and the added events that it was made with. */
  readonly connection: number;
  readonly events: Expert["events"];
}

/** How the tape stands once a recording is plugged in. What is left out stays as it last was on that recording. */
export interface Place {
  readonly atS?: number;
  readonly tempo?: Tempo;
  readonly playing?: boolean;
}

export interface PlugOptions extends Place {
  /** The task that this is part of. Without one it has its own. */
  readonly task?: Task;
  /** New scoring and event files for the recording. */
  readonly added?: readonly Added[];
  /** Steps through the history that lead there, or `none` for a change that is not the user's. Else it is a new step. */
  readonly steps?: number | "none";
}

export type Changes = Readonly<Partial<Settings>>;

interface Pending {
  to: Configuration;
  readonly steps: PlugOptions["steps"];
  cancel(): void;
  ended?: Promise<unknown>;
}

/** How a recording stands that is not plugged in, with its connection if that is kept. */
interface Aside extends Omit<Configuration, "recording"> {
  readonly plugged?: Plugged;
}

const namesEvents = ({ sync, second }: Selection) => [sync, second].some((track) => track && "event" in track);

export class Plugging {
  /** `ready` is false from the worker's death until the recording is connected in a new one. */
  readonly store;
  /** A step that changed the recording's scoring and event files holds them too. */
  readonly history: History<Configuration & Pick<PlugOptions, "added">>;
  /** Fires when the connection has changed, after the store. */
  readonly replugged = new Events<{ readonly before: Plugged | undefined; readonly place: Place }>();
  /** How each of the user's recordings stood when another took its place, by its id. */
  private readonly aside = new Map<number, Aside>();
  /** The settings that the instrument has set by itself for one recording, such as its page of a memory. */
  readonly placed = new Set<string>();
  private pending: Pending | undefined;

  constructor(
    private readonly instrument: Instrument,
    private readonly services: Services,
    private readonly mayReselect: (recording: OpenRecording) => boolean,
    /** The settings of a recording's group, if it is in one. */
    private readonly sharedBy: (recording: OpenRecording) => Settings | undefined,
  ) {
    const settings = steady(defaultsOf(instrument.settings) as Settings);
    this.store = createStore(() => ({ settings, plugged: undefined as Plugged | undefined, ready: false }));
    this.history = new History(services.clock);
  }

  get present(): Configuration | undefined {
    const { plugged, settings } = this.store.getState();
    return plugged && { recording: plugged.recording, selection: plugged.selection, settings };
  }

  /** The same, with any change to it that is still under way. */
  get wanted(): Configuration | undefined {
    const { pending, present } = this;
    return pending?.to.recording === present?.recording ? pending?.to : present;
  }

  get isBusy(): boolean {
    return this.pending !== undefined;
  }

  /** The ids of the user's recordings that have been on this instrument, and are still open. */
  get own(): number[] {
    const { recording } = this.present ?? {};
    return [...this.aside.keys(), ...(recording?.isDemo === false ? [recording.id] : [])];
  }

  /** How a recording stands on this instrument, or last stood if it is the user's. */
  configurationOf(recording: OpenRecording): Configuration | undefined {
    if (this.present?.recording.id === recording.id) return { ...this.present, recording };
    const kept = this.aside.get(recording.id);
    if (!kept) return undefined;
    const { selection, settings } = kept;
    return { recording, selection, settings: { ...settings, ...this.sharedBy(recording), ...this.ownOf(settings) } };
  }

  /** Those of some settings that belong to one recording, also in a group. */
  ownOf(settings: Settings): Settings {
    const declared = this.instrument.settings;
    const isOwn = (name: string) => declared[name].default === "auto" || this.placed.has(name);
    return Object.fromEntries(Object.entries(settings).filter(([name]) => isOwn(name)));
  }

  /** Says how a recording that is not plugged in is to stand. */
  setAside({ recording, selection, settings }: Configuration): void {
    const kept = this.aside.get(recording.id);
    if (kept && !sameSelection(kept.selection, selection) && !this.mayReselect(recording)) return;
    this.aside.set(recording.id, { ...kept, selection, settings });
  }

  /** Lets go of the connection of a recording that is not plugged in. */
  disconnect({ id }: OpenRecording): void {
    const kept = this.aside.get(id);
    this.services.worker.release(kept?.plugged?.connection);
    if (kept) this.aside.set(id, { ...kept, plugged: undefined });
  }

  /** Changes settings together. If one is not admitted, it throws a UserError and changes none. Only the user's changes are steps to undo. */
  change(changes: Changes, byUser = true): void {
    const { settings } = this.store.getState();
    const parsed = this.parse(changes);
    const names = Object.keys(parsed).filter((name) => settings[name] !== parsed[name]);
    const { pending, present } = this;
    if (pending) pending.to = { ...pending.to, settings: { ...pending.to.settings, ...parsed } };
    if (names.length === 0) return;
    if (typeof pending?.steps === "number") this.cancel();
    if (!byUser) for (const name of names) this.placed.add(name);
    if (present && byUser) this.history.note(present, names.join());
    this.store.setState({ settings: steady({ ...settings, ...parsed }) });
  }

  /** Changes the channel, the sync or the stretch, on top of any such change that is still under way. */
  async reselect(changes: Partial<Selection>, settings: Changes = {}, options?: PlugOptions): Promise<void> {
    const from = this.wanted;
    if (!from) return;
    const selection = { ...from.selection, ...changes };
    await this.plug({ ...from, selection, settings: { ...from.settings, ...this.parse(settings) } }, options);
  }

  /** It takes the place of any change that is under way, and is done at once unless it needs a new connection. */
  async plug(to: Configuration, options: PlugOptions = {}): Promise<void> {
    const now = this.configurationOf(to.recording);
    if (now && !sameSelection(now.selection, to.selection) && !this.mayReselect(to.recording)) throw new Cancelled();
    this.cancel();
    const { task, added, atS } = options;
    const events = (added ? expertOfAdded(added) : to.recording.marks.getState().expert).events;
    const kept = atS === undefined ? this.connected(to, events) : undefined;
    if (kept) return this.commit(kept, to.settings, options);
    const connect = (within: Task) => this.connect(to, events, options, within);
    const title = say("open.reading", { name: to.recording.title });
    await (task ? connect(task) : this.services.messages.task(title, connect));
  }

  /** Connects anew without the user's word: always with `force`, else only if the connection no longer serves. */
  async reconnect(force = false): Promise<void> {
    const { present, pending } = this;
    if (!present || pending) return;
    const { events } = present.recording.marks.getState().expert;
    if (!force && this.connected(present, events)) return;
    const title = say("open.reading", { name: present.recording.title });
    await this.services.messages.task(title, (task) => this.connect(present, events, { steps: "none" }, task));
  }

  /** Undo goes one step back and redo one ahead. Undo first calls off a change that has not yet come through. */
  async travel(by: 1 | -1): Promise<void> {
    const { pending, present } = this;
    if (pending && pending.steps === undefined) return by < 0 ? this.cancel() : undefined;
    const steps = (typeof pending?.steps === "number" ? pending.steps : 0) + by;
    const to = present && this.history.at(steps, present);
    if (!to) return;
    const { added, recording, ...rest } = to;
    await this.plug({ ...rest, recording: this.services.recordings.latest(recording) }, { steps, added });
  }

  /** Waits until no change is under way, however each ends. */
  async settled(): Promise<void> {
    while (this.pending) await this.pending.ended;
  }

  loseWorker(): void {
    this.store.setState({ ready: false });
  }

  /** Forgets a recording that the user has closed. If it was plugged in, nothing is. */
  forget({ id }: OpenRecording): void {
    const { plugged } = this.store.getState();
    if (this.pending?.to.recording.id === id) this.cancel();
    this.services.worker.release(this.aside.get(id)?.plugged?.connection);
    this.aside.delete(id);
    this.history.forget(({ recording }) => recording.id === id);
    if (plugged?.recording.id !== id) return;
    this.services.worker.release(plugged.connection);
    this.store.setState({ plugged: undefined, ready: false });
  }

  dispose(): void {
    this.cancel();
    const { plugged } = this.store.getState();
    for (const each of [plugged, ...[...this.aside.values()].map((kept) => kept.plugged)]) {
      this.services.worker.release(each?.connection);
    }
    if (plugged?.recording.isDemo) plugged.recording.release();
    this.loseWorker();
  }

  private cancel(): void {
    this.pending?.cancel();
    this.pending = undefined;
  }

  private parse(changes: Changes): Settings {
    const parsed = Object.entries(changes).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, parseSetting(this.instrument.settings, name, value)] as const],
    );
    return Object.fromEntries(parsed);
  }

  /** A connection that the worker still has for this configuration. */
  private connected({ recording, selection }: Configuration, events: Expert["events"]): Plugged | undefined {
    return [this.store.getState().plugged, this.aside.get(recording.id)?.plugged].find(
      (each) =>
        each?.recording === recording &&
        sameSelection(each.selection, selection) &&
        this.services.worker.holds(each.connection) &&
        (each.events === events || !namesEvents(selection)),
    );
  }

  private connect(to: Configuration, events: Expert["events"], options: PlugOptions, task: Task): Promise<void> {
    const pending: Pending = { to, steps: options.steps, cancel: task.cancel };
    const { recording, selection, settings } = to;
    const { worker } = this.services;
    const work = async () => {
      try {
        const handle = await recording.inWorker(task);
        const request = { number: recording.id, instrument: this.instrument.name, selection, settings, events };
        const made = await worker.call((session, job) => session.connect(job, { ...request, recording: handle }), task);
        if (task.signal.aborted) {
          worker.release(made.connection);
          throw new Cancelled();
        }
        this.pending = undefined;
        this.commit({ recording, selection, events, ...made }, pending.to.settings, options);
      } finally {
        if (this.pending === pending) this.pending = undefined;
      }
    };
    this.pending = pending;
    const done = work();
    pending.ended = done.catch(() => {});
    return done;
  }

  private commit(plugged: Plugged, settings: Settings, { added, steps, ...place }: PlugOptions): void {
    const { present } = this;
    const before = this.store.getState();
    const turned = affectedBy(this.instrument.settings, before.settings, settings) !== undefined;
    const moved = present?.recording !== plugged.recording || !sameSelection(present.selection, plugged.selection);
    const had = present?.recording === plugged.recording ? plugged.recording.marks.getState().added : undefined;
    const scored = added && had && added !== had;
    const left = present && (scored ? { ...present, added: had } : present);
    if (left && typeof steps === "number") this.history.move(steps, left);
    else if (left && steps === undefined && (turned || moved || scored)) this.history.note(left);
    if (before.plugged !== plugged) this.leave(before.plugged, before.settings, plugged);
    this.services.recordings.keep(plugged.recording);
    if (added) plugged.recording.setAdded(added);
    this.store.setState({ plugged, settings: turned ? steady(settings) : before.settings, ready: true });
    if (before.plugged !== plugged) this.replugged.emit({ before: before.plugged, place });
  }

  /** The user's recording is put aside as it stands. A demo, and a connection that another replaces, are let go. */
  private leave(left: Plugged | undefined, settings: Settings, next: Plugged): void {
    const { worker } = this.services;
    const earlier = this.aside.get(next.recording.id)?.plugged;
    if (earlier !== next) worker.release(earlier?.connection);
    this.aside.delete(next.recording.id);
    if (!left) return;
    if (left.recording.isDemo && left.recording !== next.recording) left.recording.release();
    if (left.recording.isDemo || left.recording.id === next.recording.id) worker.release(left.connection);
    else {
      this.aside.set(left.recording.id, { plugged: left, selection: left.selection, settings });
      worker.send(left.connection, (session, handle) => session.rest(handle));
    }
  }
}
