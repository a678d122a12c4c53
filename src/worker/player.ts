import type { Connection, Instrument, Machine, Setup } from "../engine/instrument.ts";
import { Feeder } from "../engine/run/feeder.ts";
import { needsNewPass, type Settings } from "../engine/settings.ts";
import { breathe, Cancelled } from "./jobs.ts";

/** Play: a knob acts from that moment on. Whole recording: it acts as if it had stood so from the start. */
export type Tempo = "play" | "whole";

export interface StepRequest {
  readonly toS: number;
  /** Where the user has wound the input to since the last step, if anywhere. */
  readonly soughtS?: number;
  /** Runs a new machine from the start, even one that could skip. */
  readonly anew?: boolean;
  readonly tempo: Tempo;
  readonly settings: Settings;
  readonly actions: readonly unknown[];
  readonly view: unknown;
}

export interface Step {
  /** Short of `toS` while a long seek is still winding. */
  readonly positionS: number;
  /** The fields of the frame that are not the very same as in the step before. */
  readonly changed: Record<string, unknown>;
}

/** A seek that takes longer shows its way. A shorter one goes straight to its end, without a flicker. */
const MOST_STEP_MS = 200;

const same = (a: Settings, b: Settings) => Object.keys(a).every((name) => a[name] === b[name]);

/** Drives the machine that the panel shows. To go back in time, it runs a new one from the start, unless that one can skip. */
export class Player {
  private feeder: Feeder;
  /** Whether a setting has changed part-way through the run, and whether it was one that needs a new pass. */
  private adjusted = false;
  private mixed = false;
  private shown: Record<string, unknown> = {};

  constructor(
    private readonly instrument: Instrument,
    private readonly connection: Connection,
    private readonly setup: Setup,
    private settings: Settings,
    before?: Player,
  ) {
    this.feeder = this.fresh(before?.instrument === instrument ? before.feeder.machine : undefined);
  }

  private fresh(before: Machine | undefined): Feeder {
    this.adjusted = this.mixed = false;
    return new Feeder(this.instrument.create(this.setup, this.settings, before), this.connection);
  }

  async step({ toS, soughtS, anew, tempo, settings, actions, view }: StepRequest): Promise<Step> {
    const changed = !same(settings, this.settings);
    this.adjusted ||= changed;
    this.mixed ||= needsNewPass(this.instrument.settings, this.settings, settings);
    this.settings = settings;
    if (soughtS !== undefined && tempo === "play" && this.feeder.skipTo(soughtS)) this.mixed = true;
    const wentBack = Math.max(toS, this.connection.stretch.fromS) < this.feeder.positionS;
    if (anew || wentBack || (tempo === "whole" && this.mixed)) this.feeder = this.fresh(this.feeder.machine);
    else if (tempo === "whole" && this.adjusted) {
      this.feeder.machine.revise(settings);
      this.adjusted = false;
    } else if (changed) this.feeder.machine.adjust(settings);
    for (const action of actions) this.feeder.machine.act(action);
    await this.feed(toS);

    const frame = this.feeder.machine.frame(view) as Record<string, unknown>;
    const before = this.shown;
    this.shown = frame;
    const fresh = Object.entries(frame).filter(
      ([field, value]) => !(field in before && Object.is(before[field], value)),
    );
    return { positionS: this.feeder.positionS, changed: Object.fromEntries(fresh) };
  }

  private async feed(toS: number): Promise<void> {
    const deadlineMs = performance.now() + MOST_STEP_MS;
    const onProgress = () => {
      if (performance.now() > deadlineMs) throw new Cancelled();
      return breathe();
    };
    await this.feeder.feedTo(toS, { onProgress }).catch((error) => {
      if (!(error instanceof Cancelled)) throw error;
    });
  }
}
