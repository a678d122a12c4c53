import { type KeyboardEvent, type PointerEvent, useCallback, useRef } from "react";
import { usePaint } from "../../controls/use-paint.ts";
import { clockStep } from "../../engine/drawing/ticks.ts";
import { clamp } from "../../engine/dsp/clamp.ts";
import type { Feed } from "../../state/feed.ts";
import { formatClock } from "../../text/catalogue.ts";

interface TimeSliderProps {
  /** The cursor jumps to wherever the strip is touched. A handle is dragged. */
  readonly kind: "cursor" | "from" | "to";
  readonly label: string;
  readonly lengthS: number;
  readonly value: number | Feed<number>;
  onChange(timeS: number): void;
  onRelease?(): void;
}

/** A time on the overview strip, which is its parent. */
export function TimeSlider({ kind, label, lengthS, value, onChange, onRelease }: TimeSliderProps) {
  const element = useRef<HTMLDivElement>(null);
  const nowS = useRef(0);
  const gripS = useRef(0);
  const paint = useCallback(
    (timeS: number) => {
      const slider = element.current;
      nowS.current = timeS;
      slider?.style.setProperty("--at", (timeS / lengthS).toFixed(4));
      if (slider?.getAttribute("aria-valuetext") === formatClock(timeS)) return;
      slider?.setAttribute("aria-valuenow", timeS.toFixed(0));
      slider?.setAttribute("aria-valuetext", formatClock(timeS));
    },
    [lengthS],
  );
  usePaint(value, 0, paint);

  function timeAt({ clientX, currentTarget }: PointerEvent): number {
    const strip = currentTarget.parentElement?.getBoundingClientRect();
    return strip ? ((clientX - strip.left) / strip.width) * lengthS : 0;
  }
  const moveTo = (timeS: number) => onChange(clamp(timeS, 0, lengthS));

  function onKeyDown(event: KeyboardEvent) {
    const stepS = clockStep(lengthS / (event.shiftKey ? 2000 : 200));
    const steps = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 }[event.key];
    const timeS = steps ? nowS.current + steps * stepS : { Home: 0, End: lengthS }[event.key];
    if (timeS === undefined) return;
    event.preventDefault();
    moveTo(timeS);
  }

  return (
    <div
      ref={element}
      className={`overview-${kind}`}
      role="slider"
      tabIndex={0}
      title={kind === "cursor" ? undefined : label}
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={Math.ceil(lengthS)}
      aria-valuenow={0}
      onKeyDown={onKeyDown}
      onKeyUp={onRelease}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        gripS.current = kind === "cursor" ? 0 : timeAt(event) - nowS.current;
        if (kind === "cursor") moveTo(timeAt(event));
      }}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && moveTo(timeAt(event) - gripS.current)
      }
      onLostPointerCapture={onRelease}
    />
  );
}
