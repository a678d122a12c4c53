// Walks the folder of `--signals`, and sorts the files of each folder in it into recordings.

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { byName, groupFiles } from "../../engine/formats/grouping.ts";
import type { ByteSource } from "../../engine/formats/recording.ts";
import { type Notice, UserError } from "../../engine/notice.ts";
import { atPath, sourceOfPath } from "../disk.ts";
import type { Terminal } from "../terminal.ts";
import { say } from "../text/index.ts";
import { confined } from "./confine.ts";

type Skip = (name: string, cause: Notice) => void;

/** One bad file must not keep the others off the shelf. */
async function orSkip<Result>(name: string, skip: Skip, action: () => Result | Promise<Result>) {
  try {
    return await action();
  } catch (error) {
    skip(name, error instanceof UserError ? error.notice : say("fault", { cause: String(error) }));
    return undefined;
  }
}

async function scanFolder(root: string, prefix: string, terminal: Terminal): Promise<string[][]> {
  const folder = join(root, prefix);
  const skip: Skip = (name, { text }) =>
    terminal.warn([say("signals.skipped", { path: join(folder, name), cause: text })]);
  const entries = atPath(folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith("."))
    .sort((a, b) => byName(a.name, b.name));
  const sources: ByteSource[] = [];
  const deeper: string[][] = [];
  for (const entry of entries) {
    const path = prefix + entry.name;
    await orSkip(entry.name, skip, async () => {
      if (entry.isDirectory()) return deeper.push(...(await scanFolder(root, `${path}/`, terminal)));
      const real = confined(root, path);
      if (!real || !statSync(real).isFile()) throw new UserError(say("signals.outside"));
      return sources.push(sourceOfPath(join(root, path)));
    });
  }
  const { recordings, unreadable, unpaired, others } = await groupFiles(sources);
  for (const { file, cause } of [...unreadable, ...others, ...unpaired]) skip(file.name, cause);
  return [
    ...recordings.map(({ files, scorings }) => [...files, ...scorings].map(({ name }) => prefix + name)),
    ...deeper,
  ];
}

/** Each recording in a folder and its subfolders, as paths within it: the main file, then those that go with it. */
export async function scanSignals(path: string, terminal: Terminal): Promise<string[][]> {
  if (!atPath(path, () => statSync(path)).isDirectory()) throw new UserError(say("signals.notFolder", { path }));
  const groups = await scanFolder(path, "", terminal);
  if (groups.length === 0) terminal.warn([say("signals.none", { path })]);
  return groups;
}
