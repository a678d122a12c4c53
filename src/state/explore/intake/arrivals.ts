// Reads the members of a group one by one, and keeps none of them open in the worker. A bad file spoils only its own row.

import { QuestionError } from "../../../engine/formats/question.ts";
import type { Answers } from "../../../engine/formats/recording.ts";
import type { Addition } from "../../../engine/formats/scoring/index.ts";
import { type Notice, UserError } from "../../../engine/notice.ts";
import type { Settings } from "../../../engine/settings.ts";
import { translate } from "../../../text/catalogue.ts";
import type { Task } from "../../messages.ts";
import type { OpenRecording } from "../../recordings.ts";
import { admitted } from "../../rig/usual.ts";
import { seatOf } from "../group.ts";
import { say } from "../text/index.ts";
import type { Place } from "./place.ts";
import { type Arrival, readKnown } from "./seating.ts";

/** The files of one recording, and its scorings. */
export interface Bundle {
  readonly files: readonly File[];
  readonly scorings: readonly File[];
  readonly answers?: Answers;
}

export class Arrivals {
  readonly list: Arrival[] = [];
  /** About files that were left out. */
  readonly warnings: Notice[] = [];

  /** Without `shared`, the group's settings are those that its first recording opens with. */
  constructor(
    private readonly place: Place,
    private readonly task: Task,
    private shared: Settings | undefined,
  ) {}

  async readAll(bundles: readonly Bundle[]): Promise<void> {
    for (const [at, bundle] of bundles.entries()) {
      this.task.onProgress(at / bundles.length);
      await this.add(bundle).catch((error) => {
        if (!(error instanceof UserError)) throw error;
        this.spoil(bundle, error);
      });
    }
  }

  spoil({ files, scorings, answers = {} }: Bundle, error: UserError): void {
    const question = error instanceof QuestionError ? error.question : undefined;
    const problem = question ? say("row.question", { question: translate(question.prompt) }) : error.notice;
    const request = { origins: [...files, ...scorings], answers };
    this.list.push({
      seat: { id: this.place.explore.group.blankId(), title: files[0].name, problem, request, question },
    });
  }

  private async add(bundle: Bundle): Promise<void> {
    const { recording, fresh, additions } = await this.read(bundle);
    try {
      if (!recording) throw new UserError(say("row.noSignal", { name: bundle.files[0].name }));
      const arrival = await this.arrivalOf(recording, additions);
      this.shared ??= (arrival.setUp ?? this.place.rig.plugging.configurationOf(recording))?.settings;
      if (!this.list.some(({ seat }) => seat.id === recording.id)) this.list.push(arrival);
    } finally {
      fresh?.release();
    }
  }

  /** A scoring that cannot be read is left out. So is one that asks a question, if there is another. */
  private async read({ files, scorings, ...given }: Bundle) {
    const { place, task } = this;
    const answers = given.answers ?? place.rig.services.saved.waitingFor(files)?.answers ?? {};
    const leftOut: Notice[] = [];
    for (let count = scorings.length; ; count--) {
      try {
        const read = await readKnown(place, { origins: [...files, ...scorings.slice(0, count)], answers }, task);
        this.warnings.push(...leftOut, ...read.warnings);
        return read;
      } catch (error) {
        if (!(error instanceof UserError) || count <= (error instanceof QuestionError ? 1 : 0)) throw error;
        leftOut.push(say("scoring.leftOut", { name: scorings[count - 1].name, cause: translate(error.notice) }));
      }
    }
  }

  /** As it stands on this instrument, or stood before the reload, or else as it opens with the group's settings. */
  private async arrivalOf(recording: OpenRecording, additions: readonly Addition[]): Promise<Arrival> {
    const { instrument, plugging, usual, opening, services } = this.place.rig;
    const known = { seat: seatOf(recording), added: opening.addedWith(recording, additions) };
    if (plugging.configurationOf(recording)) return known;
    await usual.findSync(recording, known.added, { ...this.task, onProgress() {} });
    const carried = usual.carried(recording, this.shared ?? plugging.store.getState().settings);
    const saved = services.saved.of(recording)?.uses[instrument.name];
    if (saved) {
      const settings = admitted(instrument, carried, Object.entries(saved.settings), () => {});
      return { ...known, setUp: { selection: saved.selection, settings }, counts: saved.counts };
    }
    const selection = usual.selection(recording, carried);
    if (!usual.isClear(recording, selection, carried)) return { ...known, seat: seatOf(recording, say("row.channel")) };
    const settings = this.shared ? carried : usual.adapted(recording, selection, carried);
    return { ...known, setUp: { selection, settings } };
  }
}
