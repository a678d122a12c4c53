// The result's doubts and mistaken triggers, in words.

import { rounded, significant } from "../../../dsp/statistics.ts";
import type { Disagreement, DisagreementKind } from "../../../explore/review.ts";
import type { NoticeParams } from "../../../notice.ts";
import { SHAPELESS } from "../control/doubts.ts";
import { LONGEST_PERIOD_S } from "../kit/analog.ts";
import { FULL_COUNT } from "../kit/counter.ts";
import { LEAST_DIVISOR } from "../kit/divider.ts";
import { NEEDS } from "../needs.ts";
import type { HydraResult } from "../result.ts";
import { type Doubtful, MOST_CHANGE } from "./doubtful.ts";
import { type Mistake, WINDOW_S } from "./reference.ts";
import { say } from "./text/index.ts";

const KINDS = ["missed", "false", "over", "divisor", "period", "noisy", "inexact", "lost", "unusable"] as const;
type Kind = (typeof KINDS)[number];

/** Any other cause is an unusable stretch. */
const KIND_OF: Partial<Record<Doubtful["cause"], Kind>> = {
  over: "over",
  saturated: "over",
  inner: "over",
  zero: "divisor",
  "zero-mean": "divisor",
  polarity: "divisor",
  long: "period",
  short: "period",
  halved: "period",
  rough: "noisy",
  inexact: "inexact",
  lost: "lost",
  "no-sync": "lost",
};

const percent = (share: number) => rounded(100 * share, 1) + 0;

function numbersOf(doubt: Doubtful, { ranges, counters }: HydraResult): NoticeParams {
  const { from_s, to_s, cause, formula = "", value = 0, limit = 0 } = doubt;
  const seconds = significant(to_s - from_s, 3);
  switch (cause) {
    case "zero":
      return { formula, percent: percent(LEAST_DIVISOR) };
    case "zero-mean":
      return { value, limit: significant(LEAST_DIVISOR * ranges.amplitude, 3) };
    case "long":
    case "short":
      return { value: rounded(value, 3), limit: rounded(limit, 3), percent: percent(MOST_CHANGE) };
    case "inexact": {
      const range = counters.find((counter) => counter.formula === formula)?.range ?? 0;
      return { formula, value, limit, step: significant(range / FULL_COUNT, 3) };
    }
    case "lost":
      return { seconds, limit: LONGEST_PERIOD_S };
    case "shapeless":
      return { seconds, limit: SHAPELESS };
    case "fast":
      return { seconds, limit: Math.round(60 * (NEEDS.fastestHz ?? 0)) };
    default:
      return { seconds, formula, value, limit };
  }
}

const IN_PERCENT: readonly Mistake["rule"][] = ["taken", "weak", "noise", "after", "before", "gap", "none"];

function ofMistake(kind: "missed" | "false", { time_s, rule, value, limit }: Mistake): Disagreement {
  const numbers = IN_PERCENT.includes(rule) ? { value: percent(value), limit: percent(limit) } : { value, limit };
  const name = rule === "zero" || rule === "r-wave" ? (`${kind}.${rule}` as const) : (`wave.${rule}` as const);
  return {
    kind,
    fromS: time_s - WINDOW_S,
    toS: time_s + WINDOW_S,
    what: say(`kind.${kind}`),
    reason: say(`${name}.reason`, numbers),
    cause: say(`${name}.cause`),
  };
}

export function disagreementsOf(result: HydraResult): { disagreements: Disagreement[]; kinds: DisagreementKind[] } {
  const { doubtful, reference } = result;
  const disagreements = [
    ...doubtful.map((doubt) => {
      const kind = KIND_OF[doubt.cause] ?? "unusable";
      const reason = say(`${doubt.cause}.reason`, numbersOf(doubt, result));
      const [what, cause] = [say(`kind.${kind}`), say(`${doubt.cause}.cause`)];
      return { kind, fromS: doubt.from_s, toS: doubt.to_s, what, reason, cause };
    }),
    ...(reference?.missed ?? []).map((each) => ofMistake("missed", each)),
    ...(reference?.extra ?? []).map((each) => ofMistake("false", each)),
  ].sort((a, b) => a.fromS - b.fromS);
  const present = new Set(disagreements.map(({ kind }) => kind));
  return {
    disagreements,
    kinds: KINDS.filter((id) => present.has(id)).map((id) => ({ id, label: say(`kind.${id}`) })),
  };
}
