// The series that the face is to show, and the order in which they are worked out.

import { axisOf, multiplesOf } from "../../../engine/explore/axis.ts";
import { type Notice, UserError } from "../../../engine/notice.ts";
import type { Declarations, Settings } from "../../../engine/settings.ts";
import type { Configuration } from "../../rig/plugging.ts";
import type { Choices } from "../model.ts";
import type { SeriesCache } from "./cache.ts";
import type { Layout, Series } from "./series.ts";

/** All that a plan follows from. */
export interface Wish {
  readonly members: readonly (Configuration & { readonly counts: boolean })[];
  readonly open: Configuration;
  readonly choices: Choices;
  readonly pinned: Settings | undefined;
}

export interface Sweep {
  readonly layout: Layout;
  /** By member, the open one first. */
  readonly series: ReadonlyMap<number, Series>;
  readonly pinned?: Series;
}

export interface Plan {
  readonly rows: ReadonlyMap<number, Series>;
  readonly curve: Sweep | undefined;
  readonly grid: Sweep | undefined;
  /** Why there is no curve, or no map. */
  readonly problem: Notice | undefined;
  readonly order: readonly Series[];
}

export const seriesIn = (sweep: Sweep | undefined): Series[] =>
  sweep ? [...sweep.series.values(), ...(sweep.pinned ? [sweep.pinned] : [])] : [];

export function planOf(declarations: Declarations, cache: SeriesCache, { members, open, choices, pinned }: Wish): Plan {
  const others = members.filter(({ recording }) => recording !== open.recording);
  const seriesOf = (of: Configuration, layout: Layout) => cache.seriesOf(cache.inputOf(of), of.settings, layout);
  const byMember = (which: readonly Configuration[], layout: Layout) =>
    new Map([open, ...which].map((each) => [each.recording.id, seriesOf(each, layout)]));
  const single = cache.layoutOf([]);
  const probes: Series[] = [];
  let problem: Notice | undefined;

  /** A level's range is about what `auto` finds in the open recording, wherever its knob stands. */
  function axisFor(name: string) {
    if (!multiplesOf(declarations, name)) return axisOf(declarations, name);
    const probe = seriesOf({ ...open, settings: { ...open.settings, [name]: "auto" } }, single);
    probes.push(probe);
    if (!probe.isDone) return undefined;
    const setting = declarations[name];
    const { values } = axisOf(declarations, name, probe.answer.outcome?.found);
    const detentOf = ("min" in setting && setting.detentOf) || ((value: number) => value);
    return { name, values: [...new Set(values.map((value) => detentOf(Number(value))))] };
  }
  function sweepOf(names: readonly string[], which: readonly Configuration[]): Sweep | undefined {
    try {
      const axes = names.flatMap((name) => axisFor(name) ?? []);
      const layout = axes.length === names.length ? cache.layoutOf(axes) : undefined;
      // One recording's levels mean nothing in another.
      const isOfOne = names.some((name) => multiplesOf(declarations, name));
      return layout && { layout, series: byMember(isOfOne ? [] : which, layout) };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problem ??= error.notice;
      return undefined;
    }
  }

  const rows = byMember(others, single);
  const lines = sweepOf(choices.vary.slice(0, 1), others);
  const [own] = seriesIn(lines);
  const atPin = lines && pinned && seriesOf({ ...open, settings: pinned }, lines.layout);
  const curve = lines && { ...lines, pinned: atPin === own ? undefined : atPin };
  const counted = others.filter(({ counts }) => counts);
  const grid = choices.beside === "map" ? sweepOf(choices.vary, counted) : undefined;

  // The open recording's row is its run. Another's shares a pass with its line, unless each point of that needs one.
  const row = ({ recording }: Configuration) => rows.get(recording.id);
  const line = ({ recording }: Configuration) => curve?.series.get(recording.id);
  const early =
    curve?.layout.passes.length === 1
      ? [own, curve.pinned, ...others.flatMap((each) => [row(each), line(each)])]
      : [...others.map(row), own, curve?.pinned, ...others.map(line)];
  const order = [...probes, ...early, ...seriesIn(grid)].filter((series) => series !== undefined);
  return { rows, curve, grid, problem, order };
}
