// What makes the table of beats doubtful, in words.
import { mean, significant } from "../../../dsp/statistics.ts";
import type { Notice } from "../../../notice.ts";
import type { Row } from "./program.ts";
import { say } from "./text/index.ts";

export function ecgWarnings(beats: readonly Row[]): Notice[] {
  if (beats.length === 0) return [];
  const unmeasured = beats.filter((beat) => beat.qt_s === null).length;
  return [
    mean(beats.map((beat) => beat.confidence ?? 0)) < 0.8 && say("doubtful"),
    unmeasured > Math.max(2, 0.1 * beats.length) &&
      say("unmeasured", { percent: significant((100 * unmeasured) / beats.length, 2) }),
  ].filter((notice) => notice !== false);
}
