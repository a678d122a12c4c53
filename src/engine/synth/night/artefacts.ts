// What the electrodes pick up that is not brain.
import { bandPass, butterworth } from "../../dsp/biquad.ts";
import type { Random } from "../../dsp/random.ts";
import type { Stretch } from "../../formats/recording.ts";
import { addNoise, occasions, scatter, type Trace, wander } from "../noise.ts";
import { addWave, eyeWave, heartSpike } from "../waves.ts";
import { type Course, isAwake } from "./architecture.ts";

/** The recorder's range is this much either way. */
export const RAIL_UV = 500;

const BLINKS_PER_MINUTE = { alert: 14, relaxed: 0.6, drowsy: 0, nrem: 0, rem: 0 } as const;
const TWITCHES_PER_MINUTE = { alert: 2, relaxed: 0.5, drowsy: 0.4, nrem: 0.05, rem: 0.6 } as const;

export function addEyesAndHeart(trace: Trace, random: Random, { states }: Course): void {
  for (const atS of occasions(random, states.length, 0.6, (second) => BLINKS_PER_MINUTE[states[second]])) {
    addWave(trace, atS, eyeWave(55 * scatter(random, 0.3), random.between(0.08, 0.13)));
  }
  // The eye movements of REM come in flurries, and only a little of each reaches a central electrode.
  const flurry = wander(random, states.length, 12);
  const glances = (second: number) => (states[second] === "rem" && flurry[second] > 0.8 ? 25 : 0);
  for (const atS of occasions(random, states.length, 0.3, glances)) {
    addWave(trace, atS, eyeWave(18 * random.normal(), random.between(0.1, 0.2)));
  }
  const pulse = wander(random, states.length, 8);
  for (let atS = 0; atS < states.length; ) {
    addWave(trace, atS, heartSpike(7 * scatter(random, 0.15)));
    const second = Math.floor(atS);
    atS += (isAwake(states[second]) ? 0.86 : 1.02) * (1 + 0.05 * pulse[second]);
  }
}

/** Adds bursts of muscle, and movements, which also tug at the leads. Returns the movements. */
export function addMuscle(trace: Trace, random: Random, { states, arousals, awakeningsS }: Course): Stretch[] {
  const muscle = new Float64Array(states.length);
  const tugs = new Float64Array(states.length);
  const burst = (levels: Float64Array, { fromS, toS }: Stretch, uv: number) => {
    for (let second = Math.floor(fromS); second < Math.min(toS, levels.length); second++) {
      levels[second] += uv * scatter(random, 0.35) * (1 - (0.7 * (second - fromS)) / (toS - fromS));
    }
  };
  for (const fromS of occasions(random, states.length, 4, (second) => TWITCHES_PER_MINUTE[states[second]])) {
    const toS = fromS + (isAwake(states[Math.floor(fromS)]) ? random.between(0.5, 5) : 0.5);
    burst(muscle, { fromS, toS }, 10 * scatter(random, 0.65));
  }
  for (const arousal of arousals) burst(muscle, arousal, 7 * scatter(random, 0.7));

  const fidgets = occasions(random, states.length, 40, (second) => (states[second] === "alert" ? 0.4 : 0));
  const movements = [...awakeningsS, ...fidgets].map((atS) => {
    const fromS = Math.floor(atS);
    return { fromS, toS: Math.min(states.length, fromS + Math.round(random.between(4, 13))) };
  });
  for (const movement of movements) {
    const vigour = random.between(0.4, 1.3);
    burst(muscle, movement, 42 * vigour);
    burst(tugs, movement, 85 * vigour);
  }
  addNoise(trace, random, bandPass(11, 52, trace.rateHz), muscle);
  addNoise(trace, random, bandPass(0.2, 1.6, trace.rateHz), tugs);
  return movements;
}

/** Sweat sways the baseline far more than the EEG does, but only below 0.5 Hz. */
export function addSweat(trace: Trace, random: Random, { fromS, toS }: Stretch): void {
  const fadeS = 20;
  const levels = new Float64Array(toS + 1).map((_, s) => 70 * Math.max(0, Math.min(fadeS, s - fromS, toS - s) / fadeS));
  addNoise(trace, random, [...bandPass(0.14, 0.34, trace.rateHz), ...butterworth("low", 4, 0.4, trace.rateHz)], levels);
}

/** An electrode that has lost contact: the amplifier swings from rail to rail, and recovers once it is back. */
export function loosenElectrode(trace: Trace, random: Random, { fromS, toS }: Stretch): void {
  let rail = RAIL_UV;
  for (let atS = fromS; atS < toS; ) {
    const untilS = Math.min(toS, atS + random.between(4, 25));
    rail = -rail;
    trace.samples.fill(rail, Math.round(atS * trace.rateHz), Math.round(untilS * trace.rateHz));
    atS = untilS;
  }
  addWave(trace, toS, { durationS: 4, at: (timeS) => 0.8 * rail * Math.exp(-timeS / 0.4) });
}
