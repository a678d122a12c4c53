// From dropped files to a running instrument. It asks only when it must, and a failure changes nothing.

import { createStore } from "zustand";
import type { BuiltIn } from "../../engine/built-ins/index.ts";
import { type Question, QuestionError } from "../../engine/formats/question.ts";
import { type Addition, fitAddition } from "../../engine/formats/scoring/index.ts";
import type { ShelfEntry } from "../../engine/formats/shelf.ts";
import type { Instrument } from "../../engine/instrument.ts";
import { UserError } from "../../engine/notice.ts";
import type { Selection } from "../../engine/run/selection.ts";
import type { Settings } from "../../engine/settings.ts";
import { translate } from "../../text/catalogue.ts";
import { nameOf } from "../../worker/opened.ts";
import { Events } from "../feed.ts";
import type { Task } from "../messages.ts";
import { type Added, type OpenRecording, type Provenance, warningsOf } from "../recordings.ts";
import { settingsOfShelf } from "../shelf.ts";
import { say } from "../text/index.ts";
import type { Changes, Plugging } from "./plugging.ts";
import type { Services } from "./services.ts";
import { admitted, type Usual } from "./usual.ts";

/** What a link or an experiment wants a recording to open with. */
export interface Preset {
  readonly settings?: Settings | "present";
  readonly selection?: Selection;
}

/** A recording that is open, with the selection and the files that it is about to be plugged in with. */
export interface Draft {
  readonly recording: OpenRecording;
  readonly selection: Selection;
  readonly added: readonly Added[];
}

interface OpeningState {
  readonly asking: { readonly question: Question; readonly request: Provenance } | undefined;
  readonly draft: Draft | undefined;
}

export class Opening {
  readonly store = createStore<OpeningState>(() => ({ asking: undefined, draft: undefined }));
  /** Fires when the user has opened or added a file of their own. */
  readonly ownFiles = new Events<void>();
  /** The last oscillator and curve, which their dialogs open with. */
  readonly builtIns = new Map<BuiltIn["kind"], OpenRecording>();
  /** Scorings that were dropped on a demo, most likely ahead of their own recording. */
  private strays: { readonly on: OpenRecording; readonly additions: readonly Addition[] } | undefined;
  private task: Task | undefined;

  constructor(
    private readonly instrument: Instrument,
    private readonly plugging: Plugging,
    private readonly services: Services,
    private readonly usual: Usual,
  ) {}

  get isBusy(): boolean {
    const { asking, draft } = this.store.getState();
    return Boolean(this.task ?? asking ?? draft);
  }

  openFromShelf(shelf: ShelfEntry, preset: Preset = {}): Promise<void> {
    const known = this.services.recordings.fromShelf(shelf);
    if (known) return this.use(known, preset);
    return this.open({ origins: this.services.shelf.urlsOf(shelf), answers: shelf.answers ?? {}, shelf }, preset);
  }

  /** Adjusting the input that is plugged in keeps the settings. `prepare` gets the recording before it is plugged in. */
  openBuiltIn(input: BuiltIn, changes: Changes = {}, prepare?: (recording: OpenRecording) => void): Promise<void> {
    const { instrument, plugging, services } = this;
    return this.run(input.name, async (task) => {
      const id = this.builtIns.get(input.kind)?.id;
      const { recording } = await services.recordings.read({ origins: [input], answers: {} }, task, id);
      if (!recording) return;
      prepare?.(recording);
      const adjusted = plugging.present?.recording.id === id && id !== undefined;
      const settings = adjusted ? undefined : this.usual.changed(settingsOfShelf(instrument, undefined), changes);
      await this.take(recording, [], { settings }, task);
      if (recording.isDemo) this.builtIns.set(input.kind, recording);
    });
  }

  open(request: Provenance, preset: Preset = {}): Promise<void> {
    return this.run(request.origins.map(nameOf).join(", "), (task) => this.read(request, preset, task));
  }

  /** Opens one recording, or adds files to the one that is plugged in, within an opening that is running. */
  async read(request: Provenance, preset: Preset, task: Task): Promise<void> {
    const { recordings, messages } = this.services;
    const { recording, additions, warnings } = await recordings.read(request, task).catch((error) => {
      if (error instanceof QuestionError) this.store.setState({ asking: { question: error.question, request } });
      throw error;
    });
    if (this.plugging.present) messages.dismiss();
    for (const warning of warnings) messages.tell("warning", warning);
    if (!recording) return this.addToRecording(additions, task);
    const twin = recordings.twinOf(recording);
    if (twin) recording.release();
    await this.take(twin ?? recording, additions, preset, task);
  }

