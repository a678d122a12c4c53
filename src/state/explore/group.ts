// The recordings that are looked at together. The group on show is that of the open recording, so opening another
// recording, and undoing that, loses none. What is a member's own is kept by `Plugging`, as for any recording.

import { createStore } from "zustand";
import type { Outcome } from "../../engine/explore/figures.ts";
import type { StudyRecording } from "../../engine/explore/study.ts";
import type { Question } from "../../engine/formats/question.ts";
import type { Notice } from "../../engine/notice.ts";
import type { Settings } from "../../engine/settings.ts";
import { Events } from "../feed.ts";
import { type OpenRecording, type Provenance, warningsOf } from "../recordings.ts";
import type { Member } from "./model.ts";
import type { Parts } from "./parts.ts";
import { say } from "./text/index.ts";

/** A member, before anything is computed of it. */
export interface Seat {
  /** Its recording's, or a negative number while it has none. */
  readonly id: number;
  readonly title: string;
  readonly recording?: OpenRecording;
  /** Why it cannot be worked on as it came. */
  readonly problem?: Notice;
  /** How to try again, for files that left a question open or could not be read. */
  readonly request?: Provenance;
  readonly question?: Question;
  /** What a study says of a recording that is missing. */
  readonly awaited?: StudyRecording;
  readonly warnings?: readonly Notice[];
}

interface Roster {
  seats: readonly Seat[];
  /** As they last stood on one of its recordings. */
  settings: Settings;
}

export const seatOf = (recording: OpenRecording, problem?: Notice): Seat => {
  const { id, title } = recording;
  return { id, title, recording, problem };
};

const sameMember = (a: Member, b: Member | undefined) =>
  Object.entries(a).every(([field, value]) => b?.[field as keyof Member] === value);

export class Group {
  readonly store = createStore<{ members: readonly Member[] }>(() => ({ members: [] }));
  /** Fires when a recording joins or leaves, or begins or ceases to count. */
  readonly changes = new Events<void>();
  private rosters: Roster[] = [];
  /** Where each recording that the user took out of a group sat. */
  private readonly removed = new Map<number, { readonly roster: Roster; readonly seat: Seat }>();
  private readonly uncounted = new Set<number>();
  private readonly warned = new WeakMap<Outcome, Outcome>();
  private lastBlank = 0;

  constructor(private readonly rig: Parts) {}

  /** Those of the open recording's group, or that recording alone. */
  get seats(): readonly Seat[] {
    const { recording } = this.rig.plugging.present ?? {};
    return recording ? (this.rosterOf(recording)?.seats ?? [seatOf(recording)]) : [];
  }

  has(recording: OpenRecording): boolean {
    return this.rosterOf(recording) !== undefined;
  }

  counts(id: number): boolean {
    return !this.uncounted.has(id);
  }

  settingsOf(recording: OpenRecording): Settings | undefined {
    return this.rosterOf(recording)?.settings;
  }

  /** One that could not be opened is tried again, and may then ask its question. */
  async open(id: number): Promise<void> {
    const { opening, plugging, services } = this.rig;
    const { recording, request, problem } = this.seats.find((seat) => seat.id === id) ?? {};
    if (recording === plugging.present?.recording && !opening.isBusy) return;
    if (recording) await this.use(recording);
    else if (request) await opening.open(request);
    else if (problem) services.messages.tell("warning", problem);
  }

  /** The other rows that ask what these files ask. */
  askingAlike({ origins }: Provenance, { option, choices }: Question): Seat[] {
    const isAsked = ({ request }: Seat) => request?.origins === origins;
    const valuesOf = (offered: Question["choices"]) => `${offered?.map(({ value }) => value)}`;
    const seats = this.rosters.find((roster) => roster.seats.some(isAsked))?.seats ?? [];
    return seats.filter(
      (seat) =>
        !isAsked(seat) && seat.question?.option === option && valuesOf(seat.question.choices) === valuesOf(choices),
    );
  }

  setCounts(id: number, counts: boolean): void {
    this.uncounted[counts ? "delete" : "add"](id);
    this.changes.emit();
  }

  /** It stays on the list of open recordings, and comes back when it is opened. If it was open, its neighbour opens. */
  async remove(id: number): Promise<void> {
    const { plugging } = this.rig;
    const next = plugging.present?.recording.id === id ? this.neighbourOf(id) : undefined;
    if (next) await this.open(next.id);
    if (next && plugging.present?.recording.id === id) return;
    const seat = this.seats.find((each) => each.id === id);
    const roster = seat?.recording && this.rosterOf(seat.recording);
    this.leave([id]);
    if (seat && roster) {
      this.removed.set(id, { roster, seat });
      this.rig.services.messages.tell("note", say("row.removed", { name: seat.title }));
    }
    this.changes.emit();
  }

