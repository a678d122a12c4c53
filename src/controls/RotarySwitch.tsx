import { memo, useId, useRef } from "react";
import { clamp } from "../engine/dsp/clamp.ts";
import { useText } from "../text/catalogue.ts";
import type { ControlProps } from "./control.ts";
import { beside, Dial, Ticks } from "./Dial.tsx";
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

const BAR = "M-4-52Q0-55 4-52C9-38 15-8 16 16L15 41Q14.5 46 9 47Q0 48.5-9 47Q-14.5 46-15 41L-16 16C-15-8-9-38-4-52Z";
const RIDGE =
  "M-2.5-50Q0-52 2.5-50C6-36 10-8 11 16L10.5 39Q10 42 7 42.5Q0 44-7 42.5Q-10 42-10.5 39L-11 16C-10-8-6-36-2.5-50Z";
const LINE = "M0-50L0-8";
/** Nested outlines make a soft shadow without a filter. */
const PENUMBRA = [15, 12, 9, 6, 3, 0];

/**
 * The moulded bar of a rotary switch. Its highlights and shadow are shifted copies, which stay put as it turns. The
 * points themselves are turned: the browser would sort every transform on the panel into layers again on each frame.
 */
const PointerKnob = memo(function PointerKnob({ angleDeg }: { angleDeg: number }) {
  const id = useId();
  const [sin, cos] = [Math.sin, Math.cos].map((of) => of((angleDeg * Math.PI) / 180));
  const turned = (outline: string, right = 0, down = 0) =>
    outline.replace(
      /(-?[\d.]+)(?: |(?=-))(-?[\d.]+)/g,
      (_, x, y) => ` ${(x * cos - y * sin + right).toFixed(2)} ${(x * sin + y * cos + down).toFixed(2)}`,
    );
  return (
    <svg viewBox="-50 -50 100 100" aria-hidden="true">
      <linearGradient id={id} gradientUnits="userSpaceOnUse" x1="-32" y1="-38" x2="30" y2="36">
        <stop stopColor="#fff" stopOpacity="0.42" />
        <stop offset="0.42" stopColor="#fff" stopOpacity="0.15" />
        <stop offset="1" stopColor="#fff" stopOpacity="0.02" />
      </linearGradient>
      <g stroke="#000" strokeOpacity="0.06" fillOpacity="0.13" strokeLinejoin="round">
        {PENUMBRA.map((width) => (
          <path key={width} d={turned(BAR, 4, 5.5)} strokeWidth={width} />
        ))}
      </g>
      <path d={turned(BAR, -0.9, -1.1)} fill="#8d9194" />
      <path d={turned(BAR, 0.8, 1)} />
      <path d={turned(BAR)} fill="var(--knob-body)" />
      <path d={turned(RIDGE, -1.6, -2)} fill="#fff" fillOpacity="0.36" />
      <path d={turned(RIDGE, 1.8, 2.2)} fillOpacity="0.6" />
      <path d={turned(RIDGE)} fill="var(--knob-body)" />
      <path d={turned(RIDGE)} fill={`url(#${id})`} />
      <path d={turned(LINE)} stroke="var(--knob-line)" strokeWidth="4.4" strokeLinecap="round" />
    </svg>
  );
});
