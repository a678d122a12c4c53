import { create } from "zustand";
import type { ShelfEntry } from "../engine/formats/shelf.ts";
import type { Instrument } from "../engine/instrument.ts";
import {
  defaultsOf,
  parseSetting,
  parseSettings,
  type Settings,
  type SettingValue,
  steady,
} from "../engine/settings.ts";

interface SettingsState {
  /** The instrument on the bench. */
  readonly instrument: Instrument | undefined;
  readonly values: Settings;
}

export const useSettings = create<SettingsState>(() => ({ instrument: undefined, values: {} }));

export function chooseInstrument(instrument: Instrument | undefined): void {
  useSettings.setState({ instrument, values: steady(defaultsOf(instrument?.settings ?? {}) as Settings) });
}

/** Changes settings together. If one is not admitted, it throws a UserError and changes none. */
export function changeSettings(changes: Readonly<Record<string, SettingValue | undefined>>): void {
  const { instrument, values } = useSettings.getState();
  if (!instrument) return;
  const parsed = Object.entries(changes)
    .flatMap(([name, value]) =>
      value === undefined ? [] : [[name, parseSetting(instrument.settings, name, value)] as const],
    )
    .filter(([name, value]) => values[name] !== value);
  if (parsed.length) useSettings.setState({ values: steady({ ...values, ...Object.fromEntries(parsed) }) });
}

/** The settings that a shelf recording opens with. */
export function settingsOfShelf(entry: ShelfEntry | undefined): Settings {
  const pairs = Object.entries(entry?.settings ?? {}).map(([name, value]) => `${name}=${value}`);
  return parseSettings(useSettings.getState().instrument?.settings ?? {}, pairs) as Settings;
}

/** Its own, if it is on the shelf with some. Else the present ones, with a level or a time in the last one back on `auto`. */
export function settingsForNewRecording(entry: ShelfEntry | undefined): Settings {
  if (entry?.settings) return settingsOfShelf(entry);
  const { instrument, values } = useSettings.getState();
  const automatic = Object.entries(instrument?.settings ?? {}).filter(([, setting]) => setting.default === "auto");
  return { ...values, ...Object.fromEntries(automatic.map(([name]) => [name, "auto"])) };
}
