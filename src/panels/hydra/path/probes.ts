// What each probe of the signal path shows.

import type { HydraFrame, Probed } from "../../../engine/instruments/hydra/frame.ts";
import { FULL_SCALE_V } from "../../../engine/instruments/hydra/kit/analog.ts";
import { FULL_GATE_S } from "../../../engine/instruments/hydra/kit/counter.ts";
import { analogTraces } from "../../../engine/instruments/hydra/probes.ts";
import { shownBy } from "../../../engine/instruments/hydra/readings.ts";
import { wordOf } from "../../../engine/instruments/hydra/ward/bus.ts";
import type { ChartFrame } from "../../../scopes/StripChart.tsx";

export interface Probe {
  /** The names of its traces, as on the patch board. */
  readonly names: readonly string[];
  readonly perBeat?: boolean;
  /** The trace that is drawn as dots. */
  readonly dotted?: number;
  /** `selected` is the counter that the display shows. */
  read(frame: HydraFrame, selected: number): ChartFrame;
}

const volts = (levels: Float32Array) => levels.map((level) => FULL_SCALE_V * level);
const input = ({ curve, ranges }: HydraFrame) => volts(curve.map((value) => value / ranges.amplitude));

const swept = (names: readonly string[], traces: (frame: HydraFrame) => Float32Array[]): Probe => ({
  names,
  read: (frame) => ({
    x: Array.from(frame.curve, (_, at) => (at - frame.curve.length) * frame.stepS),
    y: traces(frame),
  }),
});

const perBeat = (
  names: readonly string[],
  value: (beat: Probed, at: number, selected: number) => number | undefined,
): Probe => ({
  names,
  perBeat: true,
  read: ({ recent }, selected) => ({
    x: recent.map(({ reading }) => reading.toS),
    y: names.map((_, at) => recent.map((beat) => value(beat, at, selected) ?? Number.NaN)),
  }),
});

const atJacks = (jacks: string, factor = FULL_SCALE_V) =>
  perBeat(jacks.toUpperCase().split(" "), ({ levels }, at) => factor * levels[jacks.split(" ")[at]]);

function triggerMarks(frame: HydraFrame): Float32Array {
  const [curve, marks] = [input(frame), frame.curve.map(() => Number.NaN)];
  for (const timeS of frame.triggersS) {
    const column = Math.round((timeS - frame.fromS) / frame.stepS);
    marks[column] = curve[column];
  }
  return marks;
}

const numeric = (count: unknown) => (typeof count === "number" ? count : undefined);
const MICROSECONDS = 1e6 * FULL_GATE_S;

export const PROBES = {
  curve: swept(["X"], ({ curve }) => [curve]),
  amplified: swept(["X"], (frame) => [input(frame)]),
  triggers: { ...swept(["X", "T"], (frame) => [input(frame), triggerMarks(frame)]), dotted: 1 },
  holds: swept(["E1MAX", "E1MIN"], (frame) => (({ max, min }) => [max, min].map(volts))(analogTraces(frame))),
  integrals: swept(["I1", "I2"], (frame) => (({ integral, time }) => [integral, time].map(volts))(analogTraces(frame))),
  extremes: atJacks("e1max e1min"),
  difference: atJacks("s1"),
  signed: atJacks("e1max e1min i1"),
  magnitudes: atJacks("r1 r2 r3"),
  operands: atJacks("r1 r2 r3 s1 i2 t1"),
  intervals: atJacks("d1 d2 d3 d4 d5 d6", MICROSECONDS),
  meanInterval: atJacks("d3", MICROSECONDS),
  meanVoltage: atJacks("t1"),
  counts: perBeat(["C1", "C2", "C3", "C4", "C5", "C6"], ({ reading }, at) => numeric(reading.counts[at])),
  count: perBeat(["A"], ({ reading }, _, selected) => numeric(reading.counts[selected])),
  shown: perBeat(["B"], ({ reading }, _, selected) => shownBy(reading, selected)),
  word: perBeat(["DATA"], ({ reading }, _, selected) => wordOf(reading.counts[selected])),
} satisfies Record<string, Probe>;

export type ProbeName = keyof typeof PROBES;
