// What a probe on each wire of the signal path shows.

import type { Tap } from "../../../engine/instruments/hypnogrammer/analog-board.ts";
import { FREQUENCY_RANGE_HZ, SIGMA_RANGE, stageOutput } from "../../../engine/instruments/hypnogrammer/converters.ts";
import { markCrossings } from "../../../engine/instruments/hypnogrammer/counters.ts";
import type { Reading } from "../../../engine/instruments/hypnogrammer/delta-program.ts";
import { type HypnoFrame, tapOf } from "../../../engine/instruments/hypnogrammer/frame.ts";
import type { ChartFrame, Series } from "../../../scopes/StripChart.tsx";
import { COLOUR } from "../colours.ts";
import type { HypnoRig } from "../rig.ts";
import { storedHypnogram } from "../stored-night.ts";
import type { words } from "../text/index.ts";

type TraceName<Entry = keyof typeof words.english> = Entry extends `trace.${infer Name}` ? Name : never;

export interface Probe {
  /** Samples, in the recording's unit, or a value for each epoch. */
  readonly kind: "samples" | "epochs";
  readonly series: readonly (Omit<Series, "label"> & { readonly name: TraceName })[];
  /** For samples, in multiples of the signal's usual spread. Without it, the chart fits the data. */
  readonly range?: readonly [number, number];
  readonly unit?: "Hz";
  read(frame: HypnoFrame, rig: HypnoRig): ChartFrame;
}

const RECENT_EPOCHS = 120;
const PREAMPLIFIER_GAIN = 1000;

function samples(frame: HypnoFrame, ...y: ArrayLike<number>[]): ChartFrame {
  return { x: Float64Array.from({ length: y[0].length }, (_, i) => (i + 1 - y[0].length) / frame.rateHz), y };
}

function tap(name: Tap, range?: Probe["range"], colour: string = COLOUR.signal): Probe {
  return { kind: "samples", series: [{ name, colour }], range, read: (frame) => samples(frame, tapOf(frame, name)) };
}

function recent(...picks: ((epoch: Reading) => number)[]): Probe["read"] {
  return ({ ink }) => {
    const epochs = ink.slice(-RECENT_EPOCHS);
    return { x: epochs.map((epoch) => epoch.startS + epoch.lengthS), y: picks.map((pick) => epochs.map(pick)) };
  };
}

const [EEG, SIGMA, ON_OFF] = [
  [-5, 5],
  [-1.5, 1.5],
  [-0.1, 1.1],
] as const;
const frequency = { kind: "epochs", range: FREQUENCY_RANGE_HZ, unit: "Hz" } as const;
const frequencySeries = { name: "frequency", colour: COLOUR.signal, points: true, width: 1 } as const;

export const PROBES = {
  input: tap("input"),
  amplified: {
    kind: "samples",
    series: [{ name: "amplified", colour: COLOUR.signal }],
    read(frame, rig) {
      const gain = rig.settings.input === "tape" ? 1 : PREAMPLIFIER_GAIN;
      return samples(
        frame,
        tapOf(frame, "input").map((value) => gain * value),
      );
    },
  },
  banded: tap("banded", EEG),
  conditioned: tap("conditioned", EEG),
  sigma: tap("sigma", SIGMA, COLOUR.sigma),
  envelope: {
    kind: "samples",
    series: [
      { name: "sigma", colour: COLOUR.faint },
      { name: "envelope", colour: COLOUR.sigma, width: 2 },
    ],
    range: SIGMA,
    read: (frame) => samples(frame, tapOf(frame, "sigma"), tapOf(frame, "envelope")),
  },
  crossings: {
    kind: "samples",
    series: [
      { name: "conditioned", colour: COLOUR.signal },
      { name: "crossings", colour: COLOUR.mark, points: true },
    ],
    range: EEG,
    read(frame) {
      const eeg = tapOf(frame, "conditioned");
      return samples(
        frame,
        eeg,
        Float32Array.from(markCrossings(eeg), (mark) => (mark ? 0 : Number.NaN)),
      );
    },
  },
  frequency: { ...frequency, series: [frequencySeries], read: recent((epoch) => epoch.zeroCrossHz) },
  threshold: {
    ...frequency,
    series: [frequencySeries, { name: "threshold", colour: COLOUR.delta, dashed: true, stepped: true }],
    read: recent(
      (epoch) => epoch.zeroCrossHz,
      (epoch) => epoch.thresholdHz,
    ),
  },
  below: {
    kind: "epochs",
    series: [{ name: "below", colour: COLOUR.signal, stepped: true }],
    range: ON_OFF,
    read: recent((epoch) => +(epoch.zeroCrossHz < epoch.thresholdHz)),
  },
  rules: {
    kind: "epochs",
    series: [
      { name: "rule1", colour: COLOUR.delta, stepped: true, fill: `${COLOUR.delta}30` },
      { name: "rule2", colour: COLOUR.mark, stepped: true, dashed: true },
    ],
    range: ON_OFF,
    read: recent(
      (epoch) => +epoch.rule1,
      (epoch) => +epoch.rule2,
    ),
  },
  modulation: {
    kind: "epochs",
    series: [{ name: "modulation", colour: COLOUR.sigma, points: true, width: 1 }],
    range: SIGMA_RANGE,
    read: recent((epoch) => epoch.sigma),
  },
  stored: {
    ...frequency,
    series: [{ name: "stored", colour: COLOUR.signal }],
    read: ({ memory }) => ({ x: memory.map((epoch) => epoch.startS), y: [memory.map((epoch) => epoch.zeroCrossHz)] }),
  },
  stages: {
    kind: "epochs",
    series: [{ name: "stages", colour: COLOUR.ours, stepped: true }],
    read: (frame, rig) => ({
      x: frame.memory.map((epoch) => epoch.startS),
      y: [storedHypnogram(frame, rig.settings).stages.map(stageOutput)],
    }),
  },
} as const satisfies Record<string, Probe>;

export type ProbeName = keyof typeof PROBES;
