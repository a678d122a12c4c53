// One recording swept along some axes, with all else held: a line of the curve, a map, or with no axes a row of the table.

import { type Axis, gridSize, passesOf, placesOf, pointAt } from "../../../engine/explore/axis.ts";
import type { Expert } from "../../../engine/instrument.ts";
import type { Selection } from "../../../engine/run/selection.ts";
import type { Declarations, Settings } from "../../../engine/settings.ts";
import type { Answer } from "../../../worker/outcomes.ts";
import type { OpenRecording } from "../../recordings.ts";
import type { Points } from "../model.ts";

/** Samples, and what is said of them. It counts by identity. */
export interface Input {
  readonly id: number;
  readonly recording: OpenRecording;
  readonly selection: Selection;
  readonly added: Expert;
}

/** Axes, with what all recordings that are swept along them share. */
export interface Layout {
  readonly axes: readonly Axis[];
  readonly key: string;
  readonly blank: Points;
  /** The points in the order of work, in a list for each pass over the samples. */
  readonly passes: readonly (readonly number[])[];
}

const MOST_AT_ONCE = 64;

/** Coarse to fine: every 16th point on each axis, then every 8th, and so on. */
export function layoutOf(declarations: Declarations, axes: readonly Axis[]): Layout {
  const blank = Array.from({ length: gridSize(axes) }, () => undefined);
  const strides = blank.map((_, at) =>
    Math.min(2 ** 30, ...placesOf(axes, at).map((place) => place & -place || 2 ** 30)),
  );
  const coarser = (a: number, b: number) => strides[b] - strides[a];
  const passes = passesOf(declarations, axes).map((pass) => pass.sort(coarser));
  return { axes, key: JSON.stringify(axes), blank, passes: passes.sort((a, b) => coarser(a[0], b[0])) };
}

export class Series {
  /** Replaced, and never changed. */
  points: Points;
  /** All of the last answer. A row has no other. */
  answer: Answer = {};
  done = 0;
  private readonly claimed = new Set<number>();

  constructor(
    readonly input: Input,
    private readonly held: Settings,
    readonly layout: Layout,
  ) {
    this.points = layout.blank;
  }

  get isDone(): boolean {
    return this.done === this.points.length;
  }

  get hasUnclaimed(): boolean {
    return this.done + this.claimed.size < this.points.length;
  }

  settingsAt(index: number): Settings {
    return { ...this.held, ...pointAt(this.layout.axes, index) };
  }

  /** The next points of one pass that nobody is working on. They are to be given back through `take`. */
  claim(): number[] {
    const isFree = (at: number) => !this.points[at] && !this.claimed.has(at);
    const indices =
      this.layout.passes
        .find((pass) => pass.some(isFree))
        ?.filter(isFree)
        .slice(0, MOST_AT_ONCE) ?? [];
    for (const at of indices) this.claimed.add(at);
    return indices;
  }

  /** There may be answers for only the first few. */
  take(indices: readonly number[], answers: readonly Answer[]): void {
    for (const at of indices) this.claimed.delete(at);
    if (answers.length === 0) return;
    const points = [...this.points];
    for (const [i, answer] of answers.entries()) {
      if (!points[indices[i]]) this.done++;
      points[indices[i]] = answer.outcome?.figures ?? {};
      this.answer = answer;
    }
    this.points = points;
  }
}
