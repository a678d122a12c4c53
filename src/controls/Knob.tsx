import { type KeyboardEvent, useState } from "react";
import { clamp } from "../engine/dsp/clamp.ts";
import { formatNumber, useText } from "../text/catalogue.ts";
import { type ControlProps, variables } from "./control.ts";
import { beside, Dial, Ticks } from "./Dial.tsx";
import { words } from "./text/index.ts";
import { nudge, shareOf, snap, type Travel, valueAt } from "./travel.ts";
import { useTurning } from "./use-turning.ts";
import { ValueEntry } from "./ValueEntry.tsx";
import "./Knob.css";

export interface KnobProps extends ControlProps, Travel {
  readonly value: number;
  readonly defaultValue: number;
  onChange(value: number): void;
  /** The value with its unit, for the caption and for speech. */
  format(value: number): string;
  /** The values that get a numeral on the scale. Without it, the two ends do. */
  readonly marks?: readonly number[];
  /** The cap's colour. */
  readonly cap?: string;
  /** Replaces the whole caption, which is otherwise the label and the value. */
  readonly caption?: string;
  /** Takes the place of going back to `defaultValue`, for a setting whose default is not a number. */
  onReset?(): void;
}

const SWEEP_DEG = 270;
const TICK_GAP_DEG = 13.5;
const TRAVEL_PX = 200;

const numeral = (value: number) =>
  (Math.abs(value) >= 1000 && value % 100 === 0 ? `${formatNumber(value / 1000)}k` : formatNumber(value)).replace(
    "-",
    "−",
  );

/** Small ticks that divide each gap between numerals evenly. */
function ticksBetween(majorDeg: readonly number[]): number[] {
  const stops = [-SWEEP_DEG / 2, ...majorDeg, SWEEP_DEG / 2].sort((a, b) => a - b);
  return stops.flatMap((from, index) => {
    const gap = (stops[index + 1] ?? from) - from;
    const count = Math.max(1, Math.round(gap / TICK_GAP_DEG));
    return Array.from({ length: count }, (_, tick) => from + (gap * tick) / count);
  });
}

/** A potentiometer with a collet knob. */
export function Knob(props: KnobProps) {
  const { label, disabled, value, min, max, format, marks = [min, max] } = props;
  const t = useText(words);
  const [typed, setTyped] = useState<string>();
  const angleOf = (at: number) => (shareOf(props, at) - 0.5) * SWEEP_DEG;
  const change = (next: number) => next !== value && props.onChange(next);
  const reset = () => (props.onReset ? props.onReset() : props.onChange(props.defaultValue));
  const turning = useTurning({
    disabled,
    share: shareOf(props, value),
    travelPx: TRAVEL_PX,
    turnTo: (share) => change(valueAt(props, share)),
    nudge: (direction, stride) => change(nudge(props, value, direction, stride)),
    reset,
  });

  function onKeyDown(event: KeyboardEvent) {
    const opens = /^(Enter|[\d.,+-])$/.test(event.key) && !(disabled || event.ctrlKey || event.metaKey || event.altKey);
    if (!opens) return turning.onKeyDown(event);
    event.preventDefault();
    setTyped(event.key === "Enter" ? "" : event.key);
  }

  if (disabled && typed !== undefined) setTyped(undefined);
  const numerals = marks.filter((mark) => mark >= min && mark <= max);
  const majorDeg = numerals.map(angleOf);
  const entry = (
    <>
      {/* Out of the tab order, since Enter on the knob does the same. */}
      <button
        type="button"
        className="control-button knob-type"
        tabIndex={-1}
        title={t("entry.open", { label })}
        aria-disabled={disabled || undefined}
        onClick={() => !disabled && setTyped("")}
      />
      {typed !== undefined && (
        <ValueEntry
          {...{ label, min, max, value, typed, format }}
          onEnter={(entered) => props.onChange(snap(props, entered))}
          onClose={(byKey) => {
            setTyped(undefined);
            if (byKey) turning.ref.current?.focus();
          }}
        />
      )}
    </>
  );
  return (
    <Dial
      control={props}
      kind="knob"
      shown={format(value)}
      overWords={entry}
      {...turning}
      aria-valuemin={min}
      aria-valuemax={max}
      now={clamp(value, min, max)}
      aria-valuetext={format(value)}
      onKeyDown={onKeyDown}
      onDoubleClick={disabled ? undefined : reset}
    >
      <Ticks majorDeg={majorDeg} minorDeg={ticksBetween(majorDeg)} />
      {numerals.map((mark) => (
        <span key={mark} className="scale-mark" style={beside(angleOf(mark))}>
          {numeral(mark)}
        </span>
      ))}
      <span className="scale-shaft knob-skirt control-hardware" style={variables({ "--knob-cap": props.cap })}>
        <span className="knob-grip" />
        <span className="knob-knurl" style={{ rotate: `${angleOf(value)}deg` }} />
        <span className="knob-top" />
        <span className="knob-cap" />
        <span className="knob-line" style={{ rotate: `${angleOf(value)}deg` }} />
      </span>
    </Dial>
  );
}
