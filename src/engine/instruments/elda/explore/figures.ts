// The few numbers that sum up an average, a histogram or what was stored.

import { centred, mean, rms } from "../../../dsp/statistics.ts";
import {
  type FigureDeclaration,
  type FigureDeclarations,
  type Outcome,
  SIGNAL_UNIT,
} from "../../../explore/figures.ts";
import { inputAt } from "../adapter.ts";
import type { Entry } from "../core.ts";
import { jobOf } from "../program.ts";
import { curveOf } from "../readout.ts";
import { averageOf } from "../result.ts";
import type { EldaSettings } from "../settings.ts";
import type { EldaState } from "../state.ts";
import { troublesOf } from "../troubles.ts";
import { say } from "./text/index.ts";

/** A whole run starts on an empty core, so Σ(M) has the figures of what it sums. */
export const jobAt = (settings: EldaSettings) => jobOf(settings, true);

const doing =
  (...jobs: ReturnType<typeof jobAt>[]) =>
  (settings: EldaSettings) =>
    jobs.includes(jobAt(settings));
const averages = doing("average");
const times = doing("interval", "latency");
const stores = doing("samples", "peaks", "pulses");
const isPulsed = (settings: EldaSettings) => settings.mode === "d" && !averages(settings);

const whole = { unit: "", decimals: 0 } as const;
const amplitude = { unit: SIGNAL_UNIT, appliesTo: averages } as const;
const latency = { unit: "s", decimals: 4 } as const;
const moment = {
  unit: `${SIGNAL_UNIT} or s`,
  unitAt: (settings: EldaSettings) => (times(settings) ? "s" : SIGNAL_UNIT),
  appliesTo: (settings: EldaSettings) => !averages(settings),
};

const MEASURES = {
  sweeps: { ...whole, appliesTo: doing("average", "latency") },
  peak: amplitude,
  peak_s: { ...latency, appliesTo: doing("average", "interval", "latency") },
  trough: amplitude,
  trough_s: { ...latency, appliesTo: averages },
  snr_db: { unit: "dB", decimals: 1, best: "high", appliesTo: averages },
  noise_rms: { ...amplitude, best: "low" },
  correlation: { unit: "", decimals: 4, best: "high", appliesTo: averages },
  rejected: { ...whole, appliesTo: averages },
  ignored: { ...whole, best: "low", appliesTo: (settings) => settings.mode === "b" },
  count: { ...whole, appliesTo: moment.appliesTo },
  mean: moment,
  sd: moment,
  beyond: { ...whole, appliesTo: times },
  pulses: { ...whole, appliesTo: isPulsed },
  threshold: { unit: SIGNAL_UNIT, appliesTo: isPulsed },
  lost: { ...whole, best: "low", appliesTo: (settings) => stores(settings) && settings.tape === "flywheel" },
  clipped_percent: { unit: "%", decimals: 2, best: "low", appliesTo: (settings) => !times(settings) },
} satisfies Record<string, Omit<FigureDeclaration<EldaSettings>, "label" | "meaning">>;
type Name = keyof typeof MEASURES;
type Values = Partial<Record<Name, number>>;

const NAMES = Object.keys(MEASURES) as Name[];

export const FIGURES: FigureDeclarations<EldaSettings> = Object.fromEntries(
  NAMES.map((name) => [name, { label: say(`${name}.label`), meaning: say(`${name}.meaning`), ...MEASURES[name] }]),
);

/** Under this share of the converter's step, a curve holds only rounding errors. */
const LEAST_STEPS = 1e-6;

/** Pearson's, or NaN where a curve is level. */
export function correlationOf(first: readonly number[], second: readonly number[]): number {
  const [a, b] = [centred(first), centred(second)];
  return mean(a.map((value, i) => value * b[i])) / (rms(a) * rms(b));
}

function averageFigures({ core, numeric: { witness }, setup, settings }: EldaState, entry: Entry): Values {
  const curve = curveOf(core, entry);
  const { exact, plus_minus, step, noise } = averageOf(entry, curve, witness);
  // Gates and cycles differ in length, and the end of the longest is no average.
  const reached = witness.words.filter(({ count }) => 2 * count > entry.sweeps);
  const [y, truth] = [curve.y, exact].map((values) => values.slice(0, reached.length));
  // An odd sweep has no partner in the plus-minus average, but it lowers the noise of the average.
  const rest = reached.map(({ count }, i) => plus_minus[i] * Math.sqrt((2 * witness.pairs[i]) / count));
  const [size, trueSize, restSize] = [y, truth, rest].map((values) => rms(centred(values)));
  const moves = (deviation: number) => deviation > LEAST_STEPS * step;
  const baseline = settings["high-pass"] === "off" ? setup.levels.centre : 0;
  const [high, low] = [y.indexOf(Math.max(...y)), y.indexOf(Math.min(...y))];
  if (!moves(size)) return {};
  return {
    peak: y[high] - baseline,
    peak_s: curve.x[high],
    trough: y[low] - baseline,
    trough_s: curve.x[low],
    snr_db: moves(restSize) ? 20 * Math.log10(size / restSize) : undefined,
    noise_rms: noise.at(-1)?.rms,
    correlation: moves(trueSize) ? correlationOf(y, truth) : undefined,
  };
}

function fullestBin({ core }: EldaState, entry: Entry): Values {
  const { x, y } = curveOf(core, entry);
  return entry.count > 0 ? { peak_s: x[y.indexOf(Math.max(...y))] } : {};
}

function valuesOf(machine: EldaState): Values {
  const { acquisition, numeric, tapes, settings, setup } = machine;
  const { program, adaptation } = machine.order;
  const { entry, obstacle } = machine.allocation;
  if (program.refusal || obstacle || setup.levels.peak === 0) return {};
  const { held } = numeric.witness;
  const { converter, control } = acquisition;
  const isReadable = entry && !entry.overflowed && !entry.mixed;
  return {
    sweeps: entry?.sweeps ?? 0,
    rejected: acquisition.leftOut + acquisition.broken,
    ignored: control.ignored,
    count: held.count,
    mean: held.count > 0 ? held.mean : undefined,
    sd: held.count > 1 ? held.deviation : undefined,
    beyond: entry?.beyond ?? 0,
    pulses: acquisition.pulses,
    threshold: inputAt(adaptation.scale, adaptation.lowerV),
    lost: tapes.lost,
    clipped_percent: (100 * converter.clipped) / converter.total,
    ...(isReadable && entry.kind === "average" && averageFigures(machine, entry)),
    ...(isReadable && times(settings) && fullestBin(machine, entry)),
  };
}

export function outcomeOf(machine: EldaState): Outcome {
  const { settings } = machine;
  const { scale, lower } = machine.order.adaptation;
  const values = valuesOf(machine);
  const known = (value = Number.NaN) => (Number.isFinite(value) ? value : null);
  const names = NAMES.filter((name) => MEASURES[name].appliesTo(settings));
  const levels = [
    ["range", scale.range],
    ["shift", scale.shiftV],
    ["lower", lower],
  ] as const;
  return {
    figures: Object.fromEntries(names.map((name) => [name, known(values[name])])),
    experts: {},
    found: Object.fromEntries(levels.filter(([name]) => settings[name] === "auto")),
    warnings: troublesOf(machine).map(({ notice }) => notice),
  };
}
