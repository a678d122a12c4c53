// The whole instrument: one analyzer on the recording, and the ward around it.

import type { Outcome } from "../../explore/figures.ts";
import { type Expert, type Inputs, type Machine, NO_EXPERT, type Setup } from "../../instrument.ts";
import { type Flaws, flawsOf } from "../../run/flaws.ts";
import { Analyzer, rangesOf } from "./analyzer.ts";
import type { Memory } from "./control/memory.ts";
import { SyncTrigger } from "./control/sync-trigger.ts";
import { outcomeOf } from "./explore/figures.ts";
import { COLUMNS, type HydraFrame, type Probed, silenceOf, sweepOf } from "./frame.ts";
import { NEEDS } from "./needs.ts";
import type { Pass } from "./pass.ts";
import { type HydraResult, resultOf } from "./result.ts";
import { counterOf, type HydraSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";
import { Patients } from "./ward/patients.ts";
import { NO_ROUNDS, type Rounds, Ward } from "./ward/ward.ts";

/** Enough beats to fill the slowest sweep at the fastest rate. */
const RECENT = 48;
/** The R-wave detector is made for this rate and more. */
const LEAST_ECG_HZ = 100;

export class Hydra implements Machine {
  readonly flaws: Flaws;
  private readonly analyzer: Analyzer;
  private readonly patients: Patients;
  /** Finds the beats of the sync input, to check the other triggers against. */
  private readonly witness: SyncTrigger | undefined;
  private readonly syncS: number[] = [];
  private earlier: Rounds;
  private ward: Ward;
  private readonly measured: { reading: Probed["reading"]; jacks: readonly string[]; levels: number[] }[] = [];
  private recent: readonly Probed[] = [];
  private jacks: readonly string[];

  constructor(
    private readonly setup: Setup<Survey>,
    public settings: HydraSettings,
    before?: Hydra,
  ) {
    this.patients = before?.patients ?? new Patients();
    this.flaws = flawsOf(setup, NEEDS);
    this.analyzer = new Analyzer(setup.inputs, setup.startS, setup.survey, settings, this.flaws);
    const { sync } = setup.inputs;
    const { control } = this.analyzer;
    if (
      sync &&
      control.memories.sync &&
      settings.trigger !== "r-wave" &&
      (sync.marker || sync.rateHz >= LEAST_ECG_HZ)
    ) {
      const originS = control.originOf(control.memories.sync);
      this.witness = new SyncTrigger(sync, 0, (timeS) => this.syncS.push(originS + timeS));
    }
    this.earlier = before?.setup === setup ? before.earlier : NO_ROUNDS;
    this.ward = new Ward(this.analyzer, setup.startS, this.patients, this.earlier);
    this.jacks = [...this.analyzer.kit.graph.outputs.keys()];
    this.analyzer.onMeasure = (reading) => {
      const levels: number[] = [];
      for (const { fault, level } of this.analyzer.kit.graph.outputs.values()) levels.push(fault ? Number.NaN : level);
      if (this.measured.push({ reading, jacks: this.jacks, levels }) > RECENT) this.measured.shift();
    };
  }

  push(blocks: Inputs<Float64Array>): void {
    this.analyzer.control.push(blocks);
    if (blocks.sync) this.witness?.push(blocks.sync);
  }

  end(): void {
    this.analyzer.control.end();
    this.witness?.end();
  }

  goRound(): void {
    this.earlier = {
      log: this.ward.log,
      lengthS: this.earlier.lengthS + this.analyzer.control.nowS - this.setup.startS,
    };
  }

  adjust(settings: HydraSettings): void {
    this.settings = settings;
    this.jacks = [...this.analyzer.adjust(settings).graph.outputs.keys()];
  }

  revise(settings: HydraSettings): void {
    const { analyzer } = this;
    this.adjust(settings);
    if (!analyzer.readings.areOf(analyzer.kit)) {
      this.measured.length = 0;
      analyzer.recount(RECENT);
    }
    this.ward = new Ward(this.analyzer, this.setup.startS, this.patients, this.earlier);
  }

  /** Every key on the panel is a setting. */
  act(): void {}

  frame(): HydraFrame {
    const { analyzer, settings, measured } = this;
    const { control, kit } = analyzer;
    const { survey, startS, inputs } = this.setup;
    const timeS = control.nowS;
    const unsynced = settings.trigger === "r-wave" && !inputs.sync;
    const reading = unsynced ? undefined : analyzer.readingAt(timeS);
    if (this.recent.at(-1)?.reading !== measured.at(-1)?.reading) {
      this.recent = measured.map(({ reading, jacks, levels }) => ({
        reading,
        levels: Object.fromEntries(jacks.map((jack, at) => [jack, levels[at]])),
      }));
    }
    // Columns keep their times from frame to frame, so that the trace stands still.
    const stepS = settings.sweep / COLUMNS;
    const fromS = (Math.floor((timeS - 1 / inputs.signal.rateHz) / stepS) - COLUMNS + 1) * stepS;
    const swept = (memory: Memory) => sweepOf(memory, fromS - control.originOf(memory), stepS);
    return {
      timeS,
      status: reading ? "reading" : unsynced ? "no-sync" : silenceOf(analyzer, this.flaws, startS),
      reading,
      doubt: analyzer.doubts.now,
      channels: kit.channels,
      unfinished: kit.unfinished,
      division: reading && kit.divisionOf(counterOf(settings)),
      ranges: rangesOf(survey, settings),
      automatic: survey[settings.mode].ranges,
      span: survey.span,
      syncSpan: survey.syncSpan,
      curve: swept(control.memories.signal),
      ecg: control.memories.sync && swept(control.memories.sync),
      fromS,
      stepS,
      triggersS: analyzer.triggersS.slice(-RECENT).filter((each) => each >= fromS),
      recent: this.recent,
      bus: this.ward.advance(timeS, settings),
      log: this.ward.log,
    };
  }

  private get pass(): Pass {
    const { analyzer, flaws, setup, settings, syncS } = this;
    return { analyzer, flaws, setup, settings, syncS };
  }

  result(expert = NO_EXPERT): HydraResult {
    return resultOf(this.pass, expert);
  }

  outcome(expert: Expert): Outcome {
    return outcomeOf(this.pass, expert);
  }
}
