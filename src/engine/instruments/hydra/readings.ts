// What the counters have held, period by period. Beside the counts it keeps what the analog modules held, from which
// the periods can be counted again at other ranges without their samples.

import { type Exact, exactFrom, PARAMETERS, type Parameter } from "./exact.ts";
import { FAULTS } from "./kit/graph.ts";
import type { Channel, Count, Kit } from "./kit/kit.ts";
import { displayed } from "./kit/transcoder.ts";
import { lastUpTo, Rows } from "./rows.ts";

export interface Reading {
  readonly fromS: number;
  readonly toS: number;
  readonly beats: number;
  readonly channels: readonly (Channel | undefined)[];
  readonly counts: readonly Count[];
  /** What each counter stands for, and the six formulas of Fig. 2 whatever the patch, in floating point. */
  readonly exact: readonly number[];
  readonly formulas: Exact;
}

/** One of the six parameters, or `c7` and so on for a counter that holds anything else. */
export type Field = Parameter | `c${number}`;

const FORMULAS = PARAMETERS.map((name) => name.toUpperCase());
const isStandard = (counter: number, formula: string) => FORMULAS[counter] === formula;
export const fieldOf = (counter: number, formula: string): Field =>
  isStandard(counter, formula) ? PARAMETERS[counter] : `c${counter + 1}`;

export function shownBy({ counts, channels }: Reading, counter: number): number | undefined {
  const [count, channel] = [counts[counter], channels[counter]];
  return typeof count === "number" && channel ? displayed(count, channel) : undefined;
}

/** The reading of the period whose holds the kit's graph has. */
export function readingOf(kit: Kit, fromS: number, toS: number, beats: number): Reading {
  const { counts, exact } = kit.count();
  const { holds } = kit.graph;
  const formulas = exactFrom(holds[0], holds[1], holds[2], holds[3]);
  return { fromS, toS, beats, channels: kit.channels, counts, exact, formulas };
}

/** A stored count from this one up is a fault. */
const FAULTY = 1000;
const TIMES = 2;

/** Readings in a row between which no switch or cord was moved. */
class Stint {
  /** The two times, then the holds. */
  readonly periods: Rows;
  readonly counts: Rows;
  channels: Kit["channels"];
  private readonly cords: string;
  /** The counters whose exact value is none of the formulas', and those values. */
  private readonly spares: number[];
  private readonly exact: Rows;

  constructor(
    readonly first: number,
    readonly beats: number,
    kit: Kit,
  ) {
    ({ channels: this.channels, cords: this.cords } = kit);
    this.spares = kit.channels.flatMap((each, at) => (each && !isStandard(at, each.formula) ? [at] : []));
    this.periods = new Rows(Float64Array, TIMES + kit.graph.holds.length);
    this.counts = new Rows(Int16Array, kit.used.length);
    this.exact = new Rows(Float64Array, this.spares.length);
  }

  add(reading: Reading, holds: Float64Array): void {
    const { periods } = this;
    const row = periods.length;
    periods.set(row, 0, reading.fromS);
    periods.set(row, 1, reading.toS);
    for (let at = 0; at < holds.length; at++) periods.set(row, TIMES + at, holds[at]);
    this.keep(row, reading);
  }

  private keep(row: number, { counts, exact }: Reading): void {
    for (let at = 0; at < counts.length; at++) {
      const count = counts[at];
      this.counts.set(row, at, typeof count === "number" ? count : FAULTY + FAULTS.indexOf(count));
    }
    for (let at = 0; at < this.spares.length; at++) this.exact.set(row, at, exact[this.spares[at]]);
  }

  recount(kit: Kit, counted: (reading: Reading, index: number) => void): void {
    if (kit.cords !== this.cords) return;
    const { periods } = this;
    const { holds } = kit.graph;
    this.channels = kit.channels;
    for (let row = 0; row < periods.length; row++) {
      for (let at = 0; at < holds.length; at++) holds[at] = periods.get(row, TIMES + at);
      const reading = readingOf(kit, periods.get(row, 0), periods.get(row, 1), this.beats);
      this.keep(row, reading);
      counted(reading, this.first + row);
    }
  }

