// Figure 1: modulator, deck, demodulator and input device, wired together and moved on step by step.

import { Deck, type Motion, READ_LAG_STEPS } from "./deck.ts";
import { Demodulator } from "./demodulator.ts";
import { InkWriter } from "./ink-writer.ts";
import { GATES_KEPT, InputDevice } from "./input-device.ts";
import type { MarkLead, SignalLead } from "./leads.ts";
import { MOST_COUNT } from "./memory.ts";
import { Pulses } from "./oscillator.ts";
import { Recorder } from "./recorder.ts";
import { SentSignal } from "./sent.ts";
import { STEP_S, type TapeSettings } from "./settings.ts";
import type { Tape } from "./tape.ts";

/** Carrier before the first sample, on which the demodulator settles and the first gate opens. */
export const LEAD_IN_STEPS = 80;
const MOST_STEPS = 1600;

/** The reel ran out, the memory is full, or all that was recorded has been read. */
export type Ending = "reel" | "memory" | "read";

export class Chain {
  readonly deck: Deck;
  readonly recorder: Recorder;
  readonly input: InputDevice;
  readonly sent: SentSignal;
  readonly demodulator = new Demodulator(MOST_STEPS);
  readonly ink = new InkWriter(MOST_STEPS);
  /** Step 0 takes the first sample. */
  step = -LEAD_IN_STEPS;
  /** Why and when the input ended by itself. */
  ended: { readonly cause: Ending; readonly timeS: number } | undefined;
  /** When the reading head last met a pulse and a mark, and until when the mark key is down. */
  lastPulseS = Number.NEGATIVE_INFINITY;
  lastMarkS = Number.NEGATIVE_INFINITY;
  markUntilS = Number.NEGATIVE_INFINITY;
  pulsesRead = 0;
  /** Whether the signal that went on the tape at this time had a flaw, and so counts in no figure. */
  isFlawed: (timeS: number) => boolean = () => false;
  private readonly pulses = new Pulses();
  private readonly marks = new Pulses();
  private readonly leftOut = (timeS: number) => this.deck.writes && this.isFlawed(timeS);

  /** It starts out recording at `placeMm`, with the computer reading behind. */
  constructor(
    readonly tape: Tape,
    placeMm: number,
    public settings: TapeSettings,
  ) {
    const fromS = -(LEAD_IN_STEPS + 0.5) * STEP_S;
    this.deck = new Deck(placeMm);
    this.deck.cue(-fromS, settings);
    this.recorder = new Recorder(tape, this.deck.recording, fromS, settings.gate);
    this.input = new InputDevice(tape, this.deck.reading, fromS - READ_LAG_STEPS * STEP_S, settings, this.leftOut);
    this.sent = new SentSignal(settings.gate);
    this.input.begin(0);
  }

  get timeS(): number {
    return this.step * STEP_S;
  }

  move(motion: Motion): void {
    this.deck.start(motion);
    if (!this.deck.writes) this.recorder.lift();
    if (!this.deck.reads) this.input.state = "off";
    this.ended = undefined;
  }

  /** Takes steps from the leads, or with `holding`, on the values at which they stand. */
  run(steps: number, leads: readonly SignalLead[], markLead: MarkLead | undefined, holding = false): void {
    const { deck, settings, ink } = this;
    for (let done = 0; done < steps; done += MOST_STEPS) {
      const count = Math.min(MOST_STEPS, steps - done);
      const first = this.step - READ_LAG_STEPS;
      for (let i = 0; i < count; i++, this.step++) {
        const { timeS } = this;
        const readS = (first + i) * STEP_S;
        for (let track = 0; track < leads.length; track++) {
          if (holding) leads[track].hold();
          else leads[track].step();
        }
        const mark = (!holding && markLead?.step()) || timeS < this.markUntilS;
        this.sent.take(this.step, leads[settings.track - 1]?.swing ?? Number.NaN);
        deck.step(settings, readS, this.tape.usedMm);
        if (deck.writes) this.recorder.step(timeS, leads, mark, settings);
        if (deck.reads) this.read(i, readS);
        else this.rest(i, leads[settings.track - 1]?.swing ?? Number.NaN, mark);
      }
      this.demodulator.run(count, settings, ink.steps.demodulated);
      ink.write(first, count, settings, this.leftOut);
    }
  }

  private read(index: number, readS: number): void {
    const { tape, pulses, marks, input, settings } = this;
    const { fromMm, toMm } = this.deck.reading;
    const track = tape.eeg[settings.track - 1];
    const { steps } = this.ink;
    pulses.count = track.pulses.read(fromMm, toMm, pulses.at);
    marks.count = tape.marks.read(fromMm, toMm, marks.at);
    this.pulsesRead += pulses.count;
    if (pulses.count > 0) this.lastPulseS = this.timeS;
    if (marks.count > 0) this.lastMarkS = this.timeS;
    this.demodulator.take(index, pulses, track.direct.mean(fromMm, toMm));
    input.step(readS, pulses, marks);
    const word = input.intake.words[GATES_KEPT - 1];
    steps.original[index] = track.original.mean(fromMm, toMm);
    steps.count[index] = input.state === "counting" && word >= 0 ? word & MOST_COUNT : Number.NaN;
    steps.mark[index] = Math.min(1, marks.count);
    steps.speed[index] = (toMm - fromMm) / STEP_S / 10;
    if (input.state !== "counting") return;
    if (input.intake.memory.full) this.endInput("memory", readS);
    else if (toMm >= tape.usedMm && this.deck.motion === "play") this.endInput("read", readS);
  }

  /** With the tape off the head, the first pen writes straight from the patient. */
  private rest(index: number, swing: number, mark: boolean): void {
    const { steps } = this.ink;
    this.recorder.lift();
    if (this.input.state !== "off") this.endInput("reel", this.timeS - READ_LAG_STEPS * STEP_S);
    this.demodulator.rest(index);
    steps.original[index] = swing;
    steps.count[index] = Number.NaN;
    steps.mark[index] = mark ? 1 : 0;
    steps.speed[index] = 0;
  }

  /** The end of the input stops the deck too, unless that is recording. */
  endInput(cause?: Ending, timeS = this.timeS): void {
    this.input.state = "off";
    if (this.deck.motion === "play") this.move("stop");
    this.ended = cause && { cause, timeS };
  }
}
