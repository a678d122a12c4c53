import type { Chain, Ending } from "./chain.ts";
import type { Motion } from "./deck.ts";
import { GATES_KEPT, type InputState } from "./input-device.ts";
import type { InputLevel } from "./input-level.ts";
import type { SignalLead } from "./leads.ts";
import { type Magnified, magnify } from "./magnifier.ts";
import { LEADER_MM, REEL_MM } from "./tape.ts";

export interface Printout {
  readonly words: Uint32Array;
  /** Those that the words came from. */
  readonly tracks: readonly number[];
}

/** What the reading head finds. */
export type Underhead = "nothing" | "leader" | "blank" | "direct" | "pulses";

export interface TapeFrame {
  readonly motion: Motion;
  /** The share of its speed that the tape has reached. */
  readonly share: number;
  readonly placeMm: number;
  readonly usedMm: number;
  readonly runOut: boolean;
  readonly underhead: Underhead;
  /** The input of the track that is read, as a share of the full swing. NaN where it is missing. */
  readonly swing: number;
  readonly level: InputLevel | undefined;
  /** The pulse rate into the recording head and out of the reading head; 0 for none. */
  readonly recordedHz: number;
  readonly readHz: number;
  readonly pulsesRead: number;
  readonly densityPerMm: number;
  /** These hold for a moment, so that a lamp can show them. */
  readonly over: boolean;
  readonly losing: boolean;
  readonly mark: boolean;
  readonly input: InputState;
  readonly ending: Ending | undefined;
  readonly word: number;
  readonly words: number;
  readonly checksum: number;
  readonly magnified: Magnified;
  /** The ink writer's lines, which end at `inkS`: two in shares of the full swing, counts, 0 or 1, and cm/s. */
  readonly inkS: number;
  readonly original: Float32Array;
  readonly demodulated: Float32Array;
  readonly count: Float32Array;
  readonly marks: Float32Array;
  readonly speed: Float32Array;
  /** The travel of the demodulator's and the counter's pens, from −1 to 1. */
  readonly outputPen: Float32Array;
  readonly countPen: Float32Array;
  /** The memory as it stood when it was last asked for. */
  readonly printout: Printout | undefined;
}

const HOLD_S = { fault: 1.5, mark: 0.1, pulse: 0.1 };

function underheadOf({ deck, tape, settings, timeS, lastPulseS }: Chain): Underhead {
  if (!deck.reads) return "nothing";
  const { fromMm, toMm } = deck.reading;
  const track = tape.eeg[settings.track - 1];
  if (!Number.isNaN(track.direct.mean(fromMm, toMm))) return "direct";
  if (timeS - lastPulseS < HOLD_S.pulse) return "pulses";
  if (settings.kind === 3 && !Number.isNaN(track.original.mean(fromMm, toMm))) return "pulses";
  return toMm <= LEADER_MM && tape.usedMm > LEADER_MM ? "leader" : "blank";
}

export function frameOf(chain: Chain, leads: readonly SignalLead[], printout: Printout | undefined): TapeFrame {
  const { deck, input, ink, settings, timeS } = chain;
  const track = settings.track - 1;
  const log = chain.recorder.logs[track];
  const mmPerS = 10 * settings["tape-speed"];
  const readHz = Math.max(0, chain.demodulator.hz);
  return {
    motion: deck.motion,
    share: deck.share,
    placeMm: deck.placeMm,
    usedMm: chain.tape.usedMm,
    runOut: deck.placeMm === REEL_MM,
    underhead: underheadOf(chain),
    swing: leads[track]?.swing ?? Number.NaN,
    level: leads[track]?.level,
    recordedHz: deck.writes && log.densityPerMm > 0 ? chain.recorder.modulators[track].hz : 0,
    readHz,
    pulsesRead: chain.pulsesRead,
    densityPerMm: deck.writes ? log.densityPerMm : readHz / (mmPerS * Math.max(0.1, deck.share)),
    over: timeS - log.lastOverS < HOLD_S.fault,
    losing: timeS - log.lastLostS < HOLD_S.fault,
    mark: timeS - chain.lastMarkS < HOLD_S.mark || timeS < chain.markUntilS,
    input: input.state,
    ending: chain.ended?.cause,
    word: input.state === "counting" ? Math.max(0, input.intake.words[GATES_KEPT - 1]) : 0,
    words: input.intake.memory.length,
    checksum: input.intake.memory.checksum,
    magnified: magnify(chain),
    inkS: ink.nowS,
    original: ink.last("original", settings.paper),
    demodulated: ink.last("demodulated", settings.paper),
    count: ink.last("count", settings.paper),
    marks: ink.last("mark", settings.paper),
    speed: ink.last("speed", settings.paper),
    outputPen: ink.last("outputPen", settings.paper),
    countPen: ink.last("countPen", settings.paper),
    printout,
  };
}
