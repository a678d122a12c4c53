// Restores a study from files that come with it, before it or after it. A recording that is missing keeps its row.

import type { Study, StudyRecording } from "../../../engine/explore/study.ts";
import { fitAddition } from "../../../engine/formats/scoring/index.ts";
import { type Notice, UserError } from "../../../engine/notice.ts";
import { defaultsOf, type Settings } from "../../../engine/settings.ts";
import { isBuiltIn, nameOf } from "../../../worker/opened.ts";
import type { Sorted } from "../../../worker/sorting.ts";
import type { Task } from "../../messages.ts";
import type { Added } from "../../recordings.ts";
import { admitted } from "../../rig/usual.ts";
import { admittedChoices } from "../choices.ts";
import { type Seat, seatOf } from "../group.ts";
import { say } from "../text/index.ts";
import { listed } from "./pairing.ts";
import type { Place } from "./place.ts";
import { type Arrival, readKnown, seat } from "./seating.ts";

type Stored = File | string;

interface Match {
  readonly files: readonly Stored[];
  readonly scorings: readonly Stored[];
  readonly problems: readonly Notice[];
}

export class StudyOpening {
  /** Its rows, by their places in it, once any recording has been found. */
  private seats: readonly Seat[] | undefined;
  /** All that has been dropped for it, since a recording and its scoring may come apart. */
  private files: readonly File[] = [];
  private readonly warnings = new Map<string, Notice>();

  constructor(
    private readonly place: Place,
    private readonly study: Study,
    private readonly name: string,
  ) {}

  /** Says whether it has taken the files. Those that complete none of its recordings are to open as usual. */
  async take(files: readonly File[], sorted: Sorted, task: Task): Promise<boolean> {
    const { messages } = this.place.rig.services;
    const waiting = this.study.recordings.filter((_, at) => !this.seats?.[at].recording);
    const stamps = waiting.flatMap((each) => [...each.files, ...each.scorings]);
    const mayBe = (file: File) => stamps.some(({ name, size }) => name === file.name || size === file.size);
    if (!sorted.study && !files.some(mayBe)) return false;
    this.files = [...files, ...this.files.filter(({ name }) => !files.some((file) => file.name === name))].filter(
      mayBe,
    );
    const matches = await this.match(task);
    this.warnings.clear();
    const arrivals: Arrival[] = [];
    for (const [at, match] of matches.entries()) {
      task.onProgress(at / matches.length);
      arrivals.push(await this.arrivalOf(at, match, task));
    }
    const isFound = arrivals.some(({ setUp }) => setUp);
    if (isFound) await this.restore(arrivals, task);
    else if (!sorted.study) return false;

    const used = matches.flatMap((match) => match.files);
    const strangers = sorted.recordings
      .map((each) => files[each.files[0]])
      .filter((file) => !used.includes(file) && !mayBe(file));
    const problems = matches.flatMap((match, at) =>
      arrivals[at].seat.recording && !arrivals[at].setUp ? [] : match.problems,
    );
    for (const kind of ["missing", "changed"] as const) {
      const names = problems.filter(({ key }) => key.endsWith(kind)).map(({ params }) => String(params.name));
      if (names.length > 0) this.warn(say(`study.${kind}`, { study: this.name, names: listed(names) }));
    }
    if (strangers.length > 0) this.warn(say("study.strangers", { names: listed(strangers.map(({ name }) => name)) }));
    for (const warning of this.warnings.values()) messages.tell("warning", warning);
    return true;
  }

  private readonly warn = (notice: Notice): void => void this.warnings.set(notice.text, notice);

  private settingsOf(...layers: readonly Settings[]): Settings {
    const { instrument } = this.place.rig;
    const defaults = defaultsOf(instrument.settings) as Settings;
    return admitted(instrument, defaults, layers.flatMap(Object.entries), ({ notice }) => this.warn(notice));
  }

  /** Among the files that were dropped, those that are open, and the shelf's of the same names. */
  private async match(task: Task): Promise<Match[]> {
    const { study } = this;
    const { instrument, services } = this.place.rig;
    const { recordings, shelf, worker } = services;
    const open = recordings.list.flatMap(({ files, marks }) => [
      ...files,
      ...marks.getState().added.flatMap(({ addition }) => recordings.additions.get(addition)?.origin ?? []),
    ]);
    const isCopy = (file: Stored) => this.files.some(({ name }) => name === nameOf(file));
    const own = [...this.files, ...open.flatMap((origin) => (isBuiltIn(origin) || isCopy(origin) ? [] : [origin]))];
    const [only, ...more] = study.recordings;
    const isOnShelf = (urls: string[]) => more.length === 0 && urls.some((url) => nameOf(url) === only?.files[0].name);
    const served =
      shelf
        .entriesFor(instrument.name)
        .map((entry) => shelf.urlsOf(entry))
        .find(isOnShelf) ?? [];
    const origins = [...new Set([...own, ...served])];
    const matches = await worker.call((session, job) => session.match(job, study, origins), task);
    return matches.map(({ files, scorings, problems }) => {
      const match = { files: files.map((at) => origins[at]), scorings: scorings.map((at) => origins[at]), problems };
      // A demo that only shares a name with the user's file must not stand in for it.
      if (problems.length === 0 || !match.files.some((file) => typeof file === "string")) return match;
      return { files: [], scorings: [], problems: [say("row.missing", { name: only.files[0].name })] };
    });
  }

