// PhysioNet's WFDB records: a header, its signal files or segments, and any annotation files.
import { type Notice, UserError } from "../../notice.ts";
import type { Format } from "../format.ts";
import type { ByteSource } from "../recording.ts";
import { annotationEnding, findAnnotators, isText, readAnnotators } from "./annotators.ts";
import { channelsOf } from "./channels.ts";
import { codingOf } from "./coding.ts";
import { isHeader, readHeader } from "./header.ts";
import { findMembers, stemOf } from "./members.ts";
import { say } from "./text/index.ts";
import { gapsOf, timelineOf } from "./timeline.ts";

export { isBeat } from "./annotations.ts";

const NAMED_MISSING_FILES = 6;

async function gather(source: ByteSource, companions: readonly ByteSource[]) {
  const header = await readHeader(source);
  const members = await findMembers(header, [source, ...companions]);
  const named = new Set([source, ...members.files.values()]);
  const unnamed = companions.filter((other) => !named.has(other));
  return { header, members, named, annotators: await findAnnotators(header, unnamed) };
}

export const wfdb: Format = {
  recognises: isHeader,

  async open(source, _options, companions) {
    const { name } = source;
    const { header, members, annotators } = await gather(source, companions);
    // There is no use in asking for a file that could not be read anyway.
    for (const { signals } of [header, ...members.segments.values()]) {
      for (const { format, fileName } of signals) if (format !== 0) codingOf(format, fileName);
    }
    if (members.missing.length > 0) {
      const more = members.missing.length - NAMED_MISSING_FILES;
      const files = members.missing.slice(0, NAMED_MISSING_FILES).join(", ");
      throw new UserError(more > 0 ? say("missing.many", { name, files, more }) : say("missing", { name, files }));
    }

    const { frameHz, startClockS } = header;
    const timeline = timelineOf(header, members);
    const warnings = timeline.segments.flatMap((segment) => segment.warnings);
    const channels = channelsOf(timeline, frameHz, warnings);
    // Annotation files are small, and only reading them shows whether there is something to warn of.
    const events = await readAnnotators(annotators, frameHz, warnings);
    return {
      format: "WFDB",
      name,
      durationS: timeline.frames / frameHz || Math.max(0, events.at(-1)?.onsetS ?? 0),
      channels,
      gaps: gapsOf(timeline, frameHz),
      warnings,
      startClockS,
      events: async () => events,
    };
  },
};

/** Those of `others` that belong to the header's record: segments, signal files and annotation files. */
export async function claims(header: ByteSource, others: readonly ByteSource[]): Promise<ByteSource[]> {
  try {
    const { named, annotators } = await gather(header, others);
    return others.filter((other) => other !== header && (named.has(other) || annotators.includes(other)));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // A faulty header keeps its likely files, so that the user hears of the fault and not of files without a header.
    const likely = [];
    for (const other of others) {
      const isNamesake = other !== header && stemOf(other.name) === stemOf(header.name);
      if (isNamesake && (await orphan(other))) likely.push(other);
    }
    return likely;
  }
}

/** For a file that no reader knows and no header claims: names the missing header, if it seems part of a record. */
export async function orphan(source: ByteSource): Promise<Notice | undefined> {
  const params = { name: source.name, header: `${stemOf(source.name)}.hea` };
  // Signal files are bare numbers. Only the name hints at what they are.
  if (/\.(dat|d\d+|xyz)$/i.test(source.name)) return (await isText(source)) ? undefined : say("orphan.signal", params);
  const ending = await annotationEnding(source);
  if (!ending) return undefined;
  const hasEndMark = ending === "whole" || (await source.read(source.size - 2, 2)).every((byte) => byte === 0);
  return hasEndMark ? say("orphan.annotations", params) : undefined;
}
