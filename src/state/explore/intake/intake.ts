// Sends the files that the user brings on their way: as one recording, as a group, or as a study.

import type { Answers } from "../../../engine/formats/recording.ts";
import { folderOf } from "../../../worker/opened.ts";
import type { Sorted } from "../../../worker/sorting.ts";
import type { Task } from "../../messages.ts";
import type { Provenance } from "../../recordings.ts";
import { say } from "../../text/index.ts";
import type { Seat } from "../group.ts";
import type { Parts } from "../parts.ts";
import type { Explored, Place } from "./place.ts";
import type { StudyOpening } from "./study-opening.ts";

const MOST_NAMES = 3;

const stemOf = ({ name }: File) => name.replace(/\.[^.]*$/, "").toLowerCase();

/** At most one recording, chosen by hand. A damaged file that is named after it is its scoring. */
function isSingle(files: readonly File[], { recordings, unreadable }: Sorted): boolean {
  if (recordings.length > 1 || files.some(folderOf)) return false;
  const main = recordings.at(0)?.files[0];
  return main === undefined || unreadable.every(({ file }) => stemOf(files[file]).startsWith(stemOf(files[main])));
}

export class Intake {
  /** The last study, which may still wait for some of its files. */
  private study: StudyOpening | undefined;
  private readonly place: Place;

  constructor(rig: Parts, explore: Explored) {
    this.place = { rig, explore };
  }

  /** Gives the name of another instrument if they hold a study of that one. The user is told of any failure. */
  async take(files: readonly File[]): Promise<string | undefined> {
    const { instrument, opening, services } = this.place.rig;
    const names = [...new Set(files.map((file) => folderOf(file).split("/")[0] || file.name))];
    let other: string | undefined;
    await opening.run(names.slice(0, MOST_NAMES).join(", ") + (names.length > MOST_NAMES ? "…" : ""), async (task) => {
      const sorted = await services.worker.call((session, job) => session.sort(job, files, files.map(folderOf)), task);
      const { study } = sorted;
      if (study && study.contents.instrument !== instrument.name) other = study.contents.instrument;
      else await this.send(files, sorted, task);
    });
    return other;
  }

  /** Opens files with the answer to their question. Once they are open, `alike` get the same answer. */
  async answer(request: Provenance, answers: Answers, alike: readonly Seat[]): Promise<void> {
    const { opening, plugging } = this.place.rig;
    await opening.open({ ...request, answers: { ...request.answers, ...answers } });
    if (alike.length === 0 || plugging.present?.recording.origins !== request.origins) return;
    await opening.run(alike[0].title, async (task) =>
      (await import("./gathering.ts")).answerAll(this.place, alike, answers, task),
    );
  }

  async saveStudy(): Promise<void> {
    const { messages } = this.place.rig.services;
    await messages
      .task(say("export.writing"), async (task) => (await import("./study-saving.ts")).saveStudy(this.place, task))
      .catch(messages.report);
  }

  private async send(files: readonly File[], sorted: Sorted, task: Task): Promise<void> {
    const { place } = this;
    const { opening } = place.rig;
    if (sorted.study) {
      const { StudyOpening } = await import("./study-opening.ts");
      const study = new StudyOpening(place, sorted.study.contents, files[sorted.study.file].name);
      await study.take(files, sorted, task);
      this.study = study;
    } else if (await this.study?.take(files, sorted, task)) return;
    else if (!isSingle(files, sorted) || place.explore.group.seats.length > 1) {
      await (await import("./gathering.ts")).gather(place, files, sorted, isSingle(files, sorted), task);
    } else await opening.readFiles(files, task);
  }
}
