// The figures of one recording at every point of a grid of settings, for the library and the command alike.

import type { Progress, Recording } from "../formats/recording.ts";
import { type Expert, type Instrument, type Kinds, NO_EXPERT } from "../instrument.ts";
import type { RunOptions } from "../run/run.ts";
import { Refusal, Runner } from "../run/runner.ts";
import { type Selection, sameSelection, selectionOf } from "../run/selection.ts";
import { type Declarations, type Settings, settingsWith } from "../settings.ts";
import { type Axis, axisOf, gridSize, multiplesOf, nameIn, passesOf, pointAt } from "./axis.ts";
import { figuresAt, type Outcome } from "./figures.ts";

export interface Point extends Outcome {
  /** The varied ones. */
  readonly settings: Settings;
  /** The instrument refused these settings. Every figure is null, and the one warning says why. */
  readonly refused: boolean;
}

/** A recording as it is set up, apart from what is varied. */
export interface Swept {
  readonly recording: Recording;
  readonly added: Expert;
  readonly settings: Settings;
  /** The channel that suits an instrument best may depend on its settings. */
  selectionAt(settings: Settings): Selection;
}

/** The grid as it is known without a recording, checked. An axis that runs in multiples of `auto` has those. */
export function gridOf(declarations: Declarations, vary: readonly string[]): Axis[] {
  const axes = vary.map((spec) => {
    const values = multiplesOf(declarations, spec);
    return values ? { name: nameIn(spec), values } : axisOf(declarations, spec);
  });
  gridSize(axes);
  return axes;
}

/** Gives any point of a grid, one at a time. Taken in the order of `passesOf`, they share their passes. */
export class Sweeper {
  private connected: { readonly selection: Selection; readonly runner: Runner } | undefined;
  private axes: readonly Axis[] | undefined;

  constructor(
    private readonly instrument: Instrument,
    private readonly swept: Swept,
    private readonly vary: readonly string[],
  ) {}

  /** That of the last point. */
  get signal() {
    return this.connected?.runner.connection.inputs.signal;
  }

  async point(index: number, progress: Progress = {}): Promise<Point> {
    this.axes ??= await this.ownAxes(progress);
    const settings = pointAt(this.axes, index);
    const all = { ...this.swept.settings, ...settings };
    try {
      return { settings, ...(await this.outcome(all, progress)), refused: false };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const figures = Object.fromEntries(figuresAt(this.instrument, all).map((name) => [name, null]));
      return { settings, figures, experts: {}, found: {}, warnings: [error.notice], refused: true };
    }
  }

  private async ownAxes(progress: Progress): Promise<Axis[]> {
    const declarations = this.instrument.settings;
    const automatic = this.vary.filter((spec) => multiplesOf(declarations, spec)).map((spec) => [nameIn(spec), "auto"]);
    const settings = { ...this.swept.settings, ...Object.fromEntries(automatic) };
    const found = automatic.length > 0 ? (await this.outcome(settings, progress)).found : {};
    return this.vary.map((spec) => axisOf(declarations, spec, found));
  }

  private async outcome(settings: Settings, progress: Progress): Promise<Outcome> {
    const { recording, added } = this.swept;
    const selection = this.swept.selectionAt(settings);
    if (!this.connected || !sameSelection(this.connected.selection, selection)) {
      const connecting = { onProgress: () => progress.onProgress?.(0), events: added.events };
      this.connected = { selection, runner: await Runner.connect(this.instrument, recording, selection, connecting) };
    }
    return this.connected.runner.outcome(settings, added, progress);
  }
}

export interface SweepOptions<K extends Kinds = Kinds> extends RunOptions<K> {
  /** Each is `NAME`, `NAME=FROM:TO:STEP` or `NAME=A,B,C`. Without any, there is one point. */
  readonly vary?: readonly string[];
}

/**
 * The points as they become known, the last of `vary` running fastest. Each equals `run` with those settings. To
 * cancel, leave the loop, or throw from `onProgress`: the points that were finished still come before the error.
 */
export async function* sweep<K extends Kinds>(
  given: Instrument<K>,
  recording: Recording,
  options: SweepOptions<K> = {},
): AsyncGenerator<Point, void> {
  const instrument: Instrument = given;
  const { vary = [], onProgress } = options;
  const grid = gridOf(instrument.settings, vary);
  const swept: Swept = {
    recording,
    added: { ...NO_EXPERT, ...options.expert },
    settings: settingsWith(instrument.settings, options.settings),
    selectionAt: (settings) => selectionOf(recording, options, (channel) => instrument.suitability(channel, settings)),
  };
  const sweeper = new Sweeper(instrument, swept, vary);
  const passes = passesOf(instrument.settings, grid);
  const waiting = new Map<number, Point>();
  let [next, reached] = [0, 0];
  // A pass and the points that follow from it each count for half of its share.
  function report(share: number) {
    reached = Math.max(reached, share / passes.length);
    return onProgress?.(reached);
  }
  try {
    for (const [pass, indices] of passes.entries()) {
      for (const [done, index] of indices.entries()) {
        await report(pass + (done && 0.5 + done / indices.length / 2));
        waiting.set(index, await sweeper.point(index, { onProgress: (share) => report(pass + share / 2) }));
        for (let point = waiting.get(next); point; point = waiting.get(next)) {
          waiting.delete(next++);
          yield point;
        }
      }
    }
  } catch (error) {
    for (const [, point] of [...waiting].sort(([a], [b]) => a - b)) yield point;
    throw error;
  }
}
