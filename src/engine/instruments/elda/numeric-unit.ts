// UN, the numeric unit (§ 2 and 3): the accumulator, and instructions 5 to 8 on the core.

import { inputAt, voltsOfCode } from "./adapter.ts";
import type { Allocation } from "./allocation.ts";
import { MISSING } from "./converter.ts";
import { type Calibration, CORE_WORDS, type Core, type Entry } from "./core.ts";
import { MOST_LISTED } from "./logbook.ts";
import type { Program } from "./program.ts";
import { pulseWord, SILENCE_TICKS } from "./pulse-word.ts";
import type { EldaSettings } from "./settings.ts";
import type { TapeControl } from "./tape-control.ts";
import { Witness } from "./witness.ts";

/** What the console has set up. */
export interface Order {
  readonly program: Program;
  readonly calibration: Calibration;
  /** Sweeps after which it stops. */
  readonly preset: number;
  readonly settings: EldaSettings;
}

export class NumericUnit {
  accumulator = 0;
  /** Whether it acts on what the converter gives. */
  enabled = true;
  readonly witness = new Witness();
  readonly sweepTimesS: number[] = [];
  /** The sweep under way. It is added when complete, so that a broken one leaves no trace. */
  readonly codes = new Int16Array(CORE_WORDS);
  length = 0;
  private readonly volts = new Float64Array(CORE_WORDS);
  private spoilt = true;
  private beganS = 0;
  private lastCode = 0;
  private claimed: Entry | undefined;

  constructor(
    private readonly core: Core,
    private readonly allocation: Allocation,
    private readonly tapes: TapeControl,
    private order: Order,
  ) {}

  /** After a setting or an erasure. */
  take(order: Order): void {
    this.order = order;
    this.claimed = undefined;
    this.allocation.review(order.program, order.calibration);
  }

  /** Whether the result has all its sweeps, or has filled its words. */
  get finished(): boolean {
    const { entry } = this.allocation;
    const { program, preset } = this.order;
    if (!entry || program.route !== "core") return false;
    if (entry.kind === "average") return entry.sweeps >= preset;
    if (entry.kind === "latency") return entry.sweeps >= preset && this.spoilt;
    return entry.kind !== "amplitude" && entry.kind !== "interval" && entry.count >= program.words;
  }

  /** The samples of the sweep under way that were missing. */
  get missing(): number {
    return this.spoilt ? this.codes.subarray(0, this.length).filter((code) => code === MISSING).length : 0;
  }

  /** A sync. For latencies it opens the time in which pulses count. */
  begin(timeS: number): void {
    [this.length, this.beganS, this.spoilt] = [0, timeS, !this.enabled];
    if (this.order.program.job !== "latency") return;
    this.spoilt = true;
    const entry = this.finished ? undefined : this.entry();
    if (entry) this.completed(entry);
    this.spoilt = !entry;
  }

  sample(timeS: number, code: number, volts: number): void {
    const { job, sweepWords } = this.order.program;
    if (this.length < sweepWords) {
      this.codes[this.length] = code;
      this.volts[this.length++] = volts;
      if (code === MISSING) this.spoilt = true;
    }
    if (code !== MISSING) this.lastCode = code;
    if (code !== MISSING && (job === "samples" || job === "amplitude")) this.amplitude(code, volts);
    if (job === "samples") this.store(timeS, this.lastCode, timeS);
  }

  /** Instruction 7, on the sweep that has just ended. */
  add(): void {
    const entry = !this.spoilt && this.length > 0 && !this.finished && this.entry();
    if (!entry) return;
    for (let i = 0; i < this.length; i++) this.accumulator = this.core.add(entry, i, this.codes[i]);
    this.witness.sweep(this.codes, this.volts, this.length);
    this.completed(entry);
  }

  /** Instruction 8 by amplitude. Whatever else takes an amplitude only shows it to the witness. */
  amplitude(code: number, volts: number): void {
    const { program, calibration } = this.order;
    const { scale, bits } = calibration;
    if (program.job === "amplitude") this.count(code);
    if (!this.finished) this.witness.datum(inputAt(scale, voltsOfCode(code, bits)), inputAt(scale, volts));
  }

  /** Instruction 8 by time. */
  time(ticks: number, exactS: number): void {
    const { job, clockHz, external } = this.order.program;
    if (job === "latency" && this.spoilt) return;
    if (this.count(ticks)) this.witness.datum((ticks + (external ? 0 : 0.5)) / clockHz, exactS);
  }

  /** Instruction 5. */
  pulse(timeS: number, code: number, ticks: number): void {
    const { clockHz } = this.order.program;
    const sinceS = timeS - ticks / clockHz;
    for (let left = ticks - SILENCE_TICKS; left >= 0; left -= SILENCE_TICKS)
      this.store(timeS - left / clockHz, 0, sinceS);
    this.store(timeS, pulseWord(code, ticks % SILENCE_TICKS), sinceS);
  }

  /** Instruction 6. `startS` is the time from which a file would count, if this word opens one. */
  store(timeS: number, word: number, startS: number): void {
    const { program, calibration } = this.order;
    if (!this.enabled || this.finished) return;
    const entry = program.route === "direct" ? undefined : this.entry();
    if (!entry && program.route !== "direct") return;
    this.accumulator = word;
    if (entry && program.route === "core") this.core.add(entry, entry.count, word);
    else {
      if (!this.tapes.recording) this.tapes.start(startS, program, calibration);
      this.tapes.put(timeS, word);
    }
    if (entry) entry.count++;
  }

  private count(bin: number): boolean {
    const entry = this.entry();
    if (!entry) return false;
    const fits = bin < this.order.program.words;
    if (fits) this.accumulator = this.core.add(entry, bin, 1);
    entry[fits ? "count" : "beyond"]++;
    return fits;
  }

  private completed(entry: Entry): void {
    entry.sweeps++;
    if (this.sweepTimesS.length < MOST_LISTED) this.sweepTimesS.push(this.beganS);
  }

  private entry(): Entry | undefined {
    if (!this.enabled || this.allocation.obstacle) return undefined;
    this.claimed ??= this.allocation.claim(this.order.program, this.order.calibration, this.order.settings);
    this.core.touched = true;
    return this.claimed;
  }
}
