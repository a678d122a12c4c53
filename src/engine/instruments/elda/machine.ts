// The system of figure 1: inputs, analog unit, converter, numeric unit and outputs, under the console's settings.

import type { Outcome } from "../../explore/figures.ts";
import type { Inputs, Machine, Setup } from "../../instrument.ts";
import { type Flaws, flawsOf } from "../../run/flaws.ts";
import { needsNewPass } from "../../settings.ts";
import { Acquisition } from "./acquisition.ts";
import { inputAt, voltsOfCode } from "./adapter.ts";
import { Allocation, alike } from "./allocation.ts";
import { AnalogUnit, PIECE } from "./analog-unit.ts";
import { CORE_WORDS, Core, type Entry, entryAt } from "./core.ts";
import { outcomeOf } from "./explore/figures.ts";
import { type EldaAction, type EldaFrame, type EldaView, Framer } from "./frame.ts";
import { Logbook, MOST_LISTED } from "./logbook.ts";
import { needsOf } from "./needs.ts";
import { NumericUnit } from "./numeric-unit.ts";
import { settle } from "./order.ts";
import { PulseInput } from "./pulse-input.ts";
import { type EldaResult, resultOf } from "./result.ts";
import { type EldaSettings, SETTINGS } from "./settings.ts";
import type { Survey } from "./survey.ts";
import { TapeControl } from "./tape-control.ts";

const BLOCK_TICKS = 2 ** 17;

export class Elda implements Machine {
  readonly core = new Core();
  readonly allocation: Allocation;
  readonly tapes: TapeControl;
  readonly numeric: NumericUnit;
  readonly pulses: { time_s: number; amplitude: number }[] = [];
  readonly logbook = new Logbook();
  order: ReturnType<typeof settle>;
  analog: AnalogUnit;
  acquisition: Acquisition;
  flaws: Flaws | undefined;
  started = true;
  ended = false;
  private readonly sync: PulseInput | undefined;
  private readonly clock: PulseInput | undefined;
  private readonly framer: Framer;
  private fillFirst: boolean;
  /** What this signal left on the chosen page before another recording came between. */
  private readonly earlier: Entry | undefined;

  /** It keeps the core and the tape of the machine before. Only the result that this run makes anew gives way. */
  constructor(
    readonly setup: Setup<Survey>,
    public settings: EldaSettings,
    before?: Elda,
  ) {
    const { inputs, survey, startS } = setup;
    const again = before?.setup.inputs.signal === inputs.signal;
    this.framer = new Framer(this, before?.framer);
    before?.tapes.stop();
    if (before) this.core.load(before.core);
    // Another signal takes the page that the user left selected, or one that holds its own earlier result.
    const { page } = settings;
    const held = entryAt(this.core, page);
    const isOwn = held?.calibration.label === inputs.signal.label && held.calibration.recording === setup.recording;
    const chosen = page === before?.settings.page || isOwn;
    if (isOwn && before?.setup.recording !== setup.recording) this.earlier = held;
    this.allocation = new Allocation(this.core, again ? before.allocation.ownPage : chosen ? page : undefined);
    this.tapes = new TapeControl(this.core, before?.tapes.tape.files, again ? before.tapes.latest : undefined);
    this.fillFirst = settings.instruction === "sum" && (this.core.entries.length === 0 || (again && before.fillFirst));
    this.order = settle(setup, settings, this.fillFirst);
    this.numeric = new NumericUnit(this.core, this.allocation, this.tapes, this.order);
    this.sync = inputs.sync && survey.sync && new PulseInput(survey.sync, inputs.sync.rateHz, survey.fromS);
    this.clock = inputs.second && survey.clock && new PulseInput(survey.clock, inputs.second.rateHz, survey.fromS);
    this.analog = this.analogFrom(startS);
    this.acquisition = this.acquireFrom(startS);
    this.command();
  }

  /** Instruction 9 leaves the sum of all words here. Ours has 28 bits, so that any such sum fits. */
  get accumulator(): number {
    return this.settings.instruction === "sum" ? this.core.sum() : this.numeric.accumulator;
  }

