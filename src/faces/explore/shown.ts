// What the explore face has on screen, read from a rig at one moment. The screen, the report and the exports are all
// made from this.

import { useSyncExternalStore } from "react";
import { createStore } from "zustand";
import type { Subject } from "../../engine/explore/charts/subject.ts";
import {
  type FigureDeclaration,
  type FigureDeclarations,
  hasUnitAt,
  inUnitsOf,
  SIGNAL_UNIT,
} from "../../engine/explore/figures.ts";
import type { Run } from "../../engine/run/runner.ts";
import { affectsOf, type Settings, type SettingValue } from "../../engine/settings.ts";
import type { Member } from "../../state/explore/model.ts";
import { allOf } from "../../state/feed.ts";
import type { Rig } from "../../state/rig/rig.ts";
import { formatNumber, formatUnit, textOf, translate } from "../../text/catalogue.ts";
import { useRig } from "../hooks.ts";
import { withUnit } from "../SettingControls.tsx";
import { words } from "./text/index.ts";

const t = textOf(words);

/** Whether a group's map is of its median or of the open recording. */
export const mapOfMedian = () => createStore(() => ({ median: false }));

/** The figures in a set-up's units. They keep their identity while those do. */
function declaredFigures({ instrument: { figures = {} } }: Rig) {
  let last: FigureDeclarations = figures;
  return (settings: Settings) => {
    if (!Object.values(last).every((figure) => hasUnitAt(figure, settings))) last = inUnitsOf(figures, settings);
    return last;
  };
}

function shownOn(rig: Rig) {
  const { explore, analysis, settings, instrument, unit } = rig;
  const { run, outdated } = analysis.store.getState();
  return {
    rig,
    declarations: instrument.settings,
    figures: rig.part(declaredFigures)(settings),
    settings,
    unit,
    run,
    outdated,
    ...explore.choices.getState(),
    ...explore.pin.store.getState(),
    ...explore.group.store.getState(),
    ...explore.sweeps.store.getState(),
    ...rig.part(mapOfMedian).getState(),
  };
}

export type Shown = ReturnType<typeof shownOn>;

/** A rig's `Shown`, which keeps its identity until a part of it changes. */
export function showing(rig: Rig) {
  const { explore, analysis, plugging } = rig;
  const stores = [
    plugging.store,
    analysis.store,
    explore.choices,
    explore.pin.store,
    explore.group.store,
    explore.sweeps.store,
    rig.part(mapOfMedian),
  ];
  let last = shownOn(rig);
  return {
    subscribe: (changed: () => void) => allOf(...stores.map((store) => store.subscribe(changed))),
    get(): Shown {
      const next = shownOn(rig);
      if ((Object.keys(next) as (keyof Shown)[]).some((key) => next[key] !== last[key])) last = next;
      return last;
    },
  };
}

export function useShown(): Shown {
  const { subscribe, get } = useRig().part(showing);
  return useSyncExternalStore(subscribe, get);
}

/** The figures that this set-up gives, those that matter most first, and those that lack their expert last. */
export function figureNames({ rig, figures, settings, run, members }: Shown): string[] {
  const names = new Set([...(rig.instrument.explored?.outset(settings).figures ?? []), ...Object.keys(figures)]);
  const outcomes = [run, ...members].flatMap((each) => each?.outcome ?? []);
  const lacking = (name: string) =>
    Number(figures[name].needsExpert === true && outcomes.every((outcome) => outcome.figures[name] === null));
  return [...names]
    .filter((name) => figures[name].appliesTo?.(settings) ?? true)
    .sort((a, b) => lacking(a) - lacking(b));
}

export function figureText({ decimals }: FigureDeclaration, value: number | null | undefined): string {
  if (typeof value !== "number") return value === null ? "–" : "…";
  const significant = value === 0 ? 0 : 2 - Math.floor(Math.log10(Math.abs(value)));
  return formatNumber(value, decimals ?? Math.min(12, Math.max(0, significant))).replace("-", "−");
}

export function valueText({ declarations }: Pick<Shown, "declarations">, name: string, value: SettingValue): string {
  const { unit: declared = "" } = declarations[name];
  // A unit that is a word, such as epochs, is declared in the plural.
  const unit = value === 1 ? declared.replace(/^([a-z]{4,})s$/, "$1") : declared;
  return withUnit(value, { unit });
}

export const settingText = (shown: Pick<Shown, "declarations">, name: string, value: SettingValue): string =>
  `${translate(shown.declarations[name].label)} ${valueText(shown, name, value)}`;

/** The settings that can change a result. */
export const effective = ({ declarations }: Pick<Shown, "declarations">): string[] =>
  Object.keys(declarations).filter((name) => affectsOf(declarations[name]) !== "view");

/** Settings with each `auto` as the number that it came to in a run. */
export const resolved = (settings: Settings, run: Run | undefined): Settings =>
  Object.fromEntries(
    Object.entries(settings).map(([name, value]) => [
      name,
      value === "auto" ? (run?.outcome.found[name] ?? value) : value,
    ]),
  );

/** Which settings differ from the pinned ones, and what that changes. Empty if none does. */
export function sincePin(shown: Shown): string[] {
  const { pin, settings, run, outdated, rig } = shown;
  if (!pin) return [];
  const list = effective(shown)
    .filter((name) => pin.settings[name] !== settings[name])
    .map((name) => `${settingText(shown, name, pin.settings[name])} → ${valueText(shown, name, settings[name])}`);
  if (list.length === 0) return [];
  const { explored } = rig.instrument;
  const changes = run && pin.run && !outdated && explored && translate(explored.changes(run.result, pin.run.result));
  return [t("pin.differs", { list: list.join("; ") }), ...(changes ? [changes.replace(/\.?$/, ".")] : [])];
}

/** The unit of the channel that a member is analysed on. */
export function unitOf({ rig }: Pick<Shown, "rig">, { recording }: Member): string | undefined {
  const channel = recording && rig.plugging.configurationOf(recording)?.selection.channel;
  return channel === undefined ? undefined : formatUnit(recording?.summary.channels[channel].unit ?? "");
}

/** Whether a member has a figure in another unit than the open recording has it. */
export const inOtherUnit = (shown: Shown, member: Member, figure: string): boolean =>
  shown.figures[figure].unit === SIGNAL_UNIT && (unitOf(shown, member) ?? shown.unit) !== shown.unit;

export type Naming = (member: Member) => string;

export const onScreen: Naming = ({ title }) => title;

/** A file's name may be a patient's. */
export const inExports =
  ({ rig, named, members }: Shown): Naming =>
  (member) => {
    if (named) return member.title;
    if (member.recording) return rig.services.recordings.sourceOf(member.recording.id);
    return t("table.unread", { number: members.filter(({ recording }) => !recording).indexOf(member) + 1 });
  };

export function subjectOf({ declarations, figures, figure, unit, settings, run, pin }: Shown): Subject {
  return {
    declarations,
    figure: figures[figure],
    signalUnit: unit,
    now: resolved(settings, run),
    pinned: pin && resolved(pin.settings, pin.run),
    word: translate,
  };
}
