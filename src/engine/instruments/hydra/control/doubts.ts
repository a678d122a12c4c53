// Ours: what the pulses say against the trigger's count of them.

import { firstWhere } from "../../../dsp/search.ts";
import type { Pulse } from "./pulse-trigger.ts";

/** From this roughness on, noise makes and hides beats. */
export const ROUGH = 0.35;
/** From this one on, successive waves are no more alike than the rises of noise are. */
export const SHAPELESS = 0.9;

/** Too noisy to count surely, perhaps twice as fast, or no pulse at all. */
export type Doubt = "rough" | "halved" | "shapeless";

function doubtOf({ roughness, halved }: Pulse): Doubt | undefined {
  return roughness > SHAPELESS ? "shapeless" : roughness > ROUGH ? "rough" : halved ? "halved" : undefined;
}

export class Doubts {
  pulses = 0;
  readonly counts: Record<Doubt, number> = { rough: 0, halved: 0, shapeless: 0 };
  /** That of the last pulse. */
  now: Doubt | undefined;
  /** When the pulses lost their shape and when they regained it, in turn. */
  private readonly turnsS: number[] = [];

  /** Whether lesser waves lie just halfway too often for chance. */
  get mayBeHalved(): boolean {
    return this.counts.halved > this.pulses / 3;
  }

  /** Whether the last pulse up to a time was shapeless, however many have been judged since. */
  isShapelessAt(timeS: number): boolean {
    const { turnsS } = this;
    return firstWhere(turnsS.length, (at) => turnsS[at] > timeS) % 2 === 1;
  }

  add(pulse: Pulse, timeS: number): void {
    this.pulses++;
    this.now = doubtOf(pulse);
    if ((this.now === "shapeless") !== (this.turnsS.length % 2 === 1)) this.turnsS.push(timeS);
    if (this.now) this.counts[this.now]++;
  }
}
