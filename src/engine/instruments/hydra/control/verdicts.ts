// Ours: what the pulse trigger made of each wave, kept so that a missed or a false beat can be explained.

import type { Stretch } from "../../../formats/recording.ts";
import { lastUpTo, Rows } from "../rows.ts";
import { type Pulse, RULES, type Rule } from "./pulse-trigger.ts";

/** The figure that the rule tested, and its limit. */
export interface Verdict {
  readonly timeS: number;
  readonly rule: Rule;
  readonly value: number;
  readonly limit: number;
}

/** Missing samples that are reported this close together are one gap. */
const ONE_GAP_S = 0.12;

export class Verdicts {
  readonly gaps: Stretch[] = [];
  private readonly timesS = new Rows(Float64Array, 1);
  /** The rule, its value and limit, and of a pulse its roughness and whether its cycle was halved. */
  private readonly rows = new Rows(Float32Array, 5);

  /** `startS` is the time of the trigger's first sample. */
  constructor(private readonly startS: number) {}

  get length(): number {
    return this.rows.length;
  }

  judged(timeS: number, rule: Rule, value: number, limit: number, pulse?: Pulse): void {
    const { rows, length } = this;
    this.timesS.set(length, 0, this.startS + timeS);
    rows.set(length, 0, RULES.indexOf(rule));
    rows.set(length, 1, value);
    rows.set(length, 2, limit);
    rows.set(length, 3, pulse ? pulse.roughness : 0);
    rows.set(length, 4, pulse?.halved ? 1 : 0);
  }

  missing(timeS: number): void {
    const toS = this.startS + timeS;
    const last = this.gaps.at(-1);
    if (last && toS - last.toS < ONE_GAP_S) this.gaps[this.gaps.length - 1] = { fromS: last.fromS, toS };
    else this.gaps.push({ fromS: toS, toS });
  }

  timeAt(index: number): number {
    return this.timesS.get(index, 0);
  }

  isPulse(index: number): boolean {
    return this.rows.get(index, 0) === 0;
  }

  roughnessAt(index: number): number {
    return this.rows.get(index, 3);
  }

  isHalved(index: number): boolean {
    return this.rows.get(index, 4) === 1;
  }

  /** In time order. */
  between(fromS: number, toS: number): Verdict[] {
    const { rows, length } = this;
    const found: Verdict[] = [];
    const first = lastUpTo(length, (index) => this.timeAt(index), fromS) + 1;
    for (let at = first; at < length && this.timeAt(at) <= toS; at++) {
      found.push({
        timeS: this.timeAt(at),
        rule: RULES[rows.get(at, 0)],
        value: rows.get(at, 1),
        limit: rows.get(at, 2),
      });
    }
    return found;
  }

  pulsesS(): number[] {
    const timesS: number[] = [];
    for (let at = 0; at < this.length; at++) if (this.isPulse(at)) timesS.push(this.timeAt(at));
    return timesS;
  }
}
