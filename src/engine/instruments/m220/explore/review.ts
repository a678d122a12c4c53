// A result laid out for checking.
import type { Mark, Paper, Points, Review, Trend } from "../../../explore/review.ts";
import type { Expert, Reviewed } from "../../../instrument.ts";
import { type Mark as ExpertMark, isMarked } from "../agreement.ts";
import type { M220Kinds } from "../kinds.ts";
import type { Row } from "../programs/program.ts";
import { type M220Result, rowsOf, timesOf } from "../result.ts";
import type { ProgramName } from "../settings.ts";
import { disputesOf } from "./disputes.ts";
import { doubtsOf } from "./doubts.ts";
import { cyclesOf } from "./expert.ts";
import { totalPowerOf } from "./measured.ts";
import { say } from "./text/index.ts";

const NONE = Number.NaN;

/** What each program's timeline follows. Without a unit of its own it is in the signal's. */
export const COURSES: Record<ProgramName, { readonly unit?: string; of(row: Row): number }> = {
  ecg: { unit: "ms", of: ({ rr_s }) => 1000 * (rr_s ?? NONE) },
  breath: { unit: "s", of: ({ duration_s }) => duration_s ?? NONE },
  eog: { of: ({ amplitude }) => Math.abs(amplitude ?? NONE) },
  eeg: { unit: "%", of: (row) => (100 * (row.alpha_power ?? NONE)) / totalPowerOf(row) },
  limits: { of: ({ value }) => value ?? NONE },
  digitise: { of: ({ rms }) => rms ?? NONE },
};

const plain = (pageS: number): Paper => ({ kind: "plain", pageS });
const PAPERS: Record<ProgramName, Paper> = {
  ecg: { kind: "ecg" },
  breath: plain(60),
  eog: plain(10),
  eeg: plain(10),
  limits: plain(120),
  digitise: plain(10),
};

function expertsCourse({ program, expert }: M220Result): Points | undefined {
  if (!expert || program === "eog") return undefined;
  const values = cyclesOf(expert.marks).map((cycleS) => COURSES[program].of({ rr_s: cycleS, duration_s: cycleS }));
  return { timesS: expert.marks.map(({ time_s }) => time_s), values };
}

function trendOf(result: M220Result, signalUnit: string): Trend {
  const { unit = signalUnit, of } = COURSES[result.program];
  const machine = { timesS: timesOf(result), values: rowsOf(result).map(of) };
  return { kind: "trend", label: say(`trend.${result.program}`), unit, machine, expert: expertsCourse(result) };
}

const spanOf = (fromS: number | null, lengthS: number | null, text?: string): Mark[] =>
  fromS === null || lengthS === null ? [] : [{ timeS: fromS, toS: fromS + lengthS, text }];

function machinesMarks(result: M220Result): Mark[] {
  const [rows, timesS] = [rowsOf(result), timesOf(result)];
  switch (result.program) {
    case "ecg":
      return rows.flatMap(({ qrs_onset_s, qt_s }, i) => [...spanOf(qrs_onset_s, qt_s), { timeS: timesS[i] }]);
    case "breath":
      return timesS.map((timeS) => ({ timeS }));
    case "eog":
      return rows.map(({ blink }, i) => ({ timeS: timesS[i], text: blink ? "B" : "S" }));
    case "limits":
      return (result.departures ?? []).flatMap(({ start_s, duration_s }) => spanOf(start_s, duration_s));
    default:
      return [];
  }
}

const expertsMarks = (marks: readonly ExpertMark[]): Mark[] =>
  marks.flatMap(({ time_s, symbol, qrs_onset_s, qt_s }) => {
    const text = symbol.length === 1 ? symbol : undefined;
    // The bracket of a QT interval would run through a letter beside the beat, so it carries the letter itself.
    const span = spanOf(qrs_onset_s, qt_s, text);
    return [...span, { timeS: time_s, text: span.length > 0 ? undefined : text }];
  });

const inOrder = (marks: Mark[]) => marks.sort((a, b) => a.timeS - b.timeS);

export function review({ result, signal, stretch }: Reviewed<M220Kinds>, { events }: Expert): Review {
  const { program, expert } = result;
  const disagreements = [...disputesOf(result, events), ...doubtsOf(result, stretch)].sort((a, b) => a.fromS - b.fromS);
  const present = new Set(disagreements.map(({ kind }) => kind));
  const disputed =
    expert && isMarked(program)
      ? (["missed", "false"] as const).map((id) => ({ id, label: say(`kind.${id}.${program}`) }))
      : [];
  const doubted = (["beat", "waves", "reading", "outside", "unusable"] as const).filter((id) => present.has(id));
  return {
    timeline: trendOf(result, signal.unit),
    paper: PAPERS[program],
    marks: { machine: inOrder(machinesMarks(result)), expert: inOrder(expertsMarks(expert?.marks ?? [])) },
    disagreements,
    kinds: [...disputed, ...doubted.map((id) => ({ id, label: say(`kind.${id}`), isDoubt: disputed.length > 0 }))],
  };
}
