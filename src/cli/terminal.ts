import type { Writable } from "node:stream";
import { inCommand, type Notice, UserError } from "../engine/notice.ts";
import { jsonOf, jsonPieces } from "./json.ts";
import { say } from "./text/index.ts";

/** The code of a system error, such as `ENOENT`. */
export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** The reader of the output has had enough, as `head` does. */
export class ClosedPipe extends Error {}

/** Labels and names come from files, and must not break the line or steer the terminal. */
const oneLine = (text: string) => `${text.replace(/\s*\p{Cc}[\s\p{Cc}]*/gu, " ")}\n`;

const WRITE_CHARACTERS = 1 << 16;
const BAR_CELLS = 24;
const ERASE_LINE = "\r\x1b[K";

const isScreen = (stream: Writable) => "isTTY" in stream && stream.isTTY === true;

export class Terminal {
  /** The highest that a failure has asked for. */
  exitCode = 0;
  private barShown = false;

  constructor(
    private readonly stdout: Writable,
    private readonly stderr: Writable,
  ) {
    // A failed write is handled where it was made. Without a listener it would also end the process.
    for (const stream of [stdout, stderr]) stream.on("error", () => {});
  }

  /** Resolves once the text is on its way, so a slow reader holds the writer back and nothing piles up. */
  print(text: string): Promise<void> {
    if (isScreen(this.stdout)) this.hideProgress();
    return new Promise((resolve, reject) => {
      this.stdout.write(text, (error) => {
        const code = codeOf(error) ?? "";
        if (!error) resolve();
        else if (code === "EPIPE" || code === "ECONNRESET") reject(new ClosedPipe());
        else reject(new UserError(say("output.failed", { code })));
      });
    });
  }

  /** Text of any length, which is never held whole. */
  async printAll(pieces: Iterable<string>): Promise<void> {
    let text = "";
    for (const piece of pieces) {
      text += piece;
      if (text.length < WRITE_CHARACTERS) continue;
      await this.print(text);
      text = "";
    }
    if (text) await this.print(text);
  }

  async printJson(value: unknown, indent?: number): Promise<void> {
    await this.printAll(indent ? [jsonOf(value, indent)] : jsonPieces(value));
    await this.print("\n");
  }

  /** A bar on standard error, where that is a terminal. */
  showProgress(share: number): void {
    if (!isScreen(this.stderr)) return;
    const bar = "#".repeat(Math.floor(BAR_CELLS * share)).padEnd(BAR_CELLS, ".");
    this.stderr.write(`${ERASE_LINE}[${bar}] ${Math.floor(100 * share)} %`);
    this.barShown = true;
  }

  hideProgress(): void {
    if (this.barShown) this.stderr.write(ERASE_LINE);
    this.barShown = false;
  }

  note(notice: Notice): void {
    this.hideProgress();
    this.stderr.write(oneLine(say("line", { text: inCommand(notice) }).text));
  }

  warn(notices: readonly Notice[]): void {
    for (const text of notices.map(inCommand)) this.note(say("line.warning", { text }));
  }

  fail(notice: Notice, exitCode = 1): void {
    this.exitCode = Math.max(this.exitCode, exitCode);
    this.note(notice);
  }
}
