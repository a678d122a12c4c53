// The curve and the map as the charts take them, and what is said of them in words.

import { clamp } from "../../engine/dsp/clamp.ts";
import { type Axis, multiplesOf, pointAt } from "../../engine/explore/axis.ts";
import { bestOf, type Line, medianLine } from "../../engine/explore/best.ts";
import type { CurveData } from "../../engine/explore/charts/curve.ts";
import type { MapData } from "../../engine/explore/charts/map.ts";
import { placeOf } from "../../engine/explore/charts/subject.ts";
import { hasUnitAt } from "../../engine/explore/figures.ts";
import type { Settings } from "../../engine/settings.ts";
import type { Points } from "../../state/explore/model.ts";
import { textOf } from "../../text/catalogue.ts";
import { figureText, inOtherUnit, type Naming, resolved, type Shown, settingText, subjectOf } from "./shown.ts";
import { words } from "./text/index.ts";

const t = textOf(words);

/** A point at which the figure has another unit is left out. */
function lineOf({ figures, figure }: Shown, points: Points, axes: readonly Axis[], settings: Settings): Line {
  const declared = figures[figure];
  const fits = (at: number) => !declared.unitAt || hasUnitAt(declared, { ...settings, ...pointAt(axes, at) });
  return Array.from(points, (each, at) => each && (fits(at) ? (each[figure] ?? null) : null));
}

const isOfOne = ({ declarations }: Shown, axes: readonly Axis[]) =>
  axes.some(({ name }) => multiplesOf(declarations, name) !== undefined);

/** Why some of a group's recordings have no line. */
function leftOut(shown: Shown, axes: readonly Axis[]): string | undefined {
  if (shown.members.length > 1 && isOfOne(shown, axes)) return t("alone");
  const others = shown.members.filter((member) => inOtherUnit(shown, member, shown.figure)).length;
  return others > 0 ? t("otherUnits", { others }) : undefined;
}

/** The lines of the members that have one, or will have. */
function linesOf(shown: Shown, all: ReadonlyMap<number, Points>, axes: readonly Axis[], naming: Naming) {
  const length = axes.reduce((points, { values }) => points * values.length, 1);
  return shown.members
    .filter(({ id, recording, problem }) => recording && (!problem || all.has(id)))
    .filter((member) => member.isOpen || !(isOfOne(shown, axes) || inOtherUnit(shown, member, shown.figure)))
    .map((member) => ({
      name: naming(member),
      isOpen: member.isOpen,
      counts: member.counts,
      values: lineOf(shown, all.get(member.id) ?? Array.from({ length }), axes, shown.settings),
    }));
}

export function curveData(shown: Shown, naming: Naming): CurveData | undefined {
  const { curve, figure, figures, run } = shown;
  if (!curve || !figures[figure]) return undefined;
  return {
    ...subjectOf(shown),
    axis: curve.axis,
    lines: linesOf(shown, curve.lines, [curve.axis], naming),
    pinnedLine: curve.pinned && lineOf(shown, curve.pinned, [curve.axis], shown.pin?.settings ?? shown.settings),
    expert: run?.outcome.experts[figure],
  };
}

/** With the lines that its cells come from. */
export function mapData(shown: Shown, naming: Naming): (MapData & { lines: readonly Line[] }) | undefined {
  const { grid, figure, figures, members } = shown;
  if (!grid || !figures[figure]) return undefined;
  const { axes, filling } = grid;
  const median = shown.median && members.length > 1 && !isOfOne(shown, axes);
  const all = linesOf(shown, grid.cells, axes, naming);
  const chosen = all.filter(({ counts, isOpen }) => (median ? counts : isOpen));
  if (chosen.length === 0) return undefined;
  const lines = chosen.map(({ values }) => values);
  const of = median ? t("median", { recordings: lines.length }) : chosen[0].name;
  return { ...subjectOf(shown), axes, lines, cells: medianLine(lines), of, filling: filling === "filling" };
}

export const pointText = (shown: Shown, axes: readonly Axis[], at: number): string =>
  Object.entries(pointAt(axes, at))
    .map(([name, value]) => settingText(shown, name, value))
    .join(", ");

/** The point of an axis that is nearest to a place along it. */
export const nearest = ({ values }: Axis, place: number): number => clamp(Math.round(place), 0, values.length - 1);

/** The point so many steps from a value, which may lie between two. */
export function stepped(axis: Axis, value: Shown["settings"][string] | undefined, by: number): number {
  const place = placeOf(axis, value) ?? 0;
  return nearest(axis, (by > 0 ? Math.floor(place + 1e-9) : Math.ceil(place - 1e-9)) + by);
}

/** Why a finished sweep shows nothing. */
export function emptiness({ figures, figure }: Shown, lines: readonly Line[]): string | undefined {
  const empty = lines.length > 0 && lines.every((line) => line.every((value) => value === null));
  return empty ? t(figures[figure].needsExpert ? "needsExpert" : "noFigure") : undefined;
}

/** The best value of a finished sweep, never without what it is worth; or that the setting does nothing. */
export const verdict = (shown: Shown, axes: readonly Axis[], lines: readonly Line[]): string | undefined =>
  [leftOut(shown, axes), bestText(shown, axes, lines)].filter(Boolean).join(" ") || undefined;

function bestText(shown: Shown, axes: readonly Axis[], lines: readonly Line[]): string | undefined {
  const figure = shown.figures[shown.figure];
  if (lines.length === 0 || emptiness(shown, lines)) return undefined;
  if (lines.every((line) => line.every((value) => value !== undefined && value === line[0]))) return t("inert");
  const now = resolved(shown.settings, shown.run);
  const kept = (at: number) => Object.entries(pointAt(axes, at)).filter(([name, value]) => now[name] === value).length;
  const best = figure.best && bestOf(lines, figure.best, kept);
  if (!best) return undefined;
  const found = { figure: figureText(figure, best.figure), at: pointText(shown, axes, best.at) };
  if (best.recordings === 1) return t(lines.length > 1 ? "best.only" : "best.one", found);
  return t("best.group", { ...found, recordings: best.recordings, heldOut: figureText(figure, best.leaveOneOut) });
}

export const countedLines = ({ lines }: CurveData): Line[] =>
  lines.filter(({ counts }) => counts || lines.length === 1).map(({ values }) => values);
