import { inCommand, type Notice } from "../../engine/notice.ts";
import type { Terminal } from "../terminal.ts";
import { say } from "../text/index.ts";
import type { Entry } from "./plan.ts";
import type { Batch } from "./pool.ts";

/** Tells of each recording's warnings, one of each kind, and of those that fail. */
export class Remarks {
  readonly failed: { file: string; cause: string }[] = [];
  private readonly said = new Set<string>();
  private refusal: Notice | undefined;
  private answered = false;

  constructor(private readonly terminal: Terminal) {}

  take({ path, changes = [] }: Entry, { points, problem, end }: Batch): void {
    for (const notice of changes) this.said.add(notice.key);
    for (const [, { warnings, refused }] of points) {
      if (refused) this.refusal ??= warnings.at(-1);
      else this.answered = true;
      for (const notice of refused ? warnings.slice(0, -1) : warnings) this.warn(path, notice);
    }
    if (!end) return;
    const allRefused = end === "whole" && !this.answered;
    if (this.refusal && !allRefused) this.warn(path, say("sweep.refused", { cause: inCommand(this.refusal) }));
    for (const notice of [...changes, problem ?? (allRefused && this.refusal)]) {
      if (!notice) continue;
      this.failed.push({ file: path, cause: inCommand(notice) });
      this.terminal.fail(say("sweep.about", { path, text: inCommand(notice) }));
    }
    this.said.clear();
    [this.refusal, this.answered] = [undefined, false];
  }

  private warn(path: string, notice: Notice): void {
    if (!this.said.has(notice.key)) this.terminal.warn([say("sweep.about", { path, text: inCommand(notice) })]);
    this.said.add(notice.key);
  }
}
