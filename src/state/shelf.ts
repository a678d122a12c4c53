import { createStore } from "zustand";
import { parseShelf, type ShelfEntry } from "../engine/formats/shelf.ts";
import type { Instrument } from "../engine/instrument.ts";
import { UserError } from "../engine/notice.ts";
import { type Settings, settingsWith } from "../engine/settings.ts";
import { translate } from "../text/catalogue.ts";
import { say } from "./text/index.ts";

/** The titles of our own recordings are translated, in the catalogue `shelf`, under their ids. */
export const titleOf = ({ id, title }: ShelfEntry): string =>
  translate({ key: `shelf:${id}`, params: {}, text: title });

export const offeredOn = (instrument: string, entries: readonly ShelfEntry[]): ShelfEntry[] =>
  entries.filter((entry) => entry.instruments?.includes(instrument) ?? true);

/** The settings that a shelf recording opens with. For any other, the defaults. */
export const settingsOfShelf = ({ settings }: Instrument, entry: ShelfEntry | undefined): Settings =>
  settingsWith(settings, entry?.settings);

/** The recordings that are served with the app, for all instruments. */
export class Shelf {
  readonly store = createStore<{ entries: readonly ShelfEntry[] }>(() => ({ entries: [] }));

  constructor(private readonly manifestUrl: string) {}

  /** An operator may edit the manifest under a running kiosk. If it cannot be had, the last one stands. */
  async load(): Promise<void> {
    try {
      this.store.setState({ entries: parseShelf(await (await fetch(this.manifestUrl)).json()) });
    } catch (error) {
      if (this.store.getState().entries.length > 0) return;
      throw error instanceof UserError ? error : new UserError(say("shelf.unreachable"));
    }
  }

  entriesFor(instrument: string): ShelfEntry[] {
    return offeredOn(instrument, this.store.getState().entries);
  }

  urlsOf({ files }: ShelfEntry): string[] {
    return files.map((file) => new URL(file, this.manifestUrl).href);
  }
}