  formulasAt(row: number): Exact {
    const { periods } = this;
    return exactFrom(
      periods.get(row, TIMES),
      periods.get(row, TIMES + 1),
      periods.get(row, TIMES + 2),
      periods.get(row, TIMES + 3),
    );
  }

  /** Whether a counter that is wired had a fault. */
  isFaulty(row: number): boolean {
    for (let at = 0; at < this.counts.width; at++) {
      if (this.counts.get(row, at) >= FAULTY && this.channels[at]) return true;
    }
    return false;
  }

  at(row: number): Reading {
    const { periods, beats, channels, spares } = this;
    const formulas = this.formulasAt(row);
    const counts: Count[] = [];
    const exact: number[] = [];
    for (let at = 0; at < this.counts.width; at++) {
      const count = this.counts.get(row, at);
      const spare = spares.indexOf(at);
      counts.push(count < FAULTY ? count : FAULTS[count - FAULTY]);
      exact.push(spare >= 0 ? this.exact.get(row, spare) : channels[at] ? formulas[PARAMETERS[at]] : Number.NaN);
    }
    return { fromS: periods.get(row, 0), toS: periods.get(row, 1), beats, channels, counts, exact, formulas };
  }
}

export class Readings {
  length = 0;
  /** The heartbeats that they span. */
  beats = 0;
  private readonly stints: Stint[] = [];

  /** `kit` has just made it. */
  add(reading: Reading, kit: Kit): void {
    let stint = this.stints.at(-1);
    if (stint?.channels !== kit.channels) {
      stint = new Stint(this.length, reading.beats, kit);
      this.stints.push(stint);
    }
    stint.add(reading, kit.graph.holds);
    this.length++;
    this.beats += reading.beats;
  }

  areOf(kit: Kit): boolean {
    return this.stints.every(({ channels }) => channels === kit.channels);
  }

  /** Counts again, at a kit's ranges, all that was measured with its cords. */
  recount(kit: Kit, counted: (reading: Reading, index: number) => void): void {
    for (const stint of this.stints) stint.recount(kit, counted);
  }

  private stintOf(index: number): Stint {
    const { stints } = this;
    return stints[stints.length === 1 ? 0 : lastUpTo(stints.length, (at) => stints[at].first, index)];
  }

  at(index: number): Reading {
    const stint = this.stintOf(index);
    return stint.at(index - stint.first);
  }

  endAt(index: number): number {
    const { periods, first } = this.stintOf(index);
    return periods.get(index - first, 1);
  }

  /** Those in which a counter had a fault. */
  *faulty(): Generator<Reading> {
    for (const stint of this.stints) {
      for (let row = 0; row < stint.periods.length; row++) if (stint.isFaulty(row)) yield stint.at(row);
    }
  }

  /** A value for each reading, from its formulas. */
  exact(value: (formulas: Exact) => number): Float64Array {
    const values = new Float64Array(this.length);
    for (const stint of this.stints) {
      for (let row = 0; row < stint.periods.length; row++) values[stint.first + row] = value(stint.formulasAt(row));
    }
    return values;
  }

  /** What the display showed of a field for each reading, or NaN. */
  shown(field: Field): Float64Array {
    const values = new Float64Array(this.length).fill(Number.NaN);
    for (const { channels, counts, first } of this.stints) {
      const counter = channels.findIndex((each, at) => each && fieldOf(at, each.formula) === field);
      const channel = channels[counter];
      for (let row = 0; channel && row < counts.length; row++) {
        const count = counts.get(row, counter);
        if (count < FAULTY) values[first + row] = displayed(count, channel);
      }
    }
    return values;
  }
}
