import { useCallback, useRef } from "react";
import { type ControlProps, identity } from "../../../controls/control.ts";
import { Legend } from "../../../controls/Legend.tsx";
import { usePaint } from "../../../controls/use-paint.ts";
import type { Feed } from "../../../state/feed.ts";

interface ReadoutProps extends ControlProps {
  /** The drums of a mechanical counter, or neon figures. */
  readonly kind: "drum" | "neon";
  readonly value: Feed<string>;
}

export function Readout(props: ReadoutProps) {
  const figures = useRef<HTMLSpanElement>(null);
  const paint = useCallback((text: string) => figures.current?.replaceChildren(text), []);
  usePaint(props.value, "", paint);
  return (
    // biome-ignore lint/a11y/useSemanticElements: an output element would be read out at every change
    <div {...identity(props)} role="group" className="control fm-readout" data-kind={props.kind}>
      <span className="fm-figures">
        <span className="island" ref={figures} />
      </span>
      <span className="fm-readout-words">
        <Legend text={props.legend} /> <span className="lamp-label">{props.label}</span>
      </span>
    </div>
  );
}
