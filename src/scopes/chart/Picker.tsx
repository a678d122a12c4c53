import { type KeyboardEvent, type PointerEvent, useEffect, useLayoutEffect, useMemo, useRef } from "react";
import { clamp } from "../../engine/dsp/clamp.ts";
import { allOf, type Feed, Source } from "../../state/feed.ts";
import { useLatest } from "../use-latest.ts";
import type { Chart } from "./chart.ts";
import { afterKey } from "./keys.ts";
import type { Range, StripChartProps } from "./props.ts";
import { formatXOf, shareOf } from "./view.ts";

/** A press that strays less than this is a click. */
const SLOP_PX = 6;

const sharedCursors = new Map<string, Source<number>>();

function cursorFor(syncKey: string | undefined): Source<number> {
  if (syncKey === undefined) return new Source();
  const cursor = sharedCursors.get(syncKey) ?? new Source<number>();
  sharedCursors.set(syncKey, cursor);
  return cursor;
}

/** The face of the plot: the cursor, the marker, and picking and selecting along x by mouse, touch and keys. */
export function Picker({ chart, props }: { chart: Chart; props: StripChartProps }) {
  const { marker, onPick, onSelect, syncKey } = props;
  const latest = useLatest(props);
  const active = Boolean(onPick ?? onSelect);
  const cursor = useMemo(() => cursorFor(syncKey), [syncKey]);
  const position = useMemo(() => new Source<number>(), []);
  const face = useRef<HTMLDivElement>(null);
  const shade = useRef<HTMLDivElement>(null);
  const press = useRef<{ pointerId: number; clientX: number; x: number; dragged: boolean }>(undefined);
  const keyed = useRef<Range>(undefined);
  const here = () => clamp(Number.isFinite(position.latest) ? Number(position.latest) : -Infinity, ...chart.view.x);

  useEffect(() => {
    if (typeof marker === "object") return marker.subscribe((x) => position.emit(x));
    position.emit(marker ?? Number.NaN);
  }, [marker, position]);
  useEffect(() => () => cursor.emit(Number.NaN), [cursor]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: `here` reads only the position and the chart
  useLayoutEffect(() => {
    if (!active) return;
    const speak = () => {
      const [min, max] = chart.view.x;
      const text = formatXOf(latest.current, here(), Math.min(1, latest.current.pickStep ?? (max - min) / 100));
      for (const [name, value] of Object.entries({ min, max, now: here(), text })) {
        face.current?.setAttribute(`aria-value${name}`, String(value));
      }
    };
    speak();
    const stop = allOf(position.subscribe(speak), chart.views.subscribe(speak));
    return () => {
      stop();
      for (const name of ["min", "max", "now", "text"]) face.current?.removeAttribute(`aria-value${name}`);
    };
  }, [active, chart, position, latest]);

  const xAt = ({ clientX, currentTarget }: PointerEvent) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    const [low, high] = chart.view.x;
    return low + clamp((clientX - left) / width) * (high - low);
  };
  const show = (ends?: Range) => {
    const [a, b] = (ends ?? [0, 0]).map((x) => 100 * shareOf(x, chart.view.x));
    const style = { display: ends ? "block" : "", left: `${Math.min(a, b)}%`, width: `${Math.abs(b - a)}%` };
    if (shade.current) Object.assign(shade.current.style, style);
  };
  const finish = (ends?: Range) => {
    [press.current, keyed.current] = [undefined, undefined];
    show();
    if (ends && ends[0] !== ends[1]) onSelect?.(Math.min(...ends), Math.max(...ends));
  };
  const pick = (x: number) => {
    if (marker === undefined) position.emit(x);
    onPick?.(x);
  };
  const handlers = {
    onPointerDown(event: PointerEvent) {
      if (!active || event.button !== 0) return;
      press.current = { pointerId: event.pointerId, clientX: event.clientX, x: xAt(event), dragged: false };
      event.currentTarget.setPointerCapture?.(event.pointerId);
    },
    onPointerMove(event: PointerEvent) {
      cursor.emit(xAt(event));
      const start = press.current;
      if (start?.pointerId !== event.pointerId || !onSelect) return;
      start.dragged ||= Math.abs(event.clientX - start.clientX) > SLOP_PX;
      if (start.dragged) show([start.x, xAt(event)]);
    },
    onPointerUp(event: PointerEvent) {
      const start = press.current;
      if (start?.pointerId !== event.pointerId) return;
      finish(start.dragged ? [start.x, xAt(event)] : undefined);
      if (!start.dragged) pick(xAt(event));
    },
    onPointerCancel: () => finish(),
    onPointerLeave: () => cursor.emit(Number.NaN),
    onBlur: () => keyed.current && finish(),
    onKeyDown(event: KeyboardEvent) {
      if (event.key === "Escape") return finish();
      if (event.key === "Enter") return finish(keyed.current);
      const range = chart.view.x;
      const selecting = event.shiftKey && onSelect;
      const [anchor, end] = (selecting && keyed.current) || [here(), here()];
      const wanted = afterKey(event, end, props.pickStep ?? (range[1] - range[0]) / 100, range);
      if (wanted === undefined) return;
      event.preventDefault();
      keyed.current = selecting ? [anchor, clamp(wanted, ...range)] : undefined;
      show(keyed.current);
      if (!selecting) pick(clamp(wanted, ...range));
    },
  };
  const slider = active && { role: "slider", tabIndex: 0, "aria-label": props.label };
  return (
    <div className="chart-face" ref={face} {...slider} {...handlers}>
      <div className="chart-selection" ref={shade} />
      <div className="chart-uprights">
        {(active || syncKey !== undefined) && <Upright className="chart-cursor" at={cursor} chart={chart} />}
        <Upright className="chart-marker" at={position} chart={chart} />
      </div>
    </div>
  );
}

/** A vertical line at an x. It is a layer of its own, so moving it repaints nothing. */
function Upright({ at, chart, className }: { at: Feed<number>; chart: Chart; className: string }) {
  const line = useRef<HTMLDivElement>(null);
  useEffect(() => {
    let x = Number.NaN;
    const place = () => {
      if (!line.current) return;
      const share = shareOf(x, chart.view.x);
      line.current.hidden = !(share >= 0 && share <= 1);
      if (!line.current.hidden) line.current.style.transform = `translateX(${(100 * share).toFixed(2)}%)`;
    };
    const stopView = chart.views.subscribe(place);
    const stopX = at.subscribe((next) => {
      x = next;
      place();
    });
    return () => {
      stopView();
      stopX();
    };
  }, [at, chart]);
  return (
    <div className="chart-upright" ref={line}>
      <div className={className} />
    </div>
  );
}
