// The workbench: the open recordings, and a rig for each instrument that has been visited. It is made by one function
// from a worker, storage and a clock, so a test can make one on the worker's real `Session`.

import { createStore } from "zustand";
import type { Exhibit, Mode } from "./exhibit.ts";
import type { Experiment } from "./experiment.ts";
import { followExploring } from "./explore/link.ts";
import { Events } from "./feed.ts";
import { Guide } from "./guide.ts";
import { hashOf, parseRoute, type Route } from "./link-format.ts";
import { asksForSetUp, followLink, routeOf } from "./links.ts";
import { Messages } from "./messages.ts";
import { type OpenRecording, Recordings } from "./recordings.ts";
import { recoverFromDeaths } from "./recovery.ts";
import { type Behaviour, Rig } from "./rig/rig.ts";
import type { Services } from "./rig/services.ts";
import { SavedWork, type WorkStorage } from "./saved-work.ts";
import { Shelf } from "./shelf.ts";
import { say } from "./text/index.ts";
import { recordingsToSave } from "./work-to-save.ts";
import { type Spawn, WorkerClient } from "./worker-client.ts";

export interface Surroundings<Panel extends Behaviour> extends Pick<Services, "clock" | "download" | "confirm"> {
  readonly spawn: Spawn;
  readonly cores: number;
  readonly mode: Mode;
  /** Each instrument's panel by its name, loaded on demand. */
  readonly panels: Readonly<Record<string, { load(): Promise<Panel> }>>;
  readonly manifestUrl: string;
  /** It may throw, where the browser blocks storage. */
  storage(): WorkStorage;
}

interface WorkbenchState<Panel> {
  readonly page: { readonly panel: Panel; readonly rig: Rig } | "gallery" | "loading";
  /** An experiment has a rig of its own, so that it disturbs nothing. */
  readonly guide: Guide | undefined;
  /** Why the first panel could not be loaded. */
  readonly fault?: unknown;
}

/** Browsers limit how often the address may change, so it follows a turning knob once that rests. */
const SETTLE_MS = 250;
/** Sweeps leave one core to the page and the knobs. */
const poolSizeFor = (cores: number) => Math.min(4, Math.max(1, cores - 1));

export class Workbench<Panel extends Behaviour = Behaviour> {
  readonly store = createStore<WorkbenchState<Panel>>(() => ({ page: "loading", guide: undefined }));
  readonly exhibit = createStore<Exhibit>(() => ({ attracting: false }));
  /** Fires with the link of what is on screen once that has been saved, and with the address that it is to replace. */
  readonly links = new Events<{ readonly link: string; readonly address: string }>();
  /** The address that was last visited or mirrored. None while a visit is under way. */
  address: string | undefined;
  readonly services: Services;
  private readonly rigs = new Map<string, Rig>();
  private trial: Rig | undefined;
  private visits = 0;
  /** A link that is still being followed, by its instrument. It is saved, so that a reload follows it too. */
  private following: Readonly<Record<string, string>> = {};
  private loading: Promise<unknown> | undefined;
  private lastRig = 0;
  private stopSettling: (() => void) | undefined;

  constructor(private readonly surroundings: Surroundings<Panel>) {
    const { clock, spawn, mode, storage, manifestUrl, download } = surroundings;
    const worker = new WorkerClient(spawn);
    const pool = Array.from({ length: poolSizeFor(surroundings.cores) }, () => new WorkerClient(spawn));
    // A kiosk's next visitor is someone else, and frames in one tab would share their storage.
    const saved = new SavedWork(mode === "page" ? storage : () => undefined);
    const [messages, recordings, shelf] = [new Messages(clock), new Recordings(worker, saved), new Shelf(manifestUrl)];
    const confirm: Services["confirm"] = (question) => mode === "kiosk" || surroundings.confirm(question);
    this.services = { mode, clock, worker, pool, messages, recordings, shelf, saved, download, confirm };
    recoverFromDeaths(this.services, () => this.allRigs);
    for (const store of [this.store, recordings.store, saved.store]) store.subscribe(this.saveSoon);
  }

  /** The rig on screen. */
  get rig(): Rig | undefined {
    const { page } = this.store.getState();
    return typeof page === "object" ? page.rig : undefined;
  }

  /** Whether closing the page would lose an exam or a tape. */
  get isUnstored(): boolean {
    return this.surroundings.mode !== "kiosk" && this.allRigs.some((rig) => rig.isUnstored);
  }

  get route(): Route {
    const { guide } = this.store.getState();
    // An experiment makes its own set-up, from its first step.
    if (guide) return { instrument: guide.rig.instrument.name, experiment: guide.experiment.id, settings: [] };
    return this.rig ? routeOf(this.rig) : { instrument: "", settings: [] };
  }

