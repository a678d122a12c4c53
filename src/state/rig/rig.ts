// One instrument on the workbench, with its recording, its settings, its memory and what its panel keeps.

import { createStore, type StoreApi } from "zustand";
import type { SignalInfo } from "../../engine/formats/recording.ts";
import type { Instrument, Kinds } from "../../engine/instrument.ts";
import type { Notice } from "../../engine/notice.ts";
import type { Run } from "../../engine/run/runner.ts";
import { type Selection, sameSelection } from "../../engine/run/selection.ts";
import { affectedBy } from "../../engine/settings.ts";
import { formatUnit } from "../../text/catalogue.ts";
import type { Experiments } from "../experiment.ts";
import { Explore } from "../explore/explore.ts";
import { allOf, type Source } from "../feed.ts";
import type { OpenRecording } from "../recordings.ts";
import { settingsOfShelf } from "../shelf.ts";
import { say } from "../text/index.ts";
import { Analysis } from "./analysis.ts";
import { Listening } from "./microphone.ts";
import { Opening } from "./opening.ts";
import { type Plugged, Plugging } from "./plugging.ts";
import type { Services } from "./services.ts";
import { type Shown, Transport } from "./transport.ts";
import { Usual } from "./usual.ts";

/** What a panel keeps outside its settings. */
export interface PanelState {
  /** The desk's open view. */
  readonly view: string;
}

export type Loss = "closing" | "reselecting";

/** How an instrument behaves on the workbench, whichever face shows it. */
export interface Behaviour<K extends Kinds = Kinds, S extends PanelState = PanelState> {
  readonly instrument: Instrument<K>;
  readonly state: S;
  readonly experiments: Experiments<K>;
  /** Its memory holds results of several recordings side by side, so the user's all play on one machine. */
  readonly sharesMemory?: boolean;
  /** The view that opens when the user brings a file. */
  readonly resultView?: S["view"];
  /** Changes to the settings for a signal of the user's that is new to it. They are made before its first run. */
  adapt?(signal: SignalInfo, settings: K["settings"]): Partial<K["settings"]>;
  /** Starts all that goes on by itself, for as long as the rig lasts. Returns how to stop it. */
  attach?(rig: Rig<K, S>): () => void;
  /** Whether it holds something that the user has made and stored nowhere. */
  isUnstored?(rig: Rig<K, S>): boolean;
  /** Whether some of that would go with a recording, or with its present selection. */
  wouldLose?(rig: Rig<K, S>, recording: OpenRecording, by: Loss): boolean;
}

export class Rig<K extends Kinds = Kinds, S extends PanelState = PanelState> {
  readonly instrument: Instrument;
  readonly plugging: Plugging;
  readonly usual: Usual;
  readonly opening: Opening;
  readonly listening: Listening;
  readonly transport: Transport<K>;
  readonly analysis: Analysis<K>;
  readonly explore: Explore;
  readonly panel: StoreApi<S>;
  /** Whether it is the one on screen. */
  readonly presence = createStore(() => ({ inView: false }));
  private readonly parts = new Map<unknown, unknown>();
  private readonly stop: () => void;
  private untouched: K["settings"] | undefined;
  private readingEvents: AbortController | undefined;

  constructor(
    private readonly behaviour: Behaviour<K, S>,
    readonly services: Services,
    /** It tells one rig from the next, also of the same instrument. */
    readonly id: number,
  ) {
    const instrument: Instrument = behaviour.instrument;
    const plugging = new Plugging(
      instrument,
      services,
      (recording) => this.mayLose(recording, "reselecting"),
      (recording) => this.explore.group.settingsOf(recording),
    );
    [this.instrument, this.plugging] = [instrument, plugging];
    this.usual = new Usual(instrument, behaviour.adapt);
    this.opening = new Opening(instrument, plugging, services, this.usual);
    this.listening = new Listening(plugging, this.opening, services);
    this.analysis = new Analysis(instrument, plugging, services, () => !this.isWhole && !this.explore.isShown);
    this.transport = new Transport(plugging, services, behaviour.sharesMemory);
    this.panel = createStore(() => behaviour.state);
    this.explore = new Explore(this);
    const { resultView } = behaviour;
    this.stop = allOf(
      plugging.store.subscribe(({ plugged, ready }, before) => {
        if (plugged?.recording !== before.plugged?.recording || ready !== before.ready) this.readEvents();
      }),
      // A note is about how things stood.
      plugging.replugged.subscribe(({ before }) => before && this.inView && services.messages.dismissNotes()),
      plugging.replugged.subscribe(({ before }) => before && this.rest(before.recording)),
      this.opening.ownFiles.subscribe(() => resultView && this.show(resultView)),
      behaviour.attach?.(this) ?? (() => {}),
    );
  }

  get settings(): K["settings"] {
    return this.plugging.store.getState().settings;
  }

  get plugged(): Plugged | undefined {
    return this.plugging.store.getState().plugged;
  }

  /** The unit of the signal that is plugged in, as it is shown. Blank if there is none. */
  get unit(): string {
    return formatUnit(this.plugged?.signal.unit ?? "");
  }

  get frames(): Source<K["frame"]> {
    return this.transport.frames;
  }

  /** The latest run on the present recording and selection, for the screen. It may be outdated. */
  get run(): Run<K> | undefined {
    return this.analysis.store.getState().run;
  }

  get playing(): boolean {
    return this.transport.store.getState().playing;
  }

