// The whole-recording result, as the command prints it.

import { mean, rms } from "../../dsp/statistics.ts";
import type { Table } from "../../export/csv.ts";
import { inputAt, voltsOfCode } from "./adapter.ts";
import { ANALYSES, compute } from "./computer-centre.ts";
import { addressOf, type Entry } from "./core.ts";
import { doubtsOf } from "./doubts.ts";
import { POLES } from "./filters.ts";
import { type Curve, curveOf } from "./readout.ts";
import { samplingError } from "./sampling-error.ts";
import type { EldaState } from "./state.ts";
import { readToS, troublesOf } from "./troubles.ts";
import type { Moments, Witness } from "./witness.ts";

export function averageOf({ calibration: { scale, bits } }: Entry, curve: Curve, witness: Witness) {
  const exact = witness.words.map((word) => inputAt(scale, word.mean));
  // Behind the logarithm a step's size depends on the level, so it is taken at the average's own.
  const [levelV, stepV] = [mean(witness.words.map((word) => word.mean)), 2 * voltsOfCode(0, bits)];
  const step = Math.abs(inputAt(scale, levelV + stepV / 2) - inputAt(scale, levelV - stepV / 2));
  const last = witness.noiseNow();
  const noise = [...witness.noise.filter(({ sweeps }) => sweeps < last.sweeps), ...(last.sweeps ? [last] : [])];
  return {
    exact,
    plus_minus: witness.plusMinus().map((steps) => steps * step),
    step,
    difference_rms: rms(exact.map((value, i) => (curve.y[i] ?? value) - value)),
    sweep_noise_rms: (rms(witness.words.map((word) => word.deviation)) * step) / stepV,
    noise: noise.map(({ sweeps, steps }) => ({ sweeps, rms: steps * step })),
  };
}

const momentsOf = ({ mean, deviation }: Moments) => ({ mean, deviation });

export function resultOf(machine: EldaState) {
  const { core, numeric, tapes, settings, acquisition } = machine;
  const { program, adaptation, calibration } = machine.order;
  const { entry } = machine.allocation;
  const { witness } = numeric;
  const curve = entry && curveOf(core, entry);
  const file = tapes.tape.files.at(-1);
  const alone = ANALYSES.filter((analysis) => analysis !== "cross-correlation");
  return {
    memory: [...core.words],
    sweeps: entry?.sweeps ?? 0,
    accumulator: machine.accumulator,
    kind: entry?.kind ?? null,
    first_word: entry ? addressOf(entry) : null,
    count: entry?.count ?? 0,
    beyond: entry?.beyond ?? 0,
    overflow: entry?.overflowed ?? false,
    clock_hz: program.clockHz,
    bits: program.bits,
    adapter: {
      zero: calibration.scale.zero,
      range: calibration.scale.range,
      shift_v: calibration.scale.shiftV,
      lower_v: adaptation.lower,
    },
    conversions: acquisition.converter.total,
    clipped: acquisition.converter.clipped,
    syncs: acquisition.control.syncs,
    syncs_ignored: acquisition.control.ignored,
    sweeps_left_out: acquisition.leftOut,
    sampling_error: samplingError(program.clockHz / settings["low-pass"], POLES.low),
    curve: curve ?? null,
    average: entry?.kind === "average" && curve ? averageOf(entry, curve, witness) : null,
    moments: witness.held.count > 0 ? { held: momentsOf(witness.held), exact: momentsOf(witness.exact) } : null,
    sweep_times_s: [...numeric.sweepTimesS],
    pulses: [...machine.pulses],
    lost: tapes.lost,
    tape: tapes.tape.unload(),
    centre: file ? Object.fromEntries(alone.map((analysis) => [analysis, compute(analysis, file).figures])) : null,
    doubts: doubtsOf(machine),
    unusable: machine.flaws?.listed(readToS(machine)) ?? [],
    warnings: troublesOf(machine).map(({ notice }) => notice),
  };
}

export type EldaResult = ReturnType<typeof resultOf>;

const COLUMNS = { time: "time_s", signal: "value", number: "count" };

/** The result in real units; where nothing stayed in the core, its words. */
export function tableOf({ curve, average, memory }: Pick<EldaResult, "curve" | "average" | "memory">): Table {
  if (!curve || curve.across === curve.up) {
    return { columns: ["address", "word"], rows: memory.map((word, address) => [address, word]) };
  }
  const more = average ? (["exact", "plus_minus"] as const) : [];
  return {
    columns: [curve.across === "number" ? "pulse" : COLUMNS[curve.across], COLUMNS[curve.up], ...more],
    rows: curve.x.map((x, i) => [x, curve.y[i], ...more.map((column) => average?.[column][i] ?? null)]),
  };
}
