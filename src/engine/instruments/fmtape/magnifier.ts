// A few millimetres of tape, as if developed with iron powder, with the gates that the counter laid over them.

import type { Chain } from "./chain.ts";
import { GATES_KEPT } from "./input-device.ts";

/** Places are shares of the length shown. */
export interface Magnified {
  readonly lengthMm: number;
  readonly lengthS: number;
  /** The two EEG tracks, the marks and the recorded ticks. */
  readonly tracks: readonly (readonly number[])[];
  /** The counter's edges, from 0 to 1, and the word between each two. Empty while it is not counting. */
  readonly edges: readonly number[];
  readonly words: readonly number[];
}

const MOST_PULSES = 4096;
const found = new Float64Array(MOST_PULSES);
/** Without edges, a train of spikes is shown for this long. */
const TRAIN_S = 0.2;

export function magnify({ tape, deck, input, settings }: Chain): Magnified {
  const { edgesMm, words } = input.intake;
  const mmPerS = 10 * settings["tape-speed"];
  const counted = input.state === "counting" && words[0] >= 0 && edgesMm[GATES_KEPT] > edgesMm[0];
  const headMm = deck.reads ? deck.reading.toMm : deck.placeMm;
  // The margin takes in a pulse that is itself the last edge.
  const toMm = counted ? edgesMm[GATES_KEPT] + (settings.kind === 3 ? 1e-3 : 0) : headMm;
  const fromMm = counted ? edgesMm[0] : toMm - mmPerS * (settings.kind === 3 ? TRAIN_S : GATES_KEPT / settings.gate);
  const lengthMm = toMm - fromMm;
  return {
    lengthMm,
    lengthS: lengthMm / mmPerS,
    tracks: tape.pulseTracks.map((track) => Array.from(found.subarray(0, track.read(fromMm, toMm, found)))),
    edges: counted ? Array.from(edgesMm, (mm) => (mm - fromMm) / lengthMm) : [],
    words: counted ? Array.from(words) : [],
  };
}
