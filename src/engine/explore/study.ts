// The study file: how a group of recordings was set up, and what was looked at. It holds no samples and no patient
// fields. docs/command.md describes the format.

import * as z from "zod/mini";
import { decodeText } from "../formats/decode-text.ts";
import type { ByteSource } from "../formats/recording.ts";
import { UserError } from "../notice.ts";
import { say } from "./text/index.ts";

const FORMAT = "afterglow-study";
const VERSION = 1;
const MOST_BYTES = 16_000_000;

const settings = z.record(z.string(), z.union([z.string(), z.number()]));
const answers = z.record(z.string(), z.optional(z.string()));
const channel = z.int().check(z.nonnegative());
const track = z.optional(
  z.union([z.object({ channel, codes: z.optional(z.readonly(z.array(z.number()))) }), z.object({ event: z.string() })]),
);
const stamp = z.object({ name: z.string(), size: z.number(), fingerprint: z.string() });
const recording = z.object({
  /** The main one first. */
  files: z.array(stamp).check(z.minLength(1)),
  answers,
  /** In the order in which they were added. `offsetS` is added to a file's times. Without `answers`, the recording's. */
  scorings: z.array(z.extend(stamp, { offsetS: z.number(), answers: z.optional(answers) })),
  selection: z.object({
    channel,
    minus: z.optional(channel),
    sync: track,
    second: track,
    fromS: z.optional(z.number()),
    toS: z.optional(z.number()),
  }),
  /** Its own: those whose default is `auto`. */
  settings,
  /** The same at the pin, where they differ from those. */
  pinned: z.optional(settings),
  /** Whether it is in the median and the leave-one-out figure. */
  counts: z.boolean(),
});
const study = z.object({
  instrument: z.string(),
  /** The group's. */
  settings,
  recordings: z.array(recording),
  /** The index of the recording that was open. */
  open: z.optional(z.int()),
  pin: z.optional(z.object({ settings })),
  figure: z.string(),
  /** The curve's setting, and the map's second. */
  vary: z.readonly(z.tuple([z.string(), z.string()])),
  knobs: z.readonly(z.array(z.string())),
  beside: z.optional(z.enum(["map", "table"])),
});

export type Study = z.infer<typeof study>;
export type StudyRecording = z.infer<typeof recording>;

/** Whatever the format does not name is left out. */
export const studyText = (of: Study): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, ...study.parse(of) }, null, 2)}\n`;

/** Judges by the first bytes, so that a study can be dropped among its recordings. */
export async function isStudy(source: ByteSource): Promise<boolean> {
  return new RegExp(`^\\s*\\{[^]*"format"\\s*:\\s*"${FORMAT}"`).test(decodeText(await source.read(0, 256)));
}

function jsonOf(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Its instrument and settings are still to be checked against the declarations, as those of a link are. */
export async function readStudy(source: ByteSource): Promise<Study> {
  const { name, size } = source;
  const json = size <= MOST_BYTES ? jsonOf(decodeText(await source.read(0, size))) : undefined;
  if (json?.format !== FORMAT) throw new UserError(say((await isStudy(source)) ? "study.cut" : "study.not", { name }));
  if (typeof json.version === "number" && json.version > VERSION) {
    throw new UserError(say("study.newer", { name, version: json.version }));
  }
  const { data, error } = z.extend(study, { version: z.literal(VERSION) }).safeParse(json);
  if (!data) throw new UserError(say("study.field", { name, field: error.issues[0].path.join(".") }));
  return study.parse(data);
}
