// What the sweeps have come to, for the screen. What no longer holds goes at once, and what is new comes in batches.

import { createStore } from "zustand";
import { say } from "../../text/index.ts";
import type { Group } from "../group.ts";
import type { Choices, Curve, Grid, Swept } from "../model.ts";
import type { Parts } from "../parts.ts";
import type { Pinning } from "../pin.ts";
import type { Wish } from "./plan.ts";
import type { Sweeper } from "./sweeper.ts";

const BATCH_MS = 100;
const NOTHING: Swept = { curve: undefined, grid: undefined, problem: undefined };

function partsOf(sweep: Curve | Grid | undefined): unknown[] {
  if (!sweep) return [];
  if ("axis" in sweep) return [sweep.filling, sweep.axis, sweep.pinned, ...[...sweep.lines].flat()];
  return [sweep.filling, ...sweep.axes, ...[...sweep.cells].flat()];
}

/** The one before, if nothing in it has changed. */
function steadied<Sweep extends Curve | Grid | undefined>(before: Sweep, now: Sweep): Sweep {
  const [a, b] = [partsOf(before), partsOf(now)];
  return a.length === b.length && a.every((part, at) => part === b[at]) ? before : now;
}

export class Sweeps {
  readonly store = createStore<Swept>(() => NOTHING);
  private sweeper: Sweeper | undefined;
  private loading: "started" | "failed" | undefined;
  private stopBatching: (() => void) | undefined;

  constructor(
    private readonly rig: Parts,
    private readonly group: Group,
    private readonly pin: Pinning,
    /** None while the face is not in view. */
    private readonly choices: () => Choices | undefined,
  ) {}

  cancel(): void {
    this.sweeper?.cancel();
    this.update();
  }

  resume(): void {
    if (this.loading === "failed") this.loading = undefined;
    this.sweeper?.resume();
    this.update();
  }

  update(): void {
    const { wish, sweeper } = this;
    const { run, outdated } = this.rig.analysis.store.getState();
    const outcome = outdated ? undefined : run?.outcome;
    this.stopBatching?.();
    this.stopBatching = undefined;
    if (wish && !this.loading) void this.load();
    sweeper?.follow(wish, outcome);

    const before = this.store.getState();
    const now = sweeper?.swept ?? NOTHING;
    const [curve, grid] = [steadied(before.curve, now.curve), steadied(before.grid, now.grid)];
    const problem = this.loading === "failed" ? say("panel.unreachable") : now.problem;
    if (curve !== before.curve || grid !== before.grid || problem?.text !== before.problem?.text) {
      this.store.setState({ curve, grid, problem });
    }
    this.group.show(({ id }) => (outcome && id === run?.key.recording ? { outcome } : (sweeper?.rowOf(id) ?? {})));
  }

  /** For news that makes nothing on screen untrue. */
  readonly updateSoon = (): void => {
    this.stopBatching ??= this.rig.services.clock.after(BATCH_MS, () => this.update());
  };

  /** A take that is still coming in has no end to sweep up to. */
  private get wish(): Wish | undefined {
    const { plugging } = this.rig;
    const [choices, open] = [this.choices(), plugging.present];
    if (!choices || !open || open.recording.heardS !== undefined) return undefined;
    const members = this.group.seats.flatMap(({ id, recording }) => {
      const configuration = recording && plugging.configurationOf(recording);
      return configuration ? [{ ...configuration, counts: this.group.counts(id) }] : [];
    });
    return { members, open, choices, pinned: this.pin.store.getState().pin?.settings };
  }

  private async load(): Promise<void> {
    this.loading = "started";
    try {
      const { Sweeper } = await import("./sweeper.ts");
      this.sweeper = new Sweeper(this.rig.instrument, this.rig.services, this.updateSoon);
    } catch {
      this.loading = "failed";
    }
    this.update();
  }
}
