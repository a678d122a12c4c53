import { type KeyboardEvent, type PointerEvent, useId, useLayoutEffect, useRef, useState } from "react";
import { clamp } from "../../engine/dsp/clamp.ts";
import { drawMillimetrePaper } from "../../scopes/plotter/sheet-painter.ts";
import { useCanvas } from "../../scopes/use-canvas.ts";
import { useText } from "../../text/catalogue.ts";
import { words } from "./text/index.ts";

interface CurveSheetProps {
  /** From −1 to 1. */
  readonly heights: readonly number[];
  /** A picture to show under the curve. */
  readonly picture: ImageBitmap | undefined;
  onChange(change: (heights: readonly number[]) => number[]): void;
}

/** As shares of the sheet: a key's step across and up, and the widths of its bends. */
const [ACROSS, UP, WIDE, NARROW] = [1 / 32, 0.1, 1 / 28, 1 / 110];

/** The follower's table, on which a curve is drawn by pointer or bent by keys. */
export function CurveSheet({ heights, picture, onChange }: CurveSheetProps) {
  const t = useText(words);
  const id = useId();
  const [canvas, surface] = useCanvas();
  const last = heights.length - 1;
  const [stylus, setStylus] = useState(last >> 2);
  const drawn = useRef<{ at: number; height: number }>(undefined);
  useLayoutEffect(() => {
    if (!surface) return;
    surface.context.clearRect(0, 0, surface.width, surface.height);
    if (picture) surface.context.drawImage(picture, 0, 0, surface.width, surface.height);
    else drawMillimetrePaper(surface);
  }, [surface, picture]);

  function draw({ currentTarget, clientX, clientY, pointerId, type }: PointerEvent) {
    const box = currentTarget.getBoundingClientRect();
    const at = Math.round(last * clamp((clientX - box.left) / box.width));
    const height = 1 - 2 * clamp((clientY - box.top) / box.height);
    if (type === "pointerdown") currentTarget.setPointerCapture(pointerId);
    else if (!currentTarget.hasPointerCapture(pointerId)) return;
    const from = (type !== "pointerdown" && drawn.current) || { at, height };
    drawn.current = { at, height };
    setStylus(at);
    const between = (i: number) =>
      i === at ? height : from.height + ((height - from.height) * (i - from.at)) / (at - from.at);
    onChange((before) => before.map((each, i) => ((i - from.at) * (i - at) <= 0 ? between(i) : each)));
  }

  function press(event: KeyboardEvent) {
    const move = { ArrowLeft: -ACROSS, ArrowRight: ACROSS, Home: -1, End: 1 }[event.key];
    const lift = { ArrowUp: UP, ArrowDown: -UP }[event.key];
    if (!move && !lift) return;
    event.preventDefault();
    const width = last * (event.shiftKey ? NARROW : WIDE);
    const bend = (i: number) => Math.exp(-0.5 * ((i - stylus) / width) ** 2);
    if (move) setStylus(Math.round(clamp(stylus + move * last, 0, last)));
    if (lift) onChange((before) => before.map((each, i) => clamp(each + lift * bend(i), -1, 1)));
  }

  const across = Math.round((100 * stylus) / last);
  return (
    <>
      <div
        className="input-sheet"
        role="slider"
        tabIndex={0}
        data-control="stylus"
        aria-label={t("curve.sheet")}
        aria-describedby={id}
        aria-valuenow={across}
        aria-valuetext={t("curve.position", { across, height: Math.round(100 * heights[stylus]) })}
        onPointerDown={draw}
        onPointerMove={draw}
        onKeyDown={press}
      >
        <canvas ref={canvas} />
        <svg viewBox={`0 -1 ${last} 2`} preserveAspectRatio="none" aria-hidden="true">
          <polyline
            points={heights.map((height, i) => `${i},${(-height).toFixed(3)}`).join(" ")}
            data-over={Boolean(picture)}
          />
          <path d={`M${stylus} ${-heights[stylus]}h0.001`} />
        </svg>
      </div>
      <p id={id} className="hint">
        {t("curve.keys")}
      </p>
    </>
  );
}
