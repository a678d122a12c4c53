// "Schema a blocchi": the data of an exam, as the host keeps them on cassette. The format is in docs/remote.md.

import * as z from "zod/mini";
import { UserError } from "../../../notice.ts";
import { defaultsOf, parseSetting } from "../../../settings.ts";
import { say as sayEngine } from "../../../text/index.ts";
import { buildHypnogram, type Hypnogram } from "../hypnogram.ts";
import { type HypnoSettings, SETTINGS } from "../settings.ts";
import { NAMES } from "./commands.ts";
import { DOUBTS, REFERENCE_STATES, type SentEpoch, type SentReference } from "./protocol.ts";
import { say } from "./text/index.ts";

/** What an exam was taken from. `source` names it for as long as the page lasts, and is not stored. */
export interface ExamLabel {
  readonly synthetic?: true;
  readonly source?: string;
}

export interface Exam extends ExamLabel {
  readonly settings: HypnoSettings;
  readonly reference: SentReference;
  readonly epochs: readonly SentEpoch[];
}

const EXAM_FORMAT = "afterglow-hypnogrammer-exam";
const EXAM_VERSION = 1;

export const hypnogramOf = ({ epochs, reference, settings }: Exam): Hypnogram =>
  buildHypnogram(epochs, { ...reference, share: 1 }, settings);

const size = z.number().check(z.gte(0), z.lte(1e9));
const heading = z.object({ format: z.literal(EXAM_FORMAT), version: z.optional(z.unknown()) });
const version1 = z.object({
  version: z.literal(1),
  synthetic: z.optional(z.unknown()),
  stored_at: z.iso.datetime(),
  settings: z.record(z.string(), z.union([z.string(), z.number()])),
  reference: z.object({ state: z.enum(REFERENCE_STATES), hz: z.nullable(size), doubt: z.optional(z.enum(DOUBTS)) }),
  epochs: z
    .array(
      z.object({
        start_s: size,
        length_s: size.check(z.gte(1)),
        zero_cross_hz: z.nullable(size),
        sigma: z.nullable(size),
        threshold_hz: z.nullable(size),
        rule_1: z.boolean(),
        rule_2: z.boolean(),
      }),
    )
    .check(z.minLength(1)),
});

const orNull = (value: number) => (Number.isNaN(value) ? null : value);

/** `storedAt` is an ISO 8601 time in UTC. */
export function recordOf({ settings, reference, epochs, synthetic }: Exam, storedAt: string) {
  return {
    format: EXAM_FORMAT,
    version: EXAM_VERSION,
    notice: sayEngine("export.disclaimer").text,
    ...(synthetic && { synthetic }),
    stored_at: storedAt,
    settings,
    reference: { state: reference.state, hz: orNull(reference.hz), doubt: reference.doubt },
    epochs: epochs.map((epoch) => ({
      start_s: epoch.startS,
      length_s: epoch.lengthS,
      zero_cross_hz: orNull(epoch.zeroCrossHz),
      sigma: orNull(epoch.sigma),
      threshold_hz: orNull(epoch.thresholdHz),
      rule_1: epoch.rule1,
      rule_2: epoch.rule2,
    })),
  };
}

function damaged(record: unknown, path: readonly PropertyKey[]): UserError {
  const found = path.reduce((part, key) => (part as Record<PropertyKey, unknown> | undefined)?.[key], record);
  const value = (JSON.stringify(found) ?? "undefined").slice(0, 40);
  return new UserError(say("exam.damaged", { field: path.join("."), value }));
}

export function readRecord(record: unknown): { exam: Exam; storedAt: string } {
  const head = heading.safeParse(record);
  if (!head.success) throw new UserError(say("exam.foreign"));
  const { version } = head.data;
  if (typeof version === "number" && version > EXAM_VERSION) {
    throw new UserError(say("exam.newer", { version, known: EXAM_VERSION }));
  }
  const { data, error } = version1.safeParse(record);
  if (!data) throw damaged(record, error.issues[0].path);
  const disorder = data.epochs.findIndex((epoch, i) => i > 0 && epoch.start_s <= data.epochs[i - 1].start_s);
  if (disorder >= 0) throw damaged(record, ["epochs", disorder, "start_s"]);

  // A setting that was declared after the exam was stored takes its default.
  let settings = defaultsOf(SETTINGS);
  for (const name of NAMES.filter((each) => each in data.settings)) {
    try {
      settings = { ...settings, [name]: parseSetting(SETTINGS, name, data.settings[name]) };
    } catch {
      throw damaged(record, ["settings", name]);
    }
  }
  const epochs = data.epochs.map((epoch) => ({
    startS: epoch.start_s,
    lengthS: epoch.length_s,
    zeroCrossHz: epoch.zero_cross_hz ?? Number.NaN,
    sigma: epoch.sigma ?? Number.NaN,
    thresholdHz: epoch.threshold_hz ?? Number.NaN,
    rule1: epoch.rule_1,
    rule2: epoch.rule_2,
  }));
  const reference = { ...data.reference, hz: data.reference.hz ?? Number.NaN };
  const label: ExamLabel = data.synthetic === true ? { synthetic: true } : {};
  return { exam: { settings, reference, epochs, ...label }, storedAt: data.stored_at };
}

export function readExamFile(text: string): ReturnType<typeof readRecord> {
  let record: unknown;
  try {
    record = JSON.parse(text);
  } catch {
    throw new UserError(say(text.includes(EXAM_FORMAT) ? "exam.cut" : "exam.foreign"));
  }
  return readRecord(record);
}
