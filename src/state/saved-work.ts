// What outlasts a reload: each instrument's link, and how each of the user's files was set up. It holds no samples.
// docs/workbench.md describes the format.

import * as z from "zod/mini";
import { createStore } from "zustand";
import { folderOf, mayBeOneFolder } from "../worker/opened.ts";

const KEY = "afterglow.workbench";
const VERSION = 1;

const track = z.optional(
  z.union([
    z.object({ channel: z.int(), codes: z.optional(z.readonly(z.array(z.number()))) }),
    z.object({ event: z.string() }),
  ]),
);
const settings = z.record(z.string(), z.union([z.string(), z.number()]));
const use = z.object({
  selection: z.object({
    channel: z.int(),
    minus: z.optional(z.int()),
    sync: track,
    second: track,
    fromS: z.optional(z.number()),
    toS: z.optional(z.number()),
  }),
  settings,
  /** Whether it was the one on the instrument. */
  plugged: z.boolean(),
  /** Only a member of a group has this. */
  counts: z.optional(z.boolean()),
  /** Its own settings at the pin. */
  pinned: z.optional(settings),
});
const recording = z.object({
  name: z.string(),
  /** By which exports name it. */
  number: z.int(),
  files: z
    .array(z.object({ name: z.string(), size: z.number(), folder: z.optional(z.string()) }))
    .check(z.minLength(1)),
  answers: z.record(z.string(), z.optional(z.string())),
  added: z.array(z.object({ name: z.string(), offsetS: z.number() })),
  /** By instrument. */
  uses: z.record(z.string(), use),
});
const work = z.object({
  version: z.literal(VERSION),
  lastNumber: z.int(),
  links: z.record(z.string(), z.string()),
  recordings: z.array(recording),
});

export type SavedRecording = z.infer<typeof recording>;
export type WorkStorage = Pick<Storage, "getItem" | "setItem">;

export class SavedWork {
  /** The recordings of an earlier visit that have been neither opened again nor forgotten. */
  readonly store = createStore<{ waiting: readonly SavedRecording[] }>(() => ({ waiting: [] }));
  private links: Readonly<Record<string, string>> = {};
  private lastNumber = 0;
  /** What is known of the recordings that have been opened again, by their ids. */
  private readonly resumed = new Map<number, SavedRecording>();

  /** Storage may be blocked, or hold what cannot be read. The page then starts as new. */
  constructor(private readonly storage: () => WorkStorage | undefined) {
    try {
      const { links, recordings, lastNumber } = work.parse(JSON.parse(storage()?.getItem(KEY) ?? ""));
      [this.links, this.lastNumber] = [links, lastNumber];
      this.store.setState({ waiting: recordings });
    } catch {}
  }

  linkOf(instrument: string): string | undefined {
    return Object.hasOwn(this.links, instrument) ? this.links[instrument] : undefined;
  }

  /** The waiting recording that some files make up. They are known by name, size and folder. */
  waitingFor(files: readonly File[]): SavedRecording | undefined {
    const isAmong = ({ name, size, folder = "" }: SavedRecording["files"][number]) =>
      files.some((file) => file.name === name && file.size === size && mayBeOneFolder(folderOf(file), folder));
    return this.store.getState().waiting.find((each) => each.files.every(isAmong));
  }

  /** What is known of a recording from before the reload, whether or not it has been taken up yet. */
  of({ id, files }: { id: number; files: readonly File[] }): SavedRecording | undefined {
    return this.resumedAs(id) ?? this.waitingFor(files);
  }

  /** A recording that is reopened has the number that it had, and no number is given twice. */
  numberFor(files: readonly File[]): number {
    return this.waitingFor(files)?.number ?? ++this.lastNumber;
  }

  /** The scoring and event files that a reopened recording had, and that have not been added to it again. */
  missingFrom(id: number, added: readonly { name: string }[]): SavedRecording["added"] {
    const earlier = this.resumed.get(id);
    const missing = earlier?.added.filter(({ name }) => !added.some((each) => each.name === name)) ?? [];
    if (earlier) this.resumed.set(id, { ...earlier, added: missing });
    return missing;
  }

  resume(id: number, saved: SavedRecording): void {
    this.resumed.set(id, saved);
    this.forget(saved);
  }

  resumedAs(id: number): SavedRecording | undefined {
    return this.resumed.get(id);
  }

  forget(saved: SavedRecording): void {
    this.store.setState(({ waiting }) => ({ waiting: waiting.filter((each) => each !== saved) }));
  }

  /** Keeps what has not been taken up again beside the present work. Storage may be full. */
  save(links: Readonly<Record<string, string>>, open: readonly SavedRecording[]): void {
    this.links = { ...this.links, ...links };
    const recordings = [...this.store.getState().waiting, ...open];
    const { lastNumber } = this;
    try {
      this.storage()?.setItem(KEY, JSON.stringify({ version: VERSION, lastNumber, links: this.links, recordings }));
    } catch {}
  }

  clear(): void {
    [this.links, this.lastNumber] = [{}, 0];
    this.resumed.clear();
    this.store.setState({ waiting: [] });
  }
}
