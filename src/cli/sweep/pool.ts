// Runs a plan on some threads, and puts what they report back in order.
import { Worker } from "node:worker_threads";
import type { Point } from "../../engine/explore/sweep.ts";
import type { Notice } from "../../engine/notice.ts";
import { say } from "../text/index.ts";
import type { Plan } from "./plan.ts";
import { BOARD, boardFor, type Report, type Shift, work } from "./work.ts";

/** A recording's points in order, in one or more batches. The last says whether it is whole. */
export interface Batch extends Report {
  readonly end?: "whole" | "failed" | "cancelled";
}

export interface Crew {
  /** The threads beside the main one, and the file that they run. */
  readonly threads: readonly URL[];
  readonly signal: AbortSignal;
  onProgress(share: number): void;
}

const PROGRESS_MS = 100;

/** A thread that dies spoils only the recording that it was on. The others take over the rest. */
export function startThread(file: URL, shift: Shift, report: (report: Report) => void): Worker {
  return new Worker(file, { workerData: shift }).on("message", report).on("error", (error) => {
    const entry = Atomics.load(shift.board, BOARD.on(shift.thread)) - 1;
    if (entry >= 0) report({ entry, points: [], problem: say("fault", { cause: String(error) }) });
  });
}

/** The points that have come in and are not yet printed. */
class Tray {
  readonly points = new Map<number, Point>();
  channel: Report["channel"];

  constructor(public problem: Notice | undefined) {}

  /** Those that follow without a gap from an index on. */
  runFrom(first: number): [number, Point][] {
    const run: [number, Point][] = [];
    for (let at = first, point = this.points.get(at); point; point = this.points.get(++at)) run.push([at, point]);
    for (const [at] of run) this.points.delete(at);
    return run;
  }
}

export async function* batchesOf(plan: Plan, size: number, crew: Crew): AsyncGenerator<Batch> {
  const board = boardFor(1 + crew.threads.length);
  const trays: (Tray | undefined)[] = plan.entries.map(({ problem }) => new Tray(problem));
  const counts = plan.entries.map(({ problem }) => (problem ? size : 0));
  let wake = () => {};
  function take({ entry, points, channel, problem }: Report): void {
    const tray = trays[entry];
    if (!tray) return;
    for (const [index, point] of points) tray.points.set(index, point);
    tray.channel ??= channel;
    tray.problem ??= problem;
    counts[entry] = tray.problem ? size : counts[entry] + points.length;
    wake();
  }
  let share = 0;
  const ticker = setInterval(() => {
    let done = counts.reduce((sum, count) => sum + count, 0);
    for (let thread = 0; thread <= crew.threads.length; thread++)
      done += Atomics.load(board, BOARD.begun(thread)) / 1000;
    share = Math.max(share, Math.min(0.99, done / size / counts.length));
    crew.onProgress(share);
  }, PROGRESS_MS);

  // The main thread works too, so a short sweep is over before the others have started.
  const threads = crew.threads.map((file, i) => startThread(file, { plan, board, thread: i + 1 }, take));
  const stopper = new AbortController();
  const own = work({ plan, board, thread: 0 }, take, stopper.signal);
  const stop = () => {
    stopper.abort();
    wake();
    return Promise.all([own, ...threads.map((thread) => thread.terminate())]);
  };
  const interrupt = () => stop().catch(() => {});
  own.catch(interrupt);
  crew.signal.addEventListener("abort", interrupt);
  try {
    for (const [entry, tray] of (trays as Tray[]).entries()) {
      for (let next = 0; ; ) {
        const cancelled = stopper.signal.aborted || crew.signal.aborted;
        if (cancelled) await stop();
        const { problem, channel } = tray;
        const points = problem || cancelled ? [...tray.points].sort(([a], [b]) => a - b) : tray.runFrom(next);
        next += points.length;
        const end = problem ? "failed" : next === size ? "whole" : cancelled ? "cancelled" : undefined;
        if (end || points.length > 0) yield { entry, points, channel, problem, end };
        else await new Promise<void>((resolve) => (wake = resolve));
        if (end) break;
      }
      trays[entry] = undefined;
      Atomics.store(board, BOARD.printed, entry + 1);
    }
  } finally {
    clearInterval(ticker);
    await stop();
  }
}
