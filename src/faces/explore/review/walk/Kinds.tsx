import type { DisagreementKind, Review } from "../../../../engine/explore/review.ts";
import { translate, useText } from "../../../../text/catalogue.ts";
import { words } from "../text/index.ts";
import { causesOf, countsOfKinds, type Filter } from "./walk.ts";

const LONGEST_COLUMN = 6;

interface KindsProps {
  readonly review: Review;
  readonly filter: Filter;
  onChange(filter: Filter): void;
}

interface ChoiceProps {
  readonly label: string;
  readonly count: number;
  readonly isChosen: boolean;
  onClick(): void;
}

function Choice({ label, count, isChosen, onClick }: ChoiceProps) {
  return (
    <button
      type="button"
      className="review-choice"
      aria-pressed={isChosen}
      disabled={count === 0 && !isChosen}
      onClick={onClick}
    >
      <span>{label}</span> <b>{count}</b>
    </button>
  );
}

/** The confusion matrix, the other kinds and the causes, each counted. Choosing one again lets all through. */
export function Kinds({ review, filter, onChange }: KindsProps) {
  const t = useText(words);
  const { matrix, kinds, disagreements } = review;
  const counts = countsOfKinds(review);
  const causes = causesOf(review, filter.kind);
  const isChosen = ({ id }: DisagreementKind) => filter.kind?.id === id;
  const choose = (kind: DisagreementKind) => onChange(isChosen(kind) ? {} : { kind });
  const most = Math.max(1, ...counts.values());

  function cell(count: number, row: number, column: number) {
    const kind = kinds.find(({ cell }) => cell?.[0] === row && cell[1] === column);
    if (!kind || !(counts.has(kind.id) || isChosen(kind))) return count;
    return (
      <button
        type="button"
        title={translate(kind.label)}
        aria-label={`${translate(kind.label)}: ${count}`}
        aria-pressed={isChosen(kind)}
        style={{ backgroundColor: isChosen(kind) ? undefined : `rgb(255 110 85 / ${0.1 + (0.35 * count) / most})` }}
        onClick={() => choose(kind)}
      >
        {count}
      </button>
    );
  }

  return (
    <div className="review-kinds">
      {matrix && (
        <table className="review-matrix">
          <caption className="hint">{t("matrix")}</caption>
          <thead>
            <tr>
              <td />
              {matrix.labels.map((label) => (
                <th key={label} scope="col">
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {matrix.counts.map((counts, row) => (
              <tr key={matrix.labels[row]}>
                <th scope="row">{matrix.labels[row]}</th>
                {counts.map((count, column) => (
                  <td key={matrix.labels[column]} data-agreed={row === column || undefined}>
                    {cell(count, row, column)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div>
        <h2 className="card-heading">{t("kinds")}</h2>
        <Choice
          label={t("kinds.all")}
          count={disagreements.length}
          isChosen={!filter.kind && !filter.cause}
          onClick={() => onChange({})}
        />
        {kinds
          .filter(({ cell }) => !cell || !matrix)
          .map((kind) => (
            <Choice
              key={kind.id}
              label={translate(kind.label)}
              count={counts.get(kind.id) ?? 0}
              isChosen={isChosen(kind)}
              onClick={() => choose(kind)}
            />
          ))}
      </div>
      <div className="review-causes" data-long={causes.length > LONGEST_COLUMN || undefined}>
        <h2 className="card-heading">{t("causes")}</h2>
        {causes.map(({ cause, count }) => (
          <Choice
            key={cause.key}
            label={translate(cause)}
            count={count}
            isChosen={filter.cause?.key === cause.key}
            onClick={() => onChange({ kind: filter.kind, cause: filter.cause?.key === cause.key ? undefined : cause })}
          />
        ))}
        {causes.length === 0 && <p className="hint">{t("walk.none")}</p>}
      </div>
    </div>
  );
}
