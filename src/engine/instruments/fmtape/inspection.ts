// Our figure 6: a few seconds of track 1 go through the chain on their own, and come back three ways.

import { Welch } from "../../dsp/spectrum.ts";
import type { Reread, Setup } from "../../instrument.ts";
import { INK_HZ } from "./ink-writer.ts";
import { inputLevel } from "./input-level.ts";
import { FmTape } from "./machine.ts";
import { SETTINGS, type TapeSettings } from "./settings.ts";
import { SpikeTrigger } from "./spike-trigger.ts";
import type { Survey } from "./survey.ts";

export const PAGE_S = 8;
const SPECTRUM_SIZE = 512;

export interface Page {
  readonly timesS: Float64Array;
  /** The original, the demodulated and the counted trace, in the recording's unit. */
  readonly traces: readonly Float64Array[];
  readonly frequenciesHz: Float64Array;
  /** Their power in decibels of unit² per hertz. */
  readonly spectraDb: readonly Float64Array[];
  /** Position 3: each interval as counted, and as it lies between the trigger's exact times. */
  readonly intervals: readonly { readonly endS: number; readonly countedS: number; readonly exactS: number }[];
}

export async function pageOf(
  fromS: number,
  toS: number,
  setup: Setup<Survey>,
  given: TapeSettings,
  reread: Reread,
): Promise<Page> {
  const { signal } = setup.inputs;
  const start = Math.round(fromS * signal.rateHz);
  const startS = start / signal.rateHz;
  const samples = await reread(start, Math.max(1, Math.round(Math.min(PAGE_S, toS - fromS) * signal.rateHz)));
  const delay = fromS > setup.startS ? SETTINGS.delay.default : given.delay;
  const settings: TapeSettings = { ...given, track: 1, delay };
  const machine = new FmTape({ ...setup, inputs: { signal }, startS, survey: setup.survey.slice(0, 1) }, settings);
  machine.push({ signal: samples });
  machine.end();

  const { ink } = machine.chain;
  const level = inputLevel(setup.survey[0], settings, 0);
  const lengthS = Math.max(0, ink.nowS) + 1 / INK_HZ;
  const inUnit = (swing: number) => level.centre + level.full * swing;
  const traces = [
    Float64Array.from(ink.last("original", lengthS), inUnit),
    Float64Array.from(ink.last("demodulated", lengthS), inUnit),
    Float64Array.from(ink.last("countPen", lengthS), inUnit),
  ];
  const welch = new Welch(SPECTRUM_SIZE, INK_HZ);
  const exactS: number[] = [];
  if (settings.kind === 3) new SpikeTrigger().run(samples, 0, signal.rateHz, level, exactS);
  return {
    timesS: traces[0].map((_, i) => startS + ink.nowS - (traces[0].length - 1 - i) / INK_HZ),
    traces,
    frequenciesHz: Float64Array.from({ length: SPECTRUM_SIZE / 2 + 1 }, (_, k) => (k * INK_HZ) / SPECTRUM_SIZE),
    spectraDb: traces.map((trace) =>
      welch.density(trace).map((power) => (power > 0 ? 10 * Math.log10(power) : Number.NaN)),
    ),
    intervals: machine.result().intervals.map(({ end_s, interval_s }, i) => ({
      endS: end_s,
      countedS: interval_s ?? Number.NaN,
      exactS: exactS[i + 1] - exactS[i],
    })),
  };
}
