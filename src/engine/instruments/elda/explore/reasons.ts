// The result's doubts, in words and with their numbers.

import { rounded, significant } from "../../../dsp/statistics.ts";
import type { Disagreement, DisagreementKind } from "../../../explore/review.ts";
import type { Reviewed } from "../../../instrument.ts";
import type { EldaKinds } from "../kinds.ts";
import type { Cause, Doubt } from "../logbook.ts";
import { jobAt } from "./figures.ts";
import { say } from "./text/index.ts";

const KINDS = ["leftOut", "ignored", "far", "cut", "beyond", "unusable"] as const;

const KIND_OF: Record<Cause, (typeof KINDS)[number]> = {
  flat: "leftOut",
  clipped: "leftOut",
  missing: "leftOut",
  unfinished: "leftOut",
  ignored: "ignored",
  far: "far",
  cut: "cut",
  beyond: "beyond",
};

const ms = (seconds: number) => significant(1000 * seconds, 4);

function reasonOf({ cause, value, against }: Doubt, unit: string) {
  const entry = `reason.${cause}` as const;
  if (cause === "missing" || cause === "unfinished") return say(entry, { value, against });
  if (cause !== "far" && cause !== "cut") return say(entry, { value: ms(value), against: ms(against) });
  const sizes = { value: significant(value, 4), against: significant(against, 4) };
  return say(entry, { ...sizes, unit, ...(cause === "far" && { times: rounded(value / against, 1) }) });
}

export function disagreementsOf({ result, settings, signal }: Reviewed<EldaKinds>): Disagreement[] {
  const doubts = result.doubts.map((doubt): Disagreement => {
    const kind = KIND_OF[doubt.cause];
    const [what, cause] = [say(`kind.${kind}`), say(`cause.${doubt.cause}`)];
    return { kind, fromS: doubt.from_s, toS: doubt.to_s, what, cause, reason: reasonOf(doubt, signal.unit) };
  });
  const job = jobAt(settings);
  // An average names the sweeps that such a stretch cost it.
  const stretches = (job === "average" ? [] : result.unusable).map(({ from_s, to_s, fault }): Disagreement => {
    const known = fault === "flat" ? fault : "clipped";
    const reason = say(`${job === "amplitude" ? "skipped" : "stored"}.${known}`, {
      seconds: significant(to_s - from_s, 3),
    });
    const [what, cause] = [say("kind.unusable"), say(`cause.${known}`)];
    return { kind: "unusable", fromS: from_s, toS: to_s, what, cause, reason };
  });
  return [...doubts, ...stretches].sort((a, b) => a.fromS - b.fromS);
}

export const kindsIn = (disagreements: readonly Disagreement[]): DisagreementKind[] =>
  KINDS.filter((id) => disagreements.some(({ kind }) => kind === id)).map((id) => ({ id, label: say(`kind.${id}`) }));
