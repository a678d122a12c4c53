// UN as "memoria volano" (§ 3): one half of the core fills while the other goes to tape.

import { CORE_WORDS, type Core } from "./core.ts";

export const HALF_WORDS = CORE_WORDS / 2;
/** With its start and stop, the drive needs this for each word. */
const WORD_S = 250e-6;
const HALF_S = HALF_WORDS * WORD_S;

export interface Half {
  readonly doing: "filling" | "writing" | "waiting" | "empty";
  /** The share of it that holds data not yet on tape. */
  readonly share: number;
}

export class Flywheel {
  private half = 0;
  private filled = 0;
  /** When each half will have been written. */
  private readonly freeS = [-Infinity, -Infinity];

  constructor(
    private readonly core: Core,
    private readonly write: (word: number) => void,
  ) {}

  /** False if both halves are full, and the word is lost. */
  put(timeS: number, word: number): boolean {
    if (timeS < this.freeS[this.half]) return false;
    this.core.words[this.half * HALF_WORDS + this.filled++] = word;
    if (this.filled === HALF_WORDS) {
      this.flush();
      this.freeS[this.half] = Math.max(timeS, this.freeS[1 - this.half]) + HALF_S;
      this.half = 1 - this.half;
    }
    return true;
  }

  /** Writes what the filling half holds. */
  flush(): void {
    for (let i = 0; i < this.filled; i++) this.write(this.core.words[this.half * HALF_WORDS + i]);
    this.filled = 0;
  }

  halvesAt(timeS: number): Half[] {
    return this.freeS.map((freeS, half): Half => {
      const left = (freeS - timeS) / HALF_S;
      if (left > 0) return { doing: left > 1 ? "waiting" : "writing", share: Math.min(1, left) };
      return half === this.half ? { doing: "filling", share: this.filled / HALF_WORDS } : { doing: "empty", share: 0 };
    });
  }
}
