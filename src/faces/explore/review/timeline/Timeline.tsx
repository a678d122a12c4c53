import { type KeyboardEvent, type PointerEvent, useEffect, useId, useLayoutEffect, useMemo, useRef } from "react";
import { paintDrawing, screenStyle } from "../../../../scopes/drawing-painter.ts";
import { useCanvas } from "../../../../scopes/use-canvas.ts";
import { useLatest } from "../../../../scopes/use-latest.ts";
import { useText } from "../../../../text/catalogue.ts";
import { Tool } from "../parts.tsx";
import { words } from "../text/index.ts";
import { useTraces } from "../use-traces.ts";
import { moveTo, type Reviewing } from "../view.ts";
import { readingAt, shapeText, timeText } from "../wording.ts";
import { timelineChart, timelineTitle } from "./chart.ts";
import { STRIP } from "./course.ts";
import { axisOf, onTimelineKey, pick } from "./moves.ts";
import type { Pane } from "./pane.ts";
import { pickedSweepOf, someSweepsOf, sweepRequests, sweepsIn } from "./shape.ts";

/** How far a press may stray and still be a click, and how near it must be to take hold of something. */
const SLACK_PX = 4;
const REACH_PX = 10;

interface Drag {
  readonly pane: Pane;
  readonly isTime: boolean;
  readonly isScrub: boolean;
  x: number;
  hasMoved: boolean;
}

const valueAt = ({ plot, x }: Pane, px: number) => x.from + ((px - plot.left) / plot.width) * (x.to - x.from);

function placeOf({ clientX, clientY }: { clientX: number; clientY: number }, element: Element) {
  const { left, top } = element.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

export function Timeline(reviewing: Reviewing) {
  const { subject, view } = reviewing;
  const { review, run } = subject;
  const { cursorS, filter, timeZoom, shapeZoom } = view;
  const [t, id] = [useText(words), useId()];
  const [under, surface] = useCanvas();
  const [over, overlay] = useCanvas();
  const element = useRef<HTMLDivElement>(null);
  const drag = useRef<Drag>(undefined);

  const { timeline } = review;
  const some = useTraces(sweepRequests(subject, someSweepsOf(subject)));
  const picked = useTraces(sweepRequests(subject, pickedSweepOf(subject, cursorS)));
  // biome-ignore lint/correctness/useExhaustiveDependencies: the chart has words, so it follows the language
  const chart = useMemo(
    () =>
      surface && timelineChart(subject, { filter, timeZoom, shapeZoom }, sweepsIn(some), surface, screenStyle(surface)),
    [subject, filter, timeZoom, shapeZoom, some, surface, t],
  );
  useLayoutEffect(() => {
    if (surface && chart) paintDrawing(surface, { ...surface, items: chart.items });
  }, [surface, chart]);
  useLayoutEffect(() => {
    if (overlay && chart) paintDrawing(overlay, { ...overlay, items: chart.atCursor(cursorS, sweepsIn(picked)[0]) });
  }, [overlay, chart, cursorS, picked]);

  function paneAt({ x, y }: { x: number; y: number }): Pane | undefined {
    const holds = ({ plot }: Pane) => x <= plot.left + plot.width + REACH_PX && y <= plot.top + plot.height + REACH_PX;
    return chart?.shapes.find(holds) ?? chart?.course;
  }
  const axisIn = (pane: Pane) => axisOf(reviewing, pane === chart?.course ? "time" : "shape");

  const onWheel = useLatest((event: WheelEvent) => {
    const place = placeOf(event, event.currentTarget as Element);
    const pane = paneAt(place);
    if (!pane) return;
    const [axis, unitPx] = [axisIn(pane), event.deltaMode === 0 ? 1 : 30];
    const isSideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    // With nothing left to zoom out of, the wheel scrolls the page.
    if (!axis.isZoomed && (isSideways || event.deltaY > 0)) return;
    event.preventDefault();
    if (isSideways) axis.pan((unitPx * (event.deltaX || event.deltaY)) / pane.plot.width);
    else axis.zoom(2 ** ((unitPx * event.deltaY) / 200), valueAt(pane, place.x));
  });
  useEffect(() => {
    const stop = new AbortController();
    // React listens to the wheel passively, and so could not keep the page still.
    element.current?.addEventListener("wheel", (event) => onWheel.current(event), {
      passive: false,
      signal: stop.signal,
    });
    return () => stop.abort();
  }, [onWheel]);

  function onPointerDown(event: PointerEvent) {
    const place = placeOf(event, event.currentTarget);
    const pane = paneAt(place);
    if (!pane || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const isTime = pane === chart?.course;
    const isScrub = isTime && (!axisIn(pane).isZoomed || Math.abs(pane.xOf(cursorS) - place.x) < REACH_PX);
    drag.current = { pane, isTime, isScrub, x: place.x, hasMoved: false };
  }
  function onPointerMove(event: PointerEvent) {
    const [held, { x }] = [drag.current, placeOf(event, event.currentTarget)];
    if (!held || (!held.hasMoved && Math.abs(x - held.x) < SLACK_PX)) return;
    const { pane } = held;
    if (held.isScrub) moveTo(reviewing, Math.max(pane.x.from, Math.min(pane.x.to, valueAt(pane, x))));
    else axisOf(reviewing, held.isTime ? "time" : "shape").pan((held.x - x) / pane.plot.width);
    [held.x, held.hasMoved] = [x, true];
  }
  function onPointerUp(event: PointerEvent) {
    const [held, { x, y }] = [drag.current, placeOf(event, event.currentTarget)];
    if (!held?.isTime || held.hasMoved || !surface) return;
    const { pane } = held;
    const isOnStrip = y > pane.plot.top + pane.plot.height - STRIP * screenStyle(surface).size;
    pick(reviewing, valueAt(pane, x), isOnStrip ? valueAt(pane, x + REACH_PX) - valueAt(pane, x) : 0);
  }

  const main = axisOf(reviewing, timeline.kind === "shape" ? "shape" : "time");
  return (
    <div className="review-timeline">
      <div
        ref={element}
        className="review-chart"
        role="slider"
        tabIndex={0}
        aria-label={t("timeline", { title: timelineTitle(subject) })}
        aria-describedby={id}
        aria-valuemin={run.stretch.fromS}
        aria-valuemax={run.stretch.toS}
        aria-valuenow={cursorS}
        aria-valuetext={[timeText(review, cursorS), ...readingAt(subject, cursorS)].join(", ")}
        onKeyDown={(event: KeyboardEvent) => onTimelineKey(reviewing, event) && event.preventDefault()}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onPointerUp={onPointerUp}
        onLostPointerCapture={() => {
          drag.current = undefined;
        }}
      >
        <canvas ref={under} />
        <canvas ref={over} />
      </div>
      <span id={id} className="spoken-only">
        {shapeText(subject)} {t("timeline.keys")}
      </span>
      <div className="review-zoom">
        <Tool icon="farther" label={t("zoom.out")} isSpent={!main.isZoomed} onClick={() => main.zoom(2)} />
        <Tool icon="closer" label={t("zoom.in")} onClick={() => main.zoom(0.5)} />
        <Tool icon="left" label={t("zoom.left")} isSpent={!main.isZoomed} onClick={() => main.pan(-0.5)} />
        <Tool icon="right" label={t("zoom.right")} isSpent={!main.isZoomed} onClick={() => main.pan(0.5)} />
      </div>
    </div>
  );
}
