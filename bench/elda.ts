import { Random } from "../src/engine/dsp/random.ts";
import { signalOfSamples } from "../src/engine/formats/memory.ts";
import { NO_EXPERT } from "../src/engine/instrument.ts";
import { elda } from "../src/engine/instruments/elda/index.ts";
import { analyse } from "../src/engine/run/feeder.ts";
import { parseSettings } from "../src/engine/settings.ts";
import { atLeast, type Figure } from "./figure.ts";
import { timesRealTime } from "./timing.ts";

const [SECONDS, RATE_HZ, LEAST] = [60, 30_000, 50];

const JOBS = {
  averaging: ["mode=b", "words=1024"],
  "amplitude histogram": ["mode=c", "instruction=count"],
  "straight to tape": ["mode=c", "instruction=store", "tape=30000"],
};

/** The pre-scan and the result are timed too. */
export async function benchClock(): Promise<Figure[]> {
  const random = new Random(1);
  const track = (at: (index: number) => number) =>
    signalOfSamples(
      { label: "", unit: "V", rateHz: RATE_HZ },
      new Float64Array(SECONDS * RATE_HZ).map((_, i) => at(i)),
    );
  const inputs = { signal: track(() => random.normal()), sync: track((i) => Number(i % 1040 === 0)) };
  const figures: Figure[] = [];
  for (const [job, pairs] of Object.entries(JOBS)) {
    const settings = parseSettings(elda.settings, ["clock=30000", "high-pass=1", ...pairs]) as Parameters<
      typeof elda.create
    >[1];
    const work = async () =>
      (await analyse(elda, { inputs, stretch: { fromS: 0, toS: SECONDS } }, settings)).result(NO_EXPERT);
    figures.push(atLeast(`ELDA at 30 kHz, ${job}, times real time`, await timesRealTime(SECONDS, work), LEAST));
  }
  return figures;
}
