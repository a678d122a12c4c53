// Walks the folder of `--signals`, and sorts the files of each folder in it into recordings.

import { readdirSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { openRecording } from "../../engine/formats/open.ts";
import { QuestionError } from "../../engine/formats/question.ts";
import type { ByteSource } from "../../engine/formats/recording.ts";
import { openList } from "../../engine/formats/scoring/index.ts";
import { claims, wfdb } from "../../engine/formats/wfdb/index.ts";
import { type Notice, UserError } from "../../engine/notice.ts";
import { atPath, sourceOfPath } from "../disk.ts";
import { HEAD_BYTES } from "../recording.ts";
import { isPlainText } from "../scoring.ts";
import type { Terminal } from "../terminal.ts";
import { say } from "../text/index.ts";
import { confined } from "./confine.ts";

type Skip = (name: string, cause: Notice) => void;

const inOrder = new Intl.Collator("en", { numeric: true }).compare;

/** One bad file must not keep the others off the shelf. */
async function orSkip<Result>(name: string, skip: Skip, action: () => Result | Promise<Result>) {
  try {
    return await action();
  } catch (error) {
    skip(name, error instanceof UserError ? error.notice : say("fault", { cause: String(error) }));
    return undefined;
  }
}

/** How much of its name a scoring shares with a recording that it belongs to. 0 if it belongs to another. */
function kinship(scoring: string, recording: string): number {
  const name = parse(scoring).name.toLowerCase();
  const stem = parse(recording).name.toLowerCase();
  const subject = stem.replace(/[-_ ]psg$/, "");
  if (name.startsWith(subject) && !/^[\p{L}\d]/u.test(name.slice(subject.length))) return subject.length;
  // Sleep-EDF ends the name with the scorer's initial: SC4001E0-PSG.edf goes with SC4001EC-Hypnogram.edf.
  const night = subject.slice(0, -1);
  return /^s[ct]\d{4}[a-z]\w-psg$/.test(stem) && name.startsWith(night) ? night.length : 0;
}

/** Whether a file is a scoring or event list. Beside a recording, a bare column of times counts as one too. */
async function isList(source: ByteSource, beside: boolean): Promise<boolean> {
  try {
    return (await isPlainText(source)) && (await openList(source, {}, beside)) !== undefined;
  } catch (error) {
    return error instanceof QuestionError;
  }
}

async function holdsSignals(files: readonly ByteSource[]): Promise<boolean> {
  try {
    return (await openRecording(files)).channels.length > 0;
  } catch (error) {
    if (!(error instanceof QuestionError)) throw error;
    // The page can ask what a table leaves open.
    return !(await isList(files[0], false));
  }
}

/** Each recording as the names of its files, the main one first. */
async function groupsOf(sources: readonly ByteSource[], skip: Skip): Promise<string[][]> {
  const records = new Map<ByteSource, ByteSource[]>();
  const lists: ByteSource[] = [];
  for (const source of sources) {
    const head = await source.read(0, HEAD_BYTES).catch(() => new Uint8Array(0));
    if (wfdb.recognises(head)) records.set(source, await claims(source, sources));
    else if (await isList(source, true)) lists.push(source);
  }
  const claimed = new Set([...records.values()].flat());
  const groups: string[][] = [];
  const additions: ByteSource[] = [];
  function attach({ name }: ByteSource): boolean {
    const scores = groups.map(([recording]) => kinship(name, recording));
    const best = Math.max(0, ...scores);
    for (const [index, group] of groups.entries()) if (best > 0 && scores[index] === best) group.push(name);
    return best > 0;
  }

  // Lists come last, when the recordings are known. One that belongs to none may yet be a table of signals.
  for (const source of [...sources.filter((each) => !lists.includes(each)), ...lists]) {
    if (claimed.has(source) || (lists.includes(source) && attach(source))) continue;
    const files = [source, ...(records.get(source) ?? [])];
    const isRecording = await orSkip(source.name, skip, () => holdsSignals(files));
    if (isRecording) groups.push(files.map(({ name }) => name));
    else if (isRecording === false) additions.push(source);
  }
  for (const source of additions) if (!attach(source)) skip(source.name, say("signals.alone"));
  return groups.sort(([a], [b]) => inOrder(a, b));
}

async function scanFolder(root: string, prefix: string, terminal: Terminal): Promise<string[][]> {
  const folder = join(root, prefix);
  const skip: Skip = (name, { text }) =>
    terminal.warn([say("signals.skipped", { path: join(folder, name), cause: text })]);
  const entries = atPath(folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith("."))
    .sort((a, b) => inOrder(a.name, b.name));
  const sources: ByteSource[] = [];
  const deeper: string[][] = [];
  for (const entry of entries) {
    const path = prefix + entry.name;
    await orSkip(entry.name, skip, async () => {
      if (entry.isDirectory()) return deeper.push(...(await scanFolder(root, `${path}/`, terminal)));
      const real = confined(root, path);
      if (!real || !statSync(real).isFile()) throw new UserError(say("signals.outside"));
      return sources.push(sourceOfPath(join(root, path)));
    });
  }
  return [...(await groupsOf(sources, skip)).map((names) => names.map((name) => prefix + name)), ...deeper];
}

/** Each recording in a folder and its subfolders, as paths within it: the main file, then those that go with it. */
export async function scanSignals(path: string, terminal: Terminal): Promise<string[][]> {
  if (!atPath(path, () => statSync(path)).isDirectory()) throw new UserError(say("signals.notFolder", { path }));
  const groups = await scanFolder(path, "", terminal);
  if (groups.length === 0) terminal.warn([say("signals.none", { path })]);
  return groups;
}
