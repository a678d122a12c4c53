// What each thread of a sweep does, the main one included: it takes the next task until none is left.
import { basename } from "node:path";
import { setImmediate as turn, setTimeout as wait } from "node:timers/promises";
import { type Point, Sweeper } from "../../engine/explore/sweep.ts";
import { sourceOfBytes } from "../../engine/formats/memory.ts";
import { openFiles } from "../../engine/formats/open.ts";
import type { Instrument } from "../../engine/instrument.ts";
import type { Notice } from "../../engine/notice.ts";
import { type Selection, selectionOf } from "../../engine/run/selection.ts";
import type { Settings } from "../../engine/settings.ts";
import { sourceOfPath } from "../disk.ts";
import { noticeOf } from "../failure.ts";
import { openPath } from "../recording.ts";
import { instrumentNamed } from "../run.ts";
import { readScorings } from "../scoring.ts";
import type { Entry, Located, Plan } from "./plan.ts";

/** Points of one recording by their index, or why there will be no more. */
export interface Report {
  readonly entry: number;
  readonly points: readonly (readonly [number, Point])[];
  readonly channel?: { readonly label: string; readonly unit: string };
  readonly problem?: Notice;
}

/**
 * The cells of the board that the threads share: the next task, and the number of recordings printed. Then for each
 * thread the recording that it is on, from 1, and the thousandths of a point that its unfinished pass is worth.
 */
export const BOARD = {
  next: 0,
  printed: 1,
  on: (thread: number) => 2 + 2 * thread,
  begun: (thread: number) => 3 + 2 * thread,
};

export const boardFor = (threads: number) => new Int32Array(new SharedArrayBuffer(4 * BOARD.on(threads)));

export interface Shift {
  readonly plan: Plan;
  readonly board: Int32Array;
  readonly thread: number;
}

const TURN_MS = 20;

/** Awaited often during long work, it lets signals, messages and output through. It throws once `signal` is aborted. */
function breather(signal: AbortSignal | undefined, before: () => void): () => Promise<void> {
  let dueMs = performance.now() + TURN_MS;
  return async () => {
    if (performance.now() >= dueMs) {
      before();
      await turn();
      dueMs = performance.now() + TURN_MS;
    }
    signal?.throwIfAborted();
  };
}

const sourceOf = ({ path, bytes }: Located) => bytes && sourceOfBytes(basename(path), bytes);

async function open(instrument: Instrument, plan: Plan, entry: Entry) {
  const { path, members, selection: saved, changes = [] } = entry;
  const answers = { ...entry.answers, ...plan.answers };
  // As on the page, the files of a record may come in any order: a segment's header may precede the record's own.
  const together = members && (await openFiles([path, ...members].map(sourceOfPath), { answers }));
  const recording = together?.recording ?? (await openPath(path, answers, sourceOf(entry)));
  const { added, warnings } = await readScorings(
    recording,
    entry.scorings.map((file) => ({ ...file, source: sourceOf(file), answers: { ...answers, ...file.answers } })),
  );
  function selectionAt(settings: Settings): Selection {
    const { naming } = plan;
    const named = selectionOf(recording, naming, (channel) => instrument.suitability(channel, settings));
    if (!saved) return named;
    const given = Object.entries(named).filter(
      ([part, value]) => (part === "channel" ? naming.channel : value) !== undefined,
    );
    return { ...saved, ...Object.fromEntries(given) };
  }
  const swept = { recording, added, settings: entry.settings ?? plan.settings, selectionAt };
  return {
    entry,
    sweeper: new Sweeper(instrument, swept, plan.vary),
    warnings: [...changes, ...recording.warnings, ...warnings],
  };
}

/** When it is aborted, it reports the points that it has, and ends. */
export async function work({ plan, board, thread }: Shift, report: (report: Report) => void, signal?: AbortSignal) {
  const instrument = await instrumentNamed(plan.instrument);
  let opened: Awaited<ReturnType<typeof open>> | undefined;
  while (!signal?.aborted) {
    const task = plan.tasks[Atomics.add(board, BOARD.next, 1)];
    if (!task) break;
    const { entry, part } = task;
    Atomics.store(board, BOARD.on(thread), entry + 1);
    while (entry > Atomics.load(board, BOARD.printed) + plan.lead && !signal?.aborted) await wait(TURN_MS);

    const points: [number, Point][] = [];
    function send(problem?: Notice): void {
      const input = opened?.sweeper.signal;
      const channel = input && { label: input.label, unit: input.unit };
      if (problem || points.length > 0) report({ entry, points: points.splice(0), channel, problem });
    }
    const breathe = breather(signal, send);
    try {
      if (opened?.entry !== plan.entries[entry]) opened = undefined;
      opened ??= await open(instrument, plan, plan.entries[entry]);
      const { sweeper, warnings } = opened;
      for (const indices of part === undefined ? plan.parts : [plan.parts[part]]) {
        const onProgress = (share: number) => {
          Atomics.store(board, BOARD.begun(thread), 1000 * share * indices.length);
          return breathe();
        };
        for (const index of indices) {
          await onProgress(0);
          const point = await sweeper.point(index, { onProgress });
          points.push([index, { ...point, warnings: [...warnings, ...point.warnings] }]);
        }
      }
      send();
    } catch (error) {
      send(signal?.aborted ? undefined : noticeOf(error));
    }
    Atomics.store(board, BOARD.begun(thread), 0);
    Atomics.store(board, BOARD.on(thread), 0);
    await turn();
  }
}
