// Walks the folder of `--signals`, and sorts the files of each folder in it into recordings.

import { statSync } from "node:fs";
import { join } from "node:path";
import { groupFiles } from "../../engine/formats/grouping.ts";
import { UserError } from "../../engine/notice.ts";
import { atPath, sourceOfPath } from "../disk.ts";
import { foldersIn } from "../folder.ts";
import type { Terminal } from "../terminal.ts";
import { say } from "../text/index.ts";
import { confined } from "./confine.ts";

/** Each recording in a folder and its subfolders, as paths within it: the main file, then those that go with it. */
export async function scanSignals(root: string, terminal: Terminal): Promise<string[][]> {
  if (!atPath(root, () => statSync(root)).isDirectory()) throw new UserError(say("signals.notFolder", { path: root }));
  function open(path: string) {
    const real = confined(root, path);
    if (!real || !statSync(real).isFile()) throw new UserError(say("signals.outside"));
    return sourceOfPath(join(root, path));
  }
  const groups: string[][] = [];
  for (const { prefix, sources } of foldersIn(root, open)) {
    const { recordings, unreadable, unpaired, others } = await groupFiles(sources);
    for (const { file, cause } of [...unreadable, ...others, ...unpaired]) {
      terminal.warn([say("signals.skipped", { path: join(root, prefix, file.name), cause: cause.text })]);
    }
    for (const { files, scorings } of recordings) groups.push([...files, ...scorings].map(({ name }) => prefix + name));
  }
  if (groups.length === 0) terminal.warn([say("signals.none", { path: root })]);
  return groups;
}
