// The files of a folder and its subfolders, for `serve --signals` and `sweep`.
import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { byName } from "../engine/formats/grouping.ts";
import type { ByteSource } from "../engine/formats/recording.ts";
import { atPath } from "./disk.ts";

export interface Folder {
  /** Its path within the root, ending in a slash. Empty for the root. */
  readonly prefix: string;
  readonly sources: readonly ByteSource[];
}

/**
 * The root first, then its subfolders by name. Hidden entries are passed over, and links to folders are not followed.
 * What cannot be listed or opened becomes a source whose reading fails, so that it is reported as any bad file is.
 */
export function foldersIn(root: string, open: (path: string) => ByteSource, prefix = ""): Folder[] {
  const path = join(root, prefix);
  const entries: Dirent[] = atPath(path, () => readdirSync(path, { withFileTypes: true }));
  const sources: ByteSource[] = [];
  const deeper: Folder[] = [];
  for (const entry of entries.filter(({ name }) => !name.startsWith(".")).sort((a, b) => byName(a.name, b.name))) {
    const { name } = entry;
    try {
      if (entry.isDirectory()) deeper.push(...foldersIn(root, open, `${prefix}${name}/`));
      else sources.push(open(prefix + name));
    } catch (error) {
      sources.push({ name, size: 1, read: () => Promise.reject(error) });
    }
  }
  return [{ prefix, sources }, ...deeper];
}
