import type { Progress } from "../engine/formats/recording.ts";
import { Feeder } from "../engine/run/feeder.ts";
import type { Runner } from "../engine/run/runner.ts";
import { affectedBy, type Settings } from "../engine/settings.ts";

/** Play: a knob acts from that moment on. Whole recording: it acts as if it had stood so from the start. */
export type Tempo = "play" | "whole";

export interface StepRequest {
  readonly toS: number;
  /** Where the user has wound the input to since the last step, if anywhere. */
  readonly soughtS?: number;
  /** Runs a new machine from the start, even one that could skip. */
  readonly anew?: boolean;
  /** The recording has played to its end, and goes round. */
  readonly looped?: boolean;
  /** The memory holds what this connection gave up to `toS`, so a new machine skips there. */
  readonly resumed?: boolean;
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
const OUT_OF_TIME = Symbol("out of time");

/**
 * Drives the machine that a panel shows. On another connection, and to go back in time unless it can skip, it runs a
 * new machine from the start, which takes over the memory of the one before.
 */
export class Player {
  private playing: { readonly runner: Runner; readonly feeder: Feeder } | undefined;
  /** Whether a setting has changed part-way through the run, and whether it was one that needs a new pass. */
  private adjusted = false;
  private mixed = false;
  private shown: Record<string, unknown> = {};

  async step(runner: Runner, request: StepRequest, progress: Required<Progress>): Promise<Step> {
    const feeder = this.feederFor(runner, request);
    for (const action of request.actions) feeder.machine.act(action);
    const deadlineMs = performance.now() + MOST_STEP_MS;
    const onProgress = (share: number) =>
      performance.now() > deadlineMs ? Promise.reject(OUT_OF_TIME) : progress.onProgress(share);
    await feeder.feedTo(request.toS, { onProgress }).catch((error) => {
      if (error !== OUT_OF_TIME) throw error;
    });

    const frame = feeder.machine.frame(request.view) as Record<string, unknown>;
    const before = this.shown;
    this.shown = frame;
    const fresh = Object.entries(frame).filter(
      ([field, value]) => !(field in before && Object.is(before[field], value)),
    );
    return { positionS: feeder.positionS, changed: Object.fromEntries(fresh) };
  }

  private feederFor(runner: Runner, { toS, soughtS, anew, looped, resumed, tempo, settings }: StepRequest): Feeder {
    if (this.playing?.runner !== runner) {
      const started = this.start(runner, settings);
      if (resumed) this.mixed = started.skipTo(toS);
      return started;
    }
    const { feeder } = this.playing;
    const { machine } = feeder;
    const affected = affectedBy(runner.instrument.settings, machine.settings, settings);
    this.adjusted ||= affected !== undefined;
    this.mixed ||= affected === "pass";
    if (looped) machine.goRound?.();
    if (soughtS !== undefined && tempo === "play" && feeder.skipTo(soughtS)) this.mixed = true;
    const wentBack = Math.max(toS, runner.connection.stretch.fromS) < feeder.positionS;
    if (anew || wentBack || (tempo === "whole" && this.mixed)) return this.start(runner, settings);
    if (tempo === "whole" && this.adjusted) {
      machine.revise(settings);
      this.adjusted = false;
    } else if (affected) machine.adjust(settings);
    return feeder;
  }

  private start(runner: Runner, settings: Settings): Feeder {
    const { instrument, setup, connection } = runner;
    const feeder = new Feeder(instrument.create(setup, settings, this.playing?.feeder.machine), connection);
    this.playing = { runner, feeder };
    this.adjusted = this.mixed = false;
    return feeder;
  }
}
