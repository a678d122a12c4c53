// The stretches in which nothing was measured, and why.

import type { Stretch } from "../../../formats/recording.ts";
import { joined } from "../../../run/flaws.ts";
import type { Spoilt } from "../analyzer.ts";
import { LONGEST_PERIOD_S } from "../kit/analog.ts";
import type { Pass } from "../pass.ts";
import { lastUpTo } from "../rows.ts";
import { silencesOf } from "../warnings.ts";

export interface Blank extends Stretch {
  readonly cause: Spoilt["cause"] | "lost" | "no-sync";
}

/** How much of the time between two moments lies in some joined stretches. */
export function secondsOf(stretches: readonly Stretch[], fromS: number, toS: number): number {
  let seconds = 0;
  for (let at = lastUpTo(stretches.length, (index) => stretches[index].fromS, toS); at >= 0; at--) {
    if (stretches[at].toS <= fromS) break;
    seconds += Math.min(toS, stretches[at].toS) - Math.max(fromS, stretches[at].fromS);
  }
  return seconds;
}

/** A flaw or a gap takes in the periods that it spoilt. Blanks of different causes may overlap. */
export function blanksOf({ analyzer, flaws, setup: { inputs, startS }, settings }: Pass): Blank[] {
  const { spoilt, verdicts, control } = analyzer;
  const { nowS } = control;
  if (settings.trigger === "r-wave" && !inputs.sync) return [{ fromS: startS, toS: nowS, cause: "no-sync" }];
  const unusable = [
    ...flaws.within(0, nowS).map(({ fromS, toS, fault }): Blank => ({ fromS, toS, cause: fault })),
    // The trigger ends its work on missing samples of its own making.
    ...verdicts.gaps
      .filter(({ fromS }) => fromS < nowS)
      .map(({ fromS, toS }): Blank => ({ fromS, toS: Math.min(toS, nowS), cause: "gap" })),
  ];
  const explained = joined(unusable);
  const lost = silencesOf(analyzer, flaws, startS)
    .filter(({ fromS, toS }) => toS - fromS - secondsOf(explained, fromS, toS) > LONGEST_PERIOD_S)
    .map(({ fromS, toS }): Blank => ({ fromS, toS, cause: "lost" }));
  const all = [...unusable, ...spoilt];
  const causes = [...new Set(all.map(({ cause }) => cause))];
  return [...causes.flatMap((cause) => joined(all.filter((each) => each.cause === cause))), ...lost];
}
