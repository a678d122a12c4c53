const LIST_ROWS = 11;

interface ListProps<Item> {
  readonly items: readonly Item[];
  readonly chosen: number;
  row(item: Item, index: number): readonly [left: string, right: string];
}

/** The screenful of a list that holds the chosen row. That row is spoken when it changes. */
export function List<Item>({ items, chosen, row }: ListProps<Item>) {
  const first = Math.max(0, Math.min(chosen - Math.floor(LIST_ROWS / 2), items.length - LIST_ROWS));
  const rows = items.slice(first, first + LIST_ROWS).map((item, i) => row(item, first + i));
  return (
    <>
      <ul className="host-list">
        {rows.map(([left, right], i) => (
          <li key={left} className="host-row" aria-current={first + i === chosen}>
            <span>{left}</span> <span>{right}</span>
          </li>
        ))}
      </ul>
      <p className="spoken-only" aria-live="polite">
        {rows[chosen - first]?.join(" ")}
      </p>
    </>
  );
}
