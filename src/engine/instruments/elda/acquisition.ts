// One unbroken run under one program: control unit, peak detector and converter between UA and UN, as in figure 1.

import type { Flaw, Flaws } from "../../run/flaws.ts";
import { type Adaptation, inputAt } from "./adapter.ts";
import type { AnalogUnit } from "./analog-unit.ts";
import { ControlUnit, type Mark, type Steps } from "./control-unit.ts";
import { Converter } from "./converter.ts";
import type { Logbook } from "./logbook.ts";
import type { NumericUnit } from "./numeric-unit.ts";
import { PeakDetector } from "./peak-detector.ts";
import type { Program } from "./program.ts";
import type { PulseInput } from "./pulse-input.ts";

export interface Wiring {
  readonly analog: AnalogUnit;
  readonly numeric: NumericUnit;
  readonly sync: PulseInput | undefined;
  readonly clock: PulseInput | undefined;
  readonly flaws: Flaws | undefined;
  readonly logbook: Logbook;
  onPulse(timeS: number, code: number): void;
}

export class Acquisition implements Steps {
  readonly control: ControlUnit;
  converter: Converter;
  pulses = 0;
  pulseS = -Infinity;
  /** Sweeps that were not added, since they touch a flaw. */
  leftOut = 0;
  /** And those that miss a sample. */
  broken = 0;
  /** When the latest sweep began. */
  beganS = 0;
  private readonly detector = new PeakDetector(
    (timeS, volts) => this.pulse(timeS, volts),
    () => {
      this.lastPulse = undefined;
      this.converter.missing++;
    },
  );
  private lastPulse: Mark | undefined;
  private storedTicks = 0;
  private clippedBefore = 0;
  /** The flaws in the latest piece, whose samples a histogram leaves out. */
  private skipped: readonly Flaw[] = [];

  constructor(
    private readonly program: Program,
    private adaptation: Adaptation,
    private readonly wiring: Wiring,
    readonly startS: number,
  ) {
    this.control = new ControlUnit(program, this, wiring.sync, wiring.clock, startS);
    this.converter = new Converter(program.bits, adaptation.lowerV, adaptation.upperV);
  }

  /** Levels change under a running sweep, as they would on the hardware. */
  readapt(adaptation: Adaptation): void {
    this.adaptation = adaptation;
    this.converter = new Converter(this.program.bits, adaptation.lowerV, adaptation.upperV);
    this.pulses = this.clippedBefore = 0;
  }

  /** Works through the analog unit's latest piece. */
  run(): void {
    const { analog, flaws } = this.wiring;
    if (this.program.mode !== "d") {
      if (flaws && this.program.job === "amplitude") this.skipped = flaws.within(analog.timeOf(-8), analog.knownS + 1);
      this.control.sampleTo(analog.knownS);
      return;
    }
    this.detector.scan(analog, this.adaptation.lowerV);
    // A pulse is known only once it has fallen, and the syncs after its peak have to wait for it.
    this.control.markAt(Math.min(analog.knownS, this.detector.peakS));
  }

  begin(timeS: number): void {
    this.beganS = timeS;
    this.clippedBefore = this.converter.clipped;
    this.wiring.numeric.begin(timeS);
  }

  sample(timeS: number): void {
    if (this.skipped.length > 0 && this.isSkipped(timeS)) return;
    const volts = this.wiring.analog.at(timeS);
    this.wiring.numeric.sample(timeS, this.converter.convert(timeS, volts), volts);
  }

  finish(timeS: number, ticks: number): void {
    if (this.program.job === "interval") this.interval(this.beganS, timeS, ticks);
    if (this.program.job === "average") this.add(this.beganS, timeS);
  }

  ignore(timeS: number): void {
    const { sweepWords, clockHz } = this.program;
    this.wiring.logbook.note("ignored", timeS, timeS, timeS - this.beganS, sweepWords / clockHz);
  }

  private add(fromS: number, toS: number): void {
    const { numeric, flaws, logbook } = this.wiring;
    const flaw = flaws?.touches(fromS, toS) ? flaws.within(fromS, toS).at(0) : undefined;
    if (flaw) this.converter.clipped = this.clippedBefore;
    if (!numeric.enabled || numeric.finished) return;
    const { missing, length } = numeric;
    if (flaw) {
      this.leftOut++;
      const cause = flaw.fault === "flat" ? "flat" : "clipped";
      logbook.note(cause, fromS, toS, flaws?.secondsIn(fromS, toS, [cause]) ?? 0, toS - fromS);
    } else if (missing > 0) {
      this.broken++;
      logbook.note("missing", fromS, toS, missing, length);
    } else numeric.add();
  }

  private interval(fromS: number, toS: number, ticks: number): void {
    const { words, clockHz } = this.program;
    this.wiring.numeric.time(ticks, toS - fromS);
    if (ticks >= words) this.wiring.logbook.note("beyond", fromS, toS, toS - fromS, words / clockHz);
  }

  private isSkipped(timeS: number): boolean {
    for (const { fromS, toS } of this.skipped) if (timeS >= fromS && timeS < toS) return true;
    return false;
  }

  private pulse(timeS: number, volts: number): void {
    const { control } = this;
    const { numeric, flaws, analog, logbook } = this.wiring;
    const { job } = this.program;
    // The low-pass puts a peak a few samples late.
    if (job === "amplitude" && flaws?.touches(timeS - 16 / analog.rateHz, timeS + 4 / analog.rateHz)) return;
    const mark = control.markAt(timeS);
    const code = this.converter.convert(timeS, volts);
    if (job === "interval") {
      if (this.lastPulse) this.interval(this.lastPulse.timeS, timeS, control.elapsed(this.lastPulse, mark));
    } else if (job === "latency") {
      if (control.lastSync) numeric.time(control.elapsed(control.lastSync, mark), timeS - control.lastSync.timeS);
    } else {
      const { upperV, scale } = this.adaptation;
      if (volts > upperV && !numeric.finished) {
        logbook.note("cut", timeS, timeS, inputAt(scale, volts), inputAt(scale, upperV));
      }
      numeric.amplitude(code, volts);
    }
    if (job === "peaks") numeric.store(timeS, code, timeS);
    if (job === "pulses") {
      const ticks = control.sinceStart(mark);
      numeric.pulse(timeS, code, ticks - this.storedTicks);
      this.storedTicks = ticks;
    }
    this.lastPulse = mark;
    this.pulseS = timeS;
    this.pulses++;
    this.wiring.onPulse(timeS, code);
  }
}
