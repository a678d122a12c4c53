// Whole-recording runs, for the worker, the command and the library alike.

import type { Outcome } from "../explore/figures.ts";
import type { Progress, Recording, RecordingEvent, SignalInfo, Stretch } from "../formats/recording.ts";
import { scoringOf } from "../formats/scoring/index.ts";
import type { Connection, Expert, Instrument, Kinds, Machine, Setup } from "../instrument.ts";
import { type Notice, UserError } from "../notice.ts";
import { changesResult, type Declarations, needsNewPass } from "../settings.ts";
import { connect } from "./connect.ts";
import { Feeder, prepare } from "./feeder.ts";
import { type Selection, sameSelection } from "./selection.ts";
import { syncWarnings } from "./triggers.ts";

/** All that a result depends on. */
export interface RunKey<K extends Kinds = Kinds> {
  readonly instrument: string;
  /** Its number among those that are open. */
  readonly recording: number | undefined;
  readonly selection: Selection;
  readonly settings: K["settings"];
  /** What other files say of the recording, moved by their offsets. It counts by identity. */
  readonly added: Expert;
}

/** A result, with what it is of. Whatever shows or saves its numbers takes their label from here too. */
export interface Run<K extends Kinds = Kinds> {
  readonly key: RunKey<K>;
  readonly signal: SignalInfo;
  /** The label of the sync input, with any codes that were chosen. */
  readonly sync?: string;
  readonly stretch: Stretch;
  readonly result: K["result"];
  readonly outcome: Outcome;
}

/** Whether both keys name the same samples. */
export const sameInput = (a: RunKey, b: RunKey): boolean =>
  a.instrument === b.instrument && a.recording === b.recording && sameSelection(a.selection, b.selection);

/** Whether both keys give the same result. */
export const sameResult = (declarations: Declarations, a: RunKey, b: RunKey): boolean =>
  sameInput(a, b) && a.added === b.added && !changesResult(declarations, a.settings, b.settings);

export function infoOf({ label, unit, rateHz, length, rails, marker }: SignalInfo): SignalInfo {
  return { label, unit, rateHz, length, rails, marker };
}

/** What was added, with the recording's own annotations. Without an added scoring, those serve as one. */
export function expertOf(own: readonly RecordingEvent[], added: Expert): Expert {
  return {
    scoring: added.scoring.length > 0 ? added.scoring : scoringOf(own),
    events: [...own, ...added.events].sort((a, b) => a.onsetS - b.onsetS),
  };
}

/** The instrument cannot work with these settings on this input. The recording is sound, and others may do. */
export class Refusal extends UserError {}

function orRefusal<Answer>(action: () => Answer): Answer {
  try {
    return action();
  } catch (error) {
    throw error instanceof UserError ? new Refusal(error.notice) : error;
  }
}

const NO_FIGURES = { figures: {}, experts: {}, found: {} };

interface Connecting extends Progress {
  /** Events from other files, which a sync may name. */
  readonly events?: readonly RecordingEvent[];
  readonly number?: number;
}

/** An instrument on one selection of a recording. It keeps its pass, finished or not, for as long as the settings allow. */
export class Runner<K extends Kinds = Kinds> {
  private pass: Feeder<K> | undefined;
  /** The expert keeps its identity while `added` does, so that a machine can keep what it works out from that. */
  private merged: { readonly added: Expert; readonly expert: Expert } | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly instrument: Instrument<K>,
    readonly recording: Recording,
    private readonly selection: Selection,
    readonly connection: Connection,
    readonly setup: Setup<K["survey"]>,
  ) {}

  static async connect<K extends Kinds>(
    instrument: Instrument<K>,
    recording: Recording,
    selection: Selection,
    options: Connecting = {},
  ): Promise<Runner<K>> {
    const connection = await connect(recording, selection, options.events, options);
    const setup = await prepare(instrument, connection, options);
    return new Runner(instrument, recording, selection, connection, {
      ...setup,
      recording: options.number,
      stretch: connection.stretch,
    });
  }

  /** Calls take turns, since they may share a pass. Cancel the one before through its `progress`. */
  run(settings: K["settings"], added: Expert, progress: Progress = {}): Promise<Run<K>> {
    return this.inTurn(settings, added, progress, (machine, expert) => {
      const { instrument, connection, setup, selection } = this;
      const result = machine.result(expert);
      const warnings = this.withOwn(result.warnings);
      return {
        key: { instrument: instrument.name, recording: setup.recording, selection, settings: machine.settings, added },
        signal: infoOf(connection.inputs.signal),
        sync: connection.inputs.sync?.label,
        stretch: connection.stretch,
        result: { ...result, warnings },
        outcome: { ...NO_FIGURES, ...machine.outcome?.(expert), warnings },
      };
    });
  }

  /** The `outcome` of that run, without the cost of its result. */
  outcome(settings: K["settings"], added: Expert, progress: Progress = {}): Promise<Outcome> {
    return this.inTurn(settings, added, progress, (machine, expert) => {
      const outcome = machine.outcome?.(expert) ?? { ...NO_FIGURES, warnings: machine.result(expert).warnings };
      return { ...outcome, warnings: this.withOwn(outcome.warnings) };
    });
  }

  /** Lets go of the pass, which may be large. */
  rest(): void {
    this.pass = undefined;
  }

  private withOwn(warnings: readonly Notice[]): Notice[] {
    return [...warnings, ...syncWarnings(this.connection.inputs.sync)];
  }

  private inTurn<Answer>(
    settings: K["settings"],
    added: Expert,
    { onProgress }: Progress,
    ask: (machine: Machine<K>, expert: Expert) => Answer,
  ): Promise<Answer> {
    const answer = this.queue.then(async () => {
      const { instrument, connection, setup } = this;
      if (!this.pass || needsNewPass(instrument.settings, this.pass.machine.settings, settings)) {
        this.pass = new Feeder(
          orRefusal(() => instrument.create(setup, settings)),
          connection,
        );
      }
      const { pass } = this;
      const { fromS, toS } = connection.stretch;
      const progress = { onProgress: () => onProgress?.((pass.positionS - fromS) / (toS - fromS)) };
      await pass.feedTo(toS, progress);
      if (this.merged?.added !== added) {
        this.merged = { added, expert: expertOf(await this.recording.events(progress), added) };
      }
      const { machine } = pass;
      const { expert } = this.merged;
      return orRefusal(() => {
        if (machine.settings !== settings) machine.revise(settings);
        return ask(machine, expert);
      });
    });
    this.queue = answer.then(ignore, ignore);
    return answer;
  }
}

function ignore(): void {}
