// No header names its annotation files. They share the record's name, under any extension, and show by their content.
import type { Notice } from "../../notice.ts";
import { decodeText } from "../decode-text.ts";
import { edf } from "../edf/index.ts";
import type { ByteSource, RecordingEvent } from "../recording.ts";
import { eventsOf, parseAnnotations } from "./annotations.ts";
import type { Header } from "./header.ts";
import { stemOf } from "./members.ts";
import { say } from "./text/index.ts";

const HEAD_BYTES = 1 << 14;
/** Some eight million beats. */
const MAX_BYTES = 1 << 24;
/** A file under one of these names is meant to be annotations, so it earns a warning if it is not. */
const USUAL_ANNOTATOR = /\.(atr|ann|qrs)$/i;

/** Signal files in format 80 may lack control characters, but they are full of bytes above 127. */
export async function isText(source: ByteSource): Promise<boolean> {
  const text = decodeText(await source.read(0, HEAD_BYTES));
  const plain = text.match(/[\t\n\r -~]/g)?.length ?? 0;
  return plain >= 0.7 * text.length && !/[^\P{Cc}\s]/u.test(text.replaceAll("\x1a", ""));
}

/** How the annotations in the file's first bytes end. Undefined if it holds none. */
export async function annotationEnding(source: ByteSource): Promise<"whole" | "cut" | undefined> {
  if (source.size > MAX_BYTES || (await isText(source))) return undefined;
  const head = await source.read(0, HEAD_BYTES);
  // An EDF+ hypnogram is text padded with zeros, which would pass for annotations and their end mark.
  if (edf.recognises(head)) return undefined;
  const { annotations, ending } = parseAnnotations(head);
  const nulls = annotations.filter(({ code }) => code === 0).length;
  if (ending === "broken" || nulls > annotations.length / 2) return undefined;
  if (ending === "cut") return ending;
  // The rest must be padding too, and a file of nothing but zeros is a flat signal.
  return source.size <= HEAD_BYTES && (annotations.length > 0 || source.size === 2) ? ending : undefined;
}

export async function findAnnotators(header: Header, others: readonly ByteSource[]): Promise<ByteSource[]> {
  const stems = [stemOf(header.fileName), header.record].map((stem) => stem.toLowerCase());
  const found = [];
  for (const source of others) {
    if (!source.name.includes(".") || !stems.includes(stemOf(source.name).toLowerCase())) continue;
    if (USUAL_ANNOTATOR.test(source.name) || (await annotationEnding(source))) found.push(source);
  }
  return found.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** All annotators' events in time order. Adds to `warnings` what could not be read. */
export async function readAnnotators(sources: readonly ByteSource[], frameHz: number, warnings: Notice[]) {
  const lists: RecordingEvent[][] = [];
  // `atr` is PhysioNet's name for the reference annotations.
  const main = sources.length === 1 ? sources[0] : sources.find(({ name }) => /\.atr$/i.test(name));
  for (const source of sources) {
    const { name } = source;
    if (!(await annotationEnding(source))) {
      warnings.push(say("annotations.unreadable", { name }));
      continue;
    }
    const { annotations, ending } = parseAnnotations(await source.read(0, source.size));
    const events = eventsOf(annotations, frameHz, source === main ? undefined : name.slice(stemOf(name).length + 1));
    if (ending !== "whole") warnings.push(say("annotations.cut", { name, found: events.length }));
    lists.push(events);
  }
  return lists.flat().sort((a, b) => a.onsetS - b.onsetS);
}
