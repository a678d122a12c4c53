import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Writable } from "node:stream";
import { onTestFinished } from "vitest";
import { afterglow } from "../../src/cli/program.ts";
import { END, mark, pack } from "../engine/formats/wfdb/build.ts";

/** A folder with these files, for the length of one test. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "afterglow-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), Buffer.from(content));
  }
  return folder;
}

/** Calls the command in this process. A server that it starts stops with the test. `dress` changes its surroundings. */
export async function call(args, appFolder = "", dress = () => {}) {
  const text = { stdout: "", stderr: "" };
  const [stdout, stderr] = Object.keys(text).map(
    (name) =>
      new Writable({
        write(chunk, _encoding, done) {
          text[name] += chunk;
          done();
        },
      }),
  );
  const stopper = new AbortController();
  onTestFinished(() => stopper.abort());
  const surroundings = { stdout, stderr, appFolder, signal: stopper.signal };
  dress(surroundings);
  const code = await afterglow(args, surroundings);
  return { code, ...text };
}

/** One second at 4 Hz. II is 1, 2, missing, 4 mV; V5 is 0.5 mV; Marker steps up at 0.25 s and 0.75 s. */
export const RECORD = {
  "r.hea": ["r 3 4 4", ...["II", "V5", "Marker"].map((label) => `r.dat 16 10/mV 16 0 0 0 0 ${label}`)].join("\n"),
  "r.dat": pack(16, [10, 5, 0, 20, 5, 10, -32768, 5, 0, 40, 5, 10]),
  "r.atr": [...mark(1, 2), ...mark(5, 1), ...END],
};

const field = (text, width) => String(text).padEnd(width);

/** A plain EDF file of one EEG channel with a 10 Hz sine of 50 µV, laid out as the specification's table lists it. */
export function sineEdf(seconds) {
  const general = [
    [0, 8],
    ["", 160],
    ["01.01.01", 8],
    ["22.00.00", 8],
    [512, 52],
    [seconds, 8],
    [1, 8],
    [1, 4],
  ];
  const signal = [
    ["EEG C3-A2", 96],
    ["uV", 8],
    [-500, 8],
    [500, 8],
    [-5000, 8],
    [5000, 88],
    [100, 40],
  ];
  const header = [...general, ...signal].map(([text, width]) => field(text, width)).join("");
  const samples = Int16Array.from({ length: 100 * seconds }, (_, i) =>
    Math.round(500 * Math.sin((Math.PI * i) / 5 + 0.3)),
  );
  return Buffer.concat([Buffer.from(header), Buffer.from(samples.buffer)]);
}
