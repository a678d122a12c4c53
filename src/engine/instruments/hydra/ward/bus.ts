// Section 2 and Fig. 3: analyzers on a computer's bus. The top eight address bits select one, the lowest four a counter.

import type { Count } from "../kit/kit.ts";

export const PARAMETER_BITS = 4;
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
  readonly address: number;
  /** Sign and seven bits of magnitude. When several stations answer, their words are ORed on the lines. */
  readonly data: number;
  /** The stations that answered, by their place on the bus. */
  readonly answered: readonly number[];
}

export const addressOf = (analyzer: number, counter: number): number => (analyzer << PARAMETER_BITS) | counter;

export const wordOf = (count: Count | undefined): number =>
  typeof count !== "number" ? NO_READING : count < 0 ? SIGN | -count : count;

export const countOf = (data: number): number | undefined =>
  data === NO_READING ? undefined : data & SIGN ? -(data - SIGN) : data;

export function read(stations: readonly Station[], address: number): Transfer {
  const analyzer = address >> PARAMETER_BITS;
  const answered: number[] = [];
  let data = 0;
  for (let place = 0; analyzer > 0 && place < stations.length; place++) {
    if (stations[place].address !== analyzer) continue;
    answered.push(place);
    data |= wordOf(stations[place].count(address - (analyzer << PARAMETER_BITS)));
  }
  return { address, data, answered };
}

/** Calls every address, as the computer does to find its analyzers, and gives those that were answered. */
export function scan(stations: readonly Station[]): Transfer[] {
  const calls = Array.from({ length: 255 }, (_, at) => read(stations, addressOf(at + 1, 0)));
  return calls.filter(({ answered }) => answered.length > 0);
}
