import { signalOfSamples } from "../src/engine/formats/memory.ts";
import { NO_EXPERT } from "../src/engine/instrument.ts";
import { Analyzer } from "../src/engine/instruments/hydra/analyzer.ts";
import { hydra } from "../src/engine/instruments/hydra/index.ts";
import { SETTINGS } from "../src/engine/instruments/hydra/settings.ts";
import { surveyOf } from "../src/engine/instruments/hydra/survey.ts";
import { poll } from "../src/engine/instruments/hydra/ward/ward.ts";
import { analyse } from "../src/engine/run/feeder.ts";
import { defaultsOf } from "../src/engine/settings.ts";
import { ARTERIES, synthesiseFlow } from "../src/engine/synth/blood-flow.ts";
import { atLeast, type Figure } from "./figure.ts";
import { timesRealTime } from "./timing.ts";

const rateHz = 250;
const INFO = { label: "Doppler", unit: "cm/s", rateHz };
const settings = defaultsOf(SETTINGS);

/** Eight hours, from the survey to the finished result. */
export async function benchAnalyzer(): Promise<Figure[]> {
  const { flow } = synthesiseFlow({ artery: "leg", rateHz, durationS: 600, seed: 1 });
  const toS = 8 * 3600;
  const signal = signalOfSamples(
    INFO,
    new Float64Array(toS * rateHz).map((_, i) => flow[i % flow.length]),
  );
  const connection = { inputs: { signal }, stretch: { fromS: 0, toS } };
  const work = async () => (await analyse(hydra, connection, settings)).result(NO_EXPERT);
  return [atLeast("HYDRA: one analyzer at 250 Hz, times real time", await timesRealTime(toS, work), 10_000)];
}

/** A minute, with every analyzer polled every second. */
export async function benchBus(): Promise<Figure[]> {
  const durationS = 60;
  const inputs = { signal: { ...INFO, length: durationS * rateHz } };
  const beds = Array.from({ length: 255 }, (_, seed) => {
    const { flow } = synthesiseFlow({ artery: ARTERIES[seed % ARTERIES.length], rateHz, durationS, seed });
    return { flow, analyzer: new Analyzer(inputs, 0, surveyOf(inputs, [{ signal: flow }]), settings) };
  });
  const addresses = beds.map((_, at) => at + 1);
  function work(): void {
    for (let second = 1; second <= durationS; second++) {
      const readings = beds.map(({ flow, analyzer }) => {
        analyzer.control.push({ signal: flow.subarray((second - 1) * rateHz, second * rateHz) });
        return analyzer.readingAt(second);
      });
      const lines = poll(second, readings, addresses).filter(({ values }) => values[0]);
      if (second === durationS && lines.length < 250) throw new Error(`only ${lines.length} analyzers gave a reading`);
    }
  }
  return [atLeast("HYDRA: a bus of 255 analyzers, times real time", await timesRealTime(durationS, work), 1)];
}
