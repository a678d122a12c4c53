import { type ComponentProps, type ReactNode, useId } from "react";
import { type ControlProps, identity, variables } from "./control.ts";
import { Caption, Legend } from "./Legend.tsx";
import "./Scale.css";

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

/** A stroke from one radius to another, in a box where the knob's radius is 50. Angles run clockwise from the top. */
function spoke(angleDeg: number, from: number, to: number): string {
  const angle = (angleDeg * Math.PI) / 180;
  const at = (radius: number) => `${(radius * Math.sin(angle)).toFixed(2)} ${(-radius * Math.cos(angle)).toFixed(2)}`;
  return `M${at(from)}L${at(to)}`;
}

/** The ticks printed round a knob. */
export function Ticks({ majorDeg, minorDeg = [] }: { majorDeg: readonly number[]; minorDeg?: readonly number[] }) {
  return (
    <svg className="scale-ticks" viewBox="-50 -50 100 100" aria-hidden="true">
      <path d={minorDeg.map((angle) => spoke(angle, 55, 60)).join("")} strokeWidth="1.4" opacity="0.75" />
      <path d={majorDeg.map((angle) => spoke(angle, 55, 64)).join("")} strokeWidth="2.6" />
    </svg>
  );
}

/** Stands a numeral just outside its tick, whatever its length. */
export function beside(angleDeg: number) {
  const angle = (angleDeg * Math.PI) / 180;
  return variables({ "--across": Math.sin(angle).toFixed(3), "--down": (-Math.cos(angle)).toFixed(3) });
}
