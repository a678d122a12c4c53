// The operator's first look at the pulses: which way they point, how large they are, and how fast they come.

import { quantile } from "../../../dsp/statistics.ts";
import { LONGEST_PERIOD_S } from "../kit/analog.ts";
import { type Expectation, type Figures, type Pulse, PulseTrigger } from "./pulse-trigger.ts";

/** A stretch that holds a beat at the slowest rate. */
const WINDOW_S = 2;
/** About the time that an upstroke takes. */
const STEP_S = 0.08;
/** A quarter of an hour of pulses is enough to know them by. */
const PIECE_S = 30;
const PIECES = 30;

/** The steepest rise and the steepest fall in each window that is not flat. */
function steepestOf(looks: readonly Float64Array[], rateHz: number): { up: number[]; down: number[] } {
  const [step, size] = [Math.ceil(STEP_S * rateHz), Math.ceil(WINDOW_S * rateHz)];
  const steepest = { up: [] as number[], down: [] as number[] };
  for (const look of looks) {
    const change = (i: number) => look[i + step] - look[i] || 0;
    for (let from = 0; from + 2 * step < look.length; from += size) {
      let [sum, up, down] = [0, 0, 0];
      for (let i = from; i < from + step; i++) sum += change(i);
      for (let i = from; i < Math.min(from + size, look.length - 2 * step); i++) {
        if (sum > up) up = sum;
        if (-sum > down) down = -sum;
        sum += change(i + step) - change(i);
      }
      if (!(up + down > 0 && up + down < Infinity)) continue;
      steepest.up.push(up / step);
      steepest.down.push(down / step);
    }
  }
  return steepest;
}

/** What a run of the trigger finds, starting from a guess. */
function tried(guess: Expectation, looks: readonly Float64Array[], rateHz: number): Expectation {
  const pulses: Pulse[] = [];
  for (const look of looks) new PulseTrigger(rateHz, guess, { pulse: (pulse) => pulses.push(pulse) }).push(look);
  const cyclesS = pulses.slice(1).map(({ crossingS }, at) => crossingS - pulses[at].crossingS);
  const steadyS = cyclesS.filter((cycleS) => cycleS > 0 && cycleS < LONGEST_PERIOD_S);
  if (steadyS.length < 3) return guess;
  const usual = (figure: keyof Figures) =>
    quantile(
      pulses.map((pulse) => pulse[figure]),
      0.6,
    );
  return {
    ...guess,
    height: usual("height"),
    rise: usual("rise"),
    roughness: usual("roughness"),
    cycleS: quantile(steadyS, 0.5),
  };
}

/** The looks themselves, or if they are long, pieces spread evenly over those parts that have samples. */
function sampled(looks: readonly Float64Array[], rateHz: number): readonly Float64Array[] {
  const size = Math.ceil(PIECE_S * rateHz);
  const pieces = looks
    .flatMap((look) =>
      Array.from({ length: Math.ceil(look.length / size) }, (_, at) => look.subarray(at * size, (at + 1) * size)),
    )
    .filter((piece) => piece.some(Number.isFinite));
  if (pieces.length <= PIECES) return looks;
  return Array.from({ length: PIECES }, (_, at) => pieces[Math.floor(((at + 0.5) * pieces.length) / PIECES)]);
}

export function expectationOf(whole: readonly Float64Array[], rateHz: number): Expectation {
  const looks = sampled(whole, rateHz);
  const steepest = steepestOf(looks, rateHz);
  const [up, down] = [quantile(steepest.up, 0.5) || 0, quantile(steepest.down, 0.5) || 0];
  // An upstroke is steeper than the fall after it.
  const polarity = down > 1.05 * up ? -1 : 1;
  const rise = Math.max(up, down);
  // A slow cycle is the safe guess: it counts no dicrotic wave. The first trial finds the true one, and the second
  // the pulses' figures as they are measured at that cycle.
  const guess = { height: rise, rise, cycleS: WINDOW_S, roughness: 0, polarity } as const;
  return tried(tried(guess, looks, rateHz), looks, rateHz);
}
