// Finds a series by all that its points depend on, so that none is computed twice and none passes for another.

import type { Axis } from "../../../engine/explore/axis.ts";
import { sameSelection } from "../../../engine/run/selection.ts";
import { affectsOf, type Declarations, type Settings } from "../../../engine/settings.ts";
import type { OpenRecording } from "../../recordings.ts";
import type { Configuration } from "../../rig/plugging.ts";
import { type Input, type Layout, layoutOf, Series } from "./series.ts";

/** Of series that are not on show. A point takes some 200 bytes, and a row with its warnings more. */
const MOST_POINTS_KEPT = 100_000;
const ROW_POINTS = 10;
const MOST_LAYOUTS = 32;

export class SeriesCache {
  private readonly inputs = new WeakMap<OpenRecording, Input[]>();
  private readonly layouts = new Map<string, Layout>();
  /** Longest unused first. */
  private readonly series = new Map<string, Series>();
  private readonly names: readonly string[];
  private lastInput = 0;

  constructor(private readonly declarations: Declarations) {
    this.names = Object.keys(declarations).filter((name) => affectsOf(declarations[name]) !== "view");
  }

  inputOf({ recording, selection }: Configuration): Input {
    const added = recording.marks.getState().expert;
    const known = this.inputs.get(recording) ?? [];
    const found = known.find((each) => each.added === added && sameSelection(each.selection, selection));
    if (found) return found;
    const input = { id: ++this.lastInput, recording, selection, added };
    this.inputs.set(recording, [...known, input]);
    return input;
  }

  /** Throws a UserError for a grid past the limit. */
  layoutOf(axes: readonly Axis[]): Layout {
    const layout = this.layouts.get(JSON.stringify(axes)) ?? layoutOf(this.declarations, axes);
    if (this.layouts.size > MOST_LAYOUTS) this.layouts.clear();
    this.layouts.set(layout.key, layout);
    return layout;
  }

  /** Where the settings on its axes stand makes no difference. */
  seriesOf(input: Input, settings: Settings, layout: Layout): Series {
    const held = this.names.map((name) => (layout.axes.some((axis) => axis.name === name) ? null : settings[name]));
    const key = `${input.id} ${JSON.stringify(held)} ${layout.key}`;
    const series = this.series.get(key) ?? new Series(input, settings, layout);
    this.series.delete(key);
    this.series.set(key, series);
    return series;
  }

  /** Keeps those that are wanted, and the latest of the others that have points. */
  trim(wanted: ReadonlySet<Series>): void {
    let points = 0;
    for (const [key, series] of [...this.series].reverse()) {
      if (wanted.has(series)) continue;
      if (series.done > 0) points += series.points.length + ROW_POINTS;
      if (series.done === 0 || points > MOST_POINTS_KEPT) this.series.delete(key);
    }
  }
}
