// The levels on which a trigger line dwells, and whether they are codes.

import type { SignalInfo } from "../formats/recording.ts";

/** The samples that a code's bits may take to settle. */
export const SETTLING = 2;
const MOST_LEVELS = 1 << 13;
/** More brief levels in a row than this are a slope or noise. */
const MOST_BRIEF = 2 * SETTLING;

export interface Level {
  readonly value: number;
  samples: number;
  /** Times that the line stayed on it, or came to it for a moment and went back. */
  visits: number;
}

export class LevelTally {
  total = 0;
  present = 0;
  runs = 0;
  /** The first and the last value. */
  readonly ends = [Number.NaN, Number.NaN];
  private readonly levels = new Map<number, Level>();
  private islands = 0;
  private missing = true;
  private before = Number.NaN;
  private brief = 0;
  private restless = 0;

  push(block: Float64Array): void {
    this.total += block.length;
    let value = Number.NaN;
    let length = 0;
    for (let i = 0; i < block.length; i++) {
      const next = block[i];
      if (next === value && !this.missing) {
        length++;
        continue;
      }
      const missing = !Number.isFinite(next);
      if (this.missing && !missing) this.islands++;
      this.missing = missing;
      if (missing) continue;
      if (next !== value) {
        if (length > 0) this.count(value, length, next);
        value = next;
        length = 0;
      }
      length++;
    }
    if (length > 0) this.count(value, length, Number.NaN);
  }

  get overfull(): boolean {
    return this.levels.size > MOST_LEVELS;
  }

  /** Nearly all of it is missing, and none of the rest is a resting level. */
  get sparse(): boolean {
    return this.present < 0.1 * this.total && this.islands >= this.runs / 2 && !this.levels.has(0);
  }

  /** From the lowest up, without those that it only passes through. */
  lasting(): Level[] {
    return [...this.levels.values()].filter(({ visits }) => visits > 0).sort((a, b) => a.value - b.value);
  }

  isCoded({ marker }: SignalInfo): boolean {
    if (this.sparse || this.levels.size <= 2) return true;
    if (this.overfull || this.restless > 0.2 * this.runs) return false;
    return Boolean(marker) || (this.runs <= 0.1 * this.present + 2 && !this.flickers());
  }

  /** A quiet converter's last bit takes a measured line off its levels, briefly and by very little. */
  private flickers(): boolean {
    const levels = this.lasting();
    if (levels.length < 3) return false;
    const little = 0.05 * (levels[levels.length - 1].value - levels[0].value);
    const isBrief = ({ samples, visits }: Level) => samples <= SETTLING * visits;
    const flicks = levels.flatMap((level, at) =>
      [levels[at - 1], levels[at + 1]].filter(
        (next) => next && !isBrief(level) && isBrief(next) && Math.abs(next.value - level.value) < little,
      ),
    );
    return flicks.length > 1;
  }

  private count(value: number, length: number, next: number): void {
    const level = this.levels.get(value) ?? { value, samples: 0, visits: 0 };
    if (level.samples === 0) this.levels.set(value, level);
    level.samples += length;
    const passing = length <= SETTLING && next !== this.before;
    if (!passing && value !== this.before) level.visits++;
    this.brief = passing || (length <= SETTLING && this.brief > 0) ? this.brief + 1 : 0;
    if (this.brief > MOST_BRIEF) this.restless += this.brief === MOST_BRIEF + 1 ? this.brief : 1;
    if (this.runs++ === 0) this.ends[0] = value;
    this.ends[1] = this.before = value;
    this.present += length;
  }
}
