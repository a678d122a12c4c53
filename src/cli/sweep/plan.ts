// What a sweep is to do, as plain data that every thread gets, and how it is cut into tasks.
import type { Answers } from "../../engine/formats/recording.ts";
import type { Notice } from "../../engine/notice.ts";
import type { Naming, Selection } from "../../engine/run/selection.ts";
import type { Settings } from "../../engine/settings.ts";

/** A pipe can be read only once, so it comes with its bytes. */
export interface Located {
  readonly path: string;
  readonly bytes?: Uint8Array;
}

/** A recording, with all that is its own. */
export interface Entry extends Located {
  /** The other files of its record, where they are known. */
  readonly members?: readonly string[];
  readonly scorings: readonly (Located & { readonly offsetS?: number; readonly answers?: Answers })[];
  readonly answers?: Answers;
  readonly settings?: Settings;
  readonly selection?: Selection;
  /** False keeps it out of the median and the best value. */
  readonly counts?: boolean;
  /** Why it cannot be swept, if that is known beforehand. */
  readonly problem?: Notice;
  /** Its files that are not as the study knew them. */
  readonly changes?: readonly Notice[];
}

/** Some of one recording's points: those of one list in `parts`, or else all. */
export interface Task {
  readonly entry: number;
  readonly part?: number;
}

export interface Plan {
  readonly instrument: string;
  readonly settings: Settings;
  readonly naming: Naming;
  readonly answers: Answers;
  readonly vary: readonly string[];
  readonly entries: readonly Entry[];
  /** The indices of the grid's points, in lists that each take one pass. */
  readonly parts: readonly (readonly number[])[];
  readonly tasks: readonly Task[];
  /** How many recordings the work may run ahead of the printing. */
  readonly lead: number;
}

/** Fewer points than this are not worth making their pass again in another thread. */
const FEWEST_POINTS = 200;
const POINTS_IN_WAITING = 20_000;

/**
 * A thread takes a whole recording, so that each is opened once. Only the last few are shared out by passes, so that
 * all threads end together.
 */
export function shareOut(
  entries: readonly Entry[],
  passes: readonly (readonly number[])[],
  jobs: number,
): Pick<Plan, "parts" | "tasks" | "lead"> {
  const sound = entries.flatMap(({ problem }, entry) => (problem ? [] : entry));
  const { length } = passes[0];
  const pieces = Math.min(jobs / Math.max(1, sound.length * passes.length), length / FEWEST_POINTS);
  const size = Math.ceil(length / Math.max(1, Math.floor(pieces)));
  const parts = passes.flatMap((pass) =>
    Array.from({ length: Math.ceil(length / size) }, (_, i) => pass.slice(i * size, (i + 1) * size)),
  );
  const tasks = sound.flatMap((entry, at): Task[] =>
    at > sound.length - jobs ? parts.map((_, part) => ({ entry, part })) : [{ entry }],
  );
  return { parts, tasks, lead: Math.max(2 * jobs, Math.ceil(POINTS_IN_WAITING / length / passes.length)) };
}