  /** The same for files, with the answers that they had before the reload. */
  readFiles(files: readonly File[], task: Task): Promise<void> {
    return this.read({ origins: files, answers: this.services.saved.waitingFor(files)?.answers ?? {} }, {}, task);
  }

  /** Plugs in a recording that is open. One of the user's comes back as it last stood on this instrument. */
  use(recording: OpenRecording, preset: Preset = {}): Promise<void> {
    return this.run(recording.title, (task) => {
      if (this.plugging.present) this.services.messages.dismiss();
      return this.take(recording, [], preset, task);
    });
  }

  /** Shows a recording, by default the one that is plugged in, to change the channel, the stretch or a scoring's offset. */
  review(recording = this.plugging.present?.recording): void {
    const selection = recording && this.plugging.configurationOf(recording)?.selection;
    if (!selection) return;
    this.store.setState({ draft: { recording, selection, added: recording.marks.getState().added } });
  }

  /** Plugs in a draft as the user has changed it. If that fails, the draft stays. */
  async accept(draft: Draft): Promise<void> {
    const { present } = this.plugging;
    const { recording, selection, added } = draft;
    const accepting = async (task: Task) => {
      this.task = task;
      if (present?.recording === recording) await this.plugging.plug({ ...present, selection }, { added, task });
      else {
        const carried = this.usual.carried(recording, this.plugging.store.getState().settings);
        await this.plugNew(draft, this.usual.adapted(recording, selection, carried), task);
      }
    };
    await this.services.messages.task(say("open.reading", { name: recording.title }), accepting).finally(() => {
      this.task = undefined;
    });
    this.store.setState({ draft: undefined });
  }

  /** Calls off the opening, the question or the draft, and leaves the instrument as it was. */
  abandon(): void {
    const { draft } = this.store.getState();
    this.task?.cancel();
    if (draft) this.releaseUnused(draft.recording);
    this.store.setState({ asking: undefined, draft: undefined });
  }

  /** Runs one opening, in place of any before. The user is told of its failure. */
  async run(name: string, work: (task: Task) => Promise<void>): Promise<void> {
    const { messages } = this.services;
    this.abandon();
    await messages
      .task(say("open.reading", { name }), (task) => {
        this.task = task;
        return work(task).finally(() => {
          if (this.task === task) this.task = undefined;
        });
      })
      .catch((error) => error instanceof QuestionError || messages.report(error));
  }

  private releaseUnused(recording: OpenRecording): void {
    const isUsed = this.services.recordings.list.includes(recording) || this.plugging.present?.recording === recording;
    if (!isUsed) recording.release();
  }

  /** The recording's files with some more, each in place of any of its name. A reload keeps their offsets. */
  addedWith(recording: OpenRecording, additions: readonly Addition[]): readonly Added[] {
    const { added } = recording.marks.getState();
    if (additions.length === 0) return added;
    const earlier = [
      ...added.map(({ addition, offsetS }) => ({ name: addition.name, offsetS })),
      ...(this.services.saved.of(recording)?.added ?? []),
    ];
    const fresh = additions.map((addition) => {
      const fit = fitAddition(addition, recording.summary);
      return { addition, ...fit, offsetS: earlier.find(({ name }) => name === addition.name)?.offsetS ?? fit.offsetS };
    });
    return [...added.filter((each) => !additions.some(({ name }) => name === each.addition.name)), ...fresh];
  }

  private async addToRecording(additions: readonly Addition[], task: Task): Promise<void> {
    const { messages } = this.services;
    await this.plugging.settled();
    const { present } = this.plugging;
    const name = additions.map((addition) => addition.name).join(", ");
    if (!present) throw new UserError(say("open.noRecording", { name }));
    const { recording } = present;
    const added = this.addedWith(recording, additions);
    await this.plugging.plug(present, { added, task });
    this.strays = recording.isDemo ? { on: recording, additions } : undefined;
    const { title } = recording;
    messages.tell(
      "note",
      recording.isDemo ? say("open.addedToShelf", { name, title }) : say("open.added", { name, recording: title }),
    );
    for (const warning of added.slice(-additions.length).flatMap(warningsOf)) messages.tell("warning", warning);
    this.ownFiles.emit();
  }

