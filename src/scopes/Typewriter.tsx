import { type CSSProperties, type ReactNode, useEffect, useRef } from "react";
import { animate, halt, prefersReducedMotion } from "../state/clock.ts";
import type { Feed } from "../state/feed.ts";
import "@fontsource/courier-prime/400.css";
import "./scope.css";
import "./typewriter.css";

export interface TypedLine {
  readonly text: string;
  /** Struck through the red half of the ribbon. */
  readonly red?: boolean;
}

/** The machine types at least this fast, and faster where it would otherwise fall this far behind. */
const LEAST_CHARACTERS_A_SECOND = 45;
const MOST_LAG_S = 3;
/** More new lines than this were typed while nobody looked. */
const MOST_LINES_SHOWN_TYPING = 8;

/** Puts lines on the paper a character at a time, outside render. */
class Typist {
  private lines: readonly TypedLine[] = [];
  private done = 0;
  private column = 0;

  constructor(
    private readonly paper: HTMLElement,
    private readonly moved: (column: number) => void,
  ) {}

  /** Lines that go on from those before are typed. Any others are a new sheet. */
  take(lines: readonly TypedLine[]): void {
    const before = this.lines;
    let dropped = before.findIndex(({ text }) => text === lines[0]?.text);
    if (dropped < 0 || before.slice(dropped).some(({ text }, at) => text !== lines[at]?.text)) dropped = before.length;
    for (let i = 0; i < dropped; i++) this.paper.firstChild?.remove();
    if (dropped > this.done) this.column = 0;
    this.done = Math.max(0, this.done - dropped);
    this.lines = lines;
    if (prefersReducedMotion() || lines.length - this.done > MOST_LINES_SHOWN_TYPING) this.strike(Infinity);
    else animate(this.move);
  }

  stop(): void {
    halt(this.move);
    this.paper.replaceChildren();
  }

  private strike(characters: number): void {
    this.column += characters;
    for (; this.done < this.lines.length; this.done++) {
      const { text, red = false } = this.lines[this.done];
      const line = this.paper.children[this.done] ?? this.paper.appendChild(document.createElement("div"));
      line.toggleAttribute("data-red", red);
      line.textContent = text.slice(0, this.column);
      if (this.column < text.length) break;
      this.column -= text.length;
    }
    if (this.done === this.lines.length) this.column = 0;
    this.moved(Math.floor(this.column));
  }

  private readonly move = (elapsedS: number): boolean => {
    const waiting = this.lines.slice(this.done).reduce((sum, { text }) => sum + text.length, 0);
    this.strike(elapsedS * Math.max(LEAST_CHARACTERS_A_SECOND, waiting / MOST_LAG_S));
    return this.done < this.lines.length;
  };
}

export interface TypewriterProps {
  readonly label: string;
  /** All the lines on the paper, oldest first. */
  readonly feed: Feed<readonly TypedLine[]>;
  /** Characters across the paper. */
  readonly columns: number;
  /** Column headings, on the scale under the line being typed. */
  readonly heading: string;
  /** Its keys and nameplate. */
  readonly children?: ReactNode;
}

/** An electric typewriter under remote control. The paper is real text, and can be scrolled back. */
export function Typewriter({ label, feed, columns, heading, children }: TypewriterProps) {
  const paper = useRef<HTMLDivElement>(null);
  const head = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    if (!paper.current) return;
    const typist = new Typist(paper.current, (column) => head.current?.style.setProperty("--column", String(column)));
    const stop = feed.subscribe((lines) => typist.take(lines));
    return () => {
      stop();
      typist.stop();
    };
  }, [feed]);
  return (
    <div className="scope typewriter" style={{ "--columns": columns } as CSSProperties}>
      <div className="typewriter-carriage">
        <span className="typewriter-platen" />
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: arrow keys scroll it */}
        <div className="typewriter-paper" role="log" aria-live="off" aria-label={label} tabIndex={0}>
          <div ref={paper} />
        </div>
        <div className="typewriter-scale">
          {heading}
          <span ref={head} className="typewriter-head" />
        </div>
      </div>
      <div className="typewriter-body scope-case">{children}</div>
    </div>
  );
}
