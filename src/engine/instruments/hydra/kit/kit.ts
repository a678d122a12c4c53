// The wired kit with its range switches and its sixteen counters: a period goes in and a reading comes out.

import { significant } from "../../../dsp/statistics.ts";
import { covering, type Ranges, stepFor } from "../ranges.ts";
import type { Period } from "./analog.ts";
import { FULL_COUNT, pulsesIn } from "./counter.ts";
import type { Law } from "./divider.ts";
import { constantOf, type Fault, Graph, isLaw, numeratorOf, type Output } from "./graph.ts";
import { COUNTERS } from "./modules.ts";
import { type Patch, patchText } from "./patch.ts";
import { displayFactor, unitOf } from "./quantity.ts";
import { type Scale, scaleOf } from "./transcoder.ts";

/** What a counter is wired to hold. */
export interface Channel extends Scale {
  readonly formula: string;
  readonly unit: string;
  /** The value of a full counter. */
  readonly range: number;
}

/** A signed count, or why there is none. */
export type Count = number | Fault;

/** One division as it happened, for slow motion. */
export interface Division {
  readonly module: string;
  readonly law: Law;
  readonly formulas: readonly [a: string, b: string];
  readonly uA: number;
  readonly uB: number;
  readonly k: number;
  readonly gate: number;
}

export interface KitPlan {
  readonly patch: Patch;
  readonly ranges: Ranges;
  readonly units: readonly [x: string, y: string];
  /** Periods of the recording, on which the range of a spare divider is set. */
  readonly specimens: readonly Period[];
}

/** The specimens are only some of the beats. */
const HEADROOM = 1.12;

export class Kit {
  /** One for each counter; undefined where no complete chain ends in it. */
  readonly channels: readonly (Channel | undefined)[];
  /** The counters, from 1, that have a cord but lack another on the way to them. */
  readonly unfinished: readonly number[];
  readonly graph: Graph;
  /** The patch in its stored form. */
  readonly cords: string;
  /** The counters up to the last that is wired. `factor` takes a gate's value to the display's unit. */
  readonly used: readonly ({ gate: Output; sign: Output | undefined; factor: number } | undefined)[];

  constructor({ patch, ranges, units, specimens }: KitPlan) {
    const { amplitude, pi, rate } = ranges;
    const switched = new Map(["MAX", "MIN", "MEAN", "D"].map((name) => [name, amplitude]));
    switched.set("PI", pi).set("F", rate / 60);
    this.graph = new Graph(patch, amplitude, ranges.second, (output, graph) => {
      const set = switched.get(output.quantity.formula);
      if (set !== undefined) return set;
      const values = specimens.map((period) => {
        graph.run(period);
        return output.fault === "zero" || output.fault === "unplugged" ? Number.NaN : output.exact;
      });
      const factor = displayFactor(output.quantity);
      return stepFor(HEADROOM * factor * covering(values)) / factor;
    });
    const wired = COUNTERS.map(({ inputs }) => {
      const [gate, sign] = inputs.map((input) => this.graph.outputs.get(patch.get(input) ?? ""));
      return gate && (sign || !patch.has(inputs[1])) ? { gate, sign, factor: displayFactor(gate.quantity) } : undefined;
    });
    this.used = wired.slice(0, wired.findLastIndex(Boolean) + 1);
    this.cords = patchText(patch);
    this.unfinished = COUNTERS.flatMap(({ inputs }, at) =>
      !wired[at] && inputs.some((input) => patch.has(input)) ? [at + 1] : [],
    );
    this.channels = wired.map((wires) => {
      if (!wires) return undefined;
      const { quantity } = wires.gate;
      const range = significant(quantity.scale * wires.factor, 6);
      return { formula: quantity.formula, unit: unitOf(quantity, ...units), range, ...scaleOf(range) };
    });
  }

  /** Of the period whose holds the graph has. Both lists end at the last counter that is wired. */
  count(): { counts: Count[]; exact: number[] } {
    const { graph, used } = this;
    graph.settle();
    return {
      counts: used.map((wires) => {
        if (!wires) return "open";
        const pulses = pulsesIn(wires.gate.level);
        const fault = wires.gate.fault ?? wires.sign?.fault ?? (pulses > FULL_COUNT ? "over" : undefined);
        return fault ?? (pulses && pulses * (wires.sign?.level ?? 1));
      }),
      exact: used.map((wires) =>
        wires && wires.gate.fault !== "unplugged"
          ? wires.gate.exact * (wires.sign?.exact ?? 1) * wires.factor
          : Number.NaN,
      ),
    };
  }

  /** The division that gated a counter, from 0, in the period measured last. */
  divisionOf(counter: number): Division | undefined {
    const stage = this.graph.stages.find(({ outputs }) => outputs[0] === this.used[counter]?.gate);
    if (!stage || !isLaw(stage.module.kind) || stage.outputs[0].fault) return undefined;
    const { module, a, b, outputs } = stage;
    return {
      module: module.id,
      law: stage.module.kind,
      formulas: [a.quantity.formula, b.quantity.formula],
      uA: numeratorOf(stage),
      uB: b.level,
      k: constantOf(stage),
      gate: outputs[0].level,
    };
  }
}
