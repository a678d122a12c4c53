// One unbroken run under one program: control unit, peak detector and converter between UA and UN, as in figure 1.

import type { Adaptation } from "./adapter.ts";
import type { AnalogUnit } from "./analog-unit.ts";
import { ControlUnit, type Mark, type Steps } from "./control-unit.ts";
import { Converter } from "./converter.ts";
import type { NumericUnit } from "./numeric-unit.ts";
import { PeakDetector } from "./peak-detector.ts";
import type { Program } from "./program.ts";
import type { PulseInput } from "./pulse-input.ts";

export interface Wiring {
  readonly analog: AnalogUnit;
  readonly numeric: NumericUnit;
  readonly sync: PulseInput | undefined;
  readonly clock: PulseInput | undefined;
  onPulse(timeS: number, code: number): void;
}

export class Acquisition implements Steps {
  readonly control: ControlUnit;
  converter: Converter;
  pulses = 0;
  pulseS = -Infinity;
  private readonly detector = new PeakDetector(
    (timeS, volts) => this.pulse(timeS, volts),
    () => {
      this.lastPulse = undefined;
      this.converter.missing++;
    },
  );
  private lastPulse: Mark | undefined;
  private storedTicks = 0;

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
    this.pulses = 0;
  }

  /** Works through the analog unit's latest piece. */
  run(): void {
    const { analog } = this.wiring;
    if (this.program.mode !== "d") {
      this.control.sampleTo(analog.knownS);
      return;
    }
    this.detector.scan(analog, this.adaptation.lowerV);
    // A pulse is known only once it has fallen, and the syncs after its peak have to wait for it.
    this.control.markAt(Math.min(analog.knownS, this.detector.peakS));
  }

  begin(timeS: number): void {
    this.wiring.numeric.begin(timeS);
  }

  sample(timeS: number): void {
    const volts = this.wiring.analog.at(timeS);
    this.wiring.numeric.sample(timeS, this.converter.convert(timeS, volts), volts);
  }

  finish(timeS: number, ticks: number): void {
    this.wiring.numeric.finish(timeS, ticks);
  }

  private pulse(timeS: number, volts: number): void {
    const { control } = this;
    const { numeric } = this.wiring;
    const { job } = this.program;
    const mark = control.markAt(timeS);
    const code = this.converter.convert(timeS, volts);
    if (job === "interval" || job === "latency") {
      const from = job === "interval" ? this.lastPulse : control.lastSync;
      if (from) numeric.time(control.elapsed(from, mark), timeS - from.timeS);
    } else numeric.amplitude(code, volts);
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
