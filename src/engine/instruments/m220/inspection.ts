// Then and now: one stretch through the converter and the filter, through the converter alone, and in floating point.
import type { Reread, Setup } from "../../instrument.ts";
import { sampleAt } from "../../sample-times.ts";
import { planOf } from "./plan.ts";
import { LIBRARY } from "./programs/library.ts";
import type { Row } from "./programs/program.ts";
import { percentOf } from "./result.ts";
import { RmsDifference } from "./rms-difference.ts";
import { Run } from "./run.ts";
import type { M220Settings } from "./settings.ts";
import type { Survey } from "./survey.ts";

export interface Closeup {
  readonly fromS: number;
  readonly rateHz: number;
  /** A line of the tube: the amplifier's output, the converter's codes and the smoothed curve, in the recording's unit. */
  readonly exact: Float32Array;
  readonly coded: Float32Array;
  readonly smoothed: Float32Array;
  /** The RMS difference from `exact`, in per cent of the scale. */
  readonly codedError: number | null;
  readonly smoothedError: number | null;
  /** The same of `smoothed` from `coded`: the filter's own part. */
  readonly filterError: number | null;
  /** What the program measures over a page around the line: with converter and filter, the converter alone, and neither. */
  readonly rows: readonly Row[];
  readonly codedRows: readonly Row[];
  readonly exactRows: readonly Row[];
}

export async function inspect(
  { centreS }: { centreS: number },
  setup: Setup<Survey>,
  settings: M220Settings,
  reread: Reread,
): Promise<Closeup> {
  const { signal } = setup.inputs;
  const alone = { ...setup, inputs: { signal } };
  const plan = planOf(setup, settings);
  const { line, flaws } = new Run(alone, plan, 0);
  const pageS = (line * LIBRARY[settings.program].lines) / plan.rateHz;
  const endS = setup.startS + setup.survey.durationS;
  const start = sampleAt(signal, Math.max(setup.startS, Math.min(endS - pageS, centreS - pageS / 2)));
  const startS = start / signal.rateHz;
  const count = Math.max(0, sampleAt(signal, Math.min(endS, startS + pageS)) - start);
  const samples = await (setup.flaws ? flaws.read(start, count) : reread(start, count));
  const unsmoothed = planOf(setup, { ...settings, filter: "none", mode: 2 });
  const runs = [
    new Run(alone, plan, startS),
    new Run(alone, unsmoothed, startS),
    new Run(alone, unsmoothed, startS, [], true),
  ];
  for (const run of runs) {
    run.push({ signal: samples });
    run.end();
  }
  const [{ tails, channel, rows }, converted, ideal] = runs;
  const kept = Math.min(channel.count, tails.exact.samples.length);
  const first = Math.max(
    channel.count - kept,
    Math.min(channel.count - line, Math.round((centreS - startS) * plan.rateHz - line / 2)),
  );
  const [exact, coded, smoothed] = [tails.exact, tails.coded, tails.smoothed].map(({ samples: tail }) => {
    const at = tail.length - channel.count + first;
    return tail.slice(at, at + line);
  });
  const error = (curve: Float32Array, from: Float32Array) =>
    percentOf(new RmsDifference().add(curve, from).value, plan);
  return {
    fromS: startS + first / plan.rateHz,
    rateHz: plan.rateHz,
    exact,
    coded,
    smoothed,
    codedError: error(coded, exact),
    smoothedError: error(smoothed, exact),
    filterError: error(smoothed, coded),
    rows,
    codedRows: converted.rows,
    exactRows: ideal.rows,
  };
}
