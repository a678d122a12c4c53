// Where each module sits on the board, and how its jacks are engraved. HYDRA's own modules are in the upper row.

import { type Carrier, MODULES, type Module, type ModuleKind } from "../../../engine/instruments/hydra/kit/modules.ts";

const modulesOf = (ids: string) => ids.split(" ").flatMap((id) => MODULES.filter((module) => module.id === id));

export const BAYS = [
  { id: "analog", legend: "ANALOGOVÁ ČÁST", modules: modulesOf("in e1 i1 i2 s1 r1 r2 r3 e2 i3 i4 s2 a1 r4 r5 r6") },
  { id: "hybrid", legend: "HYBRIDNÍ ČÁST", modules: modulesOf("d1 d2 d3 d4 t1 d5 d6 d7 d8 d9 t2 q1 l1 g1") },
  { id: "digital", legend: "ČÍSLICOVÁ ČÁST", modules: MODULES.filter(({ kind }) => kind === "counter") },
] as const;

/** A module's symbol, then its inputs and its outputs. */
const ENGRAVING: Readonly<Record<ModuleKind, readonly string[]>> = {
  source: ["", "X", "Y", "U"],
  extremes: ["↕", "x", "max", "min"],
  integrator: ["∫", "x", "∫dt"],
  subtractor: ["−", "A", "B", "A−B"],
  adder: ["+", "A", "B", "A+B"],
  rectifier: ["|x|", "x", "|x|", "±"],
  divider: ["÷", "A", "B", "A/B"],
  root: ["√", "A", "B", "√A/B"],
  logarithm: ["ln", "A", "B", "ln A/B"],
  converter: ["T/U", "Δt", "U"],
  signs: ["±", "A", "B", "A·B"],
  counter: ["", "Δt", "±"],
};

export const symbolOf = ({ kind }: Module) => ENGRAVING[kind][0];
export const jacksOf = ({ kind, inputs, outputs }: Module) =>
  [...inputs, ...outputs].map((id, at) => ({ id, legend: ENGRAVING[kind][at + 1], output: at >= inputs.length }));

export const COLOURS: Readonly<Record<Carrier | "voltage" | "reference" | "own", string>> = {
  curve: "#c92f22",
  held: "#c92f22",
  voltage: "#c92f22",
  reference: "#45484d",
  interval: "#e6b41e",
  sign: "#2f6cc0",
  own: "#17a64f",
};

/** Wirings that one key adds to the patch, each into its own spare modules. */
export const EXAMPLES = [
  { id: "ri", legend: "RI", counter: 7, cords: "s1-d7a r1-d7b d7-c7a r1s-c7b" },
  { id: "ratio", legend: "S/D", counter: 8, cords: "r1-d8a r2-d8b d8-c8a r1s-g1a r2s-g1b g1-c8b" },
  { id: "cross", legend: "Y/X", counter: 9, cords: "y-i3a i3-r4a r4-d9a r3-d9b d9-c9a r3s-c9b" },
] as const;
