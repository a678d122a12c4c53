// Which of the files that have come belong together, and which belong to recordings that are already in the group.

import type { LeftOut } from "../../../engine/formats/grouping.ts";
import { folderOf } from "../../../worker/opened.ts";
import type { Sorted } from "../../../worker/sorting.ts";
import type { Task } from "../../messages.ts";
import { say } from "../text/index.ts";
import type { Bundle } from "./arrivals.ts";
import type { Place } from "./place.ts";

export interface Paired {
  readonly bundles: readonly Bundle[];
  /** Members, with new scorings. */
  readonly scored: readonly Bundle[];
  readonly unreadable: readonly LeftOut<File>[];
  /** Scorings without a recording, and what was chosen by hand and cannot be used. */
  readonly strays: readonly LeftOut<File>[];
}

const MOST_NAMED = 12;

/** Names as many as a message can hold. */
export const listed = (names: readonly string[]): string =>
  names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? ` … (${names.length})` : "");

const sortAsOneFolder = ({ rig }: Place, files: readonly File[], task: Task) =>
  rig.services.worker.call(
    (session, job) =>
      session.sort(
        job,
        files,
        files.map(() => "./"),
      ),
    task,
  );

/** A scoring whose name suits two members goes to neither. */
async function scoredMembers(place: Place, strays: readonly File[], task: Task): Promise<Bundle[]> {
  const members = place.explore.group.seats.flatMap(({ recording }) => recording ?? []);
  if (members.length < 2 || strays.length === 0) return [];
  const all = [...members.flatMap(({ files }) => files), ...strays];
  const { recordings } = await sortAsOneFolder(place, all, task);
  const isOnce = (at: number) => recordings.filter(({ scorings }) => scorings.includes(at)).length === 1;
  return members.flatMap(({ files, answers }) => {
    const found = recordings.find((each) => files.includes(all[each.files[0]]));
    const scorings = found?.scorings.filter(isOnce).map((at) => all[at]) ?? [];
    return scorings.length > 0 ? [{ files, scorings, answers }] : [];
  });
}

/** With `isSingle`, they were chosen by hand and hold at most one recording, whose scorings may have any names. */
export async function pair(
  place: Place,
  files: readonly File[],
  given: Sorted,
  isSingle: boolean,
  task: Task,
): Promise<Paired> {
  const sorted = isSingle && files.length === 1 ? await sortAsOneFolder(place, files, task) : given;
  const named = (list: Sorted["unpaired"]) => list.map(({ file, cause }) => ({ file: files[file], cause }));
  const unpaired = named(sorted.unpaired);
  const others = named(sorted.others).filter(({ file }) => !folderOf(file));
  const bundles = sorted.recordings.map((each) => ({
    files: each.files.map((at) => files[at]),
    scorings: each.scorings.map((at) => files[at]),
  }));
  const unreadable = named(sorted.unreadable);
  if (isSingle && bundles.length > 0) {
    const scorings = [...bundles[0].scorings, ...unpaired.map(({ file }) => file)];
    return { bundles: [{ ...bundles[0], scorings }], scored: [], unreadable: [], strays: [...unreadable, ...others] };
  }
  const scored =
    bundles.length > 0
      ? []
      : await scoredMembers(
          place,
          unpaired.map(({ file }) => file),
          task,
        );
  const strays = unpaired.filter(({ file }) => !scored.some(({ scorings }) => scorings.includes(file)));
  return { bundles, scored, unreadable, strays: [...strays, ...others] };
}

/** The page shows only a few messages at a time, so many files share one. */
export function tellOfStrays({ rig }: Place, strays: Paired["strays"]): void {
  const all = say("files.leftOut", { names: listed(strays.map(({ file }) => file.name)) });
  for (const notice of strays.length > 2 ? [all] : strays.map(({ cause }) => cause))
    rig.services.messages.tell("warning", notice);
}
