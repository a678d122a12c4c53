import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readExamFile, recordOf } from "../../../../src/engine/instruments/hypnogrammer/remote/exam.ts";

const text = readFileSync(new URL("fixtures/exam-v1.json", import.meta.url), "utf8");
const record = JSON.parse(text);
const changed = (changes) => JSON.stringify({ ...record, ...changes });
const NONE = Number.NaN;

test("the version 1 fixture opens whole", () => {
  const { exam, storedAt } = readExamFile(text);
  expect(storedAt).toBe("2026-12-20T02:00:00.000Z");
  expect(exam.settings).toMatchObject(record.settings);
  expect(exam.reference).toEqual({ state: "measured", hz: 7.25, doubt: "asleep" });
  expect(exam.epochs).toEqual([
    { startS: 600, lengthS: 20, zeroCrossHz: 7.1, sigma: 0.71, thresholdHz: NONE, rule1: false, rule2: false },
    { startS: 620, lengthS: 20, zeroCrossHz: NONE, sigma: NONE, thresholdHz: 4.35, rule1: false, rule2: false },
    { startS: 640, lengthS: 20, zeroCrossHz: 4.2, sigma: 0.55, thresholdHz: 4.35, rule1: true, rule2: false },
    { startS: 660, lengthS: 20, zeroCrossHz: 4.4, sigma: 0.5, thresholdHz: 4.35, rule1: false, rule2: true },
  ]);
});

test("it is written back the same, without fields that someone added", () => {
  const { exam, storedAt } = readExamFile(changed({ patient: "X", settings: { ...record.settings, file: "X.edf" } }));
  const written = JSON.stringify(recordOf(exam, storedAt));
  expect(JSON.parse(written)).toMatchObject(record);
  expect(written).not.toMatch(/patient|X\.edf/);
  expect(written).toContain("not a medical device");
});

test.each([
  ["an empty file", "", /not a Hypnogrammer\/1 exam/],
  ["other JSON", '{"version":1}', /not a Hypnogrammer\/1 exam/],
  ["null", "null", /not a Hypnogrammer\/1 exam/],
  ["half a file", text.slice(0, 700), /cut short/],
  ["a newer version", changed({ version: 2, epochs: "new" }), /version 2.*newer Afterglow/],
  ["no epochs", changed({ epochs: [] }), /epochs is \[\]/],
  ["a bad number", text.replace("4.2,", '"slow",'), /epochs\.2\.zero_cross_hz is "slow"/],
  ["epochs out of order", changed({ epochs: record.epochs.toReversed() }), /epochs\.1\.start_s is 640/],
  ["a bad setting", changed({ settings: { epoch: 5 } }), /settings\.epoch is 5/],
  ["a bad date", changed({ stored_at: "today" }), /stored_at is "today"/],
])("%s is refused with its cause", (_, file, message) => {
  expect(() => readExamFile(file)).toThrow(message);
});
