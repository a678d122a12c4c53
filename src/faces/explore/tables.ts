// The curve, the map and the table of recordings as tidy tables: a row for each recording and point.

import { type Axis, pointAt } from "../../engine/explore/axis.ts";
import { type Figures, hasUnitAt, SIGNAL_UNIT } from "../../engine/explore/figures.ts";
import { type Cell, settingHeading, type Table } from "../../engine/export/csv.ts";
import type { Settings } from "../../engine/settings.ts";
import type { Member, Points } from "../../state/explore/model.ts";
import { automaticOf } from "../../state/rig/usual.ts";
import { textOf, translate } from "../../text/catalogue.ts";
import { noticesOf } from "./GroupTable.tsx";
import { effective, figureNames, inExports, type Shown } from "./shown.ts";
import { words } from "./text/index.ts";

const t = textOf(words);

/** A member's warnings for an export. They may quote its files' names. */
export function exportedWarnings(shown: Shown, member: Member): string[] {
  const texts = noticesOf(member).map(translate);
  const { recording } = member;
  if (shown.named) return texts;
  if (!recording) return [t("table.failed")];
  if (recording.isDemo) return texts;
  const added = recording.marks.getState().added.map(({ addition }) => addition.name);
  const names = [...recording.files.map(({ name }) => name), ...added, recording.summary.name];
  const number = inExports(shown)(member);
  const hidden = (text: string, name: string) => text.split(name).join("\0");
  return texts.map((text) =>
    names
      .toSorted((a, b) => b.length - a.length)
      .reduce(hidden, text)
      .replaceAll("\0", number),
  );
}

const headed = (name: string, unit = "") => (unit ? `${name} (${unit})` : name);

/** What a recording keeps for itself stands in its rows. */
function layout(shown: Shown, varied: readonly string[], further: readonly string[] = []) {
  const { rig, figures, declarations } = shown;
  const own = automaticOf(rig.instrument).filter((name) => effective(shown).includes(name) && !varied.includes(name));
  const names = [...new Set([...figureNames(shown), ...further])];
  const setColumn = (name: string) => settingHeading(name, declarations[name].unit);
  const unitOf = (name: string) => (figures[name].unit === SIGNAL_UNIT ? "channel_unit" : figures[name].unit);
  const shared = effective(shown).filter((name) => !own.includes(name) && !varied.includes(name));
  return {
    columns: [
      "recording",
      "counts",
      ...varied.map((name) => headed(name, declarations[name].unit)),
      ...names.map((name) => headed(name, unitOf(name))),
      ...["channel", "channel_unit", "stretch_from_s", "stretch_to_s"],
      ...own.map(setColumn),
    ],
    row(member: Member, point: Settings, of: Figures | undefined): Cell[] {
      const { selection, settings } = (member.recording && rig.plugging.configurationOf(member.recording)) ?? {};
      const { channels = [], durationS = null } = member.recording?.summary ?? {};
      const [channel, minus] = [selection?.channel, selection?.minus].map((index) => channels[index ?? -1]);
      const label = channel ? [channel.label, ...(minus ? [minus.label] : [])].join(" − ") : null;
      return [
        inExports(shown)(member),
        member.counts,
        ...varied.map((name) => point[name]),
        ...names.map((name) =>
          hasUnitAt(figures[name], { ...shown.settings, ...point }) ? (of?.[name] ?? null) : null,
        ),
        ...[label, channel?.unit ?? null, selection ? (selection.fromS ?? 0) : null, selection?.toS ?? durationS],
        ...own.map((name) => settings?.[name] ?? null),
      ];
    },
    about: {
      instrument: rig.instrument.name,
      ...Object.fromEntries(shared.map((name) => [setColumn(name), shown.settings[name]])),
    } as Settings,
  };
}

/** Points that a stopped sweep never reached have no row, and the table then says that it was stopped. */
export function sweepTable(shown: Shown, axes: readonly Axis[], points: ReadonlyMap<number, Points>) {
  const stopped = [...points.values()].some((each) => each.includes(undefined));
  const { columns, row, about } = layout(
    shown,
    axes.map(({ name }) => name),
    [...points.values()].flat().flatMap((figures) => Object.keys(figures ?? {})),
  );
  const rows = shown.members.flatMap((member) =>
    (points.get(member.id) ?? []).flatMap((figures, at) => (figures ? [row(member, pointAt(axes, at), figures)] : [])),
  );
  return { table: { columns, rows } satisfies Table, about: { ...about, ...(stopped && { sweep: "stopped early" }) } };
}

export function groupTable(shown: Shown) {
  const { columns, row, about } = layout(shown, []);
  const rows = shown.members.map((member) => [
    ...row(member, {}, member.outcome?.figures),
    exportedWarnings(shown, member).join(" "),
  ]);
  return { table: { columns: [...columns, "warnings"], rows } satisfies Table, about };
}