  get isWhole(): boolean {
    return this.transport.store.getState().tempo === "whole";
  }

  get inView(): boolean {
    return this.presence.getState().inView;
  }

  get isUnstored(): boolean {
    return this.behaviour.isUnstored?.(this) ?? false;
  }

  /** Whether its selection is no longer the one that its recording opens with. */
  get isReselected(): boolean {
    const { present } = this.plugging;
    return (
      present !== undefined &&
      !sameSelection(present.selection, this.usual.selection(present.recording, present.settings))
    );
  }

  /** Whether the user has anything on it that they would miss. */
  get hasWork(): boolean {
    const { plugging, settings, untouched, instrument } = this;
    const usual = untouched ?? settingsOfShelf(instrument, this.plugged?.recording.shelf);
    const turned = affectedBy(instrument.settings, usual, settings) !== undefined;
    if (this.explore.pin.store.getState().pin) return true;
    return turned || plugging.own.length > 0 || this.isUnstored || plugging.history.store.getState().past.length > 0;
  }

  /** Asks the user, if there is anything to lose. */
  mayLose(recording: OpenRecording, by: Loss): boolean {
    if (!this.behaviour.wouldLose?.(this, recording, by)) return true;
    return this.services.confirm(say("tape.unstored", { name: recording.title }));
  }

  /** Says that the way it stands now is not the user's doing. */
  takeAsUntouched(): void {
    this.untouched = this.settings;
    this.plugging.history.forget();
  }

  /** What `make` gives for this rig, made once: a feed, say, or a part of the panel with a state of its own. */
  part<Part>(make: (rig: this) => Part): Part {
    if (!this.parts.has(make)) this.parts.set(make, make(this));
    return this.parts.get(make) as Part;
  }

  change(changes: Partial<K["settings"]>): void {
    this.plugging.change(changes);
  }

  /** Changes the selection, and some settings with it, as one step. The user is told if that fails. */
  reselect(changes: Partial<Selection>, settings?: Partial<K["settings"]>, atS?: number): Promise<void> {
    return this.plugging.reselect(changes, settings, { atS }).catch(this.report);
  }

  undo(): Promise<void> {
    return this.plugging.travel(-1).catch(this.report);
  }

  redo(): Promise<void> {
    return this.plugging.travel(1).catch(this.report);
  }

  /** It can be undone. */
  async reset(): Promise<void> {
    const { present } = this.plugging;
    if (present) await this.plugging.plug(this.usual.reset(present)).catch(this.report);
  }

  act(action: K["action"]): void {
    this.transport.act(action);
  }

  /** The frame that shows all that has been asked for, with `action` done last. It fails if the worker dies. */
  async currentFrame(action?: K["action"]): Promise<Shown<K>> {
    await this.plugging.settled();
    if (action !== undefined && this.plugging.store.getState().ready) this.act(action);
    return this.transport.nextFrame();
  }

  /** The run of the present recording, selection, settings and scoring. It waits for one that is still to be made. */
  currentRun(): Promise<Run<K>> {
    return this.services.messages.task(say("export.analysing"), (task) => this.analysis.current(task));
  }

  show(view: S["view"]): void {
    this.panel.setState({ view } as Partial<S>);
  }

  /** Files are named after the instrument and never after the recording, whose name may be a patient's. */
  save(name: string, contents: BlobPart, type = "application/octet-stream"): void {
    this.services.download(`${this.instrument.name}-${name}`, new Blob([contents], { type }));
  }

  note(notice: Notice): void {
    this.services.messages.tell("note", notice);
  }

  readonly report = (error: unknown): void => this.services.messages.report(error);

  setInView(inView: boolean): void {
    if (inView === this.inView) return;
    if (!inView) this.listening.end();
    this.presence.setState({ inView });
    this.transport.setInView(inView);
    this.analysis.setInView(inView);
    // Meanwhile the worker may have died, or the recording been given other events.
    if (inView) this.plugging.reconnect().catch(this.report);
  }

  loseWorker(): void {
    this.plugging.loseWorker();
    this.transport.loseWorker();
  }

  /** Lets go of a recording that the user has closed. */
  forget(recording: OpenRecording): void {
    if (this.opening.store.getState().draft?.recording === recording) this.opening.abandon();
    this.plugging.forget(recording);
    this.transport.forget(recording);
    this.explore.group.forget(recording);
  }

  dispose(): void {
    this.setInView(false);
    this.stop();
    this.opening.abandon();
    this.readingEvents?.abort();
    for (const slice of [this.explore, this.analysis, this.transport, this.plugging]) slice.dispose();
  }

  /** A group may be large, so the worker keeps nothing of a member that has been left, unless the user made it. */
  private rest(recording: OpenRecording): void {
    const isLeft = recording.id !== this.plugged?.recording.id;
    if (!isLeft || !this.explore.group.has(recording) || this.behaviour.wouldLose?.(this, recording, "reselecting"))
      return;
    if (!this.transport.rest(recording)) return;
    this.plugging.disconnect(recording);
    recording.release();
  }

  /** The overview marks the recording's annotations. Nothing waits for that. */
  private readEvents(): void {
    const { plugged, ready } = this.plugging.store.getState();
    this.readingEvents?.abort();
    this.readingEvents = new AbortController();
    if (ready)
      plugged?.recording.events({ priority: "background", signal: this.readingEvents.signal }).catch(this.report);
  }
}
