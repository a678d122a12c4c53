// Choosing among the disagreements, and stepping through them.

import { firstWhere } from "../../../../engine/dsp/search.ts";
import type { Disagreement, DisagreementKind, Review } from "../../../../engine/explore/review.ts";
import type { Notice } from "../../../../engine/notice.ts";

/** It holds their names too, since a knob may leave none of them. */
export interface Filter {
  readonly kind?: DisagreementKind;
  readonly cause?: Notice;
}

interface Place {
  readonly cursorS: number;
  readonly walked: number;
}

export function filtered({ disagreements }: Review, { kind, cause }: Filter): readonly Disagreement[] {
  if (!kind && !cause) return disagreements;
  return disagreements.filter((each) => (!kind || each.kind === kind.id) && (!cause || each.cause.key === cause.key));
}

/** Where the cursor goes to show one: its middle, or that of its first few seconds or its first epoch. */
export function spotOf({ fromS, toS }: Disagreement, { timeline, paper }: Review): number {
  const longestS = timeline.kind === "steps" ? timeline.epochS : paper.kind === "plain" ? 0.8 * paper.pageS : 2;
  return fromS + Math.min(toS - fromS, longestS) / 2;
}

/** The index of the one under the cursor, or -1. */
export function indexAt(list: readonly Disagreement[], { cursorS, walked }: Place): number {
  const covers = ({ fromS, toS }: Disagreement) => fromS === cursorS || (fromS < cursorS && cursorS < toS);
  return list[walked] && covers(list[walked]) ? walked : list.findLastIndex(covers);
}

/** The index that a step leads to, round from the last to the first. It is -1 among none. */
export function stepFrom(list: readonly Disagreement[], place: Place, by: -1 | 0 | 1): number {
  if (list.length === 0) return -1;
  const here = indexAt(list, place);
  const ahead = firstWhere(list.length, (index) => list[index].fromS > place.cursorS);
  return ((here >= 0 ? here + by : ahead + Math.min(0, by)) + list.length) % list.length;
}

export function countsOfKinds({ disagreements }: Review): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { kind } of disagreements) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return counts;
}

/** How often each cause decided a kind. All are listed, the commonest overall first, so that choosing moves nothing. */
export function causesOf({ disagreements }: Review, of: DisagreementKind | undefined) {
  const causes = new Map<string, { cause: Notice; count: number; overall: number }>();
  for (const { cause, kind } of disagreements) {
    const counted = causes.get(cause.key) ?? { cause, count: 0, overall: 0 };
    counted.overall++;
    if (!of || of.id === kind) counted.count++;
    causes.set(cause.key, counted);
  }
  return [...causes.values()].sort((a, b) => b.overall - a.overall);
}
