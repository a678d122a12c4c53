// Which switch, if any, would hold the values that overran their counters.

import type { Notice } from "../../notice.ts";
import { rangesOf } from "./analyzer.ts";
import { RAIL } from "./kit/analog.ts";
import { FULL_COUNT } from "./kit/counter.ts";
import { DETENTS, positionFor, stepAt, stepFor } from "./ranges.ts";
import type { Reading, Readings } from "./readings.ts";
import { type HydraSettings, SETTINGS } from "./settings.ts";
import type { Survey } from "./survey.ts";
import { say } from "./text/index.ts";

type Switch = "range" | "pi-range" | "rate-range";

/** One warning for each switch that has a position to offer, and one for the rest. */
export function overrangesOf(readings: Readings, survey: Survey, settings: HydraSettings): Notice[] {
  const [set, automatic] = [rangesOf(survey, settings), survey[settings.mode].ranges];
  const last = (found: number, name: "range" | "pi-range") =>
    Math.min(SETTINGS[name].max, stepAt(positionFor(found) + DETENTS));
  const reach = {
    range: [set.amplitude, last(automatic.amplitude, "range")],
    "pi-range": [set.pi, last(automatic.pi, "pi-range")],
    "rate-range": [set.rate, 2 * FULL_COUNT],
  };

  function remedyOf(formula: string, { max, min, d, pi, f }: Reading["formulas"]): [Switch | "none", number] {
    const peak = Math.max(max, -min);
    const saturated = peak > RAIL * set.amplitude;
    let [name, needed]: [Switch, number] = ["range", stepFor(Math.max(peak, d))];
    if (formula === "F") [name, needed] = ["rate-range", f <= 2 * FULL_COUNT ? 2 * FULL_COUNT : Infinity];
    else if (formula === "PI" && !saturated) [name, needed] = ["pi-range", stepFor(Math.abs(pi))];
    // A spare divider finds its own range.
    else if (!saturated && !["MAX", "MIN", "MEAN", "D", "PI"].includes(formula)) return ["none", 0];
    return needed > reach[name][0] && needed <= reach[name][1] ? [name, needed] : ["none", 0];
  }

  const groups = new Map<Switch | "none", { periods: number; last?: Reading; names: Set<string>; value: number }>();
  for (const reading of readings.faulty()) {
    if (!reading.counts.includes("over")) continue;
    reading.channels.forEach((channel, at) => {
      if (!channel || reading.counts[at] !== "over") return;
      const [name, needed] = remedyOf(channel.formula, reading.formulas);
      const group = groups.get(name) ?? { periods: 0, names: new Set(), value: 0 };
      if (group.last !== reading) group.periods++;
      group.names.add(channel.formula);
      groups.set(name, { ...group, last: reading, value: Math.max(group.value, needed) });
    });
  }
  return [...groups].map(([name, { periods, names, value }]) =>
    say(`warn.over.${name}`, {
      periods,
      total: readings.length,
      names: [...names].join(", "),
      ...(name !== "none" && { value }),
    }),
  );
}
