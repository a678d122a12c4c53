// What the panel shows at one moment.

import { syncWarnings } from "../../run/triggers.ts";
import type { Adaptation } from "./adapter.ts";
import { TAPS, type Tap } from "./analog-unit.ts";
import { type Analysis, compute, MOST_READ, type Printout } from "./computer-centre.ts";
import type { Contents } from "./core.ts";
import type { FileCopy, FileSummary, Reel, TapeFile } from "./digital-tape.ts";
import type { Half } from "./flywheel.ts";
import type { Program } from "./program.ts";
import type { EldaState } from "./state.ts";
import { type Trouble, troublesOf } from "./troubles.ts";

/** `dump` copies the chosen page to tape, `unload` hands the tape to the page, `restore` gives back what a dead worker lost. */
export type EldaAction =
  | "start"
  | "stop"
  | "clear"
  | "clear-all"
  | "dump"
  | "unload"
  | "new-reel"
  | { restore: Pick<EldaFrame, "core" | "closed"> };

export interface EldaView {
  readonly probes?: boolean;
  /** Files by their place on the tape. */
  readonly centre?: { readonly analysis: Analysis; readonly file: number; readonly other: number };
}

/** The last moments on each wire of the analog unit, and the conversions among them. Times count back from now. */
export interface Probes {
  readonly rateHz: number;
  /** The input that the adapter takes for 0 V, ahead of the high-pass. */
  readonly zero: number;
  readonly taps: Readonly<Record<Tap, Float32Array>>;
  readonly timesS: readonly number[];
  readonly codes: readonly number[];
}

type Printed = Printout & { readonly analysis: Analysis };

export interface EldaFrame {
  readonly timeS: number;
  readonly state: "running" | "stopped" | "finished";
  readonly program: Program;
  readonly adaptation: Adaptation;
  readonly troubles: readonly Trouble[];
  readonly core: Contents;
  readonly accumulator: number;
  /** The codes of the sweep under way, or of the last. */
  readonly sweep: Int16Array;
  readonly converting: boolean;
  /** Pulses found by mode d since the last change of a setting. */
  readonly pulses: number;
  /** For each position of the high-pass switch, the survey's `lean`: which way the recording's pulses point. */
  readonly leans: readonly number[];
  /** When each lamp's event last happened. */
  readonly lastS: Readonly<Record<"sync" | "pulse" | "clip" | "loss", number>>;
  readonly tape: { readonly used: number; readonly lost: number; readonly files: readonly FileSummary[] };
  /** The files that a new run over the same signal would not write again. */
  readonly closed: readonly FileCopy[];
  readonly halves: readonly Half[] | undefined;
  readonly reel: Reel | undefined;
  readonly probes: Probes | undefined;
  readonly printout: Printed | undefined;
}

const PROBED_TICKS = 160;
const LEAST_PROBED = 64;
/** A file that is still growing is analysed again when it is this much longer. */
const GROWTH = 1.15;

export class Framer {
  reel: Reel | undefined;
  private printed: { analysis: Analysis; files: TapeFile[]; length: number; printout: Printed } | undefined;

  private copied: { readonly files: readonly TapeFile[]; readonly copies: readonly FileCopy[] };

  constructor(
    private readonly machine: EldaState,
    before?: Framer,
  ) {
    this.copied = before?.copied ?? { files: [], copies: [] };
  }

  frame(view: EldaView): EldaFrame {
    const { analog, acquisition, numeric, tapes, order, core, started, accumulator } = this.machine;
    const { control, converter } = acquisition;
    const timeS = analog.knownS;
    // A run gets this from its runner, whatever the instrument.
    const pooled = syncWarnings(this.machine.setup.inputs.sync);
    return {
      timeS,
      state: started ? (numeric.finished ? "finished" : "running") : "stopped",
      program: order.program,
      adaptation: order.adaptation,
      troubles: [...troublesOf(this.machine), ...pooled.map((notice) => ({ id: "pooled", notice }) as const)],
      core: core.snapshot(),
      accumulator,
      sweep: numeric.codes.slice(0, numeric.length),
      converting: control.open,
      pulses: acquisition.pulses,
      leans: this.machine.setup.survey.sizes.map((size) => size.lean),
      lastS: {
        sync: control.lastSync?.timeS ?? -Infinity,
        pulse: acquisition.pulseS,
        clip: converter.clippedS,
        loss: tapes.lostS,
      },
      tape: { used: tapes.tape.used, lost: tapes.lost, files: tapes.tape.files.map((file) => file.summary) },
      closed: this.closed(),
      halves: tapes.flywheel?.halvesAt(timeS),
      reel: this.reel,
      probes: view.probes ? this.probes() : undefined,
      printout: view.centre && this.printout(view.centre),
    };
  }

  /** The same array until a file is closed or erased, so that it crosses to the page once. */
  private closed(): readonly FileCopy[] {
    const { tapes, order } = this.machine;
    const files = tapes.tape.files.filter((file) => file !== tapes.latest || order.program.route === "core");
    if (files.length !== this.copied.files.length || files.some((file, i) => file !== this.copied.files[i])) {
      this.copied = { files, copies: files.map(({ label, lost, words }) => ({ label, lost, words })) };
    }
    return this.copied.copies;
  }

  private probes(): Probes {
    const { analog, acquisition, order } = this.machine;
    const { mode, clockHz } = order.program;
    const wanted = mode === "d" ? Infinity : Math.max(LEAST_PROBED, (PROBED_TICKS * analog.rateHz) / clockHz);
    const count = Math.round(Math.min(analog.tails[0].samples.length, wanted));
    const nowS = analog.timeOf(analog.output.length - 1);
    const { timesS, codes } = acquisition.converter.recent(nowS - count / analog.rateHz, nowS);
    const taps = Object.fromEntries(TAPS.map((tap, i) => [tap, analog.tails[i].samples.slice(-count)]));
    const zero =
      this.machine.settings["high-pass"] === "off" ? order.calibration.scale.zero : this.machine.setup.levels.centre;
    return {
      zero,
      rateHz: analog.rateHz,
      taps: taps as Probes["taps"],
      timesS: timesS.map((each) => each - nowS),
      codes,
    };
  }

  private printout({ analysis, file, other }: NonNullable<EldaView["centre"]>): Printed | undefined {
    const { tape, recording } = this.machine.tapes;
    if (!tape.files[file]) return undefined;
    const files = [tape.files[file], tape.files[other] ?? tape.files[file]];
    const length = files.reduce((sum, each) => sum + Math.min(MOST_READ, each.length), 0);
    const last = this.printed;
    const same = last?.analysis === analysis && files.every((each, i) => each === last.files[i]);
    if (same && length <= last.length * (recording ? GROWTH : 1)) return last.printout;
    this.printed = { analysis, files, length, printout: { ...compute(analysis, files[0], files[1]), analysis } };
    return this.printed.printout;
  }
}
