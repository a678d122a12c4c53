// What an output stands for: its formula, its dimension, and its worth at full scale.

import { LONGEST_PERIOD_S } from "./analog.ts";
import type { ModuleKind } from "./modules.ts";

/** Powers of the first input's unit, of the second's, and of seconds. NaN where unlike things were added. */
export type Dimension = readonly [x: number, y: number, s: number];

export interface Quantity {
  readonly formula: string;
  readonly dimension: Dimension;
  readonly scale: number;
}

const NAMES: Readonly<Record<string, string>> = {
  "max(x)": "MAX",
  "min(x)": "MIN",
  "∫1": "T",
  "∫x/T": "MEAN",
  "∫y/T": "mean(y)",
  "∫|x|/T": "mean|x|",
  "MAX−MIN": "D",
  "D/MEAN": "PI",
  "1/T": "F",
};

const named = (formula: string) => NAMES[formula] ?? formula;
const term = ({ formula }: Quantity) => (/[+−/]/.test(formula) ? `(${formula})` : formula);
const combined = (a: Quantity, b: Quantity, by: (p: number, q: number) => number): Dimension => [
  by(a.dimension[0], b.dimension[0]),
  by(a.dimension[1], b.dimension[1]),
  by(a.dimension[2], b.dimension[2]),
];

export const PURE: Quantity = { formula: "1", dimension: [0, 0, 0], scale: 1 };

/** A module's outputs, from its inputs. A divider's scale is left to its range switch. */
export function quantitiesOf(kind: ModuleKind, a: Quantity, b: Quantity, ofCurve: boolean): Quantity[] {
  switch (kind) {
    case "integrator": {
      const [x, y, s] = a.dimension;
      return [{ formula: named(`∫${term(a)}`), dimension: [x, y, s + 1], scale: a.scale * LONGEST_PERIOD_S }];
    }
    case "extremes":
      return ["max", "min"].map((which) => ({ ...a, formula: named(`${which}(${a.formula})`) }));
    case "rectifier":
      // A held voltage keeps its name, since its sign can be put back at the counter.
      return [ofCurve ? { ...a, formula: `|${a.formula}|` } : a, PURE];
    case "adder":
    case "subtractor": {
      const formula = named(`${a.formula}${kind === "adder" ? "+" : "−"}${term(b)}`);
      return [{ formula, dimension: combined(a, b, (p, q) => (p === q ? p : Number.NaN)), scale: a.scale + b.scale }];
    }
    case "divider":
    case "root":
    case "logarithm": {
      const formula = b.formula === "1" ? a.formula : named(`${term(a)}/${term(b)}`);
      const power = { divider: 1, root: 0.5, logarithm: 0 }[kind];
      const outer = { divider: formula, root: `√(${formula})`, logarithm: `ln(${formula})` }[kind];
      return [{ formula: outer, dimension: combined(a, b, (p, q) => power * (p - q)), scale: 1 }];
    }
    case "signs":
      return [PURE];
    default:
      return [a];
  }
}

/** Rates are shown for a minute. */
export const displayFactor = ({ dimension }: Quantity): number => (dimension.join() === "0,0,-1" ? 60 : 1);

export function unitOf(quantity: Quantity, xUnit: string, yUnit: string): string {
  if (displayFactor(quantity) === 60) return "/min";
  const [x, y, s] = quantity.dimension;
  if (Number.isNaN(x + y + s)) return "";
  const powers = new Map([["s", s]]);
  powers.set(xUnit, (powers.get(xUnit) ?? 0) + x).set(yUnit, (powers.get(yUnit) ?? 0) + y);
  const used = [...powers].filter(([unit, power]) => unit !== "" && power !== 0).reverse();
  if (used.length === 1 && used[0][1] === 1) return used[0][0];
  const side = (sign: number) =>
    used
      .filter(([, power]) => sign * power > 0)
      .map(
        ([unit, power]) => (unit.includes("/") ? `(${unit})` : unit) + (sign * power === 1 ? "" : `^${sign * power}`),
      );
  return [side(1).join("·"), ...side(-1)].join("/");
}
