// Everything that is wrong with a run, in words, the gravest first.

import { mean, rounded } from "../../dsp/statistics.ts";
import type { Notice, NoticeParams } from "../../notice.ts";
import { MOST_LISTED } from "./numeric-unit.ts";
import { needsSync } from "./program.ts";
import type { EldaState } from "./state.ts";
import { say } from "./text/index.ts";

/** These keep the machine from working at all. */
export const STOPPING = ["refused", "occupied", "flat", "noSync", "noClock", "noPulses", "noSweep"] as const;
type Spoiling =
  | "overflow"
  | "overrun"
  | "reelFull"
  | "clipped"
  | "floored"
  | "missing"
  | "mixed"
  | "beyond"
  | "hum"
  | "tapeUnused"
  | "listCut";

export interface Trouble {
  readonly id: (typeof STOPPING)[number] | Spoiling;
  readonly notice: Notice;
}

/** While the input runs, it waits this long for a first pulse before it says that there is none. */
const PATIENCE_S = 5;

export function troublesOf(machine: EldaState): Trouble[] {
  const { setup, settings, analog, acquisition, tapes, ended } = machine;
  const { program, adaptation } = machine.order;
  const { entry, obstacle } = machine.allocation;
  const { control, converter } = acquisition;
  if (program.refusal) return [{ id: "refused", notice: program.refusal }];
  if (obstacle) {
    const notice = say(program.route === "flywheel" ? "occupied.flywheel" : "occupied", { page: obstacle.page });
    return [{ id: "occupied", notice }];
  }
  const troubles: Trouble[] = [];
  const note = (id: Exclude<Trouble["id"], "refused">, holds: unknown, params?: NoticeParams) => {
    if (holds) troubles.push({ id, notice: say(id, params) });
  };
  const { sync, second } = setup.inputs;
  const patienceS = Math.max(PATIENCE_S, 2 * (setup.survey.sync?.periodS ?? 0));
  // A run that was wound to the very end has seen nothing, and must not blame the input for that.
  const over = ended && (acquisition.startS === setup.startS || !entry);
  const waited = program.job !== "sum" && (over || analog.knownS - acquisition.startS > patienceS);
  const gated = needsSync(program) || program.mode === "a";

  note("flat", setup.levels.peak === 0);
  note("noSync", waited && sync && gated && control.syncs === 0 && !control.open, { label: sync?.label ?? "" });
  note("noClock", waited && program.external && control.externalTicks === 0, { label: second?.label ?? "" });
  note("noPulses", waited && program.mode === "d" && acquisition.pulses === 0, { lower: adaptation.lowerV });
  note("noSweep", ended && machine.started && program.job === "average" && !entry && troubles.length === 0);
  note("overflow", entry?.overflowed);
  note("overrun", program.route === "flywheel" && tapes.lost, { count: tapes.lost });
  note("reelFull", tapes.tape.full);
  note("clipped", converter.clipped, { count: converter.clipped, total: converter.total });
  const floored = analog.floored / analog.passed;
  note("floored", program.mode !== "d" && floored > 0.1, { percent: rounded(100 * floored, 0) });
  note("missing", converter.missing, { count: converter.missing });
  note("mixed", entry?.mixed);
  if (entry?.kind === "interval") {
    note("beyond", entry.beyond > 0.1 * entry.count, { count: entry.beyond, total: entry.beyond + entry.count });
  }
  if (ended && entry?.kind === "average" && !entry.mixed) {
    const hum = humIn(
      machine.numeric.witness.words.map((word) => word.mean),
      entry.calibration.clockHz,
    );
    if (hum) note("hum", true, { hz: hum.hz, percent: rounded(100 * hum.share, 0) });
  }
  note("tapeUnused", settings.tape !== "off" && program.route === "core" && program.job !== "sum");
  const listed = Math.max(machine.pulses.length, machine.numeric.sweepTimesS.length);
  note("listCut", ended && listed === MOST_LISTED, { count: MOST_LISTED });
  return troubles;
}

// No part of ELDA: the operator's eye for mains hum in an average.

const MAINS_HZ = [50, 60];
/** In fewer cycles, one sharp wave of a response could pass for hum. */
const LEAST_CYCLES = 5;
const LEAST_SHARE = 0.25;

/** The share of a curve's variance that a sine of this many cycles a sample accounts for. */
function shareOf(curve: readonly number[], cycles: number): number {
  const centre = mean(curve);
  let [cosine, sine, squares] = [0, 0, 0];
  for (const [i, value] of curve.entries()) {
    cosine += (value - centre) * Math.cos(2 * Math.PI * cycles * i);
    sine += (value - centre) * Math.sin(2 * Math.PI * cycles * i);
    squares += (value - centre) ** 2;
  }
  return squares && Math.min(1, (2 * (cosine ** 2 + sine ** 2)) / (curve.length * squares));
}

/** The mains frequency that makes up much of a curve, if one does and the clock is fast enough to tell. */
function humIn(curve: readonly number[], clockHz: number): { hz: number; share: number } | undefined {
  return MAINS_HZ.filter((hz) => hz < clockHz / 2 && (hz * curve.length) / clockHz >= LEAST_CYCLES)
    .map((hz) => ({ hz, share: shareOf(curve, hz / clockHz) }))
    .sort((a, b) => b.share - a.share)
    .find(({ share }) => share >= LEAST_SHARE);
}
