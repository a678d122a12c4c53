// Sorts the files of one folder into recordings, each with the scorings that its name shows to be its own.

import { type Notice, UserError } from "../notice.ts";
import { edf } from "./edf/index.ts";
import { isText } from "./foreign.ts";
import { sourceOfBytes } from "./memory.ts";
import { openRecording } from "./open.ts";
import { QuestionError } from "./question.ts";
import type { Answers, ByteSource, OpenOptions } from "./recording.ts";
import { openList } from "./scoring/index.ts";
import { say } from "./text/index.ts";
import { claims, wfdb } from "./wfdb/index.ts";
import { stemOf } from "./wfdb/members.ts";

export interface Grouped<Source> {
  /** The main file, then the others of a WFDB record. */
  readonly files: readonly Source[];
  /** Scorings and event lists: those in EDF+ first, then those in text. */
  readonly scorings: readonly Source[];
}

export interface LeftOut<Source> {
  readonly file: Source;
  readonly cause: Notice;
}

/** Each list is in the order of the names, with numbers by their value. */
export interface Grouping<Source> {
  readonly recordings: readonly Grouped<Source>[];
  /** Files that are named as recordings are, and cannot be read. */
  readonly unreadable: readonly LeftOut<Source>[];
  /** Scorings without a recording. */
  readonly unpaired: readonly LeftOut<Source>[];
  /** What else cannot be read, such as a report or a licence. */
  readonly others: readonly LeftOut<Source>[];
}

const HEAD_BYTES = 1 << 16;
const RECORDING_NAME = /\.(edf|bdf|rec|wav|hea|dat|csv|tsv)$/i;

export const byName = new Intl.Collator("en", { numeric: true }).compare;

/** How much of its name a scoring shares with a recording that it belongs to. 0 if it belongs to another. */
function kinship(scoring: string, recording: string): number {
  const name = stemOf(scoring).toLowerCase();
  const stem = stemOf(recording).toLowerCase();
  const subject = stem.replace(/[-_ ]psg$/, "");
  // What follows may not continue the name: night2-stages.txt and night-2-stages.txt are another night's.
  const continues = /^([\p{L}\d]|[-_ .]\d+[-_ .]\p{L})/u;
  if (name.startsWith(subject) && !continues.test(name.slice(subject.length))) return subject.length;
  // Sleep-EDF ends the name with the scorer's initial: SC4001E0-PSG.edf goes with SC4001EC-Hypnogram.edf.
  const night = subject.slice(0, -1);
  return /^s[ct]\d{4}[a-z]\w-psg$/.test(stem) && name.startsWith(night) ? night.length : 0;
}

/** Text, and not the header of a format that begins with text. */
export async function isPlainText(source: ByteSource): Promise<boolean> {
  const head = await source.read(0, HEAD_BYTES);
  return isText(head) && !edf.recognises(head) && !wfdb.recognises(head);
}

/** Whether a file is a scoring or event list. Beside a recording, a bare column of times counts as one too. */
async function isList(source: ByteSource, beside: boolean): Promise<boolean> {
  try {
    return (await isPlainText(source)) && (await openList(source, {}, beside)) !== undefined;
  } catch (error) {
    return error instanceof QuestionError;
  }
}

async function holdsSignals(files: readonly ByteSource[], answers?: Answers): Promise<boolean> {
  try {
    return (await openRecording(files, { answers })).channels.length > 0;
  } catch (error) {
    if (!(error instanceof QuestionError)) throw error;
    // What a table leaves open is asked when it is opened.
    return !(await isList(files[0], false));
  }
}

/** Opening a table reads all of it. Where its first lines hold signals, that is known without. */
async function startsAsTable(source: ByteSource): Promise<boolean> {
  if (source.size <= HEAD_BYTES || !(await isPlainText(source))) return false;
  const head = await source.read(0, HEAD_BYTES);
  return holdsSignals([sourceOfBytes(source.name, head.subarray(0, head.lastIndexOf(10) + 1))]).catch(() => false);
}

/** One bad file spoils only itself. Files of several folders are to be given folder by folder. */
export async function groupFiles<Source extends ByteSource>(
  given: readonly Source[],
  { onProgress, answers }: OpenOptions = {},
): Promise<Grouping<Source>> {
  const sources = given.toSorted((a, b) => byName(a.name, b.name));
  const members = new Map<Source, Source[]>();
  const lists = new Set<Source>();
  for (const [index, source] of sources.entries()) {
    await onProgress?.(index / sources.length / 2);
    const head = await source.read(0, HEAD_BYTES).catch(() => new Uint8Array(0));
    // A file that cannot be read is reported when its record is opened.
    if (wfdb.recognises(head)) members.set(source, (await claims(source, sources).catch(() => [])) as Source[]);
    else if (await isList(source, true)) lists.add(source);
  }
  const claimed = new Set([...members.values()].flat());
  const recordings: { files: Source[]; scorings: Source[] }[] = [];
  const [unreadable, unpaired, others]: LeftOut<Source>[][] = [[], [], []];

  /** A scoring whose own recording is unreadable must not fall to the next best name. */
  function attach(file: Source): boolean {
    const scores = recordings.map(({ files }) => kinship(file.name, files[0].name));
    const best = scores.reduce((most, score) => Math.max(most, score), 0);
    const broken = unreadable.find((each) => kinship(file.name, each.file.name) > best);
    if (broken) unpaired.push({ file, cause: say("group.unreadable", { name: file.name, of: broken.file.name }) });
    else for (const [i, { scorings }] of recordings.entries()) if (best > 0 && scores[i] === best) scorings.push(file);
    return broken !== undefined || best > 0;
  }

  // Lists come last, when the recordings are known. One that belongs to none may yet be a table of signals.
  const additions: Source[] = [];
  for (const [index, file] of [...sources.filter((each) => !lists.has(each)), ...lists].entries()) {
    await onProgress?.(0.5 + index / sources.length / 2);
    if (claimed.has(file) || (lists.has(file) && attach(file))) continue;
    const files = [file, ...(members.get(file) ?? [])];
    try {
      if ((await startsAsTable(file)) || (await holdsSignals(files, answers))) recordings.push({ files, scorings: [] });
      else additions.push(file);
    } catch (error) {
      const cause =
        error instanceof UserError ? error.notice : say("group.failed", { name: file.name, cause: String(error) });
      (RECORDING_NAME.test(file.name) ? unreadable : others).push({ file, cause });
    }
  }
  for (const file of additions) {
    if (!attach(file)) unpaired.push({ file, cause: say("group.alone", { name: file.name }) });
  }
  for (const { scorings } of recordings) scorings.sort((a, b) => Number(lists.has(a)) - Number(lists.has(b)));
  for (const list of [unreadable, unpaired, others]) list.sort((a, b) => byName(a.file.name, b.file.name));
  return {
    recordings: recordings.sort((a, b) => byName(a.files[0].name, b.files[0].name)),
    unreadable,
    unpaired,
    others,
  };
}
