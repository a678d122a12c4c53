export interface ReadLine {
  readonly text: string;
  readonly fault?: "long" | "garbage";
}

/** Gathers characters into lines. CR, LF or both end a line, and blank lines are passed over. */
export class LineReader {
  private text = "";
  private fault: ReadLine["fault"];

  constructor(private readonly longest: number) {}

  /** Gives the line that this character ends, if it ends one. */
  push(character: string): ReadLine | undefined {
    if (character === "\r" || character === "\n") {
      const line = { text: this.text.trim(), fault: this.fault };
      this.reset();
      return line.text || line.fault ? line : undefined;
    }
    if (character < " " || character > "~") this.fault ??= "garbage";
    else if (this.text.length === this.longest) this.fault ??= "long";
    else this.text += character;
    return undefined;
  }

  reset(): void {
    [this.text, this.fault] = ["", undefined];
  }
}
