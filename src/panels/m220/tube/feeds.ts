// The two ways in which the tube is driven: written once as the curve comes, or repeated as a still picture.

import type { M220Frame } from "../../../engine/instruments/m220/machine.ts";
import { LIBRARY } from "../../../engine/instruments/m220/programs/library.ts";
import type { BeamTrace, CrtFrame } from "../../../scopes/Crt.tsx";
import { decay } from "../../../scopes/crt/beam.ts";
import { animate, halt, prefersReducedMotion } from "../../../state/clock.ts";
import type { Feed } from "../../../state/feed.ts";
import { paced } from "../../../state/pace.ts";
import type { M220Rig } from "../rig.ts";
import {
  curveTrace,
  type Layout,
  layoutOf,
  limitTraces,
  markTrace,
  PICTURE_POINTS,
  POINT_S,
  serviceTrace,
} from "./picture.ts";

const WRITING = 2;
const REPEATING = 1.1;
/** The afterglow, in pages: 30 s to an ECG's 24. */
export const GLOW_PAGES = 1.25;
/** A page that is written at once is cut into this many parts, each as bright as its age would leave it. */
const AGES = 24;

function tracesOf(
  rig: M220Rig,
  frame: M220Frame,
  layout: Layout,
  from: number,
  to: number,
  brightness: number,
  rows = frame.rows,
): BeamTrace[] {
  const marks =
    rig.settings.marks === "on"
      ? [markTrace(frame, layout, rows, 0.3 * brightness), ...limitTraces(frame, layout, from, to, brightness)]
      : [];
  const service = frame.serviceMarks.length ? [serviceTrace(frame, layout, from, to, brightness)] : [];
  return [curveTrace(frame, layout, from, to, brightness), ...service, ...marks];
}

function rowsBetween({ rows, plan, startS }: M220Frame, from: number, to: number) {
  const { time } = LIBRARY[plan.settings.program];
  return rows.filter((row) => {
    const index = ((row[time] ?? 0) - startS) * plan.rateHz;
    return index >= from && index < to;
  });
}

function agedPage(rig: M220Rig, frame: M220Frame, layout: Layout): BeamTrace[] {
  const part = Math.ceil(frame.curve.length / AGES);
  return Array.from({ length: AGES }, (_, age) => {
    const to = frame.count - age * part;
    return tracesOf(
      rig,
      frame,
      layout,
      to - part - 1,
      to,
      WRITING * decay(age, GLOW_PAGES * AGES),
      rowsBetween(frame, to - part, to),
    );
  })
    .flat()
    .map((trace) => ({ ...trace, x: [...Array.from(trace.x), Number.NaN], y: [...Array.from(trace.y), Number.NaN] }));
}

/** Each ordinate is written once, and the afterglow keeps it until the beam comes round again. */
export const written = (rig: M220Rig): Feed<CrtFrame> => ({
  subscribe(listener) {
    let before: M220Frame | undefined;
    return rig.frames.subscribe((frame) => {
      const layout = layoutOf(frame, 1, 0);
      const last = before;
      before = frame;
      const fresh = frame.count - (last?.count ?? -Infinity);
      const sameRun = last?.startS === frame.startS && last.line === frame.line && last.plan.curve === frame.plan.curve;
      const computed = last && last.stored > 0 && frame.stored < last.stored;
      if (!last || !sameRun || computed || fresh < 0 || fresh > frame.curve.length / 2)
        return listener({ erase: true, swept: agedPage(rig, frame, layout) });
      const rows = frame.rows.slice(Math.max(0, frame.rows.length - frame.rowCount + last.rowCount));
      if (fresh > 0) listener({ swept: tracesOf(rig, frame, layout, last.count - 1, frame.count, WRITING, rows) });
    });
  },
});

/** The computer sends the picture over and over, at a point every 1.5 ms. With `held`, it is always of that frame. */
export function repeated(rig: M220Rig, held: M220Frame | undefined, racing: boolean): Feed<CrtFrame> {
  return {
    subscribe(listener) {
      let frame: M220Frame | undefined;
      let drawnWith: unknown;
      let share = 1;
      function show(erase = false) {
        if (!frame) return;
        const whole = layoutOf(frame, rig.settings.enlarge, rig.settings.stretch);
        const layout = { ...whole, to: whole.from + Math.round(share * (whole.to - whole.from)) };
        listener({ erase, steady: tracesOf(rig, frame, layout, layout.from, layout.to, REPEATING) });
      }
      function draw(elapsedS: number): boolean {
        share = Math.min(1, share + elapsedS / (PICTURE_POINTS * POINT_S));
        show();
        return share < 1;
      }
      // A picture that changes wholly from one frame to the next can be sent no faster than its 500 points allow.
      const frames = racing ? paced(rig.frames, 1000 * PICTURE_POINTS * POINT_S) : paced(rig.frames, 40);
      const stop = frames.subscribe((latest) => {
        const first = !frame;
        const turned = drawnWith !== rig.settings;
        const running = !held && rig.playing;
        if (!first && !turned && (held || (running && share < 1))) return;
        [frame, drawnWith] = [held ?? latest, rig.settings];
        const gradual = rig.settings.enlarge > 1 && (first || (running && !turned)) && !prefersReducedMotion();
        share = gradual ? 0 : 1;
        if (gradual) animate(draw);
        show(first);
      });
      return () => {
        halt(draw);
        stop();
      };
    },
  };
}
