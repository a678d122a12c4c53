// What buttons, keys and clicks do to the timeline.

import type { KeyboardEvent } from "react";
import { sweepAt } from "../subject.ts";
import { pageOf } from "../trace/paper.ts";
import { moveTo, type Reviewing, within } from "../view.ts";
import { filtered, spotOf } from "../walk/walk.ts";
import { wholeOf } from "./shape.ts";
import { centred, panned, shownOf, zoomed } from "./zoom.ts";

/** The narrowest window, in epochs or points of a shape. */
const FEWEST = 8;

/** The recording's time, or a shape's own axis. */
export function axisOf({ subject, store }: Reviewing, which: "time" | "shape") {
  const { timeline, paper } = subject.review;
  const { fromS, toS } = subject.run.stretch;
  const shape = which === "shape" && timeline.kind === "shape" ? timeline : undefined;
  const name = shape ? "shapeZoom" : "timeZoom";
  const whole = shape ? wholeOf(shape) : { from: fromS, to: toS };
  const leastS = timeline.kind === "steps" ? FEWEST * timeline.epochS : paper.kind === "plain" ? paper.pageS : 10;
  const least = shape ? (FEWEST * (whole.to - whole.from)) / shape.x.values.length : leastS;
  const shown = shownOf(store.getState()[name], whole);
  return {
    shown,
    isZoomed: shown !== whole,
    /** About a point, or else with the cursor in the middle if it is in view. */
    zoom: (factor: number, about?: number) =>
      store.setState(({ [name]: before, cursorS }) => {
        const zoom = zoomed(before, whole, factor, about ?? Number.NaN, least);
        const { from, to } = shownOf(before, whole);
        const keepsCursor = about === undefined && !shape && cursorS >= from && cursorS <= to;
        return { [name]: keepsCursor ? centred(zoom, cursorS, whole) : zoom };
      }),
    pan: (share: number) => store.setState((view) => ({ [name]: panned(view[name], whole, share) })),
  };
}

/** Puts the cursor at a time, or on the nearest disagreement within `reachS`. */
export function pick(reviewing: Reviewing, timeS: number, reachS: number): void {
  const { review } = reviewing.subject;
  const list = filtered(review, reviewing.view.filter);
  const distances = list.map(({ fromS, toS }) => Math.max(0, fromS - timeS, timeS - toS));
  const walked = distances.reduce((best, distance, at) => (distance < distances[best] ? at : best), 0);
  const isNear = distances[walked] > 0 && distances[walked] < reachS;
  if (isNear) moveTo(reviewing, spotOf(list[walked], review), { walked });
  else moveTo(reviewing, timeS);
}

/** Whether the key was one of the timeline's. */
export function onTimelineKey(
  reviewing: Reviewing,
  { key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent,
): boolean {
  if (ctrlKey || metaKey || altKey) return false;
  const { subject, store } = reviewing;
  const { review } = subject;
  const { timeline } = review;
  const view = within(store.getState(), subject);
  const main = axisOf(reviewing, timeline.kind === "shape" ? "shape" : "time");
  const { shown } = axisOf(reviewing, "time");
  const page = pageOf(subject, view);
  const stepS = timeline.kind === "steps" ? timeline.epochS : (page.toS - page.fromS) / 2;
  const step = (by: number) => () =>
    shiftKey
      ? main.pan(by / 4)
      : moveTo(reviewing, sweepAt(review, view.cursorS, by)?.middleS ?? view.cursorS + by * stepS);
  const leap = (by: number) => () =>
    moveTo(reviewing, view.cursorS + by * Math.max(stepS, (shown.to - shown.from) / 10));
  const moves: Partial<Record<string, () => void>> = {
    ArrowLeft: step(-1),
    ArrowDown: step(-1),
    ArrowRight: step(1),
    ArrowUp: step(1),
    PageUp: leap(-1),
    PageDown: leap(1),
    Home: () => moveTo(reviewing, -Infinity),
    End: () => moveTo(reviewing, Infinity),
    "+": () => main.zoom(0.5),
    "=": () => main.zoom(0.5),
    "-": () => main.zoom(2),
    0: () => store.setState({ timeZoom: undefined, shapeZoom: undefined }),
  };
  moves[key]?.();
  return key in moves;
}
