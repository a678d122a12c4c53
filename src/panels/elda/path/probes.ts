// What a probe on each wire of the signal path shows.

import { clamp } from "../../../engine/dsp/clamp.ts";
import { FULL_V, MIDDLE_V } from "../../../engine/instruments/elda/adapter.ts";
import type { Tap } from "../../../engine/instruments/elda/analog-unit.ts";
import { entryAt, wordsOf } from "../../../engine/instruments/elda/core.ts";
import type { EldaFrame } from "../../../engine/instruments/elda/frame.ts";
import { curveOf } from "../../../engine/instruments/elda/readout.ts";
import type { ChartFrame, Series } from "../../../scopes/StripChart.tsx";

export interface Probe {
  /** Whether x is seconds before now, or a word's place in the result. */
  readonly timed: boolean;
  readonly range?: readonly [number, number];
  readonly look?: Pick<Series, "stepped" | "points" | "width">;
  read(frame: EldaFrame): ChartFrame;
}

const EMPTY = { x: [], y: [[]] };
const [BIPOLAR, CONVERTER] = [
  [-1.1 * MIDDLE_V, 1.1 * MIDDLE_V],
  [-0.25, FULL_V + 0.25],
] as const;

function tap(name: Tap, range?: Probe["range"], change?: (volts: number, frame: EldaFrame) => number): Probe {
  return {
    timed: true,
    range,
    read(frame) {
      if (!frame.probes) return EMPTY;
      const { taps, rateHz } = frame.probes;
      const x = Float64Array.from(taps[name], (_, i) => (i + 1 - taps[name].length) / rateHz);
      return { x, y: [change ? taps[name].map((volts) => change(volts, frame)) : taps[name]] };
    },
  };
}

function stored(
  values: (frame: EldaFrame, entry: NonNullable<ReturnType<typeof entryAt>>) => ArrayLike<number>,
): Probe {
  return {
    timed: false,
    look: { points: true, width: 0.5 },
    read(frame) {
      const entry = entryAt(frame.core, frame.program.page);
      const y = entry ? Array.from(values(frame, entry)) : [];
      return { x: y.map((_, i) => i), y: [y] };
    },
  };
}

export const PROBES = {
  input: tap("input"),
  adapted: tap(
    "input",
    BIPOLAR,
    (value, { adaptation: { scale }, probes }) => (scale.sign * MIDDLE_V * (value - (probes?.zero ?? 0))) / scale.range,
  ),
  highPassed: tap("highPassed", BIPOLAR),
  compressed: tap("compressed"),
  amplified: tap("amplified", CONVERTER),
  lowPassed: tap("lowPassed", CONVERTER),
  limited: tap("lowPassed", CONVERTER, (volts, { adaptation }) => clamp(volts, adaptation.lowerV, adaptation.upperV)),
  codes: {
    timed: true,
    look: { stepped: true },
    read({ probes }) {
      if (!probes) return EMPTY;
      // It spans the same time as the probe before it, and the last code is held until now.
      const { taps, rateHz, timesS, codes } = probes;
      return {
        x: [-taps.input.length / rateHz, ...timesS, 0],
        y: [[Number.NaN, ...codes, codes.at(-1) ?? Number.NaN]],
      };
    },
  },
  syncs: {
    timed: true,
    range: [-0.2, 1.2],
    look: { stepped: true },
    read: (frame) => impulses(frame, [frame.lastS.sync - frame.timeS]),
  },
  ticks: {
    timed: true,
    range: [-0.2, 1.2],
    look: { stepped: true },
    read: (frame) => impulses(frame, frame.probes?.timesS ?? []),
  },
  words: stored(({ core }, entry) => wordsOf(core, entry)),
  curve: stored(({ core }, entry) => curveOf(core, entry).y),
} satisfies Record<string, Probe>;

export type ProbeName = keyof typeof PROBES;

function impulses({ probes }: EldaFrame, timesS: readonly number[]): ChartFrame {
  if (!probes) return EMPTY;
  const fromS = -probes.taps.input.length / probes.rateHz;
  const within = timesS.filter((timeS) => timeS > fromS && timeS < 0);
  const x = [fromS, ...within.flatMap((timeS) => [timeS, timeS + 1e-9]), 0];
  return { x, y: [[0, ...within.flatMap(() => [1, 0]), 0]] };
}
