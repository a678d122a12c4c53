// The line printer: the program's table on fanfold paper.

import { useLayoutEffect, useRef } from "react";
import { useUnit, useWhole } from "../../../faces/hooks.ts";
import { paced } from "../../../state/pace.ts";
import { type M220Rig, useResult, useRig, useWatched } from "../rig.ts";
import "@fontsource/courier-prime/400.css";
import { Legend } from "../../../controls/Legend.tsx";
import { LIBRARY } from "../../../engine/instruments/m220/programs/library.ts";
import type { Row } from "../../../engine/instruments/m220/programs/program.ts";
import { rowsOf } from "../../../engine/instruments/m220/result.ts";
import type { ProgramName } from "../../../engine/instruments/m220/settings.ts";
import { select } from "../../../state/feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { preciseClock, quantitiesOf, unitOf, written } from "../quantities.ts";
import { words } from "../text/index.ts";

const PAGE_LINES = 32;

const printing = (rig: M220Rig) =>
  paced(
    select(rig.frames, (frame) => frame.rows),
    400,
  );
const cursor = (rig: M220Rig) => paced(rig.transport.position, 200);

interface PageProps {
  readonly program: ProgramName;
  readonly rows: readonly Row[];
  /** The number of the first line, and of the line to keep in view. */
  readonly first: number;
  readonly current: number;
  readonly totals?: readonly (readonly [string, Row])[];
  readonly blank: string;
}

function Page({ program, rows, first, current, totals = [], blank }: PageProps) {
  const t = useText(words);
  const paper = useRef<HTMLElement>(null);
  const quantities = quantitiesOf(program);
  const unit = useUnit();
  const centred = totals.length > 0;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the paper is fed whenever the current line changes
  useLayoutEffect(() => {
    const line = paper.current?.querySelector<HTMLElement>("[data-current]");
    if (paper.current && line)
      paper.current.scrollTop = line.offsetTop - (centred ? 0.45 * paper.current.clientHeight : 0);
  }, [current, centred, program]);
  const cells = (row: Row) => quantities.map((quantity) => <td key={quantity}>{written(row[quantity])}</td>);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: arrow keys roll the paper
    <section ref={paper} className="m220-paper" aria-label={t("printer.label")} tabIndex={0} data-control="printer">
      <table data-of-run={centred || undefined}>
        <thead>
          <tr>
            <th scope="col">{t("printer.number")}</th>
            <th scope="col">{t("printer.time")}</th>
            {quantities.map((quantity) => (
              <th key={quantity} scope="col">
                {t(`quantity.${quantity}`)} <small>{unitOf(quantity, unit)}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => {
            const number = first + i;
            return (
              <tr
                key={number % PAGE_LINES}
                data-band={Math.floor(number / 2) % 2}
                data-current={number === current || undefined}
              >
                <th scope="row">{row.outside ? `*${number}` : number}</th>
                <td>{preciseClock(row[LIBRARY[program].time] ?? 0)}</td>
                {cells(row)}
              </tr>
            );
          })}
        </tbody>
        <tfoot>
          {totals.map(([name, row]) => (
            <tr key={name}>
              <th scope="row" colSpan={2}>
                {name}
              </th>
              {cells(row)}
            </tr>
          ))}
        </tfoot>
      </table>
      {rows.length === 0 && <p>{blank}</p>}
    </section>
  );
}

function LivePage() {
  const t = useText(words);
  useWatched(printing);
  const frame = useRig().frames.latest;
  const rows = frame?.rows.slice(-PAGE_LINES) ?? [];
  const count = frame?.rowCount ?? 0;
  return (
    <Page
      program={frame?.plan.settings.program ?? "ecg"}
      rows={rows}
      first={count - rows.length + 1}
      current={count}
      blank={t("printer.waiting")}
    />
  );
}

/** The page of the whole table that the cursor is on, with its statistics. */
function WholePage() {
  const t = useText(words);
  const result = useResult();
  const atS = useWatched(cursor) ?? 0;
  if (!result) return <LivePage />;
  const { program, statistics } = result;
  const rows = rowsOf(result);
  const at = Math.max(
    0,
    rows.findLastIndex((row) => (row[LIBRARY[program].time] ?? 0) <= atS),
  );
  const from = Math.max(0, Math.min(rows.length - PAGE_LINES, at - PAGE_LINES / 2));
  const total = (key: "mean" | "sd") =>
    [
      t(`statistic.${key}`),
      Object.fromEntries(Object.entries(statistics).map(([name, each]) => [name, each[key]])),
    ] as const;
  return (
    <Page
      program={program}
      rows={rows.slice(from, from + PAGE_LINES)}
      first={from + 1}
      current={at + 1}
      totals={[total("mean"), total("sd")]}
      blank={t("printer.nothing")}
    />
  );
}

export function Printer() {
  const t = useText(words);
  const whole = useWhole();
  return (
    <div className="m220-steel m220-printer" data-legend-lang="ru">
      {whole ? <WholePage /> : <LivePage />}
      <p aria-hidden="true">
        <Legend text="АЦПУ" /> {t("printer.label")}
      </p>
    </div>
  );
}
