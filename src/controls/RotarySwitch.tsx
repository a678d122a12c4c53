import { useRef } from "react";
import { clamp } from "../engine/dsp/clamp.ts";
import { useText } from "../text/catalogue.ts";
import type { ControlProps } from "./control.ts";
import { Dial } from "./Dial.tsx";
import { PointerKnob } from "./PointerKnob.tsx";
import { beside, Ticks } from "./Scale.tsx";
import { words } from "./text/index.ts";
import { type Press, useTurning } from "./use-turning.ts";
import "./RotarySwitch.css";

export interface RotaryOption<V> {
  readonly value: V;
  /** Engraved beside the detent. */
  readonly mark: string;
  /** The position in the user's language. */
  readonly text: string;
  /** It has no effect just now, but can still be chosen. */
  readonly inert?: boolean;
}

export interface RotarySwitchProps<V> extends ControlProps {
  readonly value: V;
  readonly options: readonly RotaryOption<V>[];
  readonly defaultValue: V;
  onChange(value: V): void;
  /** Replaces the whole caption, which is otherwise the label and the position. */
  readonly caption?: string;
}

const DETENT_PX = 28;
const PAGE_DETENTS = 3;
/** The angle between detents, by their count. Marks stay off the sides, where there is least room, for as long as they can. */
const PITCH_DEG = [0, 0, 64, 44, 42, 60, 54, 45, 38.5];

/** A wafer switch with a pointer knob. */
export function RotarySwitch<V>(props: RotarySwitchProps<V>) {
  const { disabled, value, options } = props;
  const t = useText(words);
  const shaft = useRef<HTMLSpanElement>(null);
  const resettable = useRef(true);
  const last = options.length - 1;
  const found = options.findIndex((option) => Object.is(option.value, value));
  const index = Math.max(0, found);
  const pitchDeg = PITCH_DEG[options.length] ?? 270 / last;
  const angleOf = (at: number) => (at - last / 2) * pitchDeg;

  function choose(at: number) {
    const next = clamp(Math.round(at), 0, last);
    if (next !== found) props.onChange(options[next].value);
  }

  /** Marks are small, so the whole sector of the panel round each one stands for it. */
  function markAt({ target, clientX, clientY }: Press): number | undefined {
    const mark = target instanceof HTMLElement ? target.dataset.detent : undefined;
    if (mark !== undefined) return Number(mark);
    const box = shaft.current?.getBoundingClientRect();
    if (!box?.width) return undefined;
    const [right, up] = [clientX - box.left - box.width / 2, box.top + box.height / 2 - clientY];
    const at = (Math.atan2(right, up) * 180) / Math.PI / pitchDeg + last / 2;
    return Math.hypot(right, up) > box.width * 0.55 && at > -0.75 && at < last + 0.75 ? at : undefined;
  }

  const reset = () => props.onChange(props.defaultValue);
  const turning = useTurning({
    disabled,
    share: index / Math.max(1, last),
    travelPx: DETENT_PX * Math.max(1, last),
    turnTo: (share) => choose(share * last),
    nudge: (direction, stride) => choose(index + direction * (stride === "page" ? PAGE_DETENTS : 1)),
    reset,
    tap(press) {
      const mark = markAt(press);
      // Quick taps of a finger mean several steps, and two clicks on a mark still mean that mark.
      resettable.current = mark === undefined && press.pointerType !== "touch";
      choose(mark ?? (index + 1) % options.length);
    },
  });

  const current = options[found];
  const text = current?.text ?? String(value);
  return (
    <Dial
      control={props}
      kind="rotary"
      shown={text}
      {...turning}
      aria-valuemin={0}
      aria-valuemax={last}
      now={index}
      aria-valuetext={current?.inert ? t("switch.inert", { text }) : text}
      onDoubleClick={() => !disabled && resettable.current && reset()}
    >
      <Ticks majorDeg={options.map((_, at) => angleOf(at))} />
      {options.map((option, at) => (
        <span
          key={String(option.value)}
          className="scale-mark rotary-mark"
          style={beside(angleOf(at))}
          title={option.inert ? t("switch.inert", { text: option.text }) : option.text}
          translate="no"
          data-detent={at}
          data-inert={option.inert || undefined}
        >
          {option.mark}
        </span>
      ))}
      <span ref={shaft} className="scale-shaft rotary-skirt control-hardware">
        <PointerKnob angleDeg={angleOf(index)} />
      </span>
    </Dial>
  );
}
