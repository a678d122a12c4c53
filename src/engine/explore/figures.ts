// The few numbers that sum a result up. They are cheap to have without the whole result, so that they can be swept.

import type { Notice } from "../notice.ts";
import type { Settings } from "../settings.ts";

/** The unit of a figure that is in the recording's own. */
export const SIGNAL_UNIT = "signal";

export interface FigureDeclaration<S extends Settings = Settings> {
  /** A few words without the unit, and a sentence that defines it as the field does. */
  readonly label: Notice;
  readonly meaning: Notice;
  readonly unit: string;
  /** Where the unit depends on the set-up. `unit` then names all that it can be. */
  unitAt?(settings: S): string;
  /** Those to show. Without them it gets three significant digits. */
  readonly decimals?: number;
  /** Without an expert's scoring or marks it is null. */
  readonly needsExpert?: boolean;
  /** Which way is better, if either. */
  readonly best?: "high" | "low";
  /** Whether a set-up gives it at all. By default, all do. */
  appliesTo?(settings: S): boolean;
}

export type FigureDeclarations<S extends Settings = Settings> = Readonly<Record<string, FigureDeclaration<S>>>;

/** The names of the figures that a set-up gives. */
export const figuresAt = ({ figures = {} }: { figures?: FigureDeclarations }, settings: Settings): string[] =>
  Object.keys(figures).filter((name) => figures[name].appliesTo?.(settings) ?? true);

/** The declarations with the units that they have in one set-up. */
export function inUnitsOf(figures: FigureDeclarations, settings: Settings): FigureDeclarations {
  const settled = (figure: FigureDeclaration) => ({ ...figure, unit: figure.unitAt?.(settings) ?? figure.unit });
  return Object.fromEntries(Object.entries(figures).map(([name, figure]) => [name, settled(figure)]));
}

/** Whether a figure of another set-up is in the unit that `inUnitsOf` gave, and so may stand beside it. */
export const hasUnitAt = (figure: FigureDeclaration, settings: Settings): boolean =>
  (figure.unitAt?.(settings) ?? figure.unit) === figure.unit;

/** By name. Null is a figure that cannot be had. */
export type Figures = Readonly<Record<string, number | null>>;

export interface Outcome {
  /** Each declared figure that applies. */
  readonly figures: Figures;
  /** Those of them that the expert's scoring gives as well, such as the minutes of deep sleep. */
  readonly experts: Figures;
  /** What takes the expert's place, where no person made the marks. */
  readonly standIn?: Notice;
  /** What the settings on `auto` came to. */
  readonly found: Readonly<Record<string, number>>;
  /** The result's. */
  readonly warnings: readonly Notice[];
}

/** The declarations as `afterglow figures` prints them. */
export function describeFigures({ figures = {} }: { figures?: FigureDeclarations<never> }) {
  return Object.entries(figures).map(([name, { unit, meaning, needsExpert = false }]) => ({
    name,
    unit,
    meaning: meaning.text,
    needs_expert: needsExpert,
  }));
}
