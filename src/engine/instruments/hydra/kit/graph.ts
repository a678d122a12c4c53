// The kit as its cords connect it. Each period passes through the modules in order, as voltages and time intervals.
// Beside each of them goes the floating-point value that it stands for.

import { add, durationOf, HOLDS, type Period, RAIL, rectify, sense } from "./analog.ts";
import { gateOf, IDEAL, type Law, LEAST_DIVISOR } from "./divider.ts";
import type { Module } from "./modules.ts";
import { carrierOf, orderOf, type Patch } from "./patch.ts";
import { PURE, type Quantity, quantitiesOf } from "./quantity.ts";

/** Why an output has no value: past the range, a divisor near zero, a wrong polarity, no second signal, no cord. */
export const FAULTS = ["over", "zero", "polarity", "unplugged", "open"] as const;
export type Fault = (typeof FAULTS)[number];

export class Output {
  quantity = PURE;
  /** In machine units, full gates, or ±1 for a sign. */
  level = 0;
  exact = 0;
  fault: Fault | undefined;
  /** In physical units, where the output follows the curve. */
  curve: Float64Array = new Float64Array(0);
  /** Where the graph's holds have that curve's extremes and integral, if they are wanted. */
  heldAt = 0;

  hold(exact: number, level = exact / this.quantity.scale): void {
    this.exact = exact;
    this.level = level;
    if (Math.abs(level) > RAIL) this.fault ??= "over";
  }
}

/** A module with all its cords in place. */
export interface Stage {
  readonly module: Module;
  readonly a: Output;
  readonly b: Output;
  readonly outputs: readonly Output[];
  readonly onCurve: boolean;
}

export const isLaw = (kind: string): kind is Law => Object.hasOwn(IDEAL, kind);

/** The integration constant K that makes a divider's gate full at its range. */
export function constantOf({ module, a, b, outputs }: Stage): number {
  const [span, ratio] = [outputs[0].quantity.scale, a.quantity.scale / b.quantity.scale];
  return module.kind === "logarithm" ? span : span / (module.kind === "root" ? Math.sqrt(ratio) : ratio);
}

/** The logarithm's input attenuator, which puts u_A on the scale of u_B. */
export const numeratorOf = ({ module, a, b }: Stage): number =>
  module.kind === "logarithm" ? (a.level * a.quantity.scale) / b.quantity.scale : a.level;

function divide(stage: Stage, law: Law): void {
  const { a, b, outputs } = stage;
  const uA = numeratorOf(stage);
  if (Math.abs(b.level) < LEAST_DIVISOR) outputs[0].fault ??= "zero";
  else if (uA < 0 || b.level < 0 || (law === "logarithm" && uA < b.level)) outputs[0].fault ??= "polarity";
  outputs[0].hold(IDEAL[law](a.exact / b.exact), outputs[0].fault ? 0 : gateOf(law, uA, b.level, constantOf(stage)));
}

const holdsCurve = ({ module: { kind }, onCurve }: Stage) => onCurve && (kind === "extremes" || kind === "integrator");

function follow({ module: { kind }, a, b, outputs: [output] }: Stage, count: number): void {
  if (output.curve.length < count) output.curve = new Float64Array(2 * count);
  if (kind === "rectifier") rectify(a.curve, output.curve, count);
  else add(a.curve, b.curve, kind === "adder" ? 1 : -1, output.curve, count);
}

function hold({ module, a, outputs }: Stage, holds: Float64Array): void {
  const high = holds[a.heldAt];
  const low = holds[a.heldAt + 1];
  if (module.kind === "extremes") {
    outputs[0].hold(high);
    outputs[1].hold(low);
    return;
  }
  // The integral of a curve that the amplifier clipped would be wrong, though it stayed in range itself.
  if (Math.max(high, -low) > RAIL * a.quantity.scale) outputs[0].fault ??= "over";
  outputs[0].hold(holds[a.heldAt + 2]);
}

