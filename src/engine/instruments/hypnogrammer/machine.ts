// The whole instrument: the analog board, the counters and the digital board, wired together.

import { Tail } from "../../dsp/tail.ts";
import type { Outcome } from "../../explore/figures.ts";
import type { Expert, Inputs, Machine, Setup } from "../../instrument.ts";
import { type Flaws, flawsOf } from "../../run/flaws.ts";
import { AnalogBoard, TAPS } from "./analog-board.ts";
import { Counters, type Measurement, NEEDS } from "./counters.ts";
import { DigitalBoard } from "./digital-board.ts";
import { outcomeOf } from "./explore/figures.ts";
import { type HypnoFrame, WINDOW_S } from "./frame.ts";
import { Night } from "./night.ts";
import { type HypnoResult, resultOf } from "./result.ts";
import type { HypnoSettings } from "./settings.ts";

export class Hypnogrammer implements Machine {
  readonly flaws: Flaws;
  private readonly analog: AnalogBoard;
  private readonly counters: Counters;
  private readonly tails: Tail[];
  private readonly epochs: Measurement[] = [];
  private showing = true;
  private judged: Night | undefined;
  private board: DigitalBoard | undefined;

  constructor(
    private readonly setup: Setup,
    public settings: HypnoSettings,
  ) {
    const fileRateHz = setup.inputs.signal.rateHz;
    this.flaws = flawsOf(setup, NEEDS);
    this.analog = new AnalogBoard(fileRateHz, settings, (taps) => {
      if (this.showing) for (const [index, tap] of TAPS.entries()) this.tails[index].push(taps[tap]);
      this.counters.push(taps.conditioned, taps.envelope);
    });
    this.counters = new Counters(this.analog.rateHz, setup.startS, settings.epoch, this.flaws, (epoch) => {
      this.board?.read(epoch);
      this.epochs.push(epoch);
    });
    this.tails = TAPS.map(() => new Tail(Math.round(WINDOW_S * this.analog.rateHz)));
  }

  /** The digital board reads the night so far when it is first needed, and again after `revise`. */
  private get digital(): DigitalBoard {
    if (!this.board) {
      this.board = new DigitalBoard(this.settings);
      for (const epoch of this.epochs) this.board.read(epoch);
    }
    return this.board;
  }

  private get night(): Night {
    this.judged ??= new Night([...this.epochs], this.setup.inputs.signal, this.flaws);
    return this.judged;
  }

  push({ signal }: Inputs<Float64Array>): void {
    this.judged = undefined;
    // Of a long block only the end can reach the screen. Twice the window leaves room for the resampler's delay.
    const unseen = Math.max(0, signal.length - Math.ceil(2 * WINDOW_S * this.setup.inputs.signal.rateHz));
    this.showing = false;
    this.analog.push(signal.subarray(0, unseen));
    this.showing = true;
    this.analog.push(signal.subarray(unseen));
  }

  end(): void {
    this.judged = undefined;
    this.analog.end();
  }

  adjust(settings: HypnoSettings): void {
    this.digital.adjust(settings);
    this.analog.adjust(settings);
    this.counters.setEpoch(settings.epoch);
    this.settings = settings;
  }

  revise(settings: HypnoSettings): void {
    this.settings = settings;
    this.board = undefined;
  }

  act(action: "clear"): void {
    if (action === "clear") this.digital.ram.clear();
  }

  frame(): HypnoFrame {
    const { counters, digital, tails } = this;
    const { program } = digital;
    const length = tails[0].samples.length;
    const taps = new Float32Array(tails.length * length).fill(Number.NaN);
    if (program) for (const [index, tail] of tails.entries()) taps.set(tail.samples, index * length);
    return {
      powered: program !== undefined,
      rateHz: this.analog.rateHz,
      counted: counters.counted,
      timeS: this.setup.startS + counters.counted / this.analog.rateHz,
      taps,
      spread: this.setup.levels.spread,
      crossings: program ? counters.crossings : 0,
      last: digital.last,
      reference: program?.reference,
      thresholdHz: program?.thresholdHz ?? Number.NaN,
      below: program?.rules.below ?? 0,
      above: program?.rules.above ?? 0,
      variationHz: program?.rules.variationHz ?? Number.NaN,
      ramShare: digital.ram.share,
      memory: digital.ram.epochs(),
      ink: digital.ink(),
    };
  }

  result({ scoring }: Expert): HypnoResult {
    return resultOf(this.night, this.settings, scoring);
  }

  outcome({ scoring }: Expert): Outcome {
    return outcomeOf(this.night.judge(this.settings, scoring), this.settings);
  }
}
