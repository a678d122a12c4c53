// Between a rig and its link. A link holds a shelf recording's id and the settings that differ from those it opens
// with, and never anything about a user's own file.

import type { UserError } from "../engine/notice.ts";
import { translate } from "../text/catalogue.ts";
import { exploringOf, followExploring } from "./explore/link.ts";
import { LINK_VERSION, type Route } from "./link-format.ts";
import type { Rig } from "./rig/rig.ts";
import { admitted, automaticOf } from "./rig/usual.ts";
import { settingsOfShelf } from "./shelf.ts";
import { say } from "./text/index.ts";

export function routeOf(rig: Rig): Route {
  const { instrument, settings: values, plugged } = rig;
  const shelf = plugged?.recording.shelf;
  const [usual, automatic] = [settingsOfShelf(instrument, shelf), automaticOf(instrument)];
  const settings = Object.keys(instrument.settings)
    .filter((name) => values[name] !== usual[name] && (shelf || !automatic.includes(name)))
    .map((name) => [name, String(values[name])] as const);
  const selection = shelf && rig.isReselected ? plugged?.selection : undefined;
  return { instrument: instrument.name, signal: shelf?.id, selection, settings, exploring: exploringOf(rig) };
}

/** Whether a route asks for more than its instrument. */
export const asksForSetUp = ({ signal, selection, settings, version }: Route): boolean =>
  signal !== undefined || selection !== undefined || version !== undefined || settings.length > 0;

/**
 * Sets a rig up as a link asks, as one step that can be undone. What is not admitted is left as the recording has it,
 * with a warning. A link that names no recording acts on the user's own, if that is plugged in.
 */
export async function followLink(rig: Rig, route: Route): Promise<void> {
  const { instrument, plugging, opening } = rig;
  const { messages, shelf } = rig.services;
  const { version, signal } = route;
  const { present } = plugging;
  const entries = shelf.entriesFor(instrument.name);
  const named = entries.find(({ id }) => id === signal);
  const entry = named ?? (present ? present.recording.shelf : entries.at(0));

  const warnings = version !== undefined && version > LINK_VERSION ? [say("link.newer")] : [];
  // A link that was made on someone's own file names no recording, and its settings count from the defaults.
  const base = { ...settingsOfShelf(instrument, version !== undefined && signal === undefined ? undefined : entry) };
  if (present && !entry) for (const name of automaticOf(instrument)) base[name] = present.settings[name];
  const ignore = ({ notice }: UserError) => warnings.push(say("link.ignored", { cause: translate(notice) }));
  const settings = admitted(instrument, base, route.settings, ignore);

  rig.explore.choose({ face: route.exploring?.face === "explore" ? "explore" : "panel" });
  // With nothing plugged in, the knobs take their places at once, and may be turned while the recording loads.
  if (!present) rig.change(settings);
  if (entry) {
    await opening.openFromShelf(entry, {
      settings: present ? settings : "present",
      selection: named && route.selection,
    });
  } else if (present) await plugging.plug({ ...present, settings }).catch(rig.report);
  if (signal !== undefined && !named) warnings.push(say("link.signal", { name: signal }));
  if (rig.inView) for (const warning of warnings) messages.tell("warning", warning);
  followExploring(rig, route.exploring);
}
