// The cords between the modules, the rules they must keep, and their stored form.

import { UserError } from "../../../notice.ts";
import { say } from "../text/index.ts";
import { type Carrier, JACKS, MODULES, type Module } from "./modules.ts";

/** For each input that has a cord, the output that feeds it. */
export type Patch = ReadonlyMap<string, string>;

export const PATCH_VERSION = "v1";

/** Fig. 2: the kit wired as HYDRA. PI is the chain of D3, T1 and D5: D over the mean. */
export const STANDARD: Patch = new Map(
  [
    "x-e1a x-i1a u-i2a",
    "e1max-r1a r1-d1a u-d1b d1-c1a r1s-c1b",
    "e1min-r2a r2-d2a u-d2b d2-c2a r2s-c2b",
    "i1-r3a r3-d3a i2-d3b d3-c3a r3s-c3b",
    "e1max-s1a e1min-s1b s1-d4a u-d4b d4-c4a",
    "d3-t1a s1-d5a t1-d5b d5-c5a r3s-c5b",
    "u-d6a i2-d6b d6-c6a",
  ]
    .flatMap((line) => line.split(" "))
    .map((cord) => cord.split("-").reverse() as [string, string]),
);

const shown = (jack: string) => jack.toUpperCase();

export function jackOf(id: string) {
  const jack = JACKS.get(id);
  if (!jack) throw new UserError(say("patch.jack", { jack: id }));
  return jack;
}

/** The modules, each after those that feed it. Throws for a loop. */
export function orderOf(patch: Patch): Module[] {
  const order = new Set<Module>();
  function visit(module: Module, path: readonly Module[]): void {
    if (path.includes(module)) {
      const loop = [...path.slice(path.indexOf(module)), module].reverse();
      throw new UserError(say("patch.loop", { loop: loop.map(({ id }) => shown(id)).join(" → ") }));
    }
    if (order.has(module)) return;
    for (const input of module.inputs) {
      const from = patch.get(input);
      if (from) visit(jackOf(from).module, [...path, module]);
    }
    order.add(module);
  }
  for (const module of MODULES) visit(module, []);
  return [...order];
}

/** What an output gives. Undefined for an adder or a rectifier that nothing feeds yet. */
export function carrierOf(patch: Patch, output: string | undefined): Carrier | undefined {
  if (output === undefined) return undefined;
  const { module, carries } = jackOf(output);
  if (carries !== "voltage") return carries;
  return module.inputs.map((input) => carrierOf(patch, patch.get(input))).find(Boolean);
}

function checkCord(patch: Patch, from: string, to: string): void {
  const [source, { module, carries: takes }] = [jackOf(from), jackOf(to)];
  const names = { from: shown(from), to: shown(to) };
  const gives = carrierOf(patch, from) ?? "voltage";
  const isVoltage = (carrier: string) => carrier !== "interval" && carrier !== "sign";
  if (takes === "interval" && gives !== takes) throw new UserError(say("patch.wantsInterval", names));
  if (takes === "sign" && gives !== takes) throw new UserError(say("patch.wantsSign", names));
  if (isVoltage(takes) && !isVoltage(gives)) {
    throw new UserError(say(gives === "sign" ? "patch.givesSign" : "patch.givesInterval", names));
  }
  if (takes === "held" && gives === "curve") throw new UserError(say("patch.wantsHeld", names));
  // Integrating the constant is how the kit measures time.
  if (takes === "curve" && gives === "held" && !(from === "u" && module.kind === "integrator")) {
    throw new UserError(say("patch.wantsCurve", names));
  }
  if (takes === "voltage" && gives !== "voltage" && gives !== carrierOf(patch, module.outputs[0])) {
    throw new UserError(say("patch.mixed", { module: shown(module.id) }));
  }
  if (source.module.kind === "rectifier" && gives === "sign" && carrierOf(patch, source.module.id) === "curve") {
    throw new UserError(say("patch.restless", names));
  }
}

function checked(patch: Patch): Patch {
  orderOf(patch);
  for (const [to, from] of patch) checkCord(patch, from, to);
  return patch;
}

/** The two ends of a cord, the output first. */
function endsOf(one: string, other: string): [from: string, to: string] {
  const { output } = jackOf(one);
  if (output === jackOf(other).output) {
    throw new UserError(say(output ? "patch.twoOutputs" : "patch.twoInputs", { one: shown(one), other: shown(other) }));
  }
  return output ? [one, other] : [other, one];
}

/** The patch with a cord between two jacks, in place of any that its input had. Throws the reason for a refusal. */
export function withCord(patch: Patch, one: string, other: string): Patch {
  const [from, to] = endsOf(one, other);
  return checked(new Map(patch).set(to, from));
}

export const withoutCord = (patch: Patch, input: string): Patch => new Map([...patch].filter(([to]) => to !== input));

/** The version, then each difference from the standard wiring: `_FROM-TO` for a cord, `_-TO` for an emptied input. */
export function patchText(patch: Patch): string {
  const changed = MODULES.flatMap(({ inputs }) => inputs).filter((to) => patch.get(to) !== STANDARD.get(to));
  return [PATCH_VERSION, ...changed.map((to) => `${patch.get(to) ?? ""}-${to}`)].join("_");
}

export function parsePatch(text: string): Patch {
  const [version, ...cords] = text.trim().toLowerCase().split("_");
  if (version !== PATCH_VERSION) throw new UserError(say("patch.version", { version, known: PATCH_VERSION }));
  const patch = new Map(STANDARD);
  const named = new Set<string>();
  for (const cord of cords) {
    const [, one, other] = /^(\w*)-(\w+)$/.exec(cord) ?? [];
    if (other === undefined || (one === "" && jackOf(other).output)) throw new UserError(say("patch.form", { cord }));
    const [from, to] = one === "" ? [one, other] : endsOf(one, other);
    if (named.has(to)) throw new UserError(say("patch.twice", { to: shown(to) }));
    named.add(to);
    if (from) patch.set(to, from);
    else patch.delete(to);
  }
  return checked(patch);
}
