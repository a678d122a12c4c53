// "Schema a blocchi": the Z80 with its RAM, from power-on to power-off, and what it has sent to the recorder.

import type { Measurement } from "./counters.ts";
import { DeltaProgram, type Reading } from "./delta-program.ts";
import { Ram } from "./ram.ts";
import type { HypnoSettings } from "./settings.ts";

export class DigitalBoard {
  readonly ram = new Ram();
  /** Absent while the power is off. */
  program: DeltaProgram | undefined;
  /** The latest epoch since the power came on. */
  last: Reading | undefined;
  private readonly sent: Reading[] = [];
  private sentCopy: readonly Reading[] | undefined;

  constructor(settings: HypnoSettings) {
    this.adjust(settings);
  }

  adjust(settings: HypnoSettings): void {
    if (settings.power === "on") {
      this.program ??= new DeltaProgram(settings);
      this.program.adjust(settings);
    } else if (this.program) {
      this.program = this.last = undefined;
      this.ram.clear();
    }
  }

  read(epoch: Measurement): void {
    if (!this.program) return;
    this.last = this.program.read(epoch);
    this.ram.store(this.last);
    this.sent.push(this.last);
    this.sentCopy = undefined;
  }

  /** Ink outlasts the power. It is the same array until another epoch is added. */
  ink(): readonly Reading[] {
    this.sentCopy ??= [...this.sent];
    return this.sentCopy;
  }
}