  /** The nearest other member that is ready to be opened. */
  neighbourOf(id: number): OpenRecording | undefined {
    const { seats } = this;
    const at = seats.findIndex((seat) => seat.id === id);
    const neighbours = [...seats.slice(at + 1), ...seats.slice(0, at).reverse()];
    return neighbours.find(({ recording }) => recording && this.rig.plugging.configurationOf(recording))?.recording;
  }

  /** For a row without a recording. */
  blankId(): number {
    return --this.lastBlank;
  }

  /** Makes these a group, with the present settings. They leave any other. */
  form(seats: readonly Seat[], counts: readonly (readonly [id: number, counts: boolean])[]): void {
    for (const [id, each] of counts) this.uncounted[each ? "delete" : "add"](id);
    this.leave(seats.map(({ id }) => id));
    this.rosters.push({ seats, settings: this.rig.plugging.store.getState().settings });
    this.changes.emit();
  }

  /** For a recording that the user has closed. */
  forget({ id }: OpenRecording): void {
    this.leave([id]);
    this.changes.emit();
  }

  /** Takes the group's settings from the open recording, which may be one whose question has just been answered. */
  follow(): void {
    const { recording, settings } = this.rig.plugging.present ?? {};
    if (!recording || !settings) return;
    const left = this.removed.get(recording.id);
    this.removed.delete(recording.id);
    if (left && this.rosters.includes(left.roster)) left.roster.seats = [...left.roster.seats, left.seat];
    const isAnswered = ({ request }: Seat) => request?.origins === recording.origins;
    const roster = this.rosterOf(recording) ?? this.rosters.find(({ seats }) => seats.some(isAnswered));
    if (!roster) return;
    roster.settings = settings;
    if (roster.seats.some(isAnswered))
      roster.seats = roster.seats.map((seat) => (isAnswered(seat) ? seatOf(recording) : seat));
  }

  /** Rows that have not changed keep their identity. */
  show(computed: (recording: OpenRecording) => Partial<Pick<Member, "outcome" | "problem">>): void {
    const { plugging } = this.rig;
    const before = this.store.getState().members;
    const members = this.seats.map(({ id, title, recording, problem: refusal, warnings = [] }, at): Member => {
      const isSetUp = recording && plugging.configurationOf(recording);
      const { outcome, problem } = isSetUp ? computed(recording) : { outcome: undefined, problem: refusal };
      const isOpen = id === plugging.present?.recording.id;
      const warned = recording && outcome && this.withFilesWarnings(recording, warnings, outcome);
      const member = { id, title, recording, isOpen, counts: this.counts(id), outcome: warned, problem };
      return sameMember(member, before[at]) ? before[at] : member;
    });
    if (members.length !== before.length || members.some((each, at) => each !== before[at]))
      this.store.setState({ members });
  }

  /** If the instrument cannot work on its channel, the user gets to choose another. */
  private async use(recording: OpenRecording): Promise<void> {
    const { opening, plugging } = this.rig;
    const before = plugging.present?.recording;
    const isSpoiled = this.store.getState().members.some(({ id, problem }) => id === recording.id && problem);
    await opening.use(recording);
    if (isSpoiled && plugging.present?.recording === before && !opening.isBusy) opening.review(recording);
  }

  /** Nobody was told of them when a whole group came in. */
  private withFilesWarnings({ summary, marks }: OpenRecording, more: readonly Notice[], outcome: Outcome): Outcome {
    const warnings = [...more, ...summary.warnings, ...marks.getState().added.flatMap(warningsOf)];
    if (warnings.length === 0) return outcome;
    const warned = this.warned.get(outcome) ?? { ...outcome, warnings: [...outcome.warnings, ...warnings] };
    this.warned.set(outcome, warned);
    return warned;
  }

  private rosterOf({ id }: OpenRecording): Roster | undefined {
    return this.rosters.find(({ seats }) => seats.some((seat) => seat.id === id));
  }

  private leave(ids: readonly number[]): void {
    for (const id of ids) this.removed.delete(id);
    for (const roster of this.rosters) roster.seats = roster.seats.filter(({ id }) => !ids.includes(id));
    this.rosters = this.rosters.filter(({ seats }) => seats.some(({ recording, question }) => recording ?? question));
  }
}
