// The state behind the explore face of one rig.

import { createStore, type StoreApi } from "zustand";
import type { Notice } from "../../engine/notice.ts";
import { allOf } from "../feed.ts";
import { type Asked, asking, choicesOf } from "./choices.ts";
import { Group } from "./group.ts";
import type { Choices, Curve, Grid } from "./model.ts";
import type { Parts } from "./parts.ts";
import { Pinning } from "./pin.ts";

export class Explore {
  readonly choices: StoreApi<Choices>;
  readonly pin: Pinning;
  readonly group: Group;
  readonly sweeps = {
    store: createStore<{ curve: Curve | undefined; grid: Grid | undefined; problem: Notice | undefined }>(() => ({
      curve: undefined,
      grid: undefined,
      problem: undefined,
    })),
    cancel() {},
    resume() {},
  };
  private asked: Asked = {};
  private readonly had = new Set<string>();
  /** The recording that was playing when the explore face stopped it. */
  private interrupted: number | undefined;
  private readonly stop: () => void;

  constructor(private readonly rig: Parts) {
    const { instrument, plugging, analysis, services, transport } = rig;
    this.pin = new Pinning(instrument, plugging, analysis, services, () => this.isShown);
    this.group = new Group(plugging, analysis);
    this.choices = createStore(() => this.resolved());
    this.stop = allOf(
      ...[plugging.store, analysis.store, rig.presence].map((store) => store.subscribe(() => this.update())),
      transport.store.subscribe(() => this.holdTape()),
    );
  }

  get isShown(): boolean {
    return this.rig.presence.getState().inView && this.asked.face === "explore";
  }

  choose(changes: Partial<Choices>): void {
    const { instrument, plugging } = this.rig;
    const { settings } = plugging.store.getState();
    this.asked = asking(instrument, settings, { asked: this.asked, now: this.choices.getState() }, changes);
    this.update();
    this.holdTape();
  }

  async saveStudy(): Promise<void> {}

  dispose(): void {
    this.stop();
    this.pin.dispose();
  }

  private resolved(): Choices {
    const { instrument, plugging } = this.rig;
    const { settings } = plugging.store.getState();
    return choicesOf(instrument, settings, this.asked, { had: this.had, isGroup: false });
  }

  private update(): void {
    for (const [name, value] of Object.entries(this.rig.analysis.store.getState().run?.outcome.figures ?? {}))
      if (value !== null) this.had.add(name);
    const choices = this.resolved();
    if (JSON.stringify(choices) !== JSON.stringify(this.choices.getState())) this.choices.setState(choices);
    this.pin.update();
    this.group.update();
  }

  /** The explore face shows runs, which are of the whole recording. The panel's machine waits, with all that it holds. */
  private holdTape(): void {
    const { transport, plugging } = this.rig;
    const { plugged } = plugging.store.getState();
    if (this.asked.face !== "explore") {
      const resumes = plugged !== undefined && this.interrupted === plugged.recording.id;
      this.interrupted = undefined;
      if (resumes) transport.play();
    } else if (transport.store.getState().playing) {
      this.interrupted = plugged?.recording.id;
      transport.pause();
    }
  }
}
