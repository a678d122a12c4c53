// Where the user is looking in a recording, and how. None of it changes a result.

import { createStore, type StoreApi } from "zustand";
import { clamp } from "../../../engine/dsp/clamp.ts";
import type { Paper } from "../../../engine/explore/review.ts";
import type { OpenRecording } from "../../../state/recordings.ts";
import type { Rig } from "../../../state/rig/rig.ts";
import { type Subject, sweepAt } from "./subject.ts";
import { following, type Range } from "./timeline/zoom.ts";
import type { Calipers } from "./trace/calipers.ts";
import { type Filter, filtered, spotOf, stepFrom } from "./walk/walk.ts";

export interface View {
  readonly cursorS: number;
  /** The paper was scrolled by hand, so its page no longer keeps to the epochs. */
  readonly scrolled: boolean;
  readonly filter: Filter;
  /** Which of the filtered disagreements was last walked to, since several may lie under the cursor. */
  readonly walked: number;
  /** The timeline's windows on the recording and on a shape's own axis. Without one, all is shown. */
  readonly timeZoom?: Range;
  readonly shapeZoom?: Range;
  /** Steps from the usual. */
  readonly gain: number;
  /** On each paper, how many times the usual stretch a page holds. */
  readonly timeBases: Partial<Record<Paper["kind"], number>>;
  readonly conditioned: boolean;
  readonly channels: readonly number[];
  readonly calipers?: Calipers;
  /** How wide the paper is on screen, in its own millimetres. */
  readonly paperMm: number;
}

export type ViewStore = StoreApi<View>;

/** What each part of the review is given. */
export interface Reviewing {
  readonly subject: Subject;
  readonly view: View;
  readonly store: ViewStore;
}

function outsetOf({ review, run }: Subject): View {
  const { disagreements, timeline, marks } = review;
  const { fromS, toS } = run.stretch;
  const firstS = timeline.kind === "steps" ? timeline.startS + timeline.epochS / 2 : marks.machine[0]?.timeS;
  const cursorS = disagreements[0] ? spotOf(disagreements[0], review) : (sweepAt(review, fromS)?.middleS ?? firstS);
  return {
    cursorS: clamp(cursorS ?? fromS, fromS, toS),
    scrolled: false,
    filter: {},
    walked: 0,
    gain: 0,
    timeBases: {},
    conditioned: false,
    channels: [],
    paperMm: 250,
  };
}

const views = () => new WeakMap<OpenRecording, ViewStore>();

/** Each recording keeps its own on each instrument. */
export function viewStoreOf(rig: Rig, recording: OpenRecording, subject: Subject): ViewStore {
  const stores = rig.part(views);
  const store = stores.get(recording) ?? createStore(() => outsetOf(subject));
  stores.set(recording, store);
  return store;
}

/** The view with its cursor inside the stretch, which may have been narrowed since. */
export function within(view: View, { run: { stretch } }: Subject): View {
  const cursorS = clamp(view.cursorS, stretch.fromS, stretch.toS);
  return cursorS === view.cursorS ? view : { ...view, cursorS };
}

/** Moves the cursor, and the timeline's window after it. */
export function moveTo({ store, subject }: Reviewing, timeS: number, changes: Partial<View> = {}): void {
  const { fromS, toS } = subject.run.stretch;
  const cursorS = clamp(timeS, fromS, toS);
  const timeZoom = following(store.getState().timeZoom, cursorS, { from: fromS, to: toS });
  store.setState({ cursorS, timeZoom, scrolled: false, ...changes });
}

/** Goes to the next disagreement or the one before. With 0 it stays on one that is under the cursor. */
export function walk(reviewing: Reviewing, by: -1 | 0 | 1, filter = reviewing.store.getState().filter): void {
  const { subject, store } = reviewing;
  const list = filtered(subject.review, filter);
  const walked = stepFrom(list, within(store.getState(), subject), by);
  if (walked < 0) store.setState({ filter });
  else moveTo(reviewing, spotOf(list[walked], subject.review), { filter, walked });
}
