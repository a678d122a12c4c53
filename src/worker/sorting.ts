// Work on many files at once. The page has its own copies of them, so the answers name them by their indices.

import { isStudy, readStudy, type Study } from "../engine/explore/study.ts";
import { matchStudy, type Stamp, stampOf } from "../engine/explore/study-files.ts";
import { byName, type Grouped, groupFiles, isPlainText, type LeftOut } from "../engine/formats/grouping.ts";
import { openFiles } from "../engine/formats/open.ts";
import { QuestionError } from "../engine/formats/question.ts";
import type { ByteSource, Progress } from "../engine/formats/recording.ts";
import { UserError } from "../engine/notice.ts";
import { bareSourceOf, sourceOf } from "./sources.ts";

type Indexed = ByteSource & { readonly at: number };

export interface Sorted {
  readonly recordings: Grouped<number>[];
  readonly unreadable: LeftOut<number>[];
  readonly unpaired: LeftOut<number>[];
  readonly others: LeftOut<number>[];
  /** The newest that is among the files. */
  study?: { readonly file: number; readonly contents: Study };
}

const indices = (sources: readonly Indexed[]) => sources.map(({ at }) => at);

/** A table of numbers that comes with one recording is its list of events, whatever its name. */
async function areOne(sources: readonly Indexed[], recordings: readonly Grouped<number>[], work: Progress) {
  const mains = sources.filter(({ at }) => recordings.some(({ files }) => files[0] === at));
  const areText = await Promise.all(mains.map(isPlainText));
  if (areText.filter((isText) => !isText).length !== 1) return false;
  try {
    return (await openFiles(sources, work)).warnings.length === 0;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return error instanceof QuestionError;
  }
}

export async function sortFiles(
  files: readonly File[],
  folders: readonly string[],
  { onProgress }: Required<Progress>,
) {
  const sorted: Sorted = { recordings: [], unreadable: [], unpaired: [], others: [] };
  const sources: Indexed[] = [];
  const studies: Indexed[] = [];
  for (const [at, file] of files.entries()) {
    await onProgress(0);
    // A file that cannot be read is reported when it is grouped.
    const source = { ...bareSourceOf(file), at };
    ((await isStudy(source).catch(() => false)) ? studies : sources).push(source);
  }
  const [newest] = studies.sort((a, b) => files[b.at].lastModified - files[a.at].lastModified);
  try {
    if (newest) sorted.study = { file: newest.at, contents: await readStudy(newest) };
  } catch (error) {
    if (!(error instanceof UserError) || sources.length === 0) throw error;
    sorted.unreadable.push({ file: newest.at, cause: error.notice });
  }
  // One file by itself is simply opened, so a long table is read only once.
  if (files.length === 1 && !folders[0]) return sorted;

  let done = 0;
  for (const folder of [...new Set(folders)].sort(byName)) {
    const inside = sources.filter(({ at }) => folders[at] === folder);
    const found = await groupFiles(inside, {
      onProgress: (share) => onProgress((done + share * inside.length) / files.length),
    });
    done += inside.length;
    for (const { files, scorings } of found.recordings)
      sorted.recordings.push({ files: indices(files), scorings: indices(scorings) });
    for (const kind of ["unreadable", "unpaired", "others"] as const) {
      for (const { file, cause } of found[kind]) sorted[kind].push({ file: file.at, cause });
    }
  }
  const isLoose = folders.every((folder) => !folder) && sorted.recordings.length > 1;
  if (isLoose && (await areOne(sources, sorted.recordings, { onProgress }))) {
    return { ...sorted, recordings: [{ files: indices(sources), scorings: [] }], unpaired: [] };
  }
  return sorted;
}

export async function stampsOf(origins: readonly (File | string)[], { onProgress }: Required<Progress>) {
  const stamps: Stamp[] = [];
  for (const origin of origins) {
    const progress = { onProgress: (share: number) => onProgress((stamps.length + share) / origins.length) };
    stamps.push(await stampOf(await sourceOf(origin), progress));
  }
  return stamps;
}

export async function matchAmong(study: Study, origins: readonly (File | string)[], work: Progress) {
  const sources = await Promise.all(
    origins.map(async (origin, at) => ({
      ...(typeof origin === "string" ? await sourceOf(origin) : bareSourceOf(origin)),
      at,
    })),
  );
  const matches = await matchStudy(study, sources, work);
  return matches.map(({ files, scorings, problems }) => ({
    files: indices(files),
    scorings: indices(scorings),
    problems,
  }));
}
