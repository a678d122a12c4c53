// What is said of a sweep as a whole: the best value of a setting over a group, and the chart of `--svg`.
import { basename } from "node:path";
import { version } from "../../../package.json";
import { ON_WHITE, SLIDE } from "../../engine/drawing/drawing.ts";
import { drawingToSvg } from "../../engine/drawing/svg.ts";
import { significant } from "../../engine/dsp/statistics.ts";
import { type Axis, gridSize, multiplesOf } from "../../engine/explore/axis.ts";
import { bestOf, medianLine } from "../../engine/explore/best.ts";
import { hasUnitAt, inUnitsOf, SIGNAL_UNIT } from "../../engine/explore/figures.ts";
import { DISCLAIMER } from "../../engine/export/csv.ts";
import type { Instrument } from "../../engine/instrument.ts";
import { inCommand, UserError } from "../../engine/notice.ts";
import type { Settings } from "../../engine/settings.ts";
import { say } from "../text/index.ts";
import type { Plan } from "./plan.ts";
import type { Batch } from "./pool.ts";

interface Kept {
  readonly name: string;
  readonly counts: boolean;
  readonly unit: string;
  /** By figure. */
  readonly lines: Record<string, (number | null | undefined)[]>;
  warned: boolean;
}

export class Summary {
  private readonly kept = new Map<number, Kept>();

  /** It keeps only `figures`, the likeliest to be wanted first. */
  constructor(
    private readonly instrument: Instrument,
    private readonly plan: Plan,
    private readonly grid: readonly Axis[],
    private readonly figures: readonly string[],
  ) {}

  take({ entry, points, channel, end }: Batch): void {
    if (end === "failed") this.kept.delete(entry);
    if (end === "failed" || points.length === 0 || this.figures.length === 0) return;
    const { path, counts = true } = this.plan.entries[entry];
    const blank = () => Array.from({ length: gridSize(this.grid) }, () => undefined);
    const kept: Kept = this.kept.get(entry) ?? {
      name: basename(path),
      counts,
      unit: channel?.unit ?? "",
      lines: Object.fromEntries(this.figures.map((figure) => [figure, blank()])),
      warned: false,
    };
    this.kept.set(entry, kept);
    for (const [index, { figures, warnings }] of points) {
      for (const figure of this.figures) kept.lines[figure][index] = figures[figure] ?? null;
      kept.warned ||= warnings.length > 0;
    }
  }

  /** For a group along one axis: of each figure that has a better way, and differs. */
  best() {
    if (this.grid.length !== 1) return [];
    const [{ name: setting, values }] = this.grid;
    return this.figures.flatMap((figure) => {
      const way = this.instrument.figures?.[figure].best;
      const best = way && !this.mixesUnits(figure) ? bestOf(this.counted(figure), way) : undefined;
      if (!best || best.recordings < 2) return [];
      const { at, recordings, leaveOneOut } = best;
      return {
        figure,
        setting,
        ...(this.isMultiple(0) ? { times_auto: values[at] } : { value: values[at] }),
        median: significant(best.figure, 12),
        leave_one_out: leaveOneOut && significant(leaveOneOut, 12),
        recordings,
      };
    });
  }

  /** Of the first figure that any point has. `fixed` are the settings that all points share. */
  async svg(fixed: Settings, cancelled: boolean): Promise<string> {
    const { instrument, grid } = this;
    const having = (name: string) =>
      [...this.kept.values()].filter(({ lines }) => lines[name].some((value) => typeof value === "number"));
    const name = this.figures.find((each) => having(each).length > 0);
    const figure = inUnitsOf(instrument.figures ?? {}, fixed)[name ?? ""];
    if (!name || !figure) throw new UserError(say("svg.empty", { figure: this.figures[0] ?? "" }));
    if (this.mixesUnits(name, figure)) throw new UserError(say("svg.units", { figure: name }));
    if (
      figure.unitAt &&
      grid.some(({ name, values }) => values.some((value) => !hasUnitAt(figure, { ...fixed, [name]: value })))
    ) {
      throw new UserError(say("svg.unitVaries", { figure: name }));
    }
    const all = having(name);
    const without = this.plan.entries.length - all.length;
    const declarations = { ...instrument.settings };
    for (const [i, axis] of grid.entries()) {
      if (this.isMultiple(i)) declarations[axis.name] = { ...declarations[axis.name], unit: say("svg.multiple").text };
    }
    const changed = Object.entries(fixed).filter(([setting, value]) => value !== declarations[setting].default);
    const warned = all.filter((each) => each.warned).length;
    const about = [`${instrument.name}, Afterglow ${version}`, ...changed.map((pair) => pair.join("="))];
    const doubts = [
      without > 0 && say("svg.without", { without }),
      warned > 0 && say("svg.warned", { warned, all: all.length }),
      cancelled && say("svg.cancelled"),
    ];
    const notes = [about.join("  ·  "), [...doubts.flatMap((each) => (each ? each.text : [])), DISCLAIMER].join(" ")];
    const subject = { declarations, figure, signalUnit: all[0].unit, notes, word: inCommand };
    if (grid.length === 1) {
      const { curveChart } = await import("../../engine/explore/charts/curve.ts");
      const lines = all.map((each) => ({ name: each.name, counts: each.counts, values: each.lines[name] }));
      const { drawing, title } = curveChart({ ...subject, axis: grid[0], lines }, SLIDE, ON_WHITE);
      return drawingToSvg(drawing, title);
    }
    const { mapChart } = await import("../../engine/explore/charts/map.ts");
    // Of a cancelled group, only the recordings that are whole have a median everywhere.
    const counted = all.filter(({ counts }) => counts).map(({ lines }) => lines[name]);
    const whole = counted.filter((line) => !line.includes(undefined));
    const lines = whole.length > 0 ? whole : counted.slice(0, 1);
    const recordings = lines.length;
    const [cells, of] =
      all.length > 1 ? [medianLine(lines), say("svg.median", { recordings }).text] : [all[0].lines[name], all[0].name];
    const { drawing, title } = mapChart({ ...subject, axes: [grid[0], grid[1]], cells, of }, SLIDE, ON_WHITE);
    return drawingToSvg(drawing, title);
  }

  private counted(figure: string) {
    return [...this.kept.values()].filter(({ counts }) => counts).map(({ lines }) => lines[figure]);
  }

  private isMultiple(axis: number): boolean {
    return multiplesOf(this.instrument.settings, this.plan.vary[axis]) !== undefined;
  }

  private mixesUnits(name: string, figure = this.instrument.figures?.[name]): boolean {
    const units = new Set([...this.kept.values()].map(({ unit }) => unit));
    return figure?.unit === SIGNAL_UNIT && units.size > 1;
  }
}
