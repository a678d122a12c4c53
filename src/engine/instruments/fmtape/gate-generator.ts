// The generator of standard intervals, ГІ in figure 5.

import { Oscillator, type Pulses } from "./oscillator.ts";
import type { TapeSettings } from "./settings.ts";
import { GATE_DRIFT } from "./wander.ts";

export class GateGenerator {
  private readonly oscillator: Oscillator;

  /** Its first tick comes half a gate before time 0, so that gate k is centred on k gates and the counts have no delay. */
  constructor(fromS: number, gateHz: number) {
    this.oscillator = new Oscillator(fromS * gateHz + 0.5);
  }

  step(timeS: number, { gate, drift }: TapeSettings, out: Pulses): void {
    this.oscillator.step(gate * (1 + (drift / 100) * GATE_DRIFT.at(timeS)), out);
  }
}
