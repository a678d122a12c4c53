// What the brain gives: a continuous background, and on it the waves of sleep.

import { bandPass } from "../../dsp/biquad.ts";
import type { Random } from "../../dsp/random.ts";
import { addNoise, occasions, scatter, type Trace, wander } from "../noise.ts";
import { addWave, kComplex, sawtoothTrain, slowWave, spindle, vertexWave } from "../waves.ts";
import { type Course, isAwake, type State } from "./architecture.ts";

// The continuous part of the EEG: overlapping bands of noise that add up to a 1/f slope, with rhythms on top.

interface Band {
  readonly hz: readonly [low: number, high: number];
  /** RMS microvolts. `nrem` holds at depth 0 and `deep` at depth 1. */
  readonly uv: Readonly<Record<State | "deep", number>>;
  /** How much the level's logarithm varies from second to second, and over minutes. */
  readonly flutter: number;
  readonly drift: number;
}

function band(hz: Band["hz"], levels: readonly number[], flutter: number, drift: number): Band {
  const [alert, relaxed, drowsy, nrem, deep, rem] = levels;
  return { hz, uv: { alert, relaxed, drowsy, nrem, deep, rem }, flutter, drift };
}

/** Levels in the order alert, relaxed, drowsy, nrem, deep, rem. */
function bandsOf(alphaHz: number): Band[] {
  return [
    band([0.08, 0.6], [15, 11, 11, 10, 13, 10], 0.45, 0.25),
    band([0.45, 1.5], [10, 6, 6.5, 7, 19, 6], 0.4, 0.1),
    band([1.5, 4.2], [6.5, 5, 5.8, 6.4, 11.5, 5.6], 0.35, 0.08),
    band([3.8, 7.5], [5, 4.6, 6, 5.8, 6.8, 5.8], 0.35, 0.07),
    band([7, 13], [4.6, 4.6, 4.4, 5, 6, 3.9], 0.32, 0.07),
    band([12.5, 22], [5.2, 4.8, 4.1, 3.7, 2.9, 3.1], 0.35, 0.06),
    band([18, 30], [4, 3.5, 2.7, 2.6, 2.2, 2.45], 0.25, 0.08),
    band([alphaHz - 0.7, alphaHz + 0.7], [3.5, 11, 0.8, 0, 0, 0], 0.3, 0.1),
    // Alpha is slower and scarcer in drowsiness and REM; deep sleep has a slow sigma rhythm of its own.
    band([alphaHz - 2.2, alphaHz - 0.6], [0, 1.5, 1.8, 0.8, 0, 1.7], 0.6, 0.25),
    band([10.2, 12], [0, 0, 0, 1.2, 6, 0], 0.45, 0.1),
    // Sigma flickers outside stage 2 as well, which is what makes REM hard to tell from it.
    band([12.3, 15.3], [1.5, 1.6, 1.9, 1.8, 2.2, 2.1], 0.8, 0.2),
    // Scalp muscle tone, lowest in REM.
    band([20, 52], [10, 3, 1.4, 1.3, 0.9, 0.8], 0.15, 0.45),
  ];
}

/** Waking changes the EEG at once, whereas it takes sleep some seconds to undo that. */
const SETTLING_S = { awake: 1.2, asleep: 2.5 } as const;

/** All bands also swell and fade together. */
const SHARED_FLUTTER = 0.12;

/** A rhythm can fade to nothing, but cannot grow without limit. */
const capped = (value: number) => (value > 0 ? 2.5 * Math.tanh(value / 2.5) : value);

export function addBackground(trace: Trace, random: Random, { states, depths }: Course): void {
  const together = wander(random, states.length, 2).map((value) => SHARED_FLUTTER * value);
  for (const { hz, uv, flutter, drift } of bandsOf(random.between(9.5, 10.5))) {
    const quick = wander(random, states.length, 1.2);
    const slow = wander(random, states.length, 150);
    let level = uv[states[0]];
    const levels = depths.map((depth, second) => {
      const state = states[second];
      const target = state === "nrem" ? uv.nrem + depth * (uv.deep - uv.nrem) : uv[state];
      level += (target - level) / SETTLING_S[isAwake(state) ? "awake" : "asleep"];
      return (
        level * Math.exp(flutter * (capped(quick[second]) - flutter / 2) + drift * slow[second] + together[second])
      );
    });
    addNoise(trace, random, bandPass(hz[0], hz[1], trace.rateHz), levels);
  }
}

// The waves by which a scorer knows each stage.

/** Spindles come in clusters about 50 s apart, and grow fewer, smaller and slower as sleep deepens. */
function addSpindles(trace: Trace, random: Random, { states, depths }: Course): void {
  const centreHz = random.between(13.5, 13.9);
  const mood = wander(random, states.length, 200);
  const rate = (second: number) => {
    if (states[second] !== "nrem") return 0;
    const cluster = 1 + 0.5 * Math.sin((2 * Math.PI * second) / 50 + 2 * mood[second]);
    return (9.5 - 2.5 * depths[second]) * cluster * Math.exp(0.2 * mood[second]);
  };
  for (const atS of occasions(random, states.length, 2, rate)) {
    const depth = depths[Math.floor(atS)];
    addWave(trace, atS, spindle(random, (17 - 6.5 * depth) * scatter(random, 0.25), centreHz - 0.5 * depth));
  }
}

/** Slow waves follow each other without a pause, in runs that swell and fade. */
function addSlowWaves(trace: Trace, random: Random, { states, depths }: Course): void {
  const runs = wander(random, states.length, 5);
  for (let atS = 0; atS < states.length; ) {
    const second = Math.floor(atS);
    const durationS = 0.4 + 0.78 * scatter(random, 0.4);
    // Longer waves are larger.
    const sizeUv = 70 * depths[second] * Math.min(durationS, 1.4) ** 0.7 * scatter(random, 0.3);
    if (sizeUv > 1) addWave(trace, atS, slowWave(random, sizeUv * Math.exp(0.25 * runs[second]), durationS));
    atS += durationS * random.between(0.85, 1);
  }
}

export function addSleepWaves(trace: Trace, random: Random, course: Course): void {
  const { states, arousals } = course;
  const during = (restS: number, perMinute: Partial<Record<(typeof states)[number], number>>) =>
    occasions(random, states.length, restS, (second) => perMinute[states[second]] ?? 0);

  addSpindles(trace, random, course);
  addSlowWaves(trace, random, course);
  for (const atS of during(5, { nrem: 1.2 })) addWave(trace, atS, kComplex(random, 120 * scatter(random, 0.25)));
  for (const { fromS } of arousals) {
    if (states[fromS - 2] === "nrem") addWave(trace, fromS - 1.5, kComplex(random, 150 * scatter(random, 0.2)));
  }
  for (const atS of during(2, { drowsy: 1.5, nrem: 0.7 })) {
    addWave(trace, atS, vertexWave(random, 52 * scatter(random, 0.25)));
  }
  for (const atS of during(5, { rem: 1.4 })) addWave(trace, atS, sawtoothTrain(random, 26 * scatter(random, 0.2)));
}
