// The MEZ-15's tape transport. While it records, the reading head follows 50 ms behind with a speed error of its own,
// so what it reads is what a later pass on the input device's transport would read.

import { STEP_S, type TapeSettings } from "./settings.ts";
import { REEL_MM } from "./tape.ts";
import { READING_FLUTTER, RECORDING_FLUTTER, type Wander } from "./wander.ts";

export type Motion = "stop" | "record" | "play" | "rewind" | "forward";

export const RUN_UP_S = 1.2;
export const READ_LAG_STEPS = 80;
const WINDING_MM_PER_S = 20_000;
/** A turn of the flutter knob takes hold over a tenth of a second, so the tape does not jump. */
const FLUTTER_EASE = STEP_S / 0.1;

/** The share of its speed that the tape has reached. */
const runUp = (sinceS: number): number => (sinceS >= RUN_UP_S ? 1 : 1 - (1 - sinceS / RUN_UP_S) ** 2);

/** The stretch of tape that passed a head in the last step. */
export class Head {
  fromMm = 0;
  toMm = 0;

  constructor(private readonly flutter: Wander) {}

  move(nominalMm: number, turnedS: number, flutterMmPerS: number): void {
    this.fromMm = this.toMm;
    this.toMm = Math.max(this.fromMm, nominalMm + flutterMmPerS * this.flutter.gainedS(turnedS));
  }
}

export class Deck {
  motion: Motion = "stop";
  readonly recording = new Head(RECORDING_FLUTTER);
  readonly reading = new Head(READING_FLUTTER);
  /** The share of its speed. */
  share = 0;
  /** How far the reading head has fallen behind, because the input began before the tape was at speed. */
  slipMm = 0;
  private sinceS = 0;
  private readerSinceS = Number.POSITIVE_INFINITY;
  private turnedS = 0;
  private flutter = 0;
  private readonly passed = new Float64Array(READ_LAG_STEPS);
  private slot = 0;

  constructor(public placeMm: number) {}

  get reads(): boolean {
    return this.motion === "record" || this.motion === "play";
  }

  get writes(): boolean {
    return this.motion === "record" && this.share === 1;
  }

  start(motion: Motion): void {
    const running = this.reads;
    this.motion = motion;
    if (running && this.reads) return;
    this.sinceS = this.share = this.slipMm = this.turnedS = 0;
    this.readerSinceS = Number.POSITIVE_INFINITY;
    this.passed.fill(this.placeMm);
    this.recording.toMm = this.reading.toMm = this.placeMm;
  }

  /** Records at full speed from the first step, with the tape so cued that the relay closes as the first gate opens. */
  cue(beforeZeroS: number, { delay, flutter }: TapeSettings): void {
    this.start("record");
    this.sinceS = RUN_UP_S;
    this.share = 1;
    this.turnedS = -beforeZeroS;
    this.flutter = flutter / 100;
    this.readerSinceS = delay;
  }

  /** Moves the tape on. `readS` is the time at the reading head; winding forward stops at `usedMm`. */
  step(settings: TapeSettings, readS: number, usedMm: number): void {
    if (this.motion === "stop") return;
    this.sinceS += STEP_S;
    this.share = runUp(this.sinceS);
    if (this.reads) this.run(settings, readS);
    else this.wind(this.motion === "rewind" ? 0 : usedMm > this.placeMm ? usedMm : REEL_MM);
  }

  private run(settings: TapeSettings, readS: number): void {
    const mmPerS = 10 * settings["tape-speed"];
    if (readS >= -0.5 / settings.gate && this.readerSinceS < RUN_UP_S) {
      this.slipMm += mmPerS * STEP_S * (1 - runUp(this.readerSinceS));
      this.readerSinceS += STEP_S;
    }
    this.flutter += FLUTTER_EASE * (settings.flutter / 100 - this.flutter);
    this.turnedS += this.share * STEP_S;
    this.placeMm = Math.min(REEL_MM, this.placeMm + mmPerS * this.share * STEP_S);
    const earlierMm = this.passed[this.slot];
    this.passed[this.slot] = this.placeMm;
    this.slot = (this.slot + 1) % READ_LAG_STEPS;
    this.recording.move(this.placeMm, this.turnedS, this.flutter * mmPerS);
    this.reading.move(earlierMm - this.slipMm, this.turnedS - READ_LAG_STEPS * STEP_S, this.flutter * mmPerS);
    if (this.placeMm === REEL_MM) this.start("stop");
  }

  private wind(goalMm: number): void {
    const stepMm = WINDING_MM_PER_S * this.share * STEP_S;
    const leftMm = goalMm - this.placeMm;
    if (Math.abs(leftMm) > stepMm) this.placeMm += Math.sign(leftMm) * stepMm;
    else {
      this.placeMm = goalMm;
      this.start("stop");
    }
  }
}
