// What the curve and the map share on screen: a canvas that sets knobs, its choices, and its progress.

import { type HTMLAttributes, type PointerEvent, useId, useLayoutEffect, useMemo, useState } from "react";
import type { Style } from "../../engine/drawing/drawing.ts";
import type { Frame } from "../../engine/drawing/frame.ts";
import { isSweepable } from "../../engine/explore/axis.ts";
import type { Chart } from "../../engine/explore/charts/curve.ts";
import { paintDrawing, screenStyle } from "../../scopes/drawing-painter.ts";
import { useCanvas } from "../../scopes/use-canvas.ts";
import type { Filling } from "../../state/explore/model.ts";
import { translate, useText } from "../../text/catalogue.ts";
import { useRig } from "../hooks.ts";
import { effective, type Shown } from "./shown.ts";
import { words } from "./text/index.ts";

/** Where the pointer is, in pixels. */
export interface Pointed {
  readonly x: number;
  readonly y: number;
  readonly frame: Frame;
}

interface SweepChartProps extends HTMLAttributes<HTMLDivElement> {
  draw(
    size: { width: number; height: number },
    style: Style,
    pointed?: Pointed,
  ): (Chart & { tip?: string }) | undefined;
  onPick(pointed: Pointed): void;
  /** The chart in words. */
  readonly reading: string;
  /** Why it is empty. */
  readonly message?: string;
  readonly sweep: { readonly filling: Filling; readonly share: number } | undefined;
}

export function SweepChart({ draw, onPick, reading, message, sweep, ...aria }: SweepChartProps) {
  const t = useText(words);
  const id = useId();
  const [canvas, surface] = useCanvas();
  const [pointed, setPointed] = useState<Pointed>();
  const chart = useMemo(
    () => surface && draw({ width: surface.width, height: surface.height }, screenStyle(surface), pointed),
    [surface, draw, pointed],
  );
  useLayoutEffect(() => surface && paintDrawing(surface, chart?.drawing), [surface, chart]);

  function follow(event: PointerEvent<HTMLDivElement>): void {
    if (!chart) return;
    const { currentTarget, pointerId } = event;
    const { left, top } = currentTarget.getBoundingClientRect();
    const at = { x: event.clientX - left, y: event.clientY - top, frame: chart.frame };
    const { plot } = chart.frame;
    const inside = at.x >= plot.left && at.x <= plot.left + plot.width && at.y <= plot.top + plot.height;
    if (event.type === "pointerdown" && event.button === 0 && inside) currentTarget.setPointerCapture(pointerId);
    if (currentTarget.hasPointerCapture(pointerId)) onPick(at);
    setPointed(inside ? at : undefined);
  }
  const onLeft = pointed && surface && pointed.x > surface.width / 2;
  return (
    <div className="explore-chart">
      <div
        {...aria}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the caller gives its role
        tabIndex={0}
        aria-describedby={id}
        data-filling={sweep?.filling}
        onPointerDown={follow}
        onPointerMove={follow}
        onPointerLeave={() => setPointed(undefined)}
      >
        <canvas ref={canvas} />
      </div>
      <p id={id} hidden>
        {message ?? reading}
      </p>
      {message && <p className="explore-message">{message}</p>}
      {pointed && chart?.tip && (
        <span className="explore-tip" data-side={onLeft ? "left" : "right"} style={{ left: pointed.x, top: pointed.y }}>
          {chart.tip}
        </span>
      )}
      {sweep && sweep.filling !== "done" && <progress aria-label={t("filling")} value={sweep.share} />}
    </div>
  );
}

export function AxisChoice({ shown, axis }: { shown: Shown; axis: 0 | 1 }) {
  const t = useText(words);
  const { rig, vary, declarations } = shown;
  const choose = (name: string) => rig.explore.choose({ vary: axis === 0 ? [name, vary[1]] : [vary[0], name] });
  return (
    <select
      className="field"
      data-control={axis === 0 ? "vary" : "vary-second"}
      aria-label={t(axis === 0 ? "setting" : "second")}
      title={translate(declarations[vary[axis]].meaning)}
      value={vary[axis]}
      onChange={(event) => choose(event.target.value)}
    >
      {effective(shown)
        .filter((name) => isSweepable(declarations[name]))
        .map((name) => (
          <option key={name} value={name}>
            {translate(declarations[name].label)}
          </option>
        ))}
    </select>
  );
}

/** Stops the sweeps that are filling, and goes on with them. It keeps its place while there is nothing to stop. */
export function StopKey({ shown: { curve, grid } }: { shown: Shown }) {
  const t = useText(words);
  const { sweeps } = useRig().explore;
  const is = (filling: Filling) => curve?.filling === filling || grid?.filling === filling;
  return (
    <button
      type="button"
      className="button"
      data-control="sweep-stop"
      disabled={!is("filling") && !is("cancelled")}
      onClick={() => (is("filling") ? sweeps.cancel() : sweeps.resume())}
    >
      {t(is("cancelled") && !is("filling") ? "resume" : "cancel")}
    </button>
  );
}
