import type { Sender } from "./serial-line.ts";

export interface LoggedLine {
  readonly id: number;
  readonly from: Sender;
  readonly text: string;
}

const MOST_LOGGED_LINES = 120;

/** What a monitor on the cable has seen. Each direction's line grows in its own place, since both may talk at once. */
export class LineLog {
  /** Oldest first. A new array after each character. */
  lines: readonly LoggedLine[] = [];
  /** The characters that each end has sent, line endings included. */
  readonly counts: Record<Sender, number> = { host: 0, instrument: 0 };
  private readonly growing: Partial<Record<Sender, LoggedLine>> = {};
  private lastId = 0;

  add(from: Sender, character: string): void {
    this.counts[from]++;
    const before = this.growing[from];
    if (character === "\r" || character === "\n") {
      this.growing[from] = undefined;
      return;
    }
    const text = (before?.text ?? "") + (character < " " ? "¿" : character);
    const line = { id: before?.id ?? ++this.lastId, from, text };
    this.growing[from] = line;
    this.lines = before
      ? this.lines.map((each) => (each === before ? line : each))
      : [...this.lines.slice(1 - MOST_LOGGED_LINES), line];
  }
}
