import { linkSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { upperMedian } from "../src/engine/dsp/statistics.ts";
import {
  hypnogrammer,
  openRecording,
  run,
  scoringEvents,
  sourceOfBytes,
  sweep,
  writeEdf,
} from "../src/engine/index.ts";
import { synthesiseNight } from "../src/engine/synth/night.ts";
import { peakMegabytes, secondsOnCores } from "./command.ts";
import { atMost, type Figure } from "./figure.ts";
import { processorSeconds } from "./timing.ts";

const ROUNDS = 5;
const MAP = ["coefficient=0.45:0.85:0.02", "wake-line=0.75:1.15:0.02"];

/** Pairs taken in turn meet the same load on the machine. */
async function medianRatio(over: () => number | Promise<number>, under: () => number | Promise<number>) {
  const ratios: number[] = [];
  for (let round = 0; round < ROUNDS; round++) ratios.push((await over()) / (await under()));
  return upperMedian(ratios);
}

async function mapOverAnalysis(night: Uint8Array): Promise<number> {
  const recording = await openRecording([sourceOfBytes("night.edf", night)]);
  async function map() {
    for await (const { refused } of sweep(hypnogrammer, recording, { vary: MAP })) {
      if (refused) throw new Error("A point of the map was refused.");
    }
  }
  await map();
  return medianRatio(
    () => processorSeconds(map),
    () => processorSeconds(() => run(hypnogrammer, recording)),
  );
}

/** Each recording is a scored night of 8 hours. */
export async function benchSweep(): Promise<Figure[]> {
  const { samples, rateHz, scoring } = synthesiseNight({ seed: 1, hours: 8, rateHz: 128 });
  const night = writeEdf({
    signals: [{ label: "EEG C3-A2", unit: "uV", rateHz, samples }],
    events: scoringEvents(scoring),
  });
  const root = mkdtempSync(join(tmpdir(), "afterglow-bench-"));
  function curveOf(recordings: number): string[] {
    const folder = join(root, `${recordings}`);
    mkdirSync(folder);
    for (let i = 0; i < recordings; i++) linkSync(join(root, "night.edf"), join(folder, `${i}.edf`));
    return ["sweep", "hypnogrammer", folder, "--vary", "coefficient"];
  }
  try {
    writeFileSync(join(root, "night.edf"), night);
    const [ten, sixteen, hundred] = [10, 16, 100].map(curveOf);
    const figures = [atMost("Sweep: a 21 by 21 map of 8 hours over one analysis", await mapOverAnalysis(night), 10)];
    if (availableParallelism() > 1) {
      const ratio = await medianRatio(
        () => secondsOnCores(2, sixteen),
        () => secondsOnCores(1, sixteen),
      );
      figures.push(atMost("Sweep: 16 recordings on two cores over one", ratio, 0.65));
    }
    const [many, few] = [hundred, ten].map((args) => peakMegabytes([...args, "--jobs", "2"]));
    return [
      ...figures,
      { name: "Sweep: peak MB for 100 recordings", value: many },
      atMost("Sweep: that over 10", many / few, 1.5),
    ];
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