  offers(name: string): boolean {
    return (
      Object.hasOwn(this.surroundings.panels, name) && (this.exhibit.getState().instruments?.includes(name) ?? true)
    );
  }

  /**
   * Goes where an address says. An instrument is found as it was left, unless the address asks for a set-up. One that
   * the workbench itself gave out earlier, as on going back or reloading, is `known` and asks for nothing new.
   */
  async visit(hash: string, known = false): Promise<void> {
    const turn = ++this.visits;
    this.address = undefined;
    const route = parseRoute(hash);
    const isNew = !known && route.experiment === undefined && asksForSetUp(route) && this.offers(route.instrument);
    this.following = isNew ? { [route.instrument]: hash } : {};
    await this.go(hash, known, () => turn === this.visits).catch((fault) => {
      // What is open must not be lost to a panel that cannot be fetched.
      if (this.allRigs.length === 0 || this.surroundings.mode === "kiosk") this.store.setState({ fault });
      else this.services.messages.tell("error", say("panel.unreachable"));
    });
    if (turn !== this.visits) return;
    this.address = hash;
    if (this.rig?.instrument.name === route.instrument) this.following = {};
    this.saveSoon();
  }

  /** Ends the experiment. The user's work comes back if there is any, and else the instrument stays as it now stands. */
  async leaveExperiment(): Promise<void> {
    const { trial } = this;
    if (!trial || !this.endExperiment() || this.rigs.get(trial.instrument.name) === trial) return;
    const [turn, hadRig] = [this.visits, this.rigs.has(trial.instrument.name)];
    await this.go(`#/${trial.instrument.name}`, true, () => turn === this.visits);
    if (hadRig) this.services.messages.tell("note", say("experiment.back"));
  }

  /** Files go to the instrument on screen, or to the one that is about to be. A study goes to its own. */
  async openFiles(files: readonly File[]): Promise<void> {
    if (files.length === 0) return;
    while (this.loading) await this.loading;
    await this.leaveExperiment();
    const name = this.trial ? undefined : await this.rig?.explore.intake.take(files);
    if (name === undefined) return;
    if (!this.offers(name)) return void this.services.messages.tell("error", say("study.instrument", { name }));
    const turn = this.visits;
    await this.go(`#/${name}`, true, () => turn === this.visits).catch(() =>
      this.services.messages.tell("error", say("panel.unreachable")),
    );
    if (this.rig?.instrument.name === name) await this.rig.explore.intake.take(files);
  }

  /** An instrument that had it plugged in goes to another of its group, to the recording before, or to its demo. */
  async close(recording: OpenRecording): Promise<void> {
    const { recordings, shelf } = this.services;
    if (!this.allRigs.every((rig) => rig.mayLose(recording, "closing"))) return;
    const emptied = this.allRigs.filter((rig) => rig.plugged?.recording === recording);
    const fellows = new Map(
      emptied.map(({ plugging, explore }) => [plugging, explore.group.neighbourOf(recording.id)]),
    );
    for (const rig of this.allRigs) rig.forget(recording);
    recordings.close(recording);
    for (const { plugging, opening, instrument } of emptied) {
      const other = fellows.get(plugging) ?? recordings.list.findLast((each) => plugging.configurationOf(each));
      const [demo] = shelf.entriesFor(instrument.name);
      await (other ? opening.use(other) : demo && opening.openFromShelf(demo));
    }
  }

  /** For a kiosk's next visitor: every instrument is as new. */
  clear(): void {
    const rigs = this.allRigs;
    this.store.getState().guide?.stop();
    this.store.setState(({ page }) => ({ guide: undefined, page: page === "gallery" ? page : "loading" }));
    this.trial = undefined;
    this.rigs.clear();
    for (const rig of rigs) rig.dispose();
    this.services.recordings.closeAll();
    this.services.saved.clear();
  }

  save(): void {
    const { recordings, saved } = this.services;
    const links = [...this.rigs].flatMap(([name, rig]) => (rig.plugged ? [[name, hashOf(routeOf(rig))]] : []));
    const open = recordingsToSave(recordings, [...this.rigs.values()], saved);
    saved.save({ ...Object.fromEntries(links), ...this.following }, open);
  }

  private get allRigs(): Rig[] {
    return [...this.rigs.values(), ...(this.trial ? [this.trial] : [])];
  }

  private readonly saveSoon = (): void => {
    this.stopSettling?.();
    this.stopSettling = this.services.clock.after(SETTLE_MS, () => {
      this.save();
      const { rig, trial, address } = this;
      const isSetUp = trial ? this.store.getState().guide : rig?.plugged;
      if (isSetUp && address !== undefined) this.links.emit({ link: hashOf(this.route), address });
    });
  };

