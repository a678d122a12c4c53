// The program's marks against an expert's: which of them pair up, and how far the intervals differ.
import { quantile } from "../../dsp/statistics.ts";
import type { RecordingEvent } from "../../formats/recording.ts";
import { isBeat } from "../../formats/wfdb/annotations.ts";
import { figure, type Row, seconds } from "./programs/program.ts";
import type { ProgramName } from "./settings.ts";

export interface Mark {
  readonly time_s: number;
  /** What the expert called it: PhysioNet's letter for a beat, or a word. */
  readonly symbol: string;
  /** Where the expert marked the edges of the waves too. */
  qrs_onset_s: number | null;
  qrs_s: number | null;
  qt_s: number | null;
}

export interface Agreement {
  readonly marks: readonly Mark[];
  readonly hits: number;
  readonly missed_s: readonly number[];
  readonly extra_s: readonly number[];
  readonly sensitivity: number | null;
  readonly predictivity: number | null;
  /** For each interval, the median size of the difference and the median difference, ours less the expert's. */
  readonly errors: Readonly<Record<string, { count: number; median_abs_s: number | null; bias_s: number | null }>>;
}

/** How far apart two marks may be and still pair up. 150 ms is the usual window for beats. */
export const WINDOW_S = { ecg: 0.15, breath: 0.75, eog: 0.15 } as const;
const WORDS: Partial<Record<ProgramName, RegExp>> = { breath: /^breath\b/i, eog: /^(saccade|blink|eye movement)\b/i };

/** Whether a program finds events, which an expert may have marked too. */
export const isMarked = (program: ProgramName): program is keyof typeof WINDOW_S => program in WINDOW_S;

const annotatorOf = ({ text }: RecordingEvent) => / \[@([^\]]+)\]$/.exec(text)?.[1] ?? "";
const mark = ({ onsetS, text }: RecordingEvent): Mark => ({
  time_s: onsetS,
  symbol: text.split(" ")[0],
  qrs_onset_s: null,
  qrs_s: null,
  qt_s: null,
});

/** WFDB brackets each wave: `(`, the peak, `)`. A record annotated lead by lead names its annotators after the leads. */
function beatMarks(events: readonly RecordingEvent[], label: string): Mark[] {
  const annotators = [...new Set(events.map(annotatorOf))];
  const annotator = annotators.find((each) => each.toLowerCase() === label.toLowerCase()) ?? "";
  const own = events.filter((event) => annotatorOf(event) === annotator);
  const sign = (at: number) => own[at]?.text.split(" ")[0];
  const marks: Mark[] = [];
  for (const [at, event] of own.entries()) {
    const last = marks.at(-1);
    if (isBeat(event, annotator)) {
      const beat = mark(event);
      if (sign(at - 1) === "(") beat.qrs_onset_s = own[at - 1].onsetS;
      if (beat.qrs_onset_s !== null && sign(at + 1) === ")")
        beat.qrs_s = seconds(own[at + 1].onsetS - beat.qrs_onset_s);
      marks.push(beat);
    } else if (sign(at) === "t" && sign(at + 1) === ")" && last && last.qrs_onset_s !== null) {
      last.qt_s ??= seconds(own[at + 1].onsetS - last.qrs_onset_s);
    }
  }
  return marks;
}

export function marksOf(events: readonly RecordingEvent[], program: ProgramName, label: string): Mark[] {
  if (program === "ecg") return beatMarks(events, label);
  return events.filter(({ text }) => WORDS[program]?.test(text)).map(mark);
}

/** Goes through two lists of times in order, and gives the indices of each pair. One without a partner has −1 beside it. */
export function* pairsOf(a: readonly number[], b: readonly number[], windowS: number): Generator<[number, number]> {
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const gapS = (b[j] ?? Infinity) - (a[i] ?? Infinity);
    yield Math.abs(gapS) <= windowS ? [i++, j++] : gapS < 0 ? [-1, j++] : [i++, -1];
  }
}

/** Only the time from the expert's first mark to the last is judged, since many records are marked in part. */
export function agreementOf(
  marks: readonly Mark[],
  rows: readonly Row[],
  time: string,
  program: ProgramName,
): Agreement | null {
  if (!isMarked(program) || marks.length === 0) return null;
  const windowS = WINDOW_S[program];
  const timeOf = (row: Row) => row[time] ?? 0;
  const judged = rows.filter(
    (row) => timeOf(row) >= marks[0].time_s - windowS && timeOf(row) <= marks[marks.length - 1].time_s + windowS,
  );
  const [missed, extra]: number[][] = [[], []];
  const differences: Record<string, number[]> = {};
  let [hits, paired] = [0, false];
  const markedS = marks.map(({ time_s }) => time_s);
  for (const [i, j] of pairsOf(markedS, judged.map(timeOf), windowS)) {
    const pairs = i >= 0 && j >= 0;
    if (pairs) {
      const cycleS = paired ? marks[i].time_s - marks[i - 1].time_s : null;
      const theirs =
        program === "ecg"
          ? { rr_s: cycleS, qrs_s: marks[i].qrs_s, qt_s: marks[i].qt_s }
          : { duration_s: program === "breath" ? cycleS : null };
      for (const [column, value] of Object.entries(theirs)) {
        const ours = judged[j][column];
        if (value === null || ours === null) continue;
        differences[column] ??= [];
        differences[column].push(ours - value);
      }
      hits++;
    } else if (i < 0) extra.push(timeOf(judged[j]));
    else missed.push(marks[i].time_s);
    paired = pairs;
  }
  const errors = Object.entries(differences).map(([column, all]) => [
    column,
    { count: all.length, median_abs_s: seconds(quantile(all.map(Math.abs), 0.5)), bias_s: seconds(quantile(all, 0.5)) },
  ]);
  return {
    marks,
    hits,
    missed_s: missed,
    extra_s: extra,
    sensitivity: figure(hits / marks.length),
    predictivity: figure(hits / judged.length),
    errors: Object.fromEntries(errors),
  };
}
