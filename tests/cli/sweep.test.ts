import { EventEmitter, once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { sourceOfPath } from "../../src/cli/disk.ts";
import { jsonPieces } from "../../src/cli/json.ts";
import { shareOut } from "../../src/cli/sweep/plan.ts";
import { startThread } from "../../src/cli/sweep/pool.ts";
import { BOARD, boardFor } from "../../src/cli/sweep/work.ts";
import { studyText } from "../../src/engine/explore/study.ts";
import { stampOf } from "../../src/engine/explore/study-files.ts";
import { hypnogrammer } from "../../src/engine/instruments/hypnogrammer/index.ts";
import { defaultsOf } from "../../src/engine/settings.ts";
import { call, folderOf, RECORD, sineEdf } from "./harness.ts";

// The sine has 10 Hz. It lies under the threshold, and lights the lamp, where coefficient × reference is above that.
const NIGHTS = {
  "n10.edf": sineEdf(150),
  "n2.edf": sineEdf(120),
  "n2-stages.txt": "W\nW\nN3\nN3\n",
  "n3.edf": sineEdf(120).subarray(0, 300),
  "n4-stages.txt": "W\nN2\n",
  "README.md": "Three nights.",
};

/** `%` stands for a new folder with the files. */
function commandIn(files) {
  const folder = folderOf(files);
  async function command(line, dress) {
    const { code, stdout, stderr } = await call(
      line.split(" ").map((word) => word.replace("%", folder)),
      "",
      dress,
    );
    const [text, said] = [stdout, stderr].map((each) => each.replaceAll(`${folder}/`, ""));
    return { code, text, said, ...(text.startsWith("{") && JSON.parse(text)) };
  }
  return { folder, command };
}

test("a folder's recordings come in order with their own scorings, as run gives them, and a bad one spoils only itself", async () => {
  const { command } = commandIn(NIGHTS);
  const { code, points, failed, said } = await command(
    "sweep hypnogrammer % --set rule-2=off --from 30 --vary coefficient=0.4,0.9 --vary reference=20,30",
  );
  expect(
    points.map(({ file, settings, figures }) => `${file} ${Object.values(settings)} ${figures.lamp_min > 0}`),
  ).toEqual(
    ["n2.edf", "n10.edf"].flatMap((file) =>
      ["0.4,20 false", "0.4,30 true", "0.9,20 true", "0.9,30 true"].map((rest) => `${file} ${rest}`),
    ),
  );
  const run = await command(
    "run hypnogrammer %/n2.edf --scoring %/n2-stages.txt --set rule-2=off --from 30 --set coefficient=0.9 --set reference=20",
  );
  expect([points[2].figures, points[2].warnings]).toEqual([run.figures, run.warnings]);
  expect([points[2].figures.lamp_sensitivity, points[6].figures.lamp_sensitivity]).toEqual([expect.any(Number), null]);
  expect([code, failed.map(({ file }) => file)]).toEqual([1, ["n3.edf"]]);
  expect(said.match(/\S+(?= is left out)|(?<=^afterglow: )n\S+/gm)).toEqual(["n4-stages.txt", "README.md", "n3.edf:"]);
});

test("named files keep their order, and only named scorings and members join them", async () => {
  const { command } = commandIn({ ...NIGHTS, ...RECORD });
  const scored = async (files) =>
    (await command(`sweep hypnogrammer ${files}`)).points.map(
      ({ file, figures }) => `${file} ${figures.lamp_sensitivity !== null}`,
    );
  expect(await scored("%/n10.edf %/n2-stages.txt %/n2.edf")).toEqual(["n10.edf false", "n2.edf true"]);
  expect(await scored("%/n2.edf %/n2.edf")).toEqual(["n2.edf false", "n2.edf false"]);
  // At 4 Hz the instrument refuses the record.
  const { code, points, failed } = await command("sweep hypnogrammer %/r.atr %/r.dat %/r.hea");
  expect([code, points.length, new Set(Object.values(points[0].figures))]).toEqual([1, 1, new Set([null])]);
  expect(failed).toEqual([{ file: "r.hea", cause: points[0].warnings.at(-1) }]);
});

test("a group has CSV rows, a chart and a best value with its leave-one-out figure", async () => {
  const awake = "W\nW\nW\nW\n";
  const { folder, command } = commandIn({
    "a.edf": sineEdf(120),
    "a.txt": awake,
    "b.edf": sineEdf(120),
    "b.txt": awake,
  });
  const line =
    "sweep hypnogrammer % --set rule-2=off --set reference=20 --vary coefficient=0.9,0.4 --figure lamp_specificity";
  expect((await command(line)).best).toEqual([
    { figure: "lamp_specificity", setting: "coefficient", value: 0.4, median: 1, leave_one_out: 1, recordings: 2 },
  ]);
  const { text, said } = await command(`${line} --csv --svg %/curve.svg`);
  const rows = text.trim().split("\n");
  expect(rows.map((row) => row.split(",", 2).join(" "))).toEqual([
    "file coefficient",
    "a.edf 0.9",
    "a.edf 0.4",
    "b.edf 0.9",
    "b.edf 0.4",
  ]);
  const figures = JSON.parse((await command("figures hypnogrammer")).text);
  expect(rows[0]).toContain(figures.map(({ name }) => name).join());
  expect(said).toContain("best at coefficient=0.4");
  await command(`${line} --vary reference=20,30 --svg %/map.svg`);
  for (const chart of ["curve.svg", "map.svg"])
    expect(readFileSync(join(folder, chart), "utf8")).toContain("median of 2");
});

test("a study gives each recording its own set-up, and names what is missing or has changed", async () => {
  const { folder, command } = commandIn(NIGHTS);
  const stamp = (name) => stampOf(sourceOfPath(join(folder, name)));
  const recording = (file, more) => ({
    files: [file],
    answers: {},
    scorings: [],
    selection: { channel: 0 },
    settings: {},
    counts: true,
    ...more,
  });
  const own = {
    scorings: [{ ...(await stamp("n2-stages.txt")), offsetS: -30 }],
    selection: { channel: 0, toS: 90 },
    settings: { reference: 20 },
  };
  const recordings = [
    recording({ name: "gone.edf", size: 1, fingerprint: "" }),
    recording(await stamp("n2.edf"), own),
    recording({ ...(await stamp("n10.edf")), fingerprint: "another" }),
  ];
  const study = {
    instrument: "hypnogrammer",
    settings: { coefficient: 0.9 },
    recordings,
    figure: "",
    vary: ["", ""],
    knobs: [],
  };
  writeFileSync(join(folder, "s.json"), studyText(study));
  const { code, points, failed } = await command("sweep --study %/s.json");
  const run = await command(
    "run hypnogrammer %/n2.edf --scoring %/n2-stages.txt --offset -30 --to 90 --set coefficient=0.9 --set reference=20",
  );
  expect([code, points.map(({ file }) => file), points[0].figures]).toEqual([1, ["n2.edf", "n10.edf"], run.figures]);
  expect(failed.map(({ cause }) => cause)).toEqual([
    expect.stringMatching(/^gone.edf .* missing/),
    expect.stringMatching(/^n10.edf has changed/),
  ]);
  expect((await command("sweep elda --study %/s.json")).said).toContain("a study of hypnogrammer");
});

test("Ctrl-C leaves valid JSON with the finished points", async () => {
  const interrupts = new EventEmitter();
  function atFirstPoint(surroundings) {
    const { stdout } = Object.assign(surroundings, { interrupts });
    const write = stdout.write.bind(stdout);
    stdout.write = (text, done) => {
      if (text.includes('"file"')) interrupts.emit("SIGINT");
      return write(text, done);
    };
  }
  const line = "sweep hypnogrammer %/n2.edf --vary coefficient=0.4:0.9:0.00005";
  const { code, points, cancelled } = await commandIn(NIGHTS).command(line, atFirstPoint);
  expect([code, cancelled, points[0].settings, points.length < 10_001]).toEqual([
    130,
    true,
    { coefficient: 0.4 },
    true,
  ]);
});

test.each([
  ["fmtape", "at least one recording"],
  ["fmtape %/none --vary flutter=0:5:0.001 --vary drift", "55011 points"],
  ["fmtape %/none --svg %/a.svg", "there are 0"],
  ["fmtape %/none --vary gate --svg %/n2.edf", "does not end in .svg"],
  ["fmtape %/none --vary gate --svg %/no/a.svg", "cannot be written"],
  ["fmtape %/none --figure kappa", 'no figure "kappa"'],
  ["fmtape %/none --jobs 0", "whole number"],
  ["fmtape %/n2.edf --offset 5", "--scoring"],
  ["--study %/README.md", "is not a study"],
])("sweep %s is refused before any work", async (words, cause) => {
  expect(await commandIn(NIGHTS).command(`sweep ${words}`)).toEqual({
    code: 1,
    text: "",
    said: expect.stringContaining(cause),
  });
});

test("the tasks hold each point of each sound recording once", () => {
  const upTo = (max) => fc.integer({ min: 1, max });
  const property = fc.property(
    fc.array(fc.boolean(), { maxLength: 6 }),
    upTo(3),
    upTo(900),
    upTo(8),
    (sound, count, length, jobs) => {
      const passes = Array.from({ length: count }, (_, pass) => Array.from({ length }, (_, i) => pass * length + i));
      const { parts, tasks } = shareOut(
        sound.map((is) => ({ problem: !is })),
        passes,
        jobs,
      );
      const taken = sound.map((_, at) =>
        tasks
          .filter(({ entry }) => entry === at)
          .flatMap(({ part }) => parts[part] ?? parts.flat())
          .join(),
      );
      expect(taken).toEqual(sound.map((is) => (is ? passes.join() : "")));
    },
  );
  fc.assert(property, { seed: 1967, numRuns: 40 });
  expect(shareOut([{}], [[0], [1], [2]], 2).tasks.length).toBe(3);
});

test("a further thread gives what the main one does, and one that dies names its recording", async () => {
  const { folder, command } = commandIn(NIGHTS);
  const entries = [{ path: join(folder, "n2.edf"), scorings: [] }];
  const plan = {
    instrument: "hypnogrammer",
    settings: defaultsOf(hypnogrammer.settings),
    naming: {},
    answers: {},
    vary: [],
    entries,
    ...shareOut(entries, [[0]], 2),
  };
  async function reportOf(code, board) {
    const reports = new EventEmitter();
    const file = new URL(`data:text/javascript,${encodeURIComponent(code)}`);
    const thread = startThread(file, { plan, board, thread: 1 }, (report) => reports.emit("report", report));
    onTestFinished(() => thread.terminate());
    return (await once(reports, "report"))[0];
  }
  const [tsx, source] = ["node_modules/tsx/dist/esm/api/index.mjs", "src/cli/sweep/thread.ts"].map(
    (path) => new URL(`../../${path}`, import.meta.url),
  );
  const { points } = await reportOf(`(await import("${tsx}")).register(); await import("${source}");`, boardFor(2));
  expect(points[0][1].figures).toEqual((await command("sweep hypnogrammer %/n2.edf")).points[0].figures);
  const board = boardFor(2);
  board[BOARD.on(1)] = 1;
  expect(await reportOf('throw new Error("no room")', board)).toMatchObject({
    entry: 0,
    problem: { text: expect.stringContaining("no room") },
  });
});

test("JSON in pieces is the whole JSON, and no piece grows with a list", () => {
  const property = fc.property(fc.jsonValue(), (value) => [...jsonPieces(value)].join("") === JSON.stringify(value));
  fc.assert(property, { seed: 1975 });
  const beats = Array.from({ length: 5000 }, (_, at) => ({ at, none: undefined }));
  const pieces = [
    ...jsonPieces({ none: undefined, deep: [{ beats }], typed: new Float64Array(3000).fill(Number.NaN) }),
  ];
  expect(pieces.join("")).toBe(JSON.stringify({ deep: [{ beats }], typed: Array(3000).fill(null) }));
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(15_000);
});
