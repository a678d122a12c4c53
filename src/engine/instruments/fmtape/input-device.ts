// The input device (figure 5). The computer starts the deck; the time relay РЧ waits for it to reach speed; the first
// pulse from the tape sets trigger ТД; and from the next tick on, words go to memory until the computer ends the input.

import { Counter } from "./counter.ts";
import type { Head } from "./deck.ts";
import { ErrorTally, Likeness } from "./errors.ts";
import { GateGenerator } from "./gate-generator.ts";
import { DOUBTFUL, Memory, MOST_COUNT } from "./memory.ts";
import { Oscillator, Pulses } from "./oscillator.ts";
import { restCount, STEP_S, swingOf, type TapeSettings } from "./settings.ts";
import type { Tape } from "./tape.ts";
import { CARRIER_DRIFT } from "./wander.ts";

export type InputState = "off" | "relay" | "waiting" | "counting";

/** The gates that the magnifier shows. */
export const GATES_KEPT = 3;

/** All that one input has gathered. */
class Intake {
  readonly memory = new Memory();
  /** A bit for each track that the words came from. */
  tracks = 0;
  readonly errors = new ErrorTally();
  readonly likeness = new Likeness();
  /** The largest error in each second of words, as a share. */
  readonly limits: (number | undefined)[] = [];
  /** Position 3: when each interval ended. */
  readonly endsS: number[] = [];
  /** The last words, and the places of the edges round them. The latest comes last. */
  readonly words = new Int32Array(GATES_KEPT).fill(-1);
  readonly edgesMm = new Float64Array(GATES_KEPT + 1);
}

export class InputDevice {
  state: InputState = "off";
  intake = new Intake();
  private relayS = 0;
  private timeS = 0;
  private readonly generator: GateGenerator;
  private readonly clock = new Oscillator(0.25);
  private readonly counter = new Counter((word, at) => this.take(word, at));
  private readonly ticks = new Pulses();

  constructor(
    private readonly tape: Tape,
    private readonly head: Head,
    fromS: number,
    private settings: TapeSettings,
    private readonly leftOut: (timeS: number) => boolean,
  ) {
    this.generator = new GateGenerator(fromS, settings.gate);
  }

  adjust(settings: TapeSettings): void {
    if (settings.kind !== this.settings.kind || settings.ticks !== this.settings.ticks) this.reset();
    this.settings = settings;
  }

  begin(relayS: number): void {
    this.state = "relay";
    this.relayS = relayS;
    this.intake = new Intake();
    this.reset();
  }

  step(timeS: number, pulses: Pulses, marks: Pulses): void {
    const { settings, ticks, head } = this;
    this.timeS = timeS;
    this.generator.step(timeS, settings, ticks);
    if (this.state === "relay") {
      this.relayS -= STEP_S;
      if (this.relayS <= 0) this.state = "waiting";
    }
    if (this.state === "waiting" && pulses.count > 0) this.state = "counting";
    if (this.state !== "counting") return;
    if (settings.kind === 3) {
      this.clock.step(settings.carrier * (1 + (settings.drift / 100) * CARRIER_DRIFT.at(timeS)), ticks);
      this.counter.step(ticks, pulses, marks);
      return;
    }
    if (settings.ticks === "tape") ticks.count = this.tape.ticks.read(head.fromMm, head.toMm, ticks.at);
    this.counter.step(pulses, ticks, marks);
  }

  private reset(): void {
    this.counter.reset();
    this.intake.words.fill(-1);
  }

  private take(word: number, at: number): void {
    const { head, settings } = this;
    const { memory, words, edgesMm, errors, likeness, limits, endsS } = this.intake;
    if (memory.full) return;
    const fromMm = edgesMm[GATES_KEPT];
    const toMm = head.fromMm + at * (head.toMm - head.fromMm);
    for (let i = 0; i < GATES_KEPT; i++) edgesMm[i] = edgesMm[i + 1];
    for (let i = 1; i < GATES_KEPT; i++) words[i - 1] = words[i];
    edgesMm[GATES_KEPT] = toMm;
    words[GATES_KEPT - 1] = word;
    if (word < 0) return;
    const original = this.tape.eeg[settings.track - 1].original.mean(fromMm, toMm);
    memory.store(Number.isNaN(original) ? word | DOUBTFUL : word);
    this.intake.tracks |= settings.track;
    if (settings.kind === 3) endsS.push(this.timeS + (at - 0.5) * STEP_S);
    if (settings.kind === 3 || Number.isNaN(original) || this.leftOut(this.timeS)) return;
    const count = word & MOST_COUNT;
    const error = Math.abs(count / restCount(settings) - 1 - (settings.depth / 100) * original);
    const second = Math.floor((memory.length - 1) / settings.gate);
    errors.add(error);
    limits[second] = Math.max(error, limits[second] ?? 0);
    likeness.add(original, swingOf(count * settings.gate, settings));
  }
}
