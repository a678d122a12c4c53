// No part of ELDA: the operator's eye for mains hum, for too few codes, and for stimuli that come too fast.

import { MAINS_HZ } from "../../dsp/hum.ts";
import { centred, rms, rounded } from "../../dsp/statistics.ts";
import type { Notice } from "../../notice.ts";
import { voltsOfCode } from "./adapter.ts";
import { addressOf } from "./core.ts";
import { SETTINGS } from "./settings.ts";
import type { EldaState } from "./state.ts";
import { say } from "./text/index.ts";

/** In fewer cycles, one sharp wave of a response could pass for hum. */
const LEAST_CYCLES = 5;
const LEAST_SHARE = 0.25;
/** Under this, a curve holds only rounding errors. */
const LEAST_V = 1e-6;

const deviationOf = (values: readonly number[]) => rms(centred(values));

/** The share of a curve's variance that a sine of this many cycles a sample accounts for. */
function shareOf(curve: readonly number[], cycles: number): number {
  let [cosine, sine] = [0, 0];
  for (const [i, value] of centred(curve).entries()) {
    cosine += value * Math.cos(2 * Math.PI * cycles * i);
    sine += value * Math.sin(2 * Math.PI * cycles * i);
  }
  return Math.min(1, (2 * (cosine ** 2 + sine ** 2)) / (curve.length * deviationOf(curve)) ** 2);
}

/** The mains frequency that makes up much of a curve in volts, if one does and the clock is fast enough to tell. */
export function humIn(curve: readonly number[], clockHz: number): { hz: number; share: number } | undefined {
  if (!(deviationOf(curve) > LEAST_V)) return undefined;
  return MAINS_HZ.filter((hz) => hz < clockHz / 2 && (hz * curve.length) / clockHz >= LEAST_CYCLES)
    .map((hz) => ({ hz, share: shareOf(curve, hz / clockHz) }))
    .sort((a, b) => b.share - a.share)
    .find(({ share }) => share >= LEAST_SHARE);
}

const MOST_BITS = 7;
const FEWEST_CODES = 8;
/** Of an average's own deviation. */
const MOST_ERROR = 0.25;

/** An outlier may span the converter while the usual sweep stays within a step, where noise cannot smooth the steps. */
function isStepped({ core, numeric, allocation: { entry }, order }: EldaState): boolean {
  const { words } = numeric.witness;
  const { bits } = order.program;
  if (entry?.kind !== "average" || entry.mixed || entry.overflowed || bits < 5 || words.length === 0) return false;
  const at = addressOf(entry);
  const errors = words.map((word, i) => voltsOfCode(core.words[at + i] / core.addends[at + i], bits) - word.mean);
  return deviationOf(errors) > MOST_ERROR * deviationOf(words.map((word) => word.mean));
}

/** Says so if the signal uses too little of the converter's 128 codes. Fewer bits are the user's own choice. */
export function fewCodes(machine: EldaState): Notice | undefined {
  const { acquisition, order, settings, setup, ended } = machine;
  const { scale, fittingRange, noise } = order.adaptation;
  const { mode, job } = order.program;
  const step = (2 * scale.range) / scale.gain / 2 ** MOST_BITS;
  const pulsed = mode === "d" || setup.survey.rests;
  const codes = (pulsed ? 2 * fittingRange : 6 * noise) / step;
  const wide = settings.range !== "auto" && scale.range > 2 * fittingRange;
  if (!scale.log && wide && codes < FEWEST_CODES) return say("fewCodes.range");
  const lumped = job === "amplitude" && !scale.log && codes < FEWEST_CODES / 2;
  const stepped = ended && acquisition.converter.clipped === 0 && isStepped(machine);
  return lumped || stepped ? say(wide ? "fewCodes.range" : "fewCodes") : undefined;
}

/** How many stimuli mode b ignored, and the longest sweep on the switches that would take them all. */
export function ignoredSyncs({ acquisition: { control }, order: { program } }: EldaState): Notice | undefined {
  if (control.ignored === 0) return undefined;
  const counts = { count: control.ignored, total: control.syncs, ms: rounded(1000 * control.shortestS, 1) };
  const faster = SETTINGS.clock.options.filter((hz) => hz !== "external").filter((hz) => hz >= program.clockHz);
  for (const clock of program.external ? [] : faster) {
    const words = SETTINGS.words.options.findLast(
      (each) => each <= program.sweepWords && each / clock <= control.shortestS,
    );
    if (words) return say("ignored", { ...counts, words, clock });
  }
  return say("ignored.cycles", counts);
}
