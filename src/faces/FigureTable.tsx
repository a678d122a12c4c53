export interface FigureTableProps {
  /** Headings over the head, each for two columns after the first. */
  readonly pairs?: readonly string[];
  readonly head?: readonly string[];
  /** The first cell names the row. */
  readonly rows: readonly (readonly (string | number)[])[];
  /** The row that is in use now. */
  readonly chosen?: number;
}

/** A table whose rows, and perhaps columns, have headings. */
export function FigureTable({ pairs, head, rows, chosen }: FigureTableProps) {
  return (
    <table className="figures">
      {head && (
        <thead>
          {pairs && (
            <tr>
              <td />
              {pairs.map((text) => (
                <th key={text} scope="colgroup" colSpan={2}>
                  {text}
                </th>
              ))}
            </tr>
          )}
          <tr>
            {[...head.entries()].map(([column, text]) => (
              <th key={column} scope="col">
                {text}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {[...rows.entries()].map(([index, [name, ...cells]]) => (
          <tr key={index} aria-current={index === chosen || undefined}>
            <th scope="row">{name}</th>
            {[...cells.entries()].map(([column, cell]) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
