// What makes the table of beats doubtful, in words.
import { mean, quantile, significant } from "../../../dsp/statistics.ts";
import type { Notice } from "../../../notice.ts";
import type { Row } from "./program.ts";
import { say } from "./text/index.ts";

/** A second reading is reported if this share of the beats has one. */
const MANY = 0.4;
/** Under this confidence the measuring of a beat's waves is in doubt. docs/ecg.md says what it is worth. */
export const SURE_WAVES = 0.25;
/** Two groups of QT each hold this share of the beats, and lie this far apart, in seconds and in their own deviations. */
const GROUPS = { share: 0.15, beats: 4, apartS: 0.05, deviations: 5 };

const column = (beats: readonly Row[], name: string) => beats.map((beat) => beat[name] ?? 0);
export const middleMs = (beats: readonly Row[], name: string): number =>
  Math.round(1000 * quantile(column(beats, name), 0.5));

/** The beats of the usual form, in two groups if their QT falls into two that the heart rate does not explain. */
function groupsOf(beats: readonly Row[]): [Row[], Row[]] | undefined {
  const [qrsS, r] = [quantile(column(beats, "qrs_s"), 0.5), quantile(column(beats, "r_amplitude"), 0.5)];
  const usual: { beat: Row; qtS: number }[] = [];
  let cycleS = Number.NaN;
  for (const beat of beats) {
    // QT follows the rate over many beats, by Fridericia's cube root.
    if (beat.rr_s) cycleS = cycleS + 0.15 * (Math.min(2, beat.rr_s) - cycleS) || beat.rr_s;
    const alike = Math.abs((beat.qrs_s ?? 0) - qrsS) < 0.02 && Math.abs((beat.r_amplitude ?? 0) - r) <= Math.abs(r) / 2;
    if (alike && cycleS) usual.push({ beat, qtS: (beat.qt_s ?? 0) / Math.cbrt(cycleS) });
  }
  usual.sort((a, b) => a.qtS - b.qtS);
  const count = usual.length;
  const total = usual.reduce((sum, { qtS }) => sum + qtS, 0);
  const variance = usual.reduce((sum, { qtS }) => sum + (qtS - total / count) ** 2, 0) / count;
  const fewest = Math.max(GROUPS.beats, GROUPS.share * count);
  let best = { at: 0, between: 0, apartS: 0 };
  for (let at = 1, sum = 0; at <= count - fewest; at++) {
    sum += usual[at - 1].qtS;
    const apartS = (total - sum) / (count - at) - sum / at;
    const between = (at * (count - at) * apartS ** 2) / count ** 2;
    if (at >= fewest && between > best.between) best = { at, between, apartS };
  }
  const within = Math.sqrt(Math.max(0, variance - best.between));
  if (!(best.apartS > Math.max(GROUPS.apartS, GROUPS.deviations * within))) return undefined;
  const rows = usual.map(({ beat }) => beat);
  return [rows.slice(0, best.at), rows.slice(best.at)];
}

/** The one thing most worth saying about QT. */
function qtWarning(beats: readonly Row[]): Notice | false {
  if (beats.length === 0) return false;
  const percent = (part: readonly Row[]) => significant((100 * part.length) / beats.length, 2);
  const groups = groupsOf(beats);
  if (groups) return say("qtGroups", { short: middleMs(groups[0], "qt_s"), long: middleMs(groups[1], "qt_s") });
  const twofold = beats.filter((beat) => beat.qt_other_s !== null);
  const [qt, other] = [middleMs(twofold, "qt_s"), middleMs(twofold, "qt_other_s")];
  if (twofold.length > MANY * beats.length && Math.abs(qt - other) > 1000 * GROUPS.apartS)
    return say("qtHump", { percent: percent(twofold), qt, other });
  const unsure = beats.filter((beat) => (beat.wave_confidence ?? 0) < SURE_WAVES);
  return unsure.length > beats.length / 2 && say("qtUnsure", { percent: percent(unsure) });
}

export function ecgWarnings(beats: readonly Row[]): Notice[] {
  if (beats.length === 0) return [];
  const measured = beats.filter((beat) => beat.qt_s !== null);
  const unmeasured = beats.length - measured.length;
  return [
    mean(column(beats, "confidence")) < 0.8 && say("doubtful"),
    unmeasured > Math.max(2, 0.1 * beats.length) &&
      say("unmeasured", { percent: significant((100 * unmeasured) / beats.length, 2) }),
    qtWarning(measured),
  ].filter((notice) => notice !== false);
}
