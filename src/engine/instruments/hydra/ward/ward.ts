// Section 3: the intensive-care unit, where a computer or a typewriter's logic polls the analyzers.
// The other beds have no part in the result, so they run only as far as the page looks.

import type { Analyzer } from "../analyzer.ts";
import { PARAMETERS } from "../exact.ts";
import { displayed } from "../kit/transcoder.ts";
import type { Reading } from "../readings.ts";
import { addressesOf, type HydraSettings } from "../settings.ts";
import { Bus, countOf, type ParameterBits, type Station, type Transfer } from "./bus.ts";
import { Bed, type Patients } from "./patients.ts";

export interface LogLine {
  readonly timeS: number;
  readonly address: number;
  /** From 1. More than one is a clash. */
  readonly beds: readonly number[];
  /** Counters 1 to 8 in their units with the power of ten of the last digit, null where there is no reading. Empty after a clash. */
  readonly values: readonly ({ readonly value: number; readonly exponent: number } | null)[];
}

/** The paper holds this many polls. */
const KEPT = 120;
const LOGGED = 8;
/** Between polls the computer goes on reading, one word in this time, slowly enough for its lamps to be read. */
const WORD_S = 0.4;

const stationsOf = (readings: readonly (Reading | undefined)[], addresses: readonly number[]): Station[] =>
  readings.map((reading, at) => ({ address: addresses[at], count: (counter) => reading?.counts[counter] }));

/** One round of the bus. The program knows each counter's scale, as the paper says. */
export function poll(
  timeS: number,
  readings: readonly (Reading | undefined)[],
  addresses: readonly number[],
  parameterBits?: ParameterBits,
): LogLine[] {
  const bus = new Bus(stationsOf(readings, addresses), parameterBits);
  return bus.scan().map(({ analyzer, answered }) => ({
    timeS,
    address: analyzer,
    beds: answered.map((place) => place + 1),
    values: Array.from({ length: answered.length > 1 ? 0 : LOGGED }, (_, counter) => {
      const count = countOf(bus.read(bus.addressOf(analyzer, counter)).data);
      const channel = readings[answered[0]]?.channels[counter];
      return count === undefined || !channel ? null : { value: displayed(count, channel), exponent: channel.exponent };
    }),
  }));
}

/** The times that a recording has been played through before this one: their log, and how long they took. */
export interface Rounds {
  readonly log: readonly LogLine[];
  readonly lengthS: number;
}

export const NO_ROUNDS: Rounds = { log: [], lengthS: 0 };

export class Ward {
  log: readonly LogLine[];
  private beds: Bed[] = [];
  private polledS: number;

  constructor(
    private readonly own: Analyzer,
    startS: number,
    private readonly patients: Patients,
    private readonly earlier = NO_ROUNDS,
  ) {
    this.log = earlier.log;
    this.polledS = startS + earlier.lengthS;
  }

  private readingsAt(timeS: number): (Reading | undefined)[] {
    return [this.own, ...this.beds.map((bed) => bed.at(timeS))].map((analyzer) => analyzer.readingAt(timeS));
  }

  /** Makes the polls that have fallen due, and gives the word that is on the bus now. */
  advance(nowS: number, settings: HydraSettings): Transfer {
    const loops = [settings["bed-2"], settings["bed-3"], settings["bed-4"]].map((each) => this.patients.loopOf(each));
    this.beds = loops.map((loop, at) => (this.beds[at]?.loop === loop ? this.beds[at] : new Bed(loop)));
    const [addresses, bits] = [addressesOf(settings), settings["parameter-bits"]];
    // The ward's clock runs on when the recording starts over.
    const { lengthS } = this.earlier;
    const last = Math.floor((nowS + lengthS) / settings.poll);
    const first = Math.max(Math.floor(this.polledS / settings.poll), last - KEPT) + 1;
    const fresh: LogLine[] = [];
    for (let round = first; round <= last; round++) {
      fresh.push(...poll(round * settings.poll, this.readingsAt(round * settings.poll - lengthS), addresses, bits));
    }
    if (fresh.length) this.log = [...this.log, ...fresh].slice(-KEPT * addresses.length);
    this.polledS = nowS + lengthS;

    const present = [...new Set(addresses)].filter(Boolean).sort((a, b) => a - b);
    const word = Math.floor(nowS / WORD_S);
    const analyzer = present[Math.floor(word / PARAMETERS.length) % present.length] ?? 0;
    const bus = new Bus(stationsOf(this.readingsAt(nowS), addresses), bits);
    return bus.read(bus.addressOf(analyzer, word % PARAMETERS.length));
  }
}
