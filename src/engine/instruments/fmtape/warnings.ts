import { rounded, significant } from "../../dsp/statistics.ts";
import type { Setup } from "../../instrument.ts";
import type { Notice } from "../../notice.ts";
import type { Chain } from "./chain.ts";
import { RUN_UP_S } from "./deck.ts";
import { MOST_COUNT, MOST_WORDS } from "./memory.ts";
import { restCount, STEP_S } from "./settings.ts";
import type { Survey } from "./survey.ts";
import { REEL_MM } from "./tape.ts";
import { say } from "./text/index.ts";

/** Under this many counts RMS, the ±1 count is more than half as large as the signal. */
const WEAK_COUNTS = 0.8;

const secondsOf = (steps: number) => significant(steps * STEP_S, 3);

export function warningsOf(chain: Chain, { survey, startS, inputs }: Setup<Survey>): Notice[] {
  const { settings, ended } = chain;
  const found = survey.at(settings.track - 1);
  if (!found) return [say("warn.blank")];
  const { memory, likeness } = chain.input.intake;
  const log = chain.recorder.logs[settings.track - 1];
  const flat = found.peak === 0;
  const counted = settings.recording === "fm";
  const curves = counted && !flat && settings.kind === 4;
  const trains = counted && !flat && settings.kind === 3;
  const counts = (likeness.spread * restCount(settings) * settings.depth) / 100;
  const overflows = trains ? memory.words.filter((word) => (word & MOST_COUNT) === MOST_COUNT).length : 0;
  const smooth = found.fast < 0.1 && found.kurtosis < 8 && !inputs.signal.marker;
  const end = rounded(startS + (ended?.timeS ?? 0), 1);
  return [
    ended?.cause === "reel" && say("warn.reel", { metres: REEL_MM / 1000, end }),
    ended?.cause === "memory" && say("warn.memory", { words: MOST_WORDS, end }),
    log.missingSteps > 0 && say("warn.missing", { seconds: secondsOf(log.missingSteps) }),
    flat && say("warn.flat"),
    !counted && say("warn.direct"),
    curves && found.fast > 0.5 && say("warn.notCurve"),
    trains && smooth && say("warn.notPulses"),
    log.overSteps > 0 && say("warn.over", { seconds: secondsOf(log.overSteps) }),
    log.lostPulses > 0 && say("warn.lost", { count: log.lostPulses }),
    curves && found.fast <= 0.5 && counts < WEAK_COUNTS && say("warn.weak", { counts: rounded(counts, 2) }),
    counted && settings.delay < RUN_UP_S && say("warn.runUp", { delay: settings.delay, needed: RUN_UP_S }),
    curves && memory.length === 0 && say("warn.short"),
    trains && memory.length === 0 && say("warn.noPulses"),
    overflows > 0 && say("warn.overflow", { count: overflows, seconds: rounded(MOST_COUNT / settings.carrier, 2) }),
  ].filter((notice) => notice !== false);
}
