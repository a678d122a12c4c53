import { type ReactNode, useLayoutEffect, useRef } from "react";
import "./Legend.css";

/** Engraved words, marked with their language so that a screen reader pronounces them properly. */
export function Legend({ text, lang, id }: { text: string; lang?: string; id?: string }) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const span = element.current;
    const language = lang ?? span?.closest<HTMLElement>("[data-legend-lang]")?.dataset.legendLang;
    if (span && language) span.lang = language;
  }, [lang]);
  return (
    <span ref={element} id={id} className="legend-text" translate="no">
      {text}
    </span>
  );
}

/** About as many characters as two lines under a knob hold. */
const CAPTION_ROOM = 34;

interface CaptionProps {
  readonly label: string;
  readonly value?: string;
  /** Replaces both the meaning and the value. */
  readonly caption?: string;
  readonly id?: string;
  readonly children?: ReactNode;
}

/** The meaning and the value, in a box of fixed size. When both cannot fit, the meaning gives way. */
export function Caption({ label, value, caption, id, children }: CaptionProps) {
  const shown = caption === undefined ? value : undefined;
  const tight = shown !== undefined && label.length + shown.length > CAPTION_ROOM;
  return (
    <span id={id} className="legend-caption" data-tight={tight || undefined} title={caption ?? label}>
      <span className="island">
        <span>{caption ?? label}</span> {shown !== undefined && <span className="legend-value">{shown}</span>}
        {children}
      </span>
    </span>
  );
}
