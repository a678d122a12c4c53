// The fixture's fingerprints were computed by a separate Python program.
import { expect, test } from "vitest";
import { isStudy, readStudy, studyText } from "../../../src/engine/explore/study.ts";
import { matchStudy, stampOf } from "../../../src/engine/explore/study-files.ts";
import { sourceOfBytes } from "../../../src/engine/formats/memory.ts";
import fixture from "./fixtures/study-v1.json";

const file = (name, text) => sourceOfBytes(name, new TextEncoder().encode(text));
const saved = (json) => file("s.json", JSON.stringify(json));
const [A, STAGES, B] = ["C3,A2\n1,2\n3,4\n", "0\n2\n3\n", "C3,mark\n5,0\n7,1\n"];

async function matched(files, study = fixture) {
  const all = await matchStudy(
    study,
    files.map(([name, text]) => file(name, text)),
  );
  return all.map(({ state, files, scorings, problems }) =>
    [
      state,
      ...[...files, ...scorings].map(({ name }) => name),
      ...problems.map(({ params }) => `(${params.name})`),
    ].join(" "),
  );
}

test("version 1 is read, and written again as it was, without what it does not name", async () => {
  const study = await readStudy(saved(fixture));
  expect(JSON.parse(studyText({ ...study, patient: "X" }))).toEqual(fixture);
  expect([await isStudy(saved(fixture)), await isStudy(file("a.csv", A))]).toEqual([true, false]);
});

test.each([
  [file("s.json", A), "is not a study"],
  [file("s.json", "null"), "is not a study"],
  [file("s.json", JSON.stringify(fixture).slice(0, 99)), "cut short"],
  [saved({ ...fixture, version: 2 }), "version 2"],
  [saved({ ...fixture, recordings: [{ ...fixture.recordings[0], counts: 1 }] }), '"recordings.0.counts"'],
])("a faulty study is refused with the cause: %#", async (source, cause) => {
  await expect(readStudy(source)).rejects.toThrow(cause);
});

test("files are found by content under any name, and named when they are missing or have changed", async () => {
  const [a, stages, b] = [
    ["a.csv", A],
    ["a-stages.txt", STAGES],
    ["b.csv", B],
  ];
  expect(await matched([b, stages, a])).toEqual(["found a.csv a-stages.txt", "found b.csv"]);
  expect(await matched([["b.csv", A], stages, ["a.csv", B]])).toEqual(["found b.csv a-stages.txt", "found a.csv"]);
  expect(await matched([a, ["b.csv", B.replace("7", "8")]])).toEqual([
    "missing (a-stages.txt)",
    "changed b.csv (b.csv)",
  ]);
});

test("one recording's file does not stand in for another's of the same name or content", async () => {
  const of = async (...files) => ({
    recordings: await Promise.all(files.map(async (each) => ({ files: [await stampOf(file(...each))], scorings: [] }))),
  });
  const present = [["n.csv", A]];
  expect(await matched(present, await of(["n.csv", B], ["n.csv", A]))).toEqual(["missing (n.csv)", "found n.csv"]);
  expect(await matched(present, await of(["m.csv", A], ["n.csv", A]))).toEqual(["missing (m.csv)", "found n.csv"]);
});

test("a huge file is known from 64 MiB, its first and last among them", async () => {
  const reads = [];
  const block = new Uint8Array(4);
  await stampOf({ name: "huge", size: 5e9, read: async (offset, length) => reads.push([offset, length]) && block });
  expect([reads.length, reads[0], reads[63]]).toEqual([64, [0, 2 ** 20], [5e9 - 2 ** 20, 2 ** 20]]);
});
