// The small tables of the reading views.

import type { ReactNode } from "react";
import { FigureTable, type FigureTableProps } from "../../faces/FigureTable.tsx";
import "./views.css";

interface FiguresProps extends FigureTableProps {
  readonly title: string;
  readonly children?: ReactNode;
}

export function Figures({ title, children, ...table }: FiguresProps) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a phone it scrolls sideways
    <section className="card m220-figures" aria-label={title} tabIndex={0}>
      <h2 className="card-heading">{title}</h2>
      <FigureTable {...table} />
      {children}
    </section>
  );
}
