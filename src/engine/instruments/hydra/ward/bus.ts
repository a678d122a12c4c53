// Section 2 and Fig. 3: analyzers on a computer's bus. The top eight address bits select one, and the
// "3 or 4 lowest bits" one of its 8 or 16 counters.

import type { Count } from "../kit/kit.ts";

export type ParameterBits = 3 | 4;

const SIGN = 0x80;
/** Ours: minus zero, which no count needs, says that there is no reading. */
export const NO_READING = SIGN;

export interface Station {
  /** Its switches. At 0 it is off the bus, which leaves 255 addresses. */
  readonly address: number;
  /** What a counter, from 0, holds. */
  count(counter: number): Count | undefined;
}

export interface Transfer {
  /** The address lines, and the two numbers that the analyzers read from them. */
  readonly address: number;
  readonly analyzer: number;
  readonly counter: number;
  /** Sign and seven bits of magnitude. When several stations answer, their words are ORed on the lines. */
  readonly data: number;
  /** The stations that answered, by their place on the bus. */
  readonly answered: readonly number[];
}

export const wordOf = (count: Count | undefined): number =>
  typeof count !== "number" ? NO_READING : count < 0 ? SIGN | -count : count;

export const countOf = (data: number): number | undefined =>
  data === NO_READING ? undefined : data & SIGN ? -(data - SIGN) : data;

export class Bus {
  constructor(
    private readonly stations: readonly Station[],
    private readonly parameterBits: ParameterBits = 4,
  ) {}

  addressOf(analyzer: number, counter: number): number {
    return (analyzer << this.parameterBits) | counter;
  }

  read(address: number): Transfer {
    const { stations, parameterBits } = this;
    const analyzer = address >> parameterBits;
    const counter = address - (analyzer << parameterBits);
    const answered: number[] = [];
    let data = 0;
    for (let place = 0; analyzer > 0 && place < stations.length; place++) {
      if (stations[place].address !== analyzer) continue;
      answered.push(place);
      data |= wordOf(stations[place].count(counter));
    }
    return { address, analyzer, counter, data, answered };
  }

  /** Calls every address, as the computer does to find its analyzers, and gives those that were answered. */
  scan(): Transfer[] {
    const calls = Array.from({ length: 255 }, (_, at) => this.read(this.addressOf(at + 1, 0)));
    return calls.filter(({ answered }) => answered.length > 0);
  }
}
