// Everything that is wrong with a run, in words, the gravest first.

import { rounded, significant } from "../../dsp/statistics.ts";
import type { Notice, NoticeParams } from "../../notice.ts";
import { MOST_LISTED } from "./logbook.ts";
import { fewCodes, humIn, ignoredSyncs } from "./operator.ts";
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
  | "listCut"
  | "leftOut"
  | "flawed"
  | "fewCodes"
  | "ignored"
  | "pooled";

export interface Trouble {
  readonly id: (typeof STOPPING)[number] | Spoiling;
  readonly notice: Notice;
}

/** While the input runs, it waits this long for a first pulse before it says that there is none. */
const PATIENCE_S = 5;

/** How far the signal has come. */
export const readToS = ({ ended, analog }: EldaState): number => (ended ? Infinity : analog.knownS);

/** A store has to keep time, so it leaves nothing out. Going through all flaws is too slow for each frame of a play. */
function flawNotices({ flaws, ended, order, setup }: EldaState): Notice[] {
  if (!flaws || !ended) return [];
  if (order.program.job === "average" || order.program.job === "amplitude") return flaws.warnings();
  const [first] = flaws.listed();
  const seconds = first && significant(flaws.secondsIn(0, Infinity), 3);
  return first ? [say("flawed", { label: setup.inputs.signal.label, seconds, first: rounded(first.from_s, 1) })] : [];
}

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
  const add = (id: Trouble["id"], notice: Notice | undefined) => notice && troubles.push({ id, notice });
  const note = (id: Exclude<Trouble["id"], "refused" | "pooled">, holds: unknown, params?: NoticeParams) => {
    if (holds) add(id, say(id, params));
  };
  const { sync, second } = setup.inputs;
  const patienceS = Math.max(PATIENCE_S, 2 * (setup.survey.sync?.periodS ?? 0));
  // A run that was wound to the very end has seen nothing, and must not blame the input for that.
  const over = ended && (acquisition.startS === setup.startS || !entry);
  const waited = program.job !== "sum" && (over || analog.knownS - acquisition.startS > patienceS);
  const gated = needsSync(program) || program.mode === "a";

  if (setup.levels.peak === 0) return [{ id: "flat", notice: say("flat") }];
  note("noSync", waited && sync && gated && control.syncs === 0 && !control.open, { label: sync?.label ?? "" });
  note("noClock", waited && program.external && control.externalTicks === 0, { label: second?.label ?? "" });
  note("noPulses", waited && program.mode === "d" && acquisition.pulses === 0, { lower: adaptation.lower });
  note("leftOut", acquisition.leftOut, { count: acquisition.leftOut });
  note("noSweep", ended && machine.started && program.job === "average" && !entry && troubles.length === 0);
  for (const notice of flawNotices(machine)) add("flawed", notice);
  if (waited && program.job !== "interval" && program.job !== "latency") add("fewCodes", fewCodes(machine));
  if (!troubles.some(({ id }) => id === "noSweep")) add("ignored", ignoredSyncs(machine));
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
