// The plan of a healthy young adult's night, epoch by epoch.

import type { Random } from "../../dsp/random.ts";
import type { Stretch } from "../../formats/recording.ts";
import { occasions, wander } from "../noise.ts";

export const EPOCH_S = 30;

/** `alert` is awake with open eyes and `relaxed` with closed ones. `nrem` is stages 2 to 4. */
export type State = "alert" | "relaxed" | "drowsy" | "nrem" | "rem";

export interface Epoch {
  readonly state: State;
  /** The strength of slow waves: near 0 in the lightest stage 2, about 0.55 where stage 3 starts, 1 in full stage 4. */
  readonly depth: number;
}

/** For each cycle: its deepest point, the minutes spent near it, and the minutes of REM. Later cycles repeat the last. */
const CYCLES = [
  { depth: 1.05, deepMin: 31, remMin: 10 },
  { depth: 0.95, deepMin: 21, remMin: 20 },
  { depth: 0.68, deepMin: 10, remMin: 25 },
  { depth: 0.28, deepMin: 14, remMin: 30 },
  { depth: 0.18, deepMin: 12, remMin: 33 },
] as const;

class Planner {
  readonly epochs: Epoch[] = [];

  constructor(private readonly random: Random) {}

  stay(state: State, minutes: number, fromDepth = 0, toDepth = fromDepth): void {
    const count = Math.round((minutes * 60) / EPOCH_S);
    for (let i = 0; i < count; i++) this.epochs.push({ state, depth: fromDepth + ((toDepth - fromDepth) * i) / count });
  }

  /** The way back to sleep always leads through stage 1. */
  wake(minutes: number): void {
    this.stay("alert", Math.max(0.5, 0.4 * minutes));
    this.stay("relaxed", 0.6 * minutes - 0.2);
    this.stay("drowsy", this.random.between(0.5, 3));
  }

  /** Stage 2 or REM, broken now and then by an awakening or a slip into stage 1. */
  lightSleep(state: "nrem" | "rem", minutes: number, depth: number): void {
    const { random, epochs } = this;
    const end = epochs.length + (minutes * 60) / EPOCH_S;
    const leftMin = () => ((end - epochs.length) * EPOCH_S) / 60;
    for (;;) {
      this.stay(state, Math.min(leftMin(), random.between(4, 20)), 0.2 * depth, depth);
      if (leftMin() < 5) break;
      if (random.uniform() < 0.5) this.wake(0.5 + 4 * random.uniform() ** 3);
      else this.stay("drowsy", random.between(0.5, 2));
    }
    this.stay(state, leftMin(), depth);
  }

  /** Sleep deepens over many minutes and lightens within one epoch, mostly with a movement. */
  cycle(index: number): void {
    const { random } = this;
    const { depth, deepMin, remMin } = CYCLES[Math.min(index, CYCLES.length - 1)];
    const about = (minutes: number) => minutes * random.between(0.8, 1.2);
    const [descent, deep, rem] = [about(index === 0 ? 15 : 16), about(deepMin), about(remMin)];
    const light = Math.max(12, random.between(82, 98) - descent - deep - rem);
    const lightBefore = index === 0 ? 5 : light * random.between(0.4, 0.6);
    this.lightSleep("nrem", lightBefore, 0.14);
    this.stay("nrem", descent, 0.14, 0.9 * depth);
    this.stay("nrem", deep, 0.9 * depth, depth);
    if (random.uniform() < 0.7) this.wake(random.between(0.5, 1.5));
    this.lightSleep("nrem", light - lightBefore, 0.18);
    this.lightSleep("rem", rem, 0);
    if (random.uniform() < 0.7) this.wake(random.between(0.5, 2 + 2 * index));
    else this.stay("drowsy", random.between(0.5, 2));
  }
}

/** A recording shorter than this stops in mid-sleep. */
const WHOLE_NIGHT_EPOCHS = (4 * 3600) / EPOCH_S;

export function planNight(random: Random, epochCount: number): Epoch[] {
  const planner = new Planner(random);
  planner.stay("relaxed", random.between(16, 20));
  planner.stay("drowsy", random.between(1, 2));
  planner.stay("relaxed", random.between(0.5, 2));
  planner.stay("drowsy", random.between(3, 6));
  for (let index = 0; planner.epochs.length < epochCount; index++) planner.cycle(index);
  if (epochCount >= WHOLE_NIGHT_EPOCHS) {
    planner.epochs.length = epochCount - 16;
    planner.stay("alert", 1);
    planner.stay("relaxed", 3);
    planner.stay("alert", 4);
  }
  const drift = wander(random, epochCount, 10);
  return planner.epochs
    .slice(0, epochCount)
    .map(({ state, depth }, i) => ({ state, depth: depth * (1 + 0.07 * drift[i]) }));
}

// The plan refined to seconds. A brain does not change state on the scorer's page boundaries.

export interface Course {
  /** One for each second. */
  readonly states: readonly State[];
  readonly depths: Float64Array;
  /** Wakings too short to change an epoch's stage. */
  readonly arousals: readonly Stretch[];
  /** Seconds at which the sleeper wakes for longer. */
  readonly awakeningsS: readonly number[];
}

export const isAwake = (state: State) => state === "alert" || state === "relaxed";

const AROUSALS_PER_MINUTE = { alert: 0, relaxed: 0, drowsy: 0.3, nrem: 0.2, rem: 0.18 } as const;
/** How long slow waves take to return after a waking. */
const RECOVERY_S = 25;

export function courseOf(random: Random, plan: readonly Epoch[]): Course {
  const seconds = plan.length * EPOCH_S;
  const epochAt = (second: number) => plan[Math.min(plan.length - 1, Math.floor(second / EPOCH_S))];
  const states = Array.from({ length: seconds }, (_, second) => epochAt(second).state);

  const awakeningsS: number[] = [];
  for (let i = 1; i < plan.length; i++) {
    const [before, after] = [plan[i - 1].state, plan[i].state];
    if (before === after) continue;
    const boundary = i * EPOCH_S;
    const change = boundary + Math.round(random.between(-7, 7));
    states.fill(after, change, boundary).fill(before, boundary, change);
    if (isAwake(after) && !isAwake(before)) awakeningsS.push(change);
  }

  // On the edge of sleep, alpha drops out and comes back for seconds at a time.
  const vigilance = wander(random, seconds, 5);
  for (let second = 0; second < seconds; second++) {
    const nodding = states[second] === "relaxed" && epochAt(second + 90).state === "drowsy";
    if (nodding && vigilance[second] < -0.7) states[second] = "drowsy";
    else if (states[second] === "drowsy" && vigilance[second] > 1.5) states[second] = "relaxed";
  }

  const rate = (second: number) => {
    const { state, depth } = epochAt(second);
    return AROUSALS_PER_MINUTE[state] * Math.max(0.05, 1 - 1.5 * depth);
  };
  const arousals = [...occasions(random, seconds - 15, 45, rate)].map((atS) => {
    const fromS = Math.floor(atS);
    return { fromS, toS: fromS + Math.round(3 + 9 * random.uniform() ** 2) };
  });
  for (const { fromS, toS } of arousals) states.fill("relaxed", fromS, toS);

  let depth = 0;
  const depths = Float64Array.from(states, (state, second) => {
    depth = state === "nrem" ? depth + (epochAt(second).depth - depth) / RECOVERY_S : 0.7 * depth;
    return depth;
  });
  return { states, depths, arousals, awakeningsS };
}
