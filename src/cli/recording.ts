// Opens the recording that a path names, with the files beside it that belong to it.
import { statSync } from "node:fs";
import { dirname, parse } from "node:path";
import { openRecording } from "../engine/formats/open.ts";
import { QuestionError } from "../engine/formats/question.ts";
import type { Answers, ByteSource, Recording } from "../engine/formats/recording.ts";
import { claims, wfdb } from "../engine/formats/wfdb/index.ts";
import { UserError } from "../engine/notice.ts";
import { sourceOfPath, sourcesIn } from "./disk.ts";

const HEAD_BYTES = 1 << 16;

const isHeaderName = (name: string) => /\.hea$/i.test(name);

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The files of the first of these headers' records to include the named file, header first. */
async function recordWith(name: string, headers: readonly ByteSource[], beside: readonly ByteSource[]) {
  for (const header of headers) {
    const members = await claims(header, beside);
    if (members.some((member) => member.name === name)) return [header, ...members];
  }
  return undefined;
}

/** WFDB's own tools name a record without an extension. */
export const fileNamed = (path: string): string => [path, `${path}.hea`, `${path}.HEA`].find(isFile) ?? path;

export async function openPath(
  path: string,
  answers: Answers,
  source = sourceOfPath(fileNamed(path)),
): Promise<Recording> {
  const open = (sources: ByteSource[]) => openRecording(sources, { answers });
  const beside = () => sourcesIn(dirname(path)).filter(({ name }) => name !== source.name);
  const head = await source.read(0, HEAD_BYTES);
  if (wfdb.recognises(head)) return open([source, ...(await claims(source, beside()))]);

  // A signal file is bare numbers that might pass for anything, so a header of the same name has the first word.
  const stem = parse(source.name).name;
  const hasNamesake = [".hea", ".HEA"].some((extension) => isFile(`${dirname(path)}/${stem}${extension}`));
  // PhysioNet also puts headers beside EDF files, which say more about themselves than those do.
  if (hasNamesake && !/\.(edf|bdf|rec|wav)$/i.test(source.name)) {
    const files = [source, ...beside()];
    const namesakes = files.filter(({ name }) => isHeaderName(name) && parse(name).name === stem);
    const record = await recordWith(source.name, namesakes, files);
    if (record) return open(record);
  }
  try {
    return await open([source]);
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof QuestionError) throw error;
    const files = [source, ...beside()];
    const headers = [];
    for (const file of files.filter(({ name }) => isHeaderName(name))) {
      // Only a header that mentions the file can claim it, and looking is far cheaper than asking each.
      const text = await file.read(0, HEAD_BYTES).then((bytes) => Buffer.from(bytes).toString(), String);
      if (text.toLowerCase().includes(stem.toLowerCase())) headers.push(file);
    }
    const record = await recordWith(source.name, headers, files);
    if (!record) throw error;
    return open(record);
  }
}
