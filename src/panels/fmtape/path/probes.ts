// What a probe shows at each point of figure 1. Slow ones come from the ink writer's lines. Fast ones are the
// waveforms that belong to the pulses under the magnifier.

import type { TapeFrame } from "../../../engine/instruments/fmtape/frame.ts";
import { INK_HZ } from "../../../engine/instruments/fmtape/ink-writer.ts";
import { pulseWidthS } from "../../../engine/instruments/fmtape/modulator.ts";
import type { TapeSettings } from "../../../engine/instruments/fmtape/settings.ts";
import type { ChartFrame } from "../../../scopes/StripChart.tsx";
import { staircase } from "../outputs/counting.ts";

export interface Probe {
  /** Its x is in milliseconds, and not in seconds before now. */
  readonly fast?: boolean;
  readonly range?: readonly [number, number];
  readonly stepped?: boolean;
  read(frame: TapeFrame, settings: TapeSettings): ChartFrame;
}

type Corner = readonly [x: number, y: number];

const SLOW_S = 1;

function slow(line: (frame: TapeFrame) => Float32Array): Probe["read"] {
  return (frame) => {
    const y = line(frame).slice(-SLOW_S * INK_HZ);
    return { x: y.map((_, i) => (i + 1 - y.length) / INK_HZ), y: [y] };
  };
}

function fast(corners: (frame: TapeFrame, settings: TapeSettings) => readonly Corner[]): Probe["read"] {
  return (frame, settings) => {
    const within = corners(frame, settings).filter(([x]) => x <= 1);
    // Crowded pulses overlap, and x must rise.
    let last = 0;
    const x = within.map(([share]) => {
      last = Math.max(last, share * 1000 * frame.magnified.lengthS);
      return last;
    });
    return { x, y: [within.map(([, y]) => y)] };
  };
}

const pulsesOf = ({ magnified }: TapeFrame, settings: TapeSettings) => magnified.tracks[settings.track - 1];

/** A shape at each of some places, on a line at zero. Its x is in pulse widths. */
function train(
  placesOf: (frame: TapeFrame, settings: TapeSettings) => readonly number[],
  xs: readonly number[],
  ys: readonly number[],
) {
  return fast((frame, settings) => {
    const width = pulseWidthS(settings.carrier) / frame.magnified.lengthS;
    const shapes = placesOf(frame, settings).flatMap((at) =>
      xs.map((x, i): Corner => [Math.min(1, at + x * width), ys[i]]),
    );
    return [[0, 0], ...shapes, [1, 0]];
  });
}

const sawtooth = fast((frame, settings) =>
  pulsesOf(frame, settings).flatMap((at) => [1, 0].map((y): Corner => [at, y])),
);
const BIPOLAR = [-1.2, 1.2] as const;
const LOGIC = [-0.1, 1.1] as const;

export const PROBES = {
  original: {
    read: slow(({ original, level }) => original.map((swing) => (level?.centre ?? 0) + swing * (level?.full ?? 1))),
  },
  swing: { range: BIPOLAR, read: slow((frame) => frame.original) },
  sawtooth: { fast: true, range: LOGIC, read: sawtooth },
  pulses: { fast: true, range: LOGIC, read: train(pulsesOf, [0, 0, 1, 1], [0, 1, 1, 0]) },
  emf: { fast: true, range: BIPOLAR, read: train(pulsesOf, [0, 0.15, 0.4, 0.9, 1.05, 1.3], [0, 1, 0, 0, -1, 0]) },
  speed: { read: slow((frame) => frame.speed) },
  demodulated: { range: BIPOLAR, read: slow((frame) => frame.demodulated) },
  pen: { range: BIPOLAR, read: slow((frame) => frame.outputPen) },
  ticks: { fast: true, range: LOGIC, read: train((frame) => frame.magnified.edges, [0, 0, 0.4, 0.4], [0, 1, 1, 0]) },
  staircase: { fast: true, read: fast((frame, settings) => staircase(frame.magnified, settings)) },
  counts: { stepped: true, read: slow((frame) => frame.count) },
  marks: { stepped: true, range: LOGIC, read: slow((frame) => frame.marks) },
} satisfies Record<string, Probe>;

export type ProbeName = keyof typeof PROBES;
