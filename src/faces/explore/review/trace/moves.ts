// What buttons and keys do to the trace.

import type { KeyboardEvent } from "react";
import { clamp } from "../../../../engine/dsp/clamp.ts";
import type { Trace } from "../../../../engine/run/trace.ts";
import { letterOf } from "../parts.tsx";
import { moveTo, type Reviewing, within } from "../view.ts";
import { calipersFor, calipersOn, nudged } from "./calipers.ts";
import { MOST_GAIN, pageOf, timeBaseOf, timeBasesOf, turned } from "./paper.ts";

const present = ({ store, subject }: Reviewing) => within(store.getState(), subject);

/** A part of a page scrolls the paper off the epochs, and a whole one puts it back on them. */
export function turn(reviewing: Reviewing, pages: number): void {
  moveTo(reviewing, turned(reviewing.subject, present(reviewing), pages), { scrolled: !Number.isInteger(pages) });
}

export function amplify({ store }: Reviewing, steps: number): void {
  store.setState(({ gain }) => ({ gain: clamp(gain + steps, -MOST_GAIN, MOST_GAIN) }));
}

export function setTimeBase({ store, subject }: Reviewing, timeBase: number): void {
  store.setState(({ timeBases }) => ({ timeBases: { ...timeBases, [subject.review.paper.kind]: timeBase } }));
}

export function toggleCalipers(reviewing: Reviewing): void {
  const view = present(reviewing);
  reviewing.store.setState({ calipers: view.calipers ? undefined : calipersFor(pageOf(reviewing.subject, view)) });
}

/** Whether the key was one of the trace's. While the calipers are out, the arrows are theirs. */
export function onTraceKey(reviewing: Reviewing, traces: readonly Trace[], event: KeyboardEvent): boolean {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  if (ctrlKey || metaKey || altKey) return false;
  const { subject, store } = reviewing;
  const view = present(reviewing);
  const timeBases = timeBasesOf(subject, view);
  const lengthen = (by: number) => () =>
    setTimeBase(
      reviewing,
      timeBases[clamp(timeBases.indexOf(timeBaseOf(subject, view)) + by, 0, timeBases.length - 1)],
    );
  const moves: Partial<Record<string, () => void>> = {
    ArrowLeft: () => turn(reviewing, shiftKey ? -0.1 : -1),
    ArrowRight: () => turn(reviewing, shiftKey ? 0.1 : 1),
    PageUp: () => turn(reviewing, -1),
    PageDown: () => turn(reviewing, 1),
    ArrowUp: () => amplify(reviewing, 1),
    ArrowDown: () => amplify(reviewing, -1),
    Home: () => moveTo(reviewing, -Infinity),
    End: () => moveTo(reviewing, Infinity),
    "+": lengthen(-1),
    "=": lengthen(-1),
    "-": lengthen(1),
    c: () => toggleCalipers(reviewing),
  };
  if (view.calipers && traces.length > 0) {
    const page = pageOf(subject, view);
    const calipers = calipersOn(page, view.calipers, traces.length);
    const nudge = (by: number) => () =>
      store.setState({ calipers: nudged(calipers, traces[calipers.lane], shiftKey ? 20 * by : by, page) });
    const shift = (by: number) => () =>
      store.setState({ calipers: { ...calipers, lane: clamp(calipers.lane + by, 0, traces.length - 1) } });
    const swap = () => store.setState({ calipers: { ...calipers, leg: calipers.leg === 0 ? 1 : 0 } });
    Object.assign(moves, { ArrowLeft: nudge(-1), ArrowRight: nudge(1), " ": swap, Enter: swap, Escape: moves.c });
    if (traces.length > 1) Object.assign(moves, { ArrowUp: shift(-1), ArrowDown: shift(1) });
  }
  const move = moves[key.length === 1 ? letterOf(event) : key];
  move?.();
  return move !== undefined;
}
