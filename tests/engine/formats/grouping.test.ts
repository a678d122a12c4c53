import { expect, test } from "vitest";
import { groupFiles } from "../../../src/engine/formats/grouping.ts";
import { sourceOfBytes } from "../../../src/engine/formats/memory.ts";

const table = (rows) => `time_s,C3\n${Array.from({ length: rows }, (_, i) => `${i / 100},${i % 17}.5\n`).join("")}`;
const [SIGNAL, STAGES] = [table(50), "W\nN2\n"];
const file = (name, text) => sourceOfBytes(name, new TextEncoder().encode(text));

test("a scoring goes with the recording of its name, and with no other when that is absent or unreadable", async () => {
  const { recordings, ...rest } = await groupFiles([
    ...["n10.csv", "n1.csv"].map((name) => file(name, SIGNAL)),
    ...["n1-stages.txt", "n1_2.txt", "n10.txt", "n11.txt", "n1-2-stages.txt", "n1-b.txt"].map((name) =>
      file(name, STAGES),
    ),
    file("n1-b.edf", ""),
    file("n1.pdf", "%PDF-1.4"),
    { name: "gone.edf", size: 9, read: () => Promise.reject(new Error("unplugged")) },
  ]);
  expect(recordings.map(({ files, scorings }) => [...files, ...scorings].map(({ name }) => name))).toEqual([
    ["n1.csv", "n1_2.txt", "n1-stages.txt"],
    ["n10.csv", "n10.txt"],
  ]);
  expect(Object.values(rest).map((list) => list.map(({ file, cause }) => `${file.name} ${cause.key}`))).toEqual([
    ["gone.edf formats:group.failed", "n1-b.edf formats:empty"],
    ["n1-2-stages.txt formats:group.alone", "n1-b.txt formats:group.unreadable", "n11.txt formats:group.alone"],
    ["n1.pdf formats:foreign.document"],
  ]);
});

test("a long table is sorted by its first lines", async () => {
  const long = file("long.csv", table(15_000));
  const ends = [];
  const read = (offset, length) => ends.push(offset + length) && long.read(offset, length);
  expect((await groupFiles([{ ...long, read }])).recordings.length).toBe(1);
  expect(Math.max(...ends)).toBeLessThan(long.size / 2);
});
