import { type PointerEvent, type RefObject, useId, useLayoutEffect, useRef } from "react";
import type { Trace } from "../../../../engine/run/trace.ts";
import { paintDrawing, screenStyle } from "../../../../scopes/drawing-painter.ts";
import { useCanvas } from "../../../../scopes/use-canvas.ts";
import { translate, useText } from "../../../../text/catalogue.ts";
import { roomOf } from "../layout.ts";
import { words } from "../text/index.ts";
import { useTraces } from "../use-traces.ts";
import { moveTo, type Reviewing } from "../view.ts";
import { amount } from "../wording.ts";
import { type Calipers, calipersOn, feetOf, measured, withLegAt } from "./calipers.ts";
import { standardOf, type TraceChart, traceChart, traceTitle } from "./chart.ts";
import type { Lane } from "./lane.ts";
import { onTraceKey } from "./moves.ts";
import { pageRequests, pxPerMmOf } from "./paper.ts";
import type { Sheet } from "./sheet.ts";

/** How far a press may stray and still be a click, how far a leg snaps, and how near it is taken hold of. */
const SLACK_PX = 4;
const SNAP_PX = 3;
const REACH_PX = { mouse: 8, finger: 22 };

type Place = { readonly x: number; readonly y: number };

const timeAt = ({ box, fromS, toS }: Sheet, x: number) => fromS + ((x - box.left) / box.width) * (toS - fromS);

/** The time of the point that is nearest to the pointer, so that a leg finds the tip of a peak. */
function snapped(sheet: Sheet, { trace, yOf }: Lane, { x, y }: Place): number {
  let [bestS, least] = [timeAt(sheet, x), Infinity];
  for (const [index, timeS] of trace.timesS.entries()) {
    const [across, down] = [sheet.xOf(timeS) - x, yOf(trace.values[index]) - y];
    const distance = Math.abs(across) + Math.abs(down) / 4;
    if (Math.abs(across) <= SNAP_PX && distance < least) [bestS, least] = [timeS, distance];
  }
  return bestS;
}

/** A press takes hold of a leg that is near, and else sets the calipers down anew. */
function grasped({ sheet, lanes }: TraceChart, calipers: Calipers, place: Place, reachPx: number): Calipers {
  const [first, second] = calipers.legsS.map((timeS) => Math.abs(sheet.xOf(timeS) - place.x));
  if (Math.min(first, second) <= reachPx) return { ...calipers, leg: first < second ? 0 : 1 };
  const away = lanes.map(({ y }) => Math.abs(y - place.y));
  const lane = away.indexOf(Math.min(...away));
  const timeS = snapped(sheet, lanes[lane], place);
  return { legsS: [timeS, timeS], leg: 1, lane };
}

function rangeOf({ values, unit }: Trace) {
  const known = values.filter(Number.isFinite).sort();
  return known.length > 0 && { low: amount(known[0], unit), high: amount(known[known.length - 1], unit) };
}

export function TracePaper({ element, ...reviewing }: Reviewing & { element: RefObject<HTMLDivElement | null> }) {
  const { subject, view, store } = reviewing;
  const { review, run } = subject;
  const [t, id] = [useText(words), useId()];
  const [canvas, surface] = useCanvas();
  const drag = useRef<{ readonly x: number; readonly middleS: number; hasMoved: boolean }>(undefined);
  const answer = useTraces(pageRequests(subject, view));
  const chart = surface && answer && traceChart(subject, view, answer, surface, screenStyle(surface));
  useLayoutEffect(() => {
    if (surface) paintDrawing(surface, chart && { ...surface, items: chart.items });
  });
  useLayoutEffect(() => {
    if (!surface) return;
    const { room } = roomOf(surface, { title: "", x: "", y: "" }, screenStyle(surface));
    store.setState({ paperMm: Math.max(10, room.width / pxPerMmOf(surface.remPx)) });
  }, [surface, store]);

  const [page, traces = []] = [answer?.requests[0], answer?.traces];
  const calipers =
    page && view.calipers && traces.length > 0 ? calipersOn(page, view.calipers, traces.length) : undefined;
  function placeOf({ clientX, clientY, currentTarget }: PointerEvent): Place {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }
  function onPointerDown(event: PointerEvent) {
    if (!chart || event.button !== 0) return;
    const [place, { sheet }] = [placeOf(event), chart];
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { x: place.x, middleS: (sheet.fromS + sheet.toS) / 2, hasMoved: false };
    const reachPx = REACH_PX[event.pointerType === "touch" ? "finger" : "mouse"];
    if (calipers) store.setState({ calipers: grasped(chart, calipers, place, reachPx) });
  }
  function onPointerMove(event: PointerEvent) {
    const [held, place] = [drag.current, placeOf(event)];
    if (!held || !chart || (!held.hasMoved && Math.abs(place.x - held.x) < (calipers ? 1 : SLACK_PX))) return;
    const { sheet, lanes } = chart;
    held.hasMoved = true;
    if (calipers) store.setState({ calipers: withLegAt(calipers, snapped(sheet, lanes[calipers.lane], place), sheet) });
    else moveTo(reviewing, held.middleS + timeAt(sheet, held.x) - timeAt(sheet, place.x), { scrolled: true });
  }

  const range = traces[0] && rangeOf(traces[0]);
  const measuring = calipers && traces[calipers.lane];
  return (
    <div className="review-trace">
      <div
        ref={element}
        className="review-chart"
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the paper is worked by keys
        tabIndex={0}
        aria-label={t("trace")}
        aria-describedby={id}
        data-calipers={calipers && ""}
        onKeyDown={(event) => onTraceKey(reviewing, traces, event) && event.preventDefault()}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onLostPointerCapture={() => {
          drag.current = undefined;
        }}
      >
        <canvas ref={canvas} />
      </div>
      {answer?.problem && (
        <p className="review-problem" role="alert">
          {translate(answer.problem)}
        </p>
      )}
      <span id={id} className="spoken-only">
        {page && `${traceTitle(page, traces)}. `}
        {page && review.paper.kind === "ecg" && `${standardOf(run.signal, page.timeBase, view.gain)}. `}
        {answer && `${range ? t("trace.range", range) : t("trace.gap")}. `}
        {t(calipers ? "calipers.keys" : "trace.keys")}
      </span>
      <output className="spoken-only" aria-label={t("calipers")}>
        {measuring && measured(feetOf(calipers, measuring), measuring.unit, review.paper)}
      </output>
    </div>
  );
}
