// The recordings that are open. They belong to the workbench, so any instrument can take any of them.

import { createStore } from "zustand";
import type { BuiltIn } from "../engine/built-ins/index.ts";
import type { Answers, RecordingEvent } from "../engine/formats/recording.ts";
import type { Addition } from "../engine/formats/scoring/index.ts";
import type { ShelfEntry } from "../engine/formats/shelf.ts";
import { type Expert, NO_EXPERT } from "../engine/instrument.ts";
import type { Notice } from "../engine/notice.ts";
import { translate } from "../text/catalogue.ts";
import { folderOf, isBuiltIn, isFile, mayBeOneFolder, nameOf, type Origin, type Summary } from "../worker/opened.ts";
import type { SavedWork } from "./saved-work.ts";
import { titleOf } from "./shelf.ts";
import { say } from "./text/index.ts";
import type { JobOptions, WorkerClient } from "./worker-client.ts";

/** A scoring or event file that goes with a recording. */
export interface Added {
  readonly addition: Addition;
  /** Added to its times to give the recording's. */
  readonly offsetS: number;
  readonly warnings: readonly Notice[];
}

export const warningsOf = ({ addition, warnings }: Added): Notice[] => [...addition.warnings, ...warnings];

const shifted = <Timed extends { onsetS: number }>(items: readonly Timed[], byS: number): Timed[] =>
  items.map((item) => ({ ...item, onsetS: item.onsetS + byS }));

/** What some files say, in the recording's time: all their events, and the scoring that was added last. */
export function expertOfAdded(added: readonly Added[]): Expert {
  if (added.length === 0) return NO_EXPERT;
  const scored = added.findLast(({ addition }) => addition.scoring.length > 0);
  return {
    scoring: scored ? shifted(scored.addition.scoring, scored.offsetS) : [],
    events: added.flatMap(({ addition, offsetS }) => shifted(addition.events, offsetS)),
  };
}

/** All that is needed to open a recording, also in a new worker. */
export interface Provenance {
  readonly origins: readonly Origin[];
  readonly answers: Answers;
  readonly shelf?: ShelfEntry;
}

interface Marks {
  readonly added: readonly Added[];
  /** `expertOfAdded` of those. It keeps its identity until they change. */
  readonly expert: Expert;
  /** The recording's own annotations, once they have been read. */
  readonly events: readonly RecordingEvent[] | undefined;
}

export class OpenRecording implements Provenance {
  readonly marks = createStore<Marks>(() => ({ added: [], expert: NO_EXPERT, events: undefined }));
  readonly origins: readonly Origin[];
  readonly answers: Answers;
  readonly shelf: ShelfEntry | undefined;
  readonly builtIn: BuiltIn | undefined;
  /** A demo is synthetic. Any other recording is someone's own: its work is kept, and no demo's mixes with it. */
  readonly isDemo: boolean;
  /** While a take is still coming in, how much of it the worker has. */
  heardS: number | undefined;
  private reopening: Promise<number> | undefined;

  constructor(
    private readonly worker: WorkerClient,
    readonly id: number,
    { origins, answers, shelf }: Provenance,
    readonly summary: Summary,
    private handle: number | undefined,
    private readonly beside: readonly string[],
  ) {
    [this.origins, this.answers, this.shelf, this.builtIn] = [origins, answers, shelf, origins.find(isBuiltIn)];
    this.isDemo = this.builtIn ? this.builtIn.kind !== "microphone" : shelf?.synthetic === true;
  }

  /** Its name on screen. */
  get title(): string {
    return this.shelf ? titleOf(this.shelf) : this.summary.name;
  }

  /** It was dropped or chosen, and is neither on the shelf nor built in. */
  get isFile(): boolean {
    return !this.shelf && !this.builtIn;
  }

  /** Whether it belongs on the user's list. The shelf has a list of its own. */
  get isListed(): boolean {
    return !this.isDemo && !this.shelf;
  }

  /** Whether play goes round again at its end. */
  get loops(): boolean {
    return this.shelf?.loop ?? (this.builtIn !== undefined && this.isDemo);
  }

  /** What it is made of, without any scoring that came with that. */
  get sources(): Origin[] {
    return this.origins.filter((origin) => !this.beside.includes(nameOf(origin)));
  }

  get files(): File[] {
    return this.sources.filter(isFile);
  }

  /** Its handle in the worker, which opens it again if it has been let go or has died with another. */
  inWorker({ priority, onProgress }: JobOptions): Promise<number> {
    if (this.worker.holds(this.handle)) return Promise.resolve(this.handle);
    // Several jobs may wait for this, so none of them can cancel it.
    this.reopening ??= this.worker
      .call((session, job) => session.open(job, this.origins, this.answers), { priority, onProgress })
      .then(({ handle }) => {
        this.handle = handle;
        return handle;
      })
      .finally(() => {
        this.reopening = undefined;
      });
    return this.reopening;
  }