  private async take(recording: OpenRecording, additions: readonly Addition[], preset: Preset, task: Task) {
    try {
      const kept = recording.isDemo || preset.settings ? undefined : this.plugging.configurationOf(recording);
      const strays = additions.length > 0 || kept || !recording.isFile ? [] : this.straysLeft();
      const added = this.addedWith(recording, [...additions, ...strays]);
      if (!kept) return await this.choose({ recording, added }, preset, task);
      await this.plugging.plug(kept, { added, task });
      if (additions.length > 0) this.ownFiles.emit();
    } catch (error) {
      this.releaseUnused(recording);
      throw error;
    }
  }

  private straysLeft(): readonly Addition[] {
    const { added = [] } = this.strays?.on.marks.getState() ?? {};
    return this.strays?.additions.filter((stray) => added.some(({ addition }) => addition === stray)) ?? [];
  }

  /** Chooses the channel and the sync for a recording that is new to the instrument, or has the user choose. */
  private async choose({ recording, added }: Omit<Draft, "selection">, preset: Preset, task: Task): Promise<void> {
    const { instrument, usual } = this;
    const { messages } = this.services;
    const { channels } = recording.summary;
    await usual.findSync(recording, added, task);
    const saved = preset.settings ? undefined : this.services.saved.of(recording)?.uses[instrument.name];
    const present = this.plugging.store.getState().settings;
    const given = preset.settings === "present" ? present : preset.settings;
    const warn = ({ notice }: UserError) =>
      messages.tell("warning", saved ? notice : say("link.ignored", { cause: translate(notice) }));
    const before = admitted(
      instrument,
      given ?? usual.carried(recording, present),
      Object.entries(saved?.settings ?? {}),
      warn,
    );
    const wanted = preset.selection ?? saved?.selection;
    if (wanted) {
      try {
        return await this.plugNew({ recording, selection: wanted, added }, before, task);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        warn(error);
      }
    }
    const selection = usual.selection(recording, before);
    const draft = { recording, selection, added };
    if (!usual.isClear(recording, selection, before)) return this.store.setState({ draft });
    await this.plugNew(draft, given || saved ? before : usual.adapted(recording, selection, before), task);
    if (channels.length === 1 || !recording.isFile) return;
    messages.tell("note", say("open.chose", { label: channels[selection.channel].label, total: channels.length }));
  }

  /** The user's own file is analysed whole. A shelf recording or a built-in input plays. */
  private async plugNew({ recording, selection, added }: Draft, settings: Settings, task: Task): Promise<void> {
    const { messages, saved } = this.services;
    const [left, earlier, strays] = [this.plugging.present?.recording, this.services.saved.of(recording), this.strays];
    const { isFile } = recording;
    const place = isFile
      ? ({ atS: Infinity, tempo: "whole", playing: false } as const)
      : ({ atS: recording.shelf?.start_s ?? 0, tempo: "play", playing: true } as const);
    await this.plugging.plug({ recording, selection, settings }, { added, task, ...place });

    if (earlier) saved.resume(recording.id, earlier);
    const carried = added.filter(({ addition }) => recording !== strays?.on && strays?.additions.includes(addition));
    if (strays && carried.length > 0) {
      strays.on.setAdded(
        strays.on.marks.getState().added.filter(({ addition }) => !strays.additions.includes(addition)),
      );
      messages.tell("note", say("open.carried", { name: carried[0].addition.name, recording: recording.title }));
    }
    if (recording !== strays?.on) this.strays = undefined;
    if (left?.isListed && left.id !== recording.id) {
      messages.tell("note", say("open.kept", { name: left.title }));
    }
    const missing = saved.missingFrom(
      recording.id,
      added.map(({ addition }) => addition),
    );
    for (const { name } of missing) messages.tell("warning", say("open.missing", { name, recording: recording.title }));
    for (const warning of [...recording.summary.warnings, ...added.flatMap(warningsOf)])
      messages.tell("warning", warning);
    if (isFile) this.ownFiles.emit();
  }
}
