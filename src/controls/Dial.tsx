import { type ComponentProps, type ReactNode, useId } from "react";
import { type ControlProps, identity } from "./control.ts";
import { Caption, Legend } from "./Legend.tsx";

interface DialProps extends ComponentProps<"div"> {
  readonly control: ControlProps & { readonly caption?: string };
  readonly kind: "knob" | "rotary";
  readonly now: number;
  /** The value in the caption. */
  readonly shown: string;
  /** What lies over the legend and the caption. */
  readonly overWords?: ReactNode;
}

/** Anything that turns: a slider that holds the scale and the shaft, with its words beneath. */
export function Dial({ control, kind, now, shown, overWords, ...slider }: DialProps) {
  const { legend, label, lang, caption } = control;
  const id = useId();
  return (
    <div className={`control ${kind}`}>
      <div
        {...identity(control)}
        className="scale-dial"
        role="slider"
        tabIndex={0}
        aria-valuenow={now}
        aria-describedby={caption === undefined ? `${id}legend` : `${id}legend ${id}caption`}
        {...slider}
      />
      <div className="scale-words">
        <Legend id={`${id}legend`} text={legend} lang={lang} />
        <Caption id={`${id}caption`} label={label} value={shown} caption={caption} />
        {overWords}
      </div>
    </div>
  );
}
