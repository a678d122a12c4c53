import type { Outcome } from "../engine/explore/figures.ts";
import type { Progress } from "../engine/formats/recording.ts";
import type { Expert } from "../engine/instrument.ts";
import type { Notice } from "../engine/notice.ts";
import { Refusal, type Runner } from "../engine/run/runner.ts";
import { type Settings, steady } from "../engine/settings.ts";

/** A point's outcome, or why the instrument refuses its settings. */
export interface Answer {
  readonly outcome?: Outcome;
  readonly problem?: Notice;
}

/** It answers about this often, so that little is lost when a sweep is cancelled. */
const TURN_MS = 60;

export async function outcomesOf(runner: Runner, points: readonly Settings[], added: Expert, work: Required<Progress>) {
  const answers: Answer[] = [];
  let deadlineMs = Infinity;
  for (const settings of points) {
    if (performance.now() > deadlineMs) break;
    await work.onProgress(answers.length / points.length);
    try {
      answers.push({ outcome: await runner.outcome(steady(settings), added, work) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      answers.push({ problem: error.notice });
    }
    // The first point has the cost of the pass.
    deadlineMs = Math.min(deadlineMs, performance.now() + TURN_MS);
  }
  return answers;
}