  /** Its own annotations. Reading them takes a pass over a long file, once. */
  async events(options: JobOptions): Promise<readonly RecordingEvent[]> {
    const known = this.marks.getState().events;
    if (known) return known;
    const handle = await this.inWorker(options);
    const events = await this.worker.call((session, job) => session.events(job, handle), options);
    this.marks.setState({ events });
    return events;
  }

  setAdded(added: readonly Added[]): void {
    if (added !== this.marks.getState().added) this.marks.setState({ added, expert: expertOfAdded(added) });
  }

  /** Frees the worker's side of it until that is needed again. */
  release(): void {
    this.worker.release(this.handle);
    this.handle = undefined;
  }
}

const stampOf = ({ name, size, lastModified }: File) => `${name} ${size} ${lastModified}`;
const sameFile = (a: File, b: File) => stampOf(a) === stampOf(b) && mayBeOneFolder(folderOf(a), folderOf(b));

export class Recordings {
  /** The user's own, oldest first. */
  readonly store = createStore<{ list: readonly OpenRecording[] }>(() => ({ list: [] }));
  private readonly shelved = new Map<string, OpenRecording>();
  /** An instrument's memory may outlast a recording, so what each was called is kept. */
  private readonly names = new Map<number, { title(): string; source(): string; number?: number }>();
  /** What each scoring or event file was read from. It has answers of its own if it came without its recording. */
  readonly additions = new WeakMap<Addition, { readonly origin: Origin; readonly answers?: Answers }>();
  private lastId = 0;

  constructor(
    private readonly worker: WorkerClient,
    private readonly saved: Pick<SavedWork, "numberFor">,
  ) {}

  get list(): readonly OpenRecording[] {
    return this.store.getState().list;
  }

  /** Reads what some files are. A recording among them is on no list until it is kept. With `id`, it stands for that one. */
  async read(provenance: Provenance, options: JobOptions, id?: number) {
    const { origins, answers } = provenance;
    const { handle, summary, ...rest } = await this.worker.call(
      (session, job) => session.open(job, origins, answers),
      options,
    );
    for (const addition of rest.additions) {
      const origin = origins.find((each) => nameOf(each) === addition.name);
      if (origin) this.additions.set(addition, { origin, answers: summary ? undefined : answers });
    }
    const beside = rest.additions.map(({ name }) => name).filter((name) => name !== summary?.name);
    const recording =
      summary && new OpenRecording(this.worker, id ?? ++this.lastId, provenance, summary, handle, beside);
    return { recording, ...rest };
  }

  keep(recording: OpenRecording): void {
    const { id, shelf } = recording;
    if (!this.names.has(id)) this.names.set(id, this.namesOf(recording));
    if (shelf) this.shelved.set(shelf.id, recording);
    if (!recording.isListed || this.list.includes(recording)) return;
    const earlier = this.list.find((each) => each.id === id);
    earlier?.release();
    this.store.setState({
      list: earlier ? this.list.map((each) => (each === earlier ? recording : each)) : [...this.list, recording],
    });
  }

  close(recording: OpenRecording): void {
    recording.release();
    this.store.setState({ list: this.list.filter((each) => each !== recording) });
  }

  closeAll(): void {
    for (const recording of [...this.list, ...this.shelved.values()]) recording.release();
    for (const kept of [this.shelved, this.names]) kept.clear();
    this.store.setState({ list: [] });
  }

  /** What now stands for a recording: a take that has ended is another value than it was while it came in. */
  latest(recording: OpenRecording): OpenRecording {
    return this.list.find(({ id }) => id === recording.id) ?? recording;
  }

  fromShelf({ id }: ShelfEntry): OpenRecording | undefined {
    return this.shelved.get(id);
  }

  /** The open recording that was read in the same way from the very same files. */
  twinOf(recording: OpenRecording): OpenRecording | undefined {
    const own = recording.files;
    return this.list.find(
      ({ files, summary, answers }) =>
        own.length > 0 &&
        own.every((each) => files.some((file) => sameFile(file, each))) &&
        JSON.stringify([summary, answers]) === JSON.stringify([recording.summary, recording.answers]),
    );
  }

  /** A recording's name on screen. */
  titleOf(id: number | undefined): string {
    return this.names.get(id ?? 0)?.title() ?? "";
  }

  /** Its name in an export, which says if it is synthetic. A file's name may be a patient's, so that has a number. */
  sourceOf(id: number | undefined): string {
    return this.names.get(id ?? 0)?.source() ?? "";
  }

  numberOf(id: number): number {
    return this.names.get(id)?.number ?? 0;
  }

  /** They are worded when asked for, since the language may change. */
  private namesOf({ shelf, isDemo, files, summary: { name } }: OpenRecording) {
    const plain = () => (shelf ? titleOf(shelf) : name);
    const synthetic = () => translate(say("source.synthetic", { title: plain() }));
    if (isDemo) return { title: synthetic, source: synthetic };
    const number = this.saved.numberFor(files);
    return { number, title: plain, source: () => translate(say("source.own", { number })) };
  }
}
