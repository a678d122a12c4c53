// The selection and the settings that a recording opens with on an instrument, unless the user or a link says otherwise.

import { TRACKS } from "../../engine/built-ins/generated.ts";
import type { SignalInfo } from "../../engine/formats/recording.ts";
import type { Instrument } from "../../engine/instrument.ts";
import { UserError } from "../../engine/notice.ts";
import { bestChannel, findChannel, findSync, type Selection, type Track } from "../../engine/run/selection.ts";
import { suggestSync } from "../../engine/run/sync.ts";
import { parseSetting, type Settings } from "../../engine/settings.ts";
import { type Added, expertOfAdded, type OpenRecording } from "../recordings.ts";
import { settingsOfShelf } from "../shelf.ts";
import type { JobOptions } from "../worker-client.ts";
import type { Changes, Configuration } from "./plugging.ts";

/** An instrument's own changes to the settings, for a signal of the user's that is new to it. */
export type Adapt = (signal: SignalInfo, settings: Settings) => Changes;

/** `base` with each of some values that its declaration admits. `refuse` hears of the others. */
export function admitted(
  { settings: declarations }: Instrument,
  base: Settings,
  values: Iterable<readonly [string, Changes[string]]>,
  refuse: (error: UserError) => void,
): Settings {
  const settings = { ...base };
  for (const [name, value] of values) {
    try {
      if (value !== undefined) settings[name] = parseSetting(declarations, name, value);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refuse(error);
    }
  }
  return settings;
}

/** The settings that default to `auto`. Each is a level or a time in one recording, and belongs to that. */
export const automaticOf = ({ settings }: Instrument): string[] =>
  Object.keys(settings).filter((name) => settings[name].default === "auto");

export class Usual {
  private readonly syncs = new Map<number, Track | undefined>();

  constructor(
    private readonly instrument: Instrument,
    private readonly adapt: Adapt = () => ({}),
  ) {}

  /** The recording's own annotations take a pass over it, so they are read only if nothing else offers a trigger. */
  async findSync(recording: OpenRecording, added: readonly Added[], options: JobOptions): Promise<void> {
    if (!this.instrument.jacks.sync || recording.shelf?.sync || recording.builtIn) return;
    const suggest = this.instrument.suggestSync ?? suggestSync;
    const { channels } = recording.summary;
    const sync = suggest(channels, expertOfAdded(added).events) ?? suggest(channels, await recording.events(options));
    this.syncs.set(recording.id, sync);
  }

  /** Its sync is the one that `findSync` found. */
  selection({ id, summary, shelf, builtIn }: OpenRecording, settings: Settings): Selection {
    const { jacks } = this.instrument;
    const named = (text: string | false | undefined) => (text ? findSync(summary, text) : undefined);
    if (builtIn) {
      const sync = named(builtIn.kind !== "microphone" && jacks.sync && TRACKS.sync);
      return { channel: 0, sync, second: named(builtIn.kind === "oscillator" && jacks.second && TRACKS.clock) };
    }
    const channel = shelf?.channel
      ? findChannel(summary, shelf.channel)
      : bestChannel(summary, (each) => this.instrument.suitability(each, settings));
    return { channel, sync: named(shelf?.sync) ?? this.syncs.get(id), second: named(shelf?.second) };
  }

  /** Whether a channel can be taken without asking. */
  isClear(
    { summary: { channels }, shelf, builtIn }: OpenRecording,
    { channel }: Selection,
    settings: Settings,
  ): boolean {
    const suits = this.instrument.suitability(channels[channel], settings) >= 0.5;
    return suits || channels.length === 1 || shelf?.channel !== undefined || builtIn !== undefined;
  }

  /** Its own, if it is on the shelf with some. Else the present ones, with those of the last recording back on `auto`. */
  carried({ shelf }: OpenRecording, present: Settings): Settings {
    if (shelf?.settings) return settingsOfShelf(this.instrument, shelf);
    return { ...present, ...Object.fromEntries(automaticOf(this.instrument).map((name) => [name, "auto"])) };
  }

  adapted({ isFile, summary }: OpenRecording, { channel }: Selection, settings: Settings): Settings {
    return isFile ? this.changed(settings, this.adapt(summary.channels[channel], settings)) : settings;
  }

  changed(settings: Settings, changes: Changes): Settings {
    return admitted(this.instrument, settings, Object.entries(changes), (error) => {
      throw error;
    });
  }

  /** A shelf recording goes back to all that it opens with. Any other keeps its channels, and gets its whole length. */
  reset({ recording, selection: present }: Configuration): Configuration {
    const settings = settingsOfShelf(this.instrument, recording.shelf);
    const whole = { ...present, fromS: undefined, toS: undefined };
    const selection = recording.shelf ? this.selection(recording, settings) : whole;
    return { recording, selection, settings: this.adapted(recording, selection, settings) };
  }
}
