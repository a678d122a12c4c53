// From the FILEs of the command line, or from a study, to recordings with their scorings.
import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Study } from "../../engine/explore/study.ts";
import { matchStudy } from "../../engine/explore/study-files.ts";
import { byName, groupFiles, type LeftOut } from "../../engine/formats/grouping.ts";
import type { Answers, ByteSource } from "../../engine/formats/recording.ts";
import { claims } from "../../engine/formats/wfdb/index.ts";
import { inCommand, type Notice, UserError } from "../../engine/notice.ts";
import type { Settings } from "../../engine/settings.ts";
import { atPath, sourceOfPath, sourcesIn } from "../disk.ts";
import { noticeOf } from "../failure.ts";
import { foldersIn } from "../folder.ts";
import { fileNamed } from "../recording.ts";
import { say } from "../text/index.ts";
import type { Entry, Located } from "./plan.ts";

type Placed = ByteSource & { readonly path: string };

export interface Search {
  readonly answers: Answers;
  warn(notice: Notice): void;
}

function statsOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

const placed = (folder: string, sources: readonly ByteSource[]): Placed[] =>
  sources.map((source) => ({ ...source, path: join(folder, source.name) }));

function foldersAt(root: string): Placed[][] {
  function open(within: string) {
    const path = join(root, within);
    // Reading a pipe that happens to lie there would never end.
    if (!atPath(path, () => statSync(path)).isFile()) throw new UserError(say("file.special", { path }));
    return sourceOfPath(path);
  }
  return foldersIn(root, open).map(({ prefix, sources }) => placed(join(root, prefix), sources));
}

export async function located(path: string): Promise<Located> {
  if (!statsOf(path)?.isFIFO()) return { path };
  const source = sourceOfPath(path);
  return { path, bytes: await source.read(0, source.size) };
}

const pathsOf = (sources: readonly Placed[]) => sources.map(({ path }) => ({ path }));
const leftOut = ({ file, cause }: LeftOut<Placed>) =>
  say("sweep.leftOut", { path: file.path, cause: inCommand(cause) });

async function isStudy(source: ByteSource): Promise<boolean> {
  return (await import("../../engine/explore/study.ts")).isStudy(source).catch(() => false);
}

async function inFolder(root: string, search: Search): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const sources of foldersAt(root)) {
    const { recordings, unreadable, unpaired, others } = await groupFiles(sources, search);
    for (const each of unpaired) search.warn(leftOut(each));
    for (const each of others) if (!(await isStudy(each.file))) search.warn(leftOut(each));
    const found: Entry[] = [
      ...recordings.map(({ files: [{ path }, ...members], scorings }) => ({
        path,
        members: members.map((member) => member.path),
        scorings: pathsOf(scorings),
      })),
      ...unreadable.map(({ file, cause }) => ({ path: file.path, scorings: [], problem: cause })),
    ];
    entries.push(...found.sort((a, b) => byName(a.path, b.path)));
  }
  if (entries.length === 0) throw new UserError(say("signals.none", { path: root }));
  return entries;
}

/** The ordinary files among some paths, by folder, each WFDB header with the files of its record. */
async function namedFiles(paths: readonly string[]): Promise<Placed[][]> {
  const folders = new Map<string, { all: Placed[]; named: Set<Placed> }>();
  for (const path of paths.map(fileNamed).filter((each) => statsOf(each)?.isFile())) {
    const folder = join(dirname(path));
    const { all, named } = folders.get(folder) ?? { all: placed(folder, sourcesIn(folder)), named: new Set<Placed>() };
    folders.set(folder, { all, named });
    const file = all.find((each) => each.path === join(path)) ?? { ...sourceOfPath(path), path: join(path) };
    const members = /\.hea$/i.test(path) ? await claims(file, all).catch(() => []) : [];
    for (const each of [file, ...(members as Placed[])]) named.add(each);
  }
  return [...folders.values()].map(({ named }) => [...named]);
}

/**
 * In the order given. Files that are named are opened as `run` opens them, and pair only with scorings that are named
 * too, so that `sleep/*` means what `sleep` does.
 */
export async function entriesAt(paths: readonly string[], search: Search): Promise<Entry[]> {
  const scoringsOf = new Map<string, Located[]>();
  const accessory = new Set<string>();
  for (const sources of paths.length > 1 ? await namedFiles(paths) : []) {
    const { recordings, unpaired } = await groupFiles(sources, search);
    for (const { files, scorings } of recordings) {
      scoringsOf.set(files[0].path, pathsOf(scorings));
      for (const { path } of [...files.slice(1), ...scorings]) accessory.add(path);
    }
    for (const each of unpaired) {
      search.warn(leftOut(each));
      accessory.add(each.file.path);
    }
  }
  const entries: Entry[] = [];
  for (const path of paths) {
    const file = join(fileNamed(path));
    try {
      if (file === join(path) && statsOf(path)?.isDirectory()) entries.push(...(await inFolder(path, search)));
      else if (!accessory.has(file)) entries.push({ ...(await located(path)), scorings: scoringsOf.get(file) ?? [] });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      entries.push({ path, scorings: [], problem: noticeOf(error) });
    }
  }
  return entries;
}

/** The study's recordings in its order, looked for among some files and folders. */
export async function entriesOf(
  study: Study,
  paths: readonly string[],
  settingsWith: (own: Settings) => Settings,
): Promise<Entry[]> {
  const isFolder = (path: string) => atPath(path, () => statSync(fileNamed(path))).isDirectory();
  const sources = [...paths.filter(isFolder).flatMap(foldersAt), ...(await namedFiles(paths))].flat();
  const matched = await matchStudy(study, [...new Map(sources.map((each) => [each.path, each])).values()]);
  return matched.map(({ recording, state, files, scorings, problems }) => {
    const { answers, selection, counts } = recording;
    if (state === "missing") {
      const problem = say("sweep.causes", { causes: problems.map(inCommand).join(" ") });
      return { path: recording.files[0].name, scorings: [], problem };
    }
    return {
      path: files[0].path,
      members: files.slice(1).map(({ path }) => path),
      scorings: scorings.map(({ path }, i) => {
        const { offsetS, answers } = recording.scorings[i];
        return { path, offsetS, answers };
      }),
      answers,
      settings: settingsWith(recording.settings),
      selection,
      counts,
      changes: problems,
    };
  });
}