  /** A slow recording under a fast clock has many conversions to a sample. */
  get longestBlockS(): number {
    return BLOCK_TICKS / this.order.program.clockHz;
  }

  push({ signal, sync, second }: Inputs<Float64Array>): void {
    if (sync) this.sync?.push(sync);
    if (second) this.clock?.push(second);
    for (let from = 0; from < signal.length; from += PIECE) {
      this.analog.push(signal.subarray(from, from + PIECE));
      this.acquisition.run();
    }
  }

  end(): void {
    this.analog.push(undefined);
    this.acquisition.run();
    this.tapes.stop();
    this.ended = true;
  }

  skipTo(timeS: number, tracksS = timeS): void {
    for (const input of [this.sync, this.clock]) input?.windTo(tracksS);
    this.analog = this.analogFrom(timeS);
    this.acquisition = this.acquireFrom(timeS);
    this.ended = false;
    if (this.earlier && this.allocation.resume(this.earlier)) this.command();
  }

  adjust(settings: EldaSettings): void {
    const acts = needsNewPass(SETTINGS, this.settings, settings);
    const before = this.order;
    this.settings = settings;
    if (!acts) return;
    this.fillFirst &&= settings.instruction === "sum";
    this.order = settle(this.setup, settings, this.fillFirst);
    this.analog.set(settings, this.order.calibration.scale);
    if (alike(before.program, this.order.program)) this.acquisition.readapt(this.order.adaptation);
    else this.acquisition = this.acquireFrom(Math.max(this.analog.knownS, this.acquisition.startS));
    // A file has one calibration.
    if (!alike(before.calibration, this.order.calibration)) this.tapes.stop();
    this.command();
  }

  revise(settings: EldaSettings): void {
    this.settings = settings;
  }

  act(action: EldaAction): void {
    const { core, tapes } = this;
    const { page, words, route } = this.order.program;
    const shown = entryAt(core, page);
    if (typeof action === "object") {
      core.load(action.restore.core);
      tapes.tape.restore(action.restore.closed);
    }
    if (action === "unload") this.framer.reel = tapes.tape.unload();
    if (action === "new-reel") tapes.mountNewReel();
    if (action === "dump" && shown) tapes.dump(shown);
    if (action === "start" || action === "stop") this.started = action === "start";
    if (action === "stop") tapes.stop();
    if (action === "clear") this.erase(page, route === "core" ? words : 1);
    if (action === "clear-all") this.erase(1, CORE_WORDS);
    this.command();
  }

  frame(view: EldaView | undefined): EldaFrame {
    return this.framer.frame(view ?? {});
  }

  result(): EldaResult {
    return resultOf(this);
  }

  outcome(): Outcome {
    return outcomeOf(this);
  }

  private erase(page: number, words: number): void {
    if (this.tapes.flywheel) this.tapes.stop();
    this.core.erase({ page, words });
    this.numeric.accumulator = 0;
  }

  private command(): void {
    this.numeric.enabled = this.started && !this.order.program.refusal;
    this.numeric.take(this.order);
  }

  private analogFrom(timeS: number): AnalogUnit {
    const analog = new AnalogUnit(this.setup.inputs.signal.rateHz, this.setup.levels.centre, timeS);
    analog.set(this.settings, this.order.calibration.scale);
    return analog;
  }

  private acquireFrom(timeS: number): Acquisition {
    const { analog, numeric, sync, clock, pulses, logbook } = this;
    const onPulse = (peakS: number, code: number) => {
      const { scale, bits } = this.order.calibration;
      if (pulses.length < MOST_LISTED)
        pulses.push({ time_s: peakS, amplitude: inputAt(scale, voltsOfCode(code, bits)) });
    };
    this.tapes.stop();
    const { program, adaptation } = this.order;
    const needs = needsOf(program, this.setup);
    this.flaws = needs && flawsOf(this.setup, needs);
    const wiring = { analog, numeric, sync, clock, flaws: this.flaws, logbook, onPulse };
    return new Acquisition(program, adaptation, wiring, timeS);
  }
}
