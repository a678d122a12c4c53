import { memo, useState } from "react";
import { figureTitle } from "../../engine/explore/charts/subject.ts";
import { type FigureDeclaration, SIGNAL_UNIT } from "../../engine/explore/figures.ts";
import type { Member } from "../../state/explore/model.ts";
import { translate, useText } from "../../text/catalogue.ts";
import { useRig } from "../hooks.ts";
import { figureNames, figureText, type Shown, unitOf } from "./shown.ts";
import { words } from "./text/index.ts";

/** Columns that are no figure. A figure's name has no space. */
const [NAME, WARNINGS] = ["the name", "the warnings"];
const inOrder = new Intl.Collator("en", { numeric: true }).compare;

export const noticesOf = ({ outcome, problem }: Member) => [
  ...(problem ? [problem] : []),
  ...(outcome?.warnings ?? []),
];

/** The curve's figure first. */
export const columnsOf = (shown: Shown): string[] => [...new Set([shown.figure, ...figureNames(shown)])];

/** Where the recordings' units differ, each stands in its cell and none in the heading. */
const hasMixedUnits = (shown: Shown) =>
  new Set(shown.members.flatMap((member) => unitOf(shown, member) ?? [])).size > 1;

export const headingOf = (shown: Shown, name: string): string =>
  figureTitle({ figure: shown.figures[name], signalUnit: hasMixedUnits(shown) ? "" : shown.unit, word: translate });

export const cellUnitOf = (shown: Shown) => {
  const mixed = hasMixedUnits(shown);
  return (member: Member): string => (mixed && unitOf(shown, member)) || "";
};

export function cellText(figure: FigureDeclaration, value: number | null | undefined, unit: string): string {
  const text = figureText(figure, value);
  return figure.unit === SIGNAL_UNIT && typeof value === "number" ? `${text} ${unit}`.trim() : text;
}

interface RowProps {
  readonly member: Member;
  readonly figures: Shown["figures"];
  /** Those of the figures, joined by commas, so that a row that has not changed is not rendered again. */
  readonly names: string;
  readonly unit: string;
}

interface Order {
  readonly by: string;
  readonly way: 1 | -1;
}

/** Rows without the figure come last either way. */
function sorted(members: readonly Member[], { by, way }: Order): Member[] {
  const numberOf = (member: Member) =>
    by === WARNINGS ? noticesOf(member).length : (member.outcome?.figures[by] ?? null);
  return members.toSorted((a, b) => {
    if (by === NAME) return way * inOrder(a.title, b.title);
    const [first, second] = [numberOf(a), numberOf(b)];
    return first === null || second === null
      ? Number(first === null) - Number(second === null)
      : way * (first - second);
  });
}

const Row = memo(({ member, figures, names, unit }: RowProps) => {
  const t = useText(words);
  const { explore, services } = useRig();
  const [{ group }, columns] = [explore, names.split(",")];
  const { id, title: name, recording, isOpen, counts, outcome, problem } = member;
  const number = recording?.isListed ? services.recordings.numberOf(recording.id) : 0;
  const warnings = noticesOf(member).map(translate);
  return (
    <tr aria-current={isOpen || undefined} data-counts={counts}>
      <th scope="row">
        <button type="button" title={name} disabled={!recording} onClick={() => void group.open(id)}>
          {number > 0 && (
            <span className="explore-number" aria-hidden="true">
              {number}
            </span>
          )}
          {name}
        </button>
      </th>
      <td>
        <label>
          <input
            type="checkbox"
            aria-label={t("table.countsOf", { name })}
            checked={counts}
            disabled={!recording}
            onChange={(event) => group.setCounts(id, event.target.checked)}
          />
        </label>
      </td>
      <td className="explore-warned" title={warnings.join("\n")}>
        {warnings.length > 0 && <span aria-hidden="true">⚠ {warnings.length}</span>}
        {!problem && <span className="spoken-only">{warnings.join(" ")}</span>}
      </td>
      {problem ? (
        <td colSpan={columns.length} className="explore-problem">
          <span title={warnings[0]}>{warnings[0]}</span>
        </td>
      ) : (
        columns.map((figure) => (
          <td key={figure} data-figure={figure}>
            {cellText(figures[figure], outcome && (outcome.figures[figure] ?? null), unit)}
          </td>
        ))
      )}
      <td>
        <button
          type="button"
          aria-label={t("table.remove", { name })}
          title={t("table.remove", { name })}
          onClick={({ currentTarget }) => {
            currentTarget.closest<HTMLElement>(".explore-table")?.focus();
            void group.remove(id);
          }}
        >
          ✕
        </button>
      </td>
    </tr>
  );
});

export function GroupTable({ shown }: { shown: Shown }) {
  const t = useText(words);
  const [order, setOrder] = useState<Order>({ by: NAME, way: 1 });
  const [columns, cellUnit] = [columnsOf(shown), cellUnitOf(shown)];
  const heading = (by: string, text: string) => (
    <th key={by} scope="col" aria-sort={order.by !== by ? undefined : order.way > 0 ? "ascending" : "descending"}>
      <button type="button" onClick={() => setOrder({ by, way: order.by === by && order.way > 0 ? -1 : 1 })}>
        {text}
      </button>
    </th>
  );
  return (
    <div className="explore-table explore-scroll" tabIndex={-1}>
      <table>
        <thead>
          <tr>
            {heading(NAME, t("table.recording"))}
            <th scope="col">{t("table.counts")}</th>
            {heading(WARNINGS, t("table.warnings"))}
            {columns.map((name) => heading(name, headingOf(shown, name)))}
            <td />
          </tr>
        </thead>
        <tbody>
          {sorted(shown.members, order).map((member) => (
            <Row
              key={member.id}
              member={member}
              figures={shown.figures}
              names={columns.join()}
              unit={cellUnit(member)}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