function settle(stage: Stage, durationS: number): void {
  const { module, a, b, outputs } = stage;
  const { kind } = module;
  if (isLaw(kind)) divide(stage, kind);
  else if (kind === "integrator") outputs[0].hold(durationS);
  else if (kind === "converter") outputs[0].hold(a.exact, a.level);
  else if (kind === "signs") outputs[0].hold(a.exact * b.exact, a.level * b.level);
  else if (kind === "rectifier") {
    outputs[0].hold(Math.abs(a.exact), Math.abs(a.level));
    outputs[1].hold(a.exact < 0 ? -1 : 1, a.level < 0 ? -1 : 1);
  } else {
    const sign = kind === "adder" ? 1 : -1;
    const sum = a.level * a.quantity.scale + sign * b.level * b.quantity.scale;
    outputs[0].hold(a.exact + sign * b.exact, sum / outputs[0].quantity.scale);
  }
}

export class Graph {
  /** By jack. An output whose module lacks a cord, or is fed by one that does, is not here. */
  readonly outputs = new Map<string, Output>();
  readonly stages: Stage[] = [];
  /**
   * All that is kept of a period, which no range changes: its duration, then `HOLDS` numbers for each of the curves in
   * `sensed`, of which X is the first, and last 1 if the second signal was there.
   */
  holds = new Float64Array(1);
  private readonly sensed: Output[] = [];
  private readonly x = new Output();
  private readonly y = new Output();

  /** `rangeOf` sets each divider's range, and may run the graph as far as it has been built. */
  constructor(patch: Patch, xRange: number, yRange: number, rangeOf: (output: Output, graph: Graph) => number) {
    const u = new Output();
    u.hold(1);
    this.x.quantity = { formula: "x", dimension: [1, 0, 0], scale: xRange };
    this.y.quantity = { formula: "y", dimension: [0, 1, 0], scale: yRange };
    this.outputs.set("x", this.x).set("y", this.y).set("u", u);
    this.watch(this.x);
    for (const module of orderOf(patch)) {
      const fed = module.inputs.map((input) => this.outputs.get(patch.get(input) ?? ""));
      const [a, b] = [fed[0], fed.at(-1)];
      if (!a || !b || module.kind === "counter") continue;
      const onCurve = carrierOf(patch, patch.get(module.inputs[0])) === "curve";
      const made = (quantity: Quantity) => Object.assign(new Output(), { quantity });
      const outputs = quantitiesOf(module.kind, a.quantity, b.quantity, onCurve).map(made);
      for (const [at, id] of module.outputs.entries()) this.outputs.set(id, outputs[at]);
      const stage = { module, a, b, outputs, onCurve };
      this.stages.push(stage);
      if (holdsCurve(stage)) this.watch(a);
      if (isLaw(module.kind)) outputs[0].quantity = { ...outputs[0].quantity, scale: rangeOf(outputs[0], this) };
    }
  }

  private watch(output: Output): void {
    if (output.heldAt) return;
    output.heldAt = 1 + HOLDS * this.sensed.length;
    this.holds = new Float64Array(2 + HOLDS * this.sensed.push(output));
  }

  /** Passes a period's samples through the modules that follow a curve, and fills the holds. */
  sense(period: Period): void {
    const { holds } = this;
    this.x.curve = period.x;
    this.y.curve = period.y ?? period.x;
    for (const stage of this.stages) if (stage.onCurve && !holdsCurve(stage)) follow(stage, period.count);
    holds[0] = durationOf(period);
    for (const { curve, heldAt } of this.sensed) sense(curve, period, holds, heldAt);
    holds[holds.length - 1] = period.y ? 1 : 0;
  }

  /** Passes the holds through the other modules. */
  settle(): void {
    const { holds } = this;
    this.y.fault = holds[holds.length - 1] ? undefined : "unplugged";
    for (const stage of this.stages) {
      for (const output of stage.outputs) output.fault = stage.a.fault ?? stage.b.fault;
      if (!stage.onCurve) settle(stage, holds[0]);
      else if (holdsCurve(stage)) hold(stage, holds);
    }
  }

  run(period: Period): void {
    this.sense(period);
    this.settle();
  }
}
