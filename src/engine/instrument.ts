import type { FigureDeclarations, Outcome } from "./explore/figures.ts";
import type { Conditioned, Outset, Review } from "./explore/review.ts";
import type { Table } from "./export/csv.ts";
import type { Progress, RecordingEvent, Signal, SignalInfo, Stretch } from "./formats/recording.ts";
import type { Scoring } from "./formats/stages.ts";
import type { Notice } from "./notice.ts";
import type { FlawSource, Flaws, Unusable } from "./run/flaws.ts";
import type { Levels } from "./run/levels.ts";
import type { Track } from "./run/selection.ts";
import type { Declarations, Settings } from "./settings.ts";

/** What is plugged into an instrument. Each input keeps its own rate. */
export interface Inputs<Each> {
  readonly signal: Each;
  readonly sync?: Each;
  /** Another signal or pulse track, such as an external clock. */
  readonly second?: Each;
}

/** A selection of a recording, as the signals that an instrument reads. */
export interface Connection {
  readonly inputs: Inputs<Signal>;
  readonly stretch: Stretch;
}

/** What is known before the first sample. */
export interface Setup<Survey = unknown> {
  readonly inputs: Inputs<SignalInfo>;
  /** The time in the recording of the first sample that will be pushed. */
  readonly startS: number;
  readonly levels: Levels;
  /** The signal check's verdicts, which machines take through `flawsOf`. */
  readonly flaws?: FlawSource;
  /** What the instrument's own `survey` found. */
  readonly survey: Survey;
  /** Where several recordings are open, this one's number and stretch, so that what a memory keeps can say whose it is. */
  readonly recording?: number;
  readonly stretch?: Stretch;
}

/** What an expert said about the recording, in the recording's time, to set beside the instrument's answer. */
export interface Expert {
  readonly scoring: Scoring;
  readonly events: readonly RecordingEvent[];
}

export const NO_EXPERT: Expert = { scoring: [], events: [] };

/** The types that one instrument puts into the contract. All of them are plain data that can cross to the page. */
export interface Kinds {
  readonly settings: Settings;
  /** A key pressed on the panel. */
  readonly action: unknown;
  /** What the page is showing, such as a scope's width in pixels or the block being probed. */
  readonly view: unknown;
  readonly frame: unknown;
  /** The whole-recording result. The command prints it as JSON. */
  readonly result: { readonly warnings: readonly Notice[]; readonly unusable?: readonly Unusable[] };
  /** A question to the finished analysis that needs the samples again, and its answer. */
  readonly query: unknown;
  readonly detail: unknown;
  readonly survey?: unknown;
}

/** A running instrument: a streaming state machine whose state does not depend on how the samples are cut. */
export interface Machine<K extends Kinds = Kinds> {
  /** Those that it last took. Its result is labelled with them. */
  readonly settings: K["settings"];
  /** For a machine whose work goes by the second and not by the sample: blocks are kept this short. */
  readonly longestBlockS?: number;
  /** Where its signal cannot be measured. A feeder reads through this, so it is known for all that was pushed. */
  readonly flaws?: Flaws;
  /** The next samples; the blocks of all inputs span the same time. The machine neither keeps nor changes them. */
  push(blocks: Inputs<Float64Array>): void;
  /** There are no more samples: flush what is delayed. */
  end(): void;
  /**
   * The input has been wound to another time, and the next samples start there. Only an instrument whose memory
   * outlasts that has this. For any other, a seek runs a new machine from the start. The other inputs, whose
   * rates may differ, go on from their first sample at or after `tracksS`.
   */
  skipTo?(timeS: number, tracksS?: number): void;
  /** The recording has played to its end and starts over. What it keeps by the clock goes on in the next machine. */
  goRound?(): void;
  /** Turns the knobs. They act from this moment on, as on hardware. */
  adjust(settings: K["settings"]): void;
  /** Changes settings that leave the pass alone, as if they had stood so from the first sample. */
  revise(settings: K["settings"]): void;
  act(action: K["action"]): void;
  /**
   * What the panel shows now. Fields that are typed arrays must be new, because they are handed over to the page.
   * Any other field that is the very same object as in the frame before is not sent again.
   */
  frame(view: K["view"]): K["frame"];
  /** The answer for all that was pushed so far. */
  result(expert: Expert): K["result"];
  /** The figures and warnings of that result, without the cost of making it. */
  outcome?(expert: Expert): Outcome;
}

/** Reads any stretch of the signal again. */
export type Reread = (start: number, count: number) => Promise<Float64Array>;

/** A result, with what it is of. */
export interface Reviewed<K extends Kinds = Kinds> {
  readonly result: K["result"];
  readonly settings: K["settings"];
  readonly signal: SignalInfo;
  readonly stretch: Stretch;
}

/** What the explore face is built from. */
export interface Explored<K extends Kinds = Kinds> {
  outset(settings: K["settings"]): Outset;
  review(run: Reviewed<K>, expert: Expert): Review;
  /** How many epochs, beats or words differ between two results of one recording. */
  changes(now: K["result"], pinned: K["result"]): Notice;
  /** Some of the file's samples after its filters. The caller gives a few seconds more on each side than it shows. */
  conditioned?(samples: Float64Array, setup: Setup<K["survey"]>, settings: K["settings"]): Conditioned;
}

/** The one contract that every instrument fulfils. */
export interface Instrument<K extends Kinds = Kinds> {
  /** Its folder, its route and its name in the command. */
  readonly name: string;
  /** They include `speed`, a choice of multiples of real time at which the page plays. */
  readonly settings: Declarations;
  /** All in the registry have these two, and their machines an `outcome`. A program's own may do without. */
  readonly figures?: FigureDeclarations<K["settings"]>;
  readonly explored?: Explored<K>;
  /** The inputs it has beside the signal, each with its name on the panel. */
  readonly jacks: { readonly sync?: Notice; readonly second?: Notice };
  /** How well a channel suits it: 0 is unusable, 1 ideal, and from 0.5 up it is clearly the right kind of signal. */
  suitability(channel: SignalInfo, settings: K["settings"]): number;
  /** Its own choice of trigger in the open dialog, where a marker channel or a recurring annotation is not it. */
  suggestSync?(channels: readonly SignalInfo[], events: readonly RecordingEvent[]): Track | undefined;
  /** A pre-scan of its own, for automatic ranges that `Levels` cannot give. It runs once for each connection. */
  survey?(connection: Connection, levels: Levels, progress: Progress): Promise<K["survey"]>;
  /**
   * Throws a UserError for an input that it cannot work on. `before` is the machine that the panel has shown until
   * now, from which it may copy what only the user can erase, and take over what is slow to make.
   */
  create(setup: Setup<K["survey"]>, settings: K["settings"], before?: Machine<K>): Machine<K>;
  /** A closer look at part of the recording, for then-and-now. Samples are counted as in the recording. */
  inspect(query: K["query"], setup: Setup<K["survey"]>, settings: K["settings"], reread: Reread): Promise<K["detail"]>;
  /** The result's main table. */
  table(result: K["result"]): Table;
}
