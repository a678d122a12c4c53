// Ours: what the pulses say against the trigger's count of them.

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

  /** Whether lesser waves lie just halfway too often for chance. */
  get mayBeHalved(): boolean {
    return this.counts.halved > this.pulses / 3;
  }

  add(pulse: Pulse): void {
    this.pulses++;
    this.now = doubtOf(pulse);
    if (this.now) this.counts[this.now]++;
  }
}
