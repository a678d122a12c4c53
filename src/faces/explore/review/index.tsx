// The lower half of the explore face: the timeline, the disagreements and the trace.

import { useEffect, useMemo, useRef } from "react";
import { useStore } from "zustand";
import type { Run } from "../../../engine/run/runner.ts";
import { useLatest } from "../../../scopes/use-latest.ts";
import type { OpenRecording } from "../../../state/recordings.ts";
import { useText } from "../../../text/catalogue.ts";
import { usePlugged, useRig } from "../../hooks.ts";
import { letterOf } from "./parts.tsx";
import { type Subject, subjectOf } from "./subject.ts";
import { words } from "./text/index.ts";
import { Timeline } from "./timeline/Timeline.tsx";
import { Tools } from "./trace/Tools.tsx";
import { TracePaper } from "./trace/TracePaper.tsx";
import { type ViewStore, viewStoreOf, walk, within } from "./view.ts";
import { Walker } from "./walk/Walker.tsx";
import "../../desk.css";
import "./review.css";

export { type ReviewChart, reviewCharts } from "./charts.ts";

function Parts({ subject, store }: { subject: Subject; store: ViewStore }) {
  const reviewing = { subject, store, view: within(useStore(store), subject) };
  const paper = useRef<HTMLDivElement>(null);
  const latest = useLatest(reviewing);
  useEffect(() => {
    // The keys work from anywhere on the face, so that one hand can stay on a knob.
    function onKeyDown(event: KeyboardEvent) {
      const by = ({ n: 1, p: -1 } as const)[letterOf(event)];
      const isTyping =
        event.target instanceof Element && event.target.closest("input:not([type=checkbox]), select, textarea, dialog");
      if (!by || isTyping || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
      event.preventDefault();
      walk(latest.current, by);
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [latest]);
  return (
    <>
      <Timeline {...reviewing} />
      <div className="review-bar">
        <Walker {...reviewing} />
        <Tools {...reviewing} focusPaper={() => paper.current?.focus({ preventScroll: true })} />
      </div>
      <TracePaper {...reviewing} element={paper} />
    </>
  );
}

function OfRecording({ recording, pinned }: { recording: OpenRecording; pinned: Run | undefined }) {
  const [t, rig] = [useText(words), useRig()];
  const run = useStore(rig.analysis.store, (state) => state.run);
  const events = useStore(recording.marks, (state) => state.events);
  const subject = useMemo(
    () => (events && run?.key.recording === recording.id ? subjectOf(rig.instrument, events, run, pinned) : undefined),
    [rig, recording, events, run, pinned],
  );
  if (!subject) return <p className="review-empty hint">{t("waiting")}</p>;
  return <Parts subject={subject} store={viewStoreOf(rig, recording, subject)} />;
}

/** It fills the box that it is given. */
export function ReviewPart({ pinned }: { pinned: Run | undefined }) {
  const [t, rig] = [useText(words), useRig()];
  const recording = usePlugged()?.recording;
  const outdated = useStore(rig.analysis.store, (state) => state.outdated);
  return (
    <section className="review" aria-label={t("title")} aria-busy={outdated}>
      <div className="review-grid">
        {recording ? (
          <OfRecording key={`${rig.id} ${recording.id}`} recording={recording} pinned={pinned} />
        ) : (
          <p className="review-empty hint">{t("empty")}</p>
        )}
      </div>
    </section>
  );
}
