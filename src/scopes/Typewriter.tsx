import "@fontsource/courier-prime/400.css";
import { type CSSProperties, type ReactNode, useEffect, useRef } from "react";
import type { Feed } from "../state/feed.ts";
import { type TypedLine, Typist } from "./typewriter/typist.ts";
import "./scope.css";
import "./typewriter.css";

export type { TypedLine };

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
