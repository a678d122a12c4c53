// What the user has asked to look at, made good for the set-up that is in force.

import { isSweepable } from "../../engine/explore/axis.ts";
import { figuresAt } from "../../engine/explore/figures.ts";
import type { Outset } from "../../engine/explore/review.ts";
import type { Instrument } from "../../engine/instrument.ts";
import type { Notice } from "../../engine/notice.ts";
import type { Settings } from "../../engine/settings.ts";
import type { Exploring } from "../link-format.ts";
import { say } from "../text/index.ts";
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
  Object.hasOwn(settings, name) && isSweepable(settings[name]);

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
  changes: Partial<Choices>,
): Asked {
  const { knobs, vary, ...rest } = changes;
  const offered = offeredBy(outsetOf(instrument, settings));
  const [x, y] = now.vary;
  const apart = vary && vary[0] === vary[1] ? (vary[0] === x || vary[0] === y ? [y, x] : [vary[0], y]) : vary;
  return {
    ...asked,
    ...rest,
    ...("knobs" in changes && { knobs: knobs && { names: knobs, offered } }),
    ...("vary" in changes && { vary: apart && { names: [apart[0], apart[1]], offered } }),
  };
}

/** A figure `canBeHad` if most of the recordings give it. */
export function choicesOf(
  instrument: Instrument,
  settings: Settings,
  asked: Asked,
  { canBeHad, isGroup }: { canBeHad(figure: string): boolean; isGroup: boolean },
): Choices {
  const outset = outsetOf(instrument, settings);
  const offered = offeredBy(outset);
  // A setting that was offered then and is not now belongs to another program.
  const stands = (name: string, then: readonly string[]) => offered.includes(name) || !then.includes(name);
  const { knobs, vary } = asked;
  const axes = [0, 1].map((at) => (vary && stands(vary.names[at], vary.offered) ? vary.names[at] : outset.vary[at]));
  const [x, y] = new Set([...axes, ...outset.vary]);

  const declared = instrument.figures ?? {};
  const given = figuresAt(instrument, settings);
  const figures = [...outset.figures.filter((name) => given.includes(name)), ...given];
  const usual = figures.find(canBeHad) ?? figures.find((name) => !declared[name].needsExpert);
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
    figure: given.find((name) => name === asked.figure) ?? usual ?? figures[0] ?? "",
    vary: [x, y],
    beside: isGroup ? (asked.beside ?? "table") : "map",
    named: asked.named ?? false,
  };
}

/** Those of a link's or a study's choices that the instrument knows. `refuse` hears of the others. */
export function admittedChoices(
  instrument: Instrument,
  given: Omit<Exploring, "pin">,
  now: Choices,
  refuse: (notice: Notice) => void,
): Partial<Choices> {
  function among<Name extends string>(part: string, name: string | undefined, names: readonly Name[]) {
    const known = names.find((each) => each === name);
    if (name !== undefined && !known) refuse(say("link.unknown", { part, name, names: names.join(", ") }));
    return known;
  }
  const settings = Object.keys(instrument.settings);
  const axes = settings.filter((name) => canVary(instrument, name));
  const [x = now.vary[0], y = now.vary[1]] = given.vary?.map((name) => among("vary", name, axes)) ?? [];
  const chosen = {
    face: among("face", given.face, ["panel", "explore"] as const),
    vary: given.vary && ([x, y] as const),
    figure: among("figure", given.figure || undefined, Object.keys(instrument.figures ?? {})),
    knobs: given.knobs?.flatMap((name) => among("knobs", name, settings) ?? []),
    beside: among("beside", given.beside, ["map", "table"] as const),
  };
  return Object.fromEntries(Object.entries(chosen).filter(([, value]) => value !== undefined));
}
