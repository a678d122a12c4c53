// What is on screen, as charts that can stand alone in a report or on a slide.

import type { Drawing, Style } from "../../../engine/drawing/drawing.ts";
import type { Run } from "../../../engine/run/runner.ts";
import type { Rig } from "../../../state/rig/rig.ts";
import { Cancelled } from "../../../worker/jobs.ts";
import type { Size } from "./layout.ts";
import { subjectOf } from "./subject.ts";
import { timelineChart, timelineTitle } from "./timeline/chart.ts";
import { pickedSweepOf, someSweepsOf, sweepRequests, sweepsIn } from "./timeline/shape.ts";
import { traceChart, traceTitle } from "./trace/chart.ts";
import { pageRequests } from "./trace/paper.ts";
import { readTraces } from "./use-traces.ts";
import { viewStoreOf, within } from "./view.ts";
import { tellingOf } from "./walk/telling.ts";

export interface ReviewChart {
  readonly name: "timeline" | "trace";
  readonly title: string;
  draw(size: Size, style: Style, notes?: readonly string[]): Drawing;
}

/** They are of the present run, which this waits for. */
export async function reviewCharts(rig: Rig, pinned: Run | undefined): Promise<ReviewChart[]> {
  const run = await rig.currentRun();
  const { plugged } = rig;
  if (!plugged || plugged.recording.id !== run.key.recording) throw new Cancelled();
  const subject = subjectOf(rig.instrument, await plugged.recording.events({ priority: "asked" }), run, pinned);
  if (!subject) return [];
  const view = within(viewStoreOf(rig, plugged.recording, subject).getState(), subject);
  const [page, some, picked] = await Promise.all([
    readTraces(rig, plugged, pageRequests(subject, view)),
    readTraces(rig, plugged, sweepRequests(subject, someSweepsOf(subject))),
    readTraces(rig, plugged, sweepRequests(subject, pickedSweepOf(subject, view.cursorS))),
  ]);
  const { isOnOne, what, why } = tellingOf(rig.instrument, subject, view);
  return [
    {
      name: "timeline",
      title: timelineTitle(subject),
      draw({ width, height }, style, notes) {
        const { items, atCursor } = timelineChart(subject, view, sweepsIn(some), { width, height }, style, notes);
        return { width, height, items: [...items, ...atCursor(view.cursorS, sweepsIn(picked)[0])] };
      },
    },
    {
      name: "trace",
      title: traceTitle(page.requests[0], page.traces),
      draw({ width, height }, style, notes = []) {
        const told = isOnOne ? [`${what} · ${why}`, ...notes] : notes;
        return { width, height, items: traceChart(subject, view, page, { width, height }, style, told).items };
      },
    },
  ];
}
