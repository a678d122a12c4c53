// Opening an EDF file must not depend on its size, and analysing one channel must not hold the file in memory.

import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sourceOfPath } from "../src/cli/disk.ts";
import { upperMedian } from "../src/engine/dsp/statistics.ts";
import { timeKeepingTal } from "../src/engine/formats/edf/annotations.ts";
import { headerBytes } from "../src/engine/formats/edf/write-header.ts";
import { openRecording } from "../src/engine/formats/open.ts";
import { peakMegabytes } from "./command.ts";
import { atMost, type Figure } from "./figure.ts";

const CHANNELS = 32;
const RATE_HZ = 256;
const ANNOTATION_SAMPLES = 10;
const SAMPLE_BYTES = 2 * CHANNELS * RATE_HZ;
const RECORD_BYTES = SAMPLE_BYTES + 2 * ANNOTATION_SAMPLES;
const ROUNDS = 41;

/** One second of a sine in every channel. */
function secondOf(frequencyHz: number): Uint8Array {
  const wave = (_: unknown, i: number) => 4000 * Math.sin((2 * Math.PI * frequencyHz * i) / RATE_HZ);
  return new Uint8Array(Int16Array.from({ length: CHANNELS * RATE_HZ }, wave).buffer);
}

/** An EDF+C file that alternates between half an hour of alpha and half an hour of delta. */
function generate(path: string, bytes: number): string {
  const records = Math.ceil(bytes / RECORD_BYTES);
  const signals = Array.from({ length: CHANNELS }, (_, i) => ({
    label: `EEG ${i + 1}`,
    unit: "uV",
    samplesPerRecord: RATE_HZ,
    physical: ["-500", "500"] as const,
    digitalMax: 32_767,
  }));
  const seconds = [secondOf(10), secondOf(2)];
  const record = new Uint8Array(RECORD_BYTES);
  const file = openSync(path, "w");
  try {
    const header = { signals, annotationSamples: ANNOTATION_SAMPLES, records, recordS: 1, continuous: true, note: "" };
    writeFileSync(file, headerBytes(header));
    for (let second = 0; second < records; second++) {
      record.set(seconds[Math.floor(second / 1800) % 2]);
      record.set(timeKeepingTal(second), SAMPLE_BYTES);
      writeFileSync(file, record);
    }
  } finally {
    closeSync(file);
  }
  return path;
}

async function firstSamplesMs(path: string): Promise<number> {
  const startMs = performance.now();
  const { channels } = await openRecording([sourceOfPath(path)]);
  await channels[0].read(0, 10 * RATE_HZ);
  return performance.now() - startMs;
}

export async function benchEdf(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), "afterglow-bench-"));
  try {
    const [small, large] = [generate(join(folder, "small.edf"), 1e7), generate(join(folder, "large.edf"), 1e9)];
    // Pairs taken in turn meet the same load on the machine.
    const ratios: number[] = [];
    for (let round = 0; round < ROUNDS; round++)
      ratios.push((await firstSamplesMs(large)) / (await firstSamplesMs(small)));
    const megabytes = peakMegabytes(["run", "hypnogrammer", large, "--channel", "@5"]);
    return [
      atMost("EDF: time to the first samples, 1 GB over 10 MB", upperMedian(ratios), 2),
      { name: "EDF: peak MB to stage one channel of 1 GB", value: megabytes, limit: "< 250", holds: megabytes < 250 },
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
