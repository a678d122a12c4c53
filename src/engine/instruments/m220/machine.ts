// Figure 1: the M-220 in the ATsEMS-1 complex, as the console shows it.
import { Tail } from "../../dsp/tail.ts";
import type { Outcome } from "../../explore/figures.ts";
import type { Expert, Inputs, Machine, Setup } from "../../instrument.ts";
import type { Flaws } from "../../run/flaws.ts";
import { CORE_WORDS, WORD_BITS } from "./core.ts";
import { outcomeOf } from "./explore/outcome.ts";
import { type Plan, planOf } from "./plan.ts";
import type { Row } from "./programs/program.ts";
import type { ServiceMark } from "./recorder.ts";
import { type M220Result, resultOf } from "./result.ts";
import { Run } from "./run.ts";
import type { M220Settings } from "./settings.ts";
import type { Look, Survey } from "./survey.ts";

/** The lines of the table that a frame carries: enough to mark a page of the tube. */
const RECENT_ROWS = 128;
const RECENT_MARKS = 32;
const MOST_PROBED = 8192;
/** A warning lamp stays lit this long. */
const LAMP_S = 1;

export interface M220Frame {
  readonly plan: Plan;
  readonly look: Look;
  /** The last page of ordinates. They are smoothed, unless they are being stored. */
  readonly curve: Float32Array;
  /** The ordinates on a line of the tube, how many there have been, and the time of the first. */
  readonly line: number;
  readonly count: number;
  readonly startS: number;
  readonly rows: readonly Row[];
  readonly rowCount: number;
  /** The last marks on the tape's fourth track. */
  readonly serviceMarks: readonly ServiceMark[];
  /** The converter's register, the arithmetic register and the address in core. */
  readonly code: number;
  readonly word: number;
  readonly address: number;
  readonly stored: number;
  readonly onTape: number;
  readonly clipping: boolean;
  readonly lagging: boolean;
  readonly missing: boolean;
  /** The signal check keeps the program off the last ordinate. */
  readonly unusable: boolean;
  /** The converter's greatest error on the last line, as a share of its scale. */
  readonly worstError: number;
  /** With the view `probes`: the last line at the input, at its own rate, after the amplifier, on the 50 V scale and after the converter. */
  readonly input?: Float32Array;
  readonly exact?: Float32Array;
  readonly volts?: Float32Array;
  readonly coded?: Float32Array;
}

/** Over the last `count` of two curves of one length. Missing samples do not count. */
function worstDifference(a: Float32Array, b: Float32Array, count: number): number {
  let worst = 0;
  for (let i = a.length - count; i < a.length; i++) worst = Math.max(worst, Math.abs(a[i] - b[i]) || 0);
  return worst;
}

export class M220 implements Machine {
  private run: Run;
  private input: Tail;
  private received = 0;
  private ended = false;
  private recent: { of: readonly Row[]; count: number; rows: readonly Row[] } | undefined;

  constructor(
    private readonly setup: Setup<Survey>,
    settings: M220Settings,
  ) {
    this.run = new Run(setup, planOf(setup, settings), setup.startS);
    this.input = this.inputTail();
  }

  get settings(): M220Settings {
    return this.run.plan.settings;
  }

  get flaws(): Flaws {
    return this.run.flaws;
  }

  private inputTail(): Tail {
    return new Tail(
      Math.min(MOST_PROBED, Math.ceil((this.run.line / this.run.rateHz) * this.setup.inputs.signal.rateHz)),
    );
  }

  push(blocks: Inputs<Float64Array>): void {
    this.received += blocks.signal.length;
    this.input.push(blocks.signal);
    this.run.push(blocks);
  }

  end(): void {
    this.ended = true;
    this.run.end();
  }

  /** The sampling step "stays constant during input", so another rate, band or program starts another run. */
  adjust(settings: M220Settings): void {
    const { run, setup } = this;
    const plan = planOf(setup, settings);
    const sameProgram = settings.program === run.plan.settings.program;
    if (sameProgram && plan.curve === run.plan.curve && plan.rateHz === run.rateHz) {
      run.adjust(plan);
      return;
    }
    if (!this.ended) run.end();
    this.run = new Run(
      setup,
      plan,
      setup.startS + this.received / setup.inputs.signal.rateHz,
      sameProgram ? run.rows : [],
    );
    this.input = this.inputTail();
  }

  revise(settings: M220Settings): void {
    this.run.plan = planOf(this.setup, settings);
  }

  act(): void {
    this.run.compute();
  }

  frame(view: "probes" | undefined): M220Frame {
    const { plan, channel, core, tails, rows, line, rateHz } = this.run;
    if (this.recent?.of !== rows || this.recent.count !== rows.length)
      this.recent = { of: rows, count: rows.length, rows: rows.slice(-RECENT_ROWS) };
    const { stored } = core;
    const curve = tails[stored ? "coded" : "smoothed"].samples.slice();
    const last = curve[curve.length - 1];
    const lately = channel.count - LAMP_S * rateHz;
    // In mode 2 the register holds the smoothed ordinate, as a fixed-point fraction of the scale in two's complement.
    const fraction = Math.max(-1, Math.min(0.999, (last - plan.centre) / plan.range || 0));
    return {
      plan,
      look: this.setup.survey.signal.look,
      curve,
      line,
      count: stored ? channel.count : this.run.smoothedCount,
      startS: this.run.startS,
      rows: this.recent.rows,
      rowCount: rows.length,
      serviceMarks: channel.track.marks.slice(-RECENT_MARKS),
      code: this.run.code,
      word: stored ? core.word : Math.floor(((fraction + 2) % 2) * 2 ** (WORD_BITS - 1)),
      address: stored ? core.address : channel.count % CORE_WORDS,
      stored,
      onTape: core.onTape,
      clipping: channel.clippedIn(lately, channel.count),
      lagging: channel.lastLagged > lately,
      missing: Number.isNaN(this.run.code),
      unusable: this.run.blanker.blanking,
      worstError: worstDifference(tails.coded.samples, tails.exact.samples, line) / plan.range,
      ...(view === "probes" && {
        input: this.input.samples.slice(),
        exact: tails.exact.samples.slice(-line),
        volts: tails.volts.samples.slice(),
        coded: tails.coded.samples.slice(-line),
      }),
    };
  }

  result(expert: Expert): M220Result {
    return resultOf(this.run, this.setup, expert);
  }

  outcome(expert: Expert): Outcome {
    return outcomeOf(this.run, this.setup, expert);
  }
}
