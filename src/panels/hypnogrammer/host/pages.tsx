import type { ReactNode } from "react";
import { formatClock, useText } from "../../../text/catalogue.ts";
import type { TapeFile } from "./cassette.ts";
import { PARTS } from "./computer.ts";
import { useHost } from "./context.ts";
import { ExamPlot } from "./ExamPlot.tsx";
import { List } from "./List.tsx";
import { Program } from "./Program.tsx";
import { words } from "./text/index.ts";

const Centred = ({ children }: { children: ReactNode }) => <p className="host-centred">{children}</p>;

function Menu() {
  const t = useText(words);
  const { rows, contact, exam } = useHost();
  const row = (part: (typeof PARTS)[number], i: number) =>
    [t(`menu.${part}`), t("soft.name", { number: i + 2 })] as const;
  return (
    <div className="host-menu">
      <List items={PARTS} chosen={rows.menu} row={row} />
      {(contact !== "remote" || !exam) && <Centred>{t(contact === "remote" ? "menu.next" : "menu.take")}</Centred>}
    </div>
  );
}

function Acquire() {
  const t = useText(words);
  const { exam, open } = useHost();
  return exam?.epochs.length ? (
    <ExamPlot exam={exam} />
  ) : (
    <Centred>{t(open ? "acquire.waiting" : "acquire.none")}</Centred>
  );
}

/** Local time, as year-month-day, which reads the same in every language. */
function localTime(iso: string): string {
  const time = new Date(iso);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace("T", " ");
}

function Tape() {
  const t = useText(words);
  const { files, rows } = useHost();
  function row(each: TapeFile) {
    const number = String(each.file).padEnd(3);
    if ("problem" in each) return [`${number} ${t("tape.unreadable")}`, ""] as const;
    const lengthS = each.exam.epochs.reduce((sum, epoch) => sum + epoch.lengthS, 0);
    return [`${number} ${localTime(each.storedAt)}`, formatClock(lengthS)] as const;
  }
  if (!files) return null;
  if (files.length === 0) return <Centred>{t("tape.empty")}</Centred>;
  return (
    <>
      <p className="host-row">
        <span>{t("tape.columns")}</span> <span>{t("tape.length")}</span>
      </p>
      <List items={files} chosen={rows.tape} row={row} />
    </>
  );
}

export const PAGES = { menu: Menu, program: Program, acquire: Acquire, tape: Tape };