  private async go(hash: string, known: boolean, isLatest: () => boolean): Promise<void> {
    const { messages, saved } = this.services;
    const route = parseRoute(hash);
    const { instrument: name } = route;
    const { panel, noShelf } = await this.load(name);
    if (!isLatest() || !this.endExperiment()) return;
    if (!panel) {
      this.display("gallery");
      if (this.surroundings.mode === "kiosk") this.clear();
      if (name) messages.tell("warning", say("link.instrument", { name }));
      return;
    }
    const experiment = panel.experiments.list.find(({ id }) => id === route.experiment);
    const earlier = this.rigs.get(name);
    const rig = experiment ? this.create(panel) : (earlier ?? this.create(panel));
    if (experiment) this.trial = rig;
    else this.rigs.set(name, rig);
    const link = saved.linkOf(name);
    const resumes = (known && (earlier || link)) || !asksForSetUp(route);
    const reopened = this.reopenedFor(rig);
    let opened: Promise<void> | undefined;
    if (experiment) opened = this.begin(rig, experiment);
    else if (!resumes) opened = followLink(rig, route);
    else if (reopened) opened = rig.opening.use(reopened);
    else if (!rig.plugged && !rig.opening.isBusy) opened = followLink(rig, link ? parseRoute(link) : route);
    // An address that asks only for a face, or for what that shows, leaves the set-up as it is.
    const exploring =
      (resumes && !experiment && ((!known && route.exploring) || (reopened && link && parseRoute(link).exploring))) ||
      undefined;
    this.display({ panel, rig });
    if (noShelf) messages.report(noShelf);
    await opened;
    if (isLatest()) followExploring(rig, exploring);
    if (isLatest() && route.experiment !== undefined && !experiment) {
      messages.tell("warning", say("link.experiment", { name: route.experiment }));
    }
  }

  private async load(name: string): Promise<{ panel?: Panel; noShelf?: unknown }> {
    if (!this.offers(name)) return {};
    const both = Promise.all([
      this.surroundings.panels[name].load(),
      this.services.shelf.load().catch((error) => error),
    ]);
    // It ends a turn of the clock later, by when the panel is on screen.
    const loading: Promise<unknown> = both
      .catch(() => {})
      .then(() => new Promise<void>((resolve) => this.services.clock.after(0, resolve)))
      .then(() => {
        if (this.loading === loading) this.loading = undefined;
      });
    this.loading = loading;
    const [panel, noShelf] = await both;
    return { panel, noShelf };
  }

  /** A file that was on this instrument before a reload, and has since been reopened on another. */
  private reopenedFor({ instrument, plugging }: Rig): OpenRecording | undefined {
    const { recordings, saved } = this.services;
    if (plugging.own.length > 0) return undefined;
    return recordings.list.find(({ id }) => saved.resumedAs(id)?.uses[instrument.name]?.plugged);
  }

  private create(panel: Panel): Rig {
    const rig = new Rig(panel, this.services, ++this.lastRig);
    const { choices, pin, group } = rig.explore;
    for (const store of [rig.plugging.store, rig.opening.store, choices, pin.store, group.changes])
      store.subscribe(this.saveSoon);
    return rig;
  }

  private display(page: WorkbenchState<Panel>["page"]): void {
    const [left, next] = [this.rig, typeof page === "object" ? page.rig : undefined];
    if (next && next === left) return;
    left?.setInView(false);
    this.services.messages.dismiss();
    next?.setInView(true);
    this.store.setState({ page });
  }

  private async begin(rig: Rig, experiment: Experiment): Promise<void> {
    await followLink(rig, { instrument: rig.instrument.name, signal: experiment.signal, settings: [] });
    if (this.trial !== rig) return;
    if (rig.plugged?.recording.shelf?.id !== experiment.signal) return this.leaveExperiment();
    const guide = new Guide(rig, experiment, () => void this.leaveExperiment());
    this.store.setState({ guide });
    void guide.goToStep(0);
  }

  /** Keeps either the experiment's rig or the user's. Returns false if the user would rather stay. */
  private endExperiment(): boolean {
    const { trial } = this;
    if (!trial) return true;
    const { name } = trial.instrument;
    const [earlier, link] = [this.rigs.get(name), this.services.saved.linkOf(name)];
    const hasWork = earlier ? earlier.hasWork : link !== undefined && parseRoute(link).settings.length > 0;
    if (hasWork && trial.isUnstored && !this.services.confirm(say("experiment.unstored"))) return false;
    this.store.getState().guide?.stop();
    this.store.setState({ guide: undefined });
    this.trial = undefined;
    (hasWork ? trial : earlier)?.dispose();
    if (hasWork) return true;
    trial.takeAsUntouched();
    this.rigs.set(name, trial);
    return true;
  }
}

export const createWorkbench = <Panel extends Behaviour>(surroundings: Surroundings<Panel>) =>
  new Workbench(surroundings);
