// Runs a guided experiment on a rig: arranges each step, and watches the engine until the step is done.

import { createStore } from "zustand";
import type { NoticeParams } from "../engine/notice.ts";
import type { Arrangement, Experiment, Moment } from "./experiment.ts";
import { allOf } from "./feed.ts";
import type { Rig } from "./rig/rig.ts";

interface GuideState {
  readonly at: number;
  /** The figures of each step that is done, by its id. */
  readonly figures: Readonly<Record<string, NoticeParams>>;
  /** Whether the present step has been arranged, and waits for the user. */
  readonly waiting: boolean;
}

export class Guide {
  readonly store = createStore<GuideState>(() => ({ at: 0, figures: {}, waiting: false }));
  private before: Moment | undefined;
  private stopWatching: (() => void) | undefined;

  /** `giveUp` is called if a step's recording cannot be had: on any other its words would be false. */
  constructor(
    readonly rig: Rig,
    readonly experiment: Experiment,
    private readonly giveUp: () => void,
  ) {
    const check = () => this.check();
    this.stopWatching = allOf(
      rig.frames.subscribe(check),
      rig.analysis.store.subscribe(check),
      rig.transport.store.subscribe(check),
    );
  }

  get isRunning(): boolean {
    return this.stopWatching !== undefined;
  }

  /** Goes to a step. One that is already done only shows its result again. */
  async goToStep(at: number): Promise<void> {
    const { rig, store } = this;
    const step = this.experiment.steps[at];
    if (!step) return;
    store.setState({ at, waiting: false });
    const { arrange = {} } = step;
    if (arrange.view) rig.show(arrange.view);
    if (step.id in store.getState().figures) return;
    const entered = store.getState();
    const hasLeft = () => store.getState() !== entered || !this.isRunning;
    if (arrange.signal !== undefined && !this.isPlugged(arrange.signal)) {
      const entry = rig.services.shelf.entriesFor(rig.instrument.name).find(({ id }) => id === arrange.signal);
      if (entry) await rig.opening.openFromShelf(entry, { settings: "present" });
      if (hasLeft()) return;
      if (!this.isPlugged(arrange.signal)) return this.giveUp();
    }
    this.arrange(arrange);
    const shown = await rig.currentFrame().catch(() => undefined);
    if (hasLeft()) return;
    if (!shown) return this.giveUp();
    this.before = this.momentNow();
    store.setState({ waiting: true });
    this.check();
  }

  stop(): void {
    this.stopWatching?.();
    this.stopWatching = undefined;
  }

  private momentNow(): Moment | undefined {
    const { transport, analysis, settings, plugged } = this.rig;
    const { shown, position } = transport;
    const { run, outdated } = analysis.store.getState();
    if (!shown) return undefined;
    const isCurrent = !outdated && shown.settings === settings && shown.plugged === plugged;
    return {
      settings: shown.settings,
      frame: shown.frame,
      result: isCurrent ? run?.result : undefined,
      positionS: position.latest ?? 0,
      ...transport.store.getState(),
    };
  }

  private check(): void {
    const { at, figures, waiting } = this.store.getState();
    const { before, rig } = this;
    const [step, shown] = [this.experiment.steps[at], rig.transport.shown];
    if (!waiting || !before || step.id in figures) return;
    if (shown?.settings !== rig.settings || shown.plugged !== rig.plugged || shown.winding) return;
    const now = this.momentNow();
    if (!now || !step.until(now, before)) return;
    this.store.setState({ figures: { ...figures, [step.id]: step.measure(now, before, figures) }, waiting: false });
  }

  private isPlugged(signal: string): boolean {
    return this.rig.plugged?.recording.shelf?.id === signal && !this.rig.isReselected;
  }

  private arrange({ settings = {}, transport: motion, seekS, actions = [] }: Arrangement): void {
    const { transport } = this.rig;
    this.rig.change(settings);
    if (motion) transport.setTempo(motion === "whole" ? "whole" : "play");
    if (seekS !== undefined) transport.seek(seekS);
    for (const action of actions) transport.act(action);
    if (motion === "play") transport.play();
    if (motion === "pause") transport.pause();
  }
}
