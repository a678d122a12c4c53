// What needs no expert to be worth a look: doubtful readings, departures from the limits, and unusable stretches.
import { runsOf } from "../../../dsp/statistics.ts";
import type { Disagreement } from "../../../explore/review.ts";
import type { Stretch } from "../../../formats/recording.ts";
import type { NoticeParams } from "../../../notice.ts";
import { middleMs, SURE_WAVES } from "../programs/ecg-warnings.ts";
import { LIBRARY } from "../programs/library.ts";
import type { Row } from "../programs/program.ts";
import { type M220Result, rowsOf, timesOf } from "../result.ts";
import { say } from "./text/index.ts";

/** Under this confidence a beat is in doubt. docs/ecg.md says what it is worth. */
const SURE_BEAT = 0.9;
/** Beats with doubtful waves that lie no further apart are told of together. */
const TOGETHER_S = 10;
const BEFORE_S = 0.1;

type Cause = "faintBeat" | "hump" | "unsure" | "unmeasured" | "empty" | "above" | "below" | "offScale";

function doubt(
  kind: "beat" | "waves" | "reading" | "outside",
  { fromS, toS }: Stretch,
  cause: Cause,
  params?: NoticeParams,
): Disagreement {
  return {
    kind,
    fromS,
    toS,
    what: say(`what.${kind}`),
    reason: say(`reason.${cause}`, params),
    cause: say(`cause.${cause}`),
  };
}

function waveDoubtOf({ qt_s, qt_other_s, wave_confidence }: Row): Cause | undefined {
  if (qt_s === null) return "unmeasured";
  if ((wave_confidence ?? 0) >= SURE_WAVES) return undefined;
  return qt_other_s === null ? "unsure" : "hump";
}

function waveDoubts(beats: readonly Row[]): Disagreement[] {
  const timeOf = ({ r_s }: Row) => r_s ?? 0;
  return (["unmeasured", "hump", "unsure"] as const).flatMap((cause) => {
    const groups: Row[][] = [];
    for (const beat of beats.filter((each) => waveDoubtOf(each) === cause)) {
      const last = groups.at(-1);
      if (last && timeOf(beat) - timeOf(last[last.length - 1]) <= TOGETHER_S) last.push(beat);
      else groups.push([beat]);
    }
    return groups.map((group) => {
      const last = group[group.length - 1];
      return doubt(
        "waves",
        { fromS: timeOf(group[0]) - BEFORE_S, toS: timeOf(last) + (last.qt_s ?? BEFORE_S) },
        cause,
        {
          beats: group.length,
          qt: middleMs(group, "qt_s"),
          other: middleMs(group, "qt_other_s"),
          least: SURE_WAVES,
        },
      );
    });
  });
}

function beatDoubts(result: M220Result): Disagreement[] {
  const known = new Set(result.expert?.extra_s);
  const beats = rowsOf(result).filter(({ r_s }) => !known.has(r_s ?? 0));
  const faint = beats.flatMap(({ r_s, confidence }) => {
    if (r_s === null || confidence === null || confidence >= SURE_BEAT) return [];
    return doubt("beat", { fromS: r_s - BEFORE_S, toS: r_s + BEFORE_S }, "faintBeat", { confidence, least: SURE_BEAT });
  });
  return [...faint, ...waveDoubts(beats)];
}

function departures({ departures = [], limits }: M220Result): Disagreement[] {
  return departures.map(({ start_s, duration_s, departure }) => {
    const [fromS, seconds] = [start_s ?? 0, duration_s ?? 0];
    const cause = departure === null ? "offScale" : departure > 0 ? "above" : "below";
    const params = { seconds, by: Math.abs(departure ?? 0), tolerance: limits?.tolerance ?? 0 };
    return doubt("outside", { fromS, toS: fromS + seconds }, cause, params);
  });
}

/** Runs of lines that lack their size. */
function emptyReadings(result: M220Result, endS: number): Disagreement[] {
  const { program } = result;
  const [rows, timesS] = [rowsOf(result), timesOf(result)];
  const isEvent = program === "breath" || program === "eog";
  const columns = isEvent ? ["amplitude"] : LIBRARY[program].quantities;
  return runsOf(rows.length, (at) => columns.every((column) => rows[at][column] === null)).map(([from, to]) => {
    const stretch = isEvent
      ? { fromS: timesS[from] - BEFORE_S, toS: timesS[to - 1] + BEFORE_S }
      : { fromS: timesS[from], toS: timesS[to] ?? endS };
    return doubt("reading", stretch, "empty", { lines: to - from });
  });
}

export function doubtsOf(result: M220Result, { toS }: Stretch): Disagreement[] {
  const unusable = result.unusable.map(({ from_s, to_s, fault }) => {
    const cause = say(`fault.${fault}`);
    return {
      kind: "unusable",
      fromS: from_s,
      toS: to_s,
      what: say("what.unusable"),
      reason: say(`reason.${fault}`),
      cause,
    };
  });
  const readings = result.program === "ecg" ? beatDoubts(result) : emptyReadings(result, toS);
  return [...readings, ...departures(result), ...unusable];
}
