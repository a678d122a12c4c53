// The marks that the program missed and those that it made up, each with what the curve and its neighbours show.
import { REFRACTORY_S } from "../../../dsp/r-wave-evidence.ts";
import { firstWhere } from "../../../dsp/search.ts";
import type { Disagreement } from "../../../explore/review.ts";
import type { RecordingEvent } from "../../../formats/recording.ts";
import type { Notice, NoticeParams } from "../../../notice.ts";
import { isMarked, WINDOW_S } from "../agreement.ts";
import type { Evidence } from "../evidence.ts";
import { type M220Result, timesOf } from "../result.ts";
import { say } from "./text/index.ts";

/** A wave under this share of its neighbours is small, and one under so many times the noise hardly stands out. */
const SMALL = 0.5;
const CLEAR = 2.5;
/** The detector holds it against a beat that another is this near. */
const CROWDED_S = 0.34;
/** A T wave peaks within this time of its beat. */
const T_WAVE_S = 0.45;

const CLASSES = {
  normal: "N",
  block: "LRB",
  early: "AaJS",
  ventricular: "Vr",
  fusion: "F",
  escape: "ejnE",
  paced: "/f",
} as const;
/** PhysioNet's marks for what is no beat, but looks like one. */
const LOOKALIKES = { "|": "artefact", "!": "flutter", x: "blocked" } as const;

type Cause =
  | "gap"
  | "displaced"
  | "refractory"
  | "small"
  | "noisy"
  | "after"
  | "before"
  | "tWave"
  | "slight"
  | "unclear"
  | (typeof LOOKALIKES)[keyof typeof LOOKALIKES];
type Why = Pick<Disagreement, "reason" | "cause">;

const because = (cause: Cause, params?: NoticeParams): Why => ({
  reason: say(`reason.${cause}`, params),
  cause: say(`cause.${cause}`),
});
const inMs = (timeS: number) => Math.round(1000 * timeS);

/** How long before and after a time the nearest of some others lie. */
function apartOf(timesS: readonly number[], timeS: number): [beforeS: number, afterS: number] {
  const next = firstWhere(timesS.length, (at) => timesS[at] > timeS);
  return [timeS - (timesS[next - 1] ?? -Infinity), (timesS[next] ?? Infinity) - timeS];
}

function unclear({ size, over_noise: times }: Evidence): Why {
  const why = because("unclear");
  if (size === null) return why;
  const percent = Math.round(100 * size);
  return {
    ...why,
    reason: times === null ? say("reason.unclearSize", { percent }) : say("reason.unclearBeat", { percent, times }),
  };
}

/** Of two faults of a wave, the one that is further past its bound. */
function faintness({ size, over_noise: times }: Evidence): Why | undefined {
  if (size === null) return undefined;
  const percent = Math.round(100 * size);
  if (times === null) return size < SMALL ? because("slight", { percent }) : undefined;
  if (size >= SMALL && times >= CLEAR) return undefined;
  return because(size / SMALL < times / CLEAR ? "small" : "noisy", { percent, times });
}

function whyMissedBeat(evidence: Evidence, foundS: readonly number[]): Why | undefined {
  const [beforeS, afterS] = apartOf(foundS, evidence.time_s);
  const nearestS = Math.min(beforeS, afterS);
  if (nearestS < REFRACTORY_S) return because("refractory", { ms: inMs(nearestS), least: inMs(REFRACTORY_S) });
  const crowded = because(beforeS < afterS ? "after" : "before", { ms: inMs(nearestS) });
  return faintness(evidence) ?? (nearestS < CROWDED_S ? crowded : undefined);
}

function whyFalseBeat(
  evidence: Evidence,
  markedS: readonly number[],
  others: readonly RecordingEvent[],
): Why | undefined {
  const { time_s, size, over_noise: times } = evidence;
  const windowS = WINDOW_S.ecg;
  const other = others[firstWhere(others.length, (at) => others[at].onsetS >= time_s - windowS)];
  if (other?.onsetS <= time_s + windowS) return because(LOOKALIKES[other.text[0] as keyof typeof LOOKALIKES]);
  if (size === null || times === null) return undefined;
  const percent = Math.round(100 * size);
  if (times < CLEAR) return because("noisy", { percent, times });
  const [beforeS] = apartOf(markedS, time_s);
  return beforeS > REFRACTORY_S && beforeS < T_WAVE_S ? because("tWave", { ms: inMs(beforeS), percent }) : undefined;
}

function missedBeat(symbol: string): Notice {
  const kind = (Object.keys(CLASSES) as (keyof typeof CLASSES)[]).find((each) => CLASSES[each].includes(symbol));
  return say(`missed.${kind ?? "other"}`, { symbol });
}

export function disputesOf(result: M220Result, events: readonly RecordingEvent[]): Disagreement[] {
  const { expert, program } = result;
  if (!expert || !isMarked(program)) return [];
  const windowS = WINDOW_S[program];
  const [foundS, markedS] = [timesOf(result), expert.marks.map(({ time_s }) => time_s)];
  const symbols = new Map(expert.marks.map(({ time_s, symbol }) => [time_s, symbol]));
  const missed = new Set(expert.missed_s);
  const others = events.filter(({ text }) => Object.hasOwn(LOOKALIKES, text.split(" ")[0]));

  const why = (evidence: Evidence, isMissed: boolean): Why => {
    const { time_s, in_gap } = evidence;
    if (isMissed && in_gap) return because("gap");
    const apartS = Math.min(...apartOf(isMissed ? expert.extra_s : expert.missed_s, time_s));
    if (apartS < 1.5 * windowS) return because("displaced", { ms: inMs(apartS), most: inMs(windowS) });
    if (program !== "ecg") return faintness(evidence) ?? unclear(evidence);
    return (isMissed ? whyMissedBeat(evidence, foundS) : whyFalseBeat(evidence, markedS, others)) ?? unclear(evidence);
  };

  return expert.evidence.map((evidence) => {
    const { time_s } = evidence;
    const isMissed = missed.has(time_s);
    return {
      kind: isMissed ? "missed" : "false",
      fromS: time_s - windowS / 2,
      toS: time_s + windowS / 2,
      what: !isMissed
        ? say(`false.${program}`)
        : program === "ecg"
          ? missedBeat(symbols.get(time_s) ?? "?")
          : say(`missed.${program}`),
      ...why(evidence, isMissed),
    };
  });
}