  private async arrivalOf(at: number, match: Match, task: Task): Promise<Arrival> {
    const { study, place } = this;
    const [entry, earlier] = [study.recordings[at], this.seats?.[at]];
    if (earlier?.recording) return { seat: earlier };
    const blank = (problem: Notice): Arrival => ({
      seat: { id: earlier?.id ?? place.explore.group.blankId(), title: entry.files[0].name, problem, awaited: entry },
      counts: entry.counts,
    });
    if (match.files.length === 0)
      return blank(match.problems.find(({ key }) => key.endsWith("missing")) ?? match.problems[0]);
    try {
      const { recording, added } = await this.read(entry, match, task);
      const setUp = { selection: entry.selection, settings: this.settingsOf(study.settings, entry.settings) };
      return { seat: { ...seatOf(recording), warnings: match.problems }, added, setUp, counts: entry.counts };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.warn(error.notice);
      return blank(error.notice);
    }
  }

  private async read(entry: StudyRecording, { files, scorings }: Match, task: Task) {
    const { place } = this;
    const { instrument, services } = place.rig;
    const shelf = services.shelf
      .entriesFor(instrument.name)
      .find((each) => services.shelf.urlsOf(each).some((url) => url === files[0]));
    const origins = [...files, ...scorings.filter((_, at) => !entry.scorings[at].answers)];
    const { recording, fresh, additions } = await readKnown(place, { origins, answers: entry.answers, shelf }, task);
    fresh?.release();
    if (!recording) throw new UserError(say("row.noSignal", { name: entry.files[0].name }));
    const added: Added[] = [];
    for (const [at, { answers, offsetS }] of entry.scorings.entries()) {
      const among = answers
        ? (await readKnown(place, { origins: [scorings[at]], answers }, task)).additions
        : additions;
      const addition = among.find(({ name }) => name === nameOf(scorings[at]));
      if (!addition) throw new UserError(say("row.noScoring", { name: nameOf(scorings[at]) }));
      added.push({ addition, ...fitAddition(addition, recording.summary), offsetS });
    }
    return { recording: (shelf && services.recordings.fromShelf(shelf)) ?? recording, added };
  }

  /** Recordings that come later join the group as it then stands. */
  private async restore(arrivals: readonly Arrival[], task: Task): Promise<void> {
    const { study, place, seats: before } = this;
    const { rig, explore } = place;
    const { group, pin } = explore;
    const shown = group.seats.some(({ id }) => before?.some((each) => each.id === id)) ? group.seats : undefined;
    const found = arrivals.filter(({ setUp }) => setUp);
    const first = arrivals.slice(study.open, (study.open ?? 0) + 1);
    const next = (row: Seat) => arrivals[before?.findIndex(({ id }) => id === row.id) ?? -1] ?? { seat: row };
    const isOpen = ({ recording }: Seat) =>
      !recording?.isListed || !before || rig.services.recordings.list.includes(recording);
    const rows = [
      ...new Set(shown ? [...shown.map(next), ...found] : arrivals.filter(({ setUp, seat }) => setUp || isOpen(seat))),
    ];
    await seat(
      place,
      rows,
      shown ? found.filter(({ seat }) => seat.recording === rig.plugging.present?.recording) : [...first, ...found],
      task,
    );
    this.seats = arrivals.map(({ seat }) => seat);
    if (!before) {
      const { figure, vary, knobs, beside } = study;
      const given = { face: "explore", figure, vary, knobs, beside };
      explore.choose(admittedChoices(rig.instrument, given, explore.choices.getState(), this.warn));
    }
    const own = new Map(
      arrivals.flatMap(({ seat, setUp }, at) => {
        const { settings, pinned } = study.recordings[at];
        return setUp && seat.recording
          ? [[seat.recording, this.settingsOf(study.pin?.settings ?? {}, settings, pinned ?? {})] as const]
          : [];
      }),
    );
    const { present } = rig.plugging;
    if (!before) pin.set(study.pin && present && own.get(present.recording));
    if (study.pin) for (const [recording, settings] of own) pin.setOwn(recording, settings);
  }
}
