// "Descrizione del sistema": 8 KB of RAM that holds the night's parameters and is lost with the power.
// The layout is ours: 1 KB for the program, then five bytes an epoch, enough for twelve hours of 30 s epochs.

import type { Parameters } from "./counters.ts";
import type { Verdict } from "./delta-rules.ts";

const RAM_BYTES = 8192;
const WORKSPACE_BYTES = 992;
const RECORD_BYTES = 5;
const RAM_EPOCHS = (RAM_BYTES - WORKSPACE_BYTES) / RECORD_BYTES;

/** Both parameters are NaN for an unusable epoch. */
export type StoredEpoch = Parameters & Verdict;

const UNUSABLE = 0xffff;
const [RULE_1, RULE_2, LENGTH] = [0x80, 0x40, 0x3f];

/** A record is the frequency in hundredths of a hertz, the modulation in thousandths, and the rules and length. */
export class Ram {
  private readonly bytes = new DataView(new ArrayBuffer(RAM_BYTES));
  private count = 0;
  private firstS = 0;
  private decoded: readonly StoredEpoch[] | undefined;

  /** The share of the room for epochs that is used. */
  get share(): number {
    return this.count / RAM_EPOCHS;
  }

  /** When it is full, later epochs are not stored. */
  store(epoch: StoredEpoch): void {
    if (this.count === RAM_EPOCHS) return;
    if (this.count === 0) this.firstS = epoch.startS;
    const at = WORKSPACE_BYTES + RECORD_BYTES * this.count++;
    const code = (value: number) => (Number.isNaN(value) ? UNUSABLE : Math.min(UNUSABLE - 1, Math.round(value)));
    this.bytes.setUint16(at, code(100 * epoch.zeroCrossHz), true);
    this.bytes.setUint16(at + 2, code(1000 * epoch.sigma), true);
    this.bytes.setUint8(at + 4, (epoch.rule1 ? RULE_1 : 0) | (epoch.rule2 ? RULE_2 : 0) | epoch.lengthS);
    this.decoded = undefined;
  }

  clear(): void {
    new Uint8Array(this.bytes.buffer).fill(0);
    this.count = 0;
    this.decoded = undefined;
  }

  /** The same array until the contents change. */
  epochs(): readonly StoredEpoch[] {
    let endS = this.firstS;
    this.decoded ??= Array.from({ length: this.count }, (_, index) => {
      const at = WORKSPACE_BYTES + RECORD_BYTES * index;
      const word = (offset: number) => this.bytes.getUint16(at + offset, true);
      const value = (offset: number) => (word(offset) === UNUSABLE ? Number.NaN : word(offset));
      const flags = this.bytes.getUint8(at + 4);
      const startS = endS;
      endS += flags & LENGTH;
      const verdict = { rule1: (flags & RULE_1) > 0, rule2: (flags & RULE_2) > 0 };
      return { startS, lengthS: flags & LENGTH, zeroCrossHz: value(0) / 100, sigma: value(2) / 1000, ...verdict };
    });
    return this.decoded;
  }
}
