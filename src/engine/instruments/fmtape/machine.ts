import { MARKER } from "../../dsp/trigger.ts";
import type { Outcome } from "../../explore/figures.ts";
import type { Inputs, Machine, Setup } from "../../instrument.ts";
import { type Flaws, flawsOf, type Needs } from "../../run/flaws.ts";
import { Chain, LEAD_IN_STEPS } from "./chain.ts";
import { type Motion, READ_LAG_STEPS } from "./deck.ts";
import { outcomeOf } from "./figures.ts";
import { frameOf, type Printout, type TapeFrame } from "./frame.ts";
import { inputLevel } from "./input-level.ts";
import { MarkLead, SignalLead } from "./leads.ts";
import { resultOf, summaryOf, type TapeResult } from "./result.ts";
import { STEP_HZ, STEP_S, type TapeSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";
import { LEADER_MM, REEL_MM, Tape } from "./tape.ts";

/** `input` begins or ends the computer's input, `print` hands its memory to the page, `reel` laces a blank tape. */
export type TapeAction = Motion | "input" | "print" | "mark" | "reel";

const MARK_KEY_S = 0.2;

/** By kind of work. The line between pulses is meant to be flat, and a pulse is as good with its top cut off. */
const NEEDS: Record<TapeSettings["kind"], Needs> = {
  3: { faults: ["hum"], windowS: 1 },
  4: { faults: ["flat", "clipped", "hum", "coarse"], windowS: 4, rests: true },
};

const flawsFor = (setup: Setup, { kind, track }: TapeSettings) =>
  flawsOf(setup, NEEDS[kind], track === 2 ? "second" : "signal");

export class FmTape implements Machine {
  /** A second of signal is about a millisecond of work, whatever the recording's rate. */
  readonly longestBlockS = 8;
  chain: Chain;
  flaws: Flaws;
  private leads: SignalLead[] = [];
  private markLead: MarkLead | undefined;
  /** Where on the tape this machine began to record. */
  private startMm = LEADER_MM;
  private printout: Printout | undefined;

  /** The same signal is recorded over itself. Another gets a new reel, so that no read-in mixes the words of two. */
  constructor(
    private readonly setup: Setup<Survey>,
    public settings: TapeSettings,
    before?: FmTape,
  ) {
    const kept = before?.setup === setup;
    if (kept) this.startMm = before.startMm;
    this.chain = new Chain(kept ? before.chain.tape.copy() : new Tape(), this.startMm, settings);
    this.flaws = flawsFor(setup, settings);
    this.skipTo(setup.startS);
  }

  /** The patient's cables start afresh. The deck runs on as it was. */
  skipTo(timeS: number): void {
    const { inputs, survey } = this.setup;
    const originS = timeS - Math.max(0, this.chain.timeS);
    this.chain.isFlawed = (atS) => this.flaws.touches(originS + atS, originS + atS + STEP_S);
    this.leads = survey.map((found, track) => {
      const { rateHz } = (track > 0 && inputs.second) || inputs.signal;
      return new SignalLead(rateHz, inputLevel(found, this.settings, track));
    });
    this.markLead = inputs.sync && new MarkLead(inputs.sync.rateHz, survey[0].marks ?? MARKER);
  }

  push({ signal, second, sync }: Inputs<Float64Array>): void {
    const { leads } = this;
    // Hours of signal may follow the end of the reel. They are passed over, and the paper stands still.
    if (this.runOut) return;
    const spikes = this.settings.kind === 3;
    leads[0].push(signal, spikes);
    if (second) leads[1]?.push(second, spikes);
    if (sync) this.markLead?.push(sync);
    this.take(Math.min(...leads.map((lead) => lead.ready)));
  }

  /** The deck runs on until the last sample has passed the reading head. */
  end(): void {
    const { chain, leads } = this;
    if (this.runOut) return;
    for (const lead of leads) lead.flush();
    this.take(leads[0].ready);
    const slipSteps = Math.round((chain.deck.slipMm / (10 * this.settings["tape-speed"])) * STEP_HZ);
    if (chain.deck.writes) chain.run(READ_LAG_STEPS + slipSteps, leads, undefined, true);
  }

  adjust(settings: TapeSettings): void {
    this.settings = this.chain.settings = settings;
    this.flaws = flawsFor(this.setup, settings);
    this.chain.input.adjust(settings);
    for (const [track, lead] of this.leads.entries())
      lead.level = inputLevel(this.setup.survey[track], settings, track);
  }

  revise(settings: TapeSettings): void {
    this.adjust(settings);
    this.chain.ink.rewrite(settings);
  }

  act(action: TapeAction): void {
    const { chain } = this;
    if (action === "mark") chain.markUntilS = chain.timeS + MARK_KEY_S;
    else if (action === "print")
      this.printout = {
        words: chain.input.intake.memory.words.slice(),
        tracks: [1, 2].filter((bit) => chain.input.intake.tracks & bit),
      };
    else if (action === "reel") this.lace();
    else if (action !== "input") chain.move(action);
    else if (chain.input.state !== "off") chain.endInput();
    else {
      chain.move(chain.deck.reads ? chain.deck.motion : "play");
      chain.input.begin(this.settings.delay);
    }
  }

  frame(): TapeFrame {
    return frameOf(this.chain, this.leads, this.printout);
  }

  result(): TapeResult {
    return resultOf(this.chain, this.setup, this.startMm, this.flaws);
  }

  outcome(): Outcome {
    const { chain, setup, settings } = this;
    const summary = summaryOf(chain, setup, this.startMm, this.flaws);
    return outcomeOf(summary, chain.input.intake.memory.words, setup.survey, settings);
  }

  private get runOut(): boolean {
    return this.chain.deck.placeMm === REEL_MM && this.chain.deck.motion === "stop";
  }

  private take(steps: number): void {
    const { chain } = this;
    if (steps > 0 && chain.step < 0) chain.run(LEAD_IN_STEPS, this.leads, undefined, true);
    chain.run(steps, this.leads, this.markLead);
  }

  private lace(): void {
    this.startMm = LEADER_MM;
    this.chain = new Chain(new Tape(), LEADER_MM, this.settings);
    this.chain.move("stop");
  }
}
