// What the user has asked to look at, made good for the set-up that is in force.

import type { Outset } from "../../engine/explore/review.ts";
import type { Instrument } from "../../engine/instrument.ts";
import type { Settings } from "../../engine/settings.ts";
import type { Choices } from "./model.ts";

/** A choice of settings, with those that the instrument offered when it was made. */
interface Picked<Names> {
  readonly names: Names;
  readonly offered: readonly string[];
}

/** Only what the user, a link or a study has chosen. The rest follows the set-up. */
export interface Asked extends Partial<Omit<Choices, "knobs" | "vary">> {
  readonly knobs?: Picked<Choices["knobs"]>;
  readonly vary?: Picked<Choices["vary"]>;
}

export const canVary = ({ settings }: Instrument, name: string): boolean =>
  Object.hasOwn(settings, name) && (!("parse" in settings[name]) || "sweep" in settings[name]);

function outsetOf(instrument: Instrument, settings: Settings): Outset {
  const [x, y] = Object.keys(instrument.settings).filter((name) => canVary(instrument, name));
  return instrument.explored?.outset(settings) ?? { knobs: [x, y], figures: [], vary: [x, y] };
}

const offeredBy = ({ knobs, vary }: Outset) => [...knobs, ...vary];

/** `asked` with some more. Taking one axis's setting for the other swaps the two. */
export function asking(
  instrument: Instrument,
  settings: Settings,
  { asked, now }: { asked: Asked; now: Choices },
  { knobs, vary, ...rest }: Partial<Choices>,
): Asked {
  const offered = offeredBy(outsetOf(instrument, settings));
  const [x, y] = now.vary;
  const apart = vary && vary[0] === vary[1] ? (vary[0] === x || vary[0] === y ? [y, x] : [vary[0], y]) : vary;
  return {
    ...asked,
    ...rest,
    ...(knobs && { knobs: { names: knobs, offered } }),
    ...(apart && { vary: { names: [apart[0], apart[1]], offered } }),
  };
}

/** `had` are the figures that the recordings have given. */
export function choicesOf(
  instrument: Instrument,
  settings: Settings,
  asked: Asked,
  { had, isGroup }: { had: ReadonlySet<string>; isGroup: boolean },
): Choices {
  const outset = outsetOf(instrument, settings);
  const offered = offeredBy(outset);
  // A setting that was offered then and is not now belongs to another program.
  const stands = (name: string, then: readonly string[]) => offered.includes(name) || !then.includes(name);
  const { knobs, vary } = asked;
  const axes = [0, 1].map((at) => (vary && stands(vary.names[at], vary.offered) ? vary.names[at] : outset.vary[at]));
  const [x, y] = new Set([...axes, ...outset.vary]);

  const declared = instrument.figures ?? {};
  const applies = (name: string) => Object.hasOwn(declared, name) && (declared[name].appliesTo?.(settings) ?? true);
  const figures = [...outset.figures, ...Object.keys(declared)].filter(applies);
  const usual = figures.find((name) => had.has(name)) ?? figures.find((name) => !declared[name].needsExpert);
  return {
    face: asked.face ?? "panel",
    knobs: knobs
      ? [
          ...new Set([
            ...outset.knobs.filter((name) => !knobs.offered.includes(name)),
            ...knobs.names.filter((name) => stands(name, knobs.offered)),
          ]),
        ]
      : outset.knobs,
    figure: asked.figure !== undefined && applies(asked.figure) ? asked.figure : (usual ?? figures[0] ?? ""),
    vary: [x, y],
    beside: asked.beside ?? (isGroup ? "table" : "map"),
    named: asked.named ?? false,
  };
}
