import { createStore } from "zustand";
import type { Kinds } from "../../engine/instrument.ts";
import type { Analysis } from "../rig/analysis.ts";
import type { Plugging } from "../rig/plugging.ts";
import type { Member } from "./model.ts";

export class Group {
  readonly store = createStore<{ members: readonly Member[] }>(() => ({ members: [] }));
  private counts = true;

  constructor(
    private readonly plugging: Plugging,
    private readonly analysis: Analysis<Kinds>,
  ) {}

  async open(_id: number): Promise<void> {}

  setCounts(_id: number, counts: boolean): void {
    this.counts = counts;
    this.update();
  }

  async remove(_id: number): Promise<void> {}

  update(): void {
    const { recording } = this.plugging.present ?? {};
    const { run, outdated } = this.analysis.store.getState();
    const row = { isOpen: true, counts: this.counts, outcome: outdated ? undefined : run?.outcome, problem: undefined };
    this.store.setState({
      members: recording ? [{ id: recording.id, title: recording.title, recording, ...row }] : [],
    });
  }
}
