import type { Writable } from "node:stream";
import { inCommand, type Notice, UserError } from "../engine/notice.ts";
import { say } from "./text/index.ts";

/** The code of a system error, such as `ENOENT`. */
export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** The reader of the output has had enough, as `head` does. */
export class ClosedPipe extends Error {}

/** Labels and names come from files, and must not break the line or steer the terminal. */
const oneLine = (text: string) => `${text.replace(/\s*\p{Cc}[\s\p{Cc}]*/gu, " ")}\n`;

export class Terminal {
  constructor(
    private readonly stdout: Writable,
    private readonly stderr: Writable,
  ) {
    // A failed write is handled where it was made. Without a listener it would also end the process.
    for (const stream of [stdout, stderr]) stream.on("error", () => {});
  }

  /** Resolves once the text is on its way, so a slow reader holds the writer back and nothing piles up. */
  print(text: string): Promise<void> {
    return new Promise((resolve, reject) => {
      this.stdout.write(text, (error) => {
        const code = codeOf(error) ?? "";
        if (!error) resolve();
        else if (code === "EPIPE" || code === "ECONNRESET") reject(new ClosedPipe());
        else reject(new UserError(say("output.failed", { code })));
      });
    });
  }

  printJson(value: unknown, indent?: number): Promise<void> {
    const plain = (_key: string, each: unknown) => (ArrayBuffer.isView(each) ? [...(each as Float64Array)] : each);
    return this.print(`${JSON.stringify(value, plain, indent)}\n`);
  }

  warn(notices: readonly Notice[]): void {
    for (const text of notices.map(inCommand)) this.stderr.write(oneLine(say("line.warning", { text }).text));
  }

  fail(notice: Notice): void {
    this.stderr.write(oneLine(say("line.error", { text: inCommand(notice) }).text));
  }
}
