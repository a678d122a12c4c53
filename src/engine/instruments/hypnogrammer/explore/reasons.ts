// What decided an epoch's stage, or its lamp, in the method's own numbers.

import { rounded } from "../../../dsp/statistics.ts";
import type { Disagreement } from "../../../explore/review.ts";
import type { NoticeParams } from "../../../notice.ts";
import { SPINDLES } from "../anchor.ts";
import { LEAST_HZ, MOST_LOST, ONLY_NOISE } from "../counters.ts";
import type { DeltaProgram } from "../delta-program.ts";
import { STEADY_HZ } from "../delta-rules.ts";
import { LONGEST_STAGE_1_S, REM_S, SETTLED_S, SURELY_AWAKE } from "../hypnogram.ts";
import type { EpochResult, HypnoResult } from "../result.ts";
import type { HypnoSettings } from "../settings.ts";
import type { FiveStage } from "../sleep-figures.ts";
import { say } from "./text/index.ts";

type Why = Pick<Disagreement, "reason" | "cause">;
type Causes<Entry> = Entry extends `cause.${infer Cause}` ? Cause : never;

const because = (cause: Causes<Parameters<typeof say>[0]>, params?: NoticeParams): Why => ({
  reason: say(`reason.${cause}`, params),
  cause: say(`cause.${cause}`),
});

/** A value and the line that it was held against, with as many decimals as it takes to tell them apart. */
function against(value: number | null, line: number | null, fewest = 1) {
  let decimals = fewest;
  while (decimals < 4 && rounded(value ?? 0, decimals) === rounded(line ?? 0, decimals)) decimals++;
  return { value: rounded(value ?? Number.NaN, decimals), line: rounded(line ?? Number.NaN, decimals) };
}

/** Several rules have a say in a stage. This is the one that ruled the expert's out. */
export function whyStaged(epoch: EpochResult, expert: FiveStage, lines: HypnoResult["boundaries"]): Why {
  const { staged_by: rule, smoothed_hz: hz, smoothed_sigma: sigma } = epoch;
  const wakeHz = lines.wake_hz ?? Number.NaN;
  if (rule === "arousal") {
    const percent = Math.round(100 * (SURELY_AWAKE - 1));
    return because("arousal", { ...against(epoch.zero_cross_hz, wakeHz), percent });
  }
  if (rule === "wake-line") return because("over-wake", against(hz, wakeHz));
  if (rule === "threshold") return because("under-threshold", against(hz, lines.delta_hz));
  if (expert === "3") return because("over-threshold", against(hz, lines.delta_hz));
  if (rule === "drowsy") return because(rule, { seconds: SETTLED_S });
  if (rule === "long-stage-1") return because(rule, { minutes: LONGEST_STAGE_1_S / 60 });
  if (expert === "W") {
    if (rule !== "clear-spindles") return because("under-wake", against(hz, wakeHz));
    const { value, line: clear } = against(sigma, Math.max(SPINDLES.clear, lines.spindle ?? 0), 2);
    return because(rule, { ...against(hz, wakeHz), sigma: value, clear });
  }
  const modulation = against(sigma, lines.spindle, 2);
  if (rule === "spindles" || rule === "clear-spindles") return because("spindles", modulation);
  if (rule === "rem") return because(rule, modulation);
  if (expert === "R") {
    const limitS = rule === "rem-early" ? REM_S.earliest : rule === "rem-short" ? REM_S.shortest : REM_S.wakeBefore;
    return because(rule as "rem-early" | "rem-short" | "rem-alone", { ...modulation, minutes: limitS / 60 });
  }
  const light = { ...against(hz, lines.light_hz), sigma: modulation.value, spindle: modulation.line };
  return because(epoch.stage === "1" ? "over-light" : "under-light", light);
}

/** `program` has just read this epoch. */
export function whyLamp(epoch: EpochResult, { thresholdHz, rules }: DeltaProgram, settings: HypnoSettings): Why {
  if (Number.isNaN(thresholdHz)) return because("lamp-waiting");
  const { required, allowed } = settings;
  const frequency = against(epoch.zero_cross_hz, thresholdHz);
  const under = (epoch.zero_cross_hz ?? Number.NaN) < thresholdHz;
  const count = { ...frequency, below: rules.below, required };
  if (epoch.rule_1) {
    return under ? because("lamp-under", count) : because("lamp-held", { ...frequency, above: rules.above, allowed });
  }
  if (epoch.rule_2) return because("lamp-steady", against(rules.variationHz, STEADY_HZ, 2));
  return under ? because("lamp-counting", count) : because("lamp-over", frequency);
}

export function whyUnusable(fault: NonNullable<EpochResult["fault"]>): Why {
  if (fault === "no-crossings") return because(fault, { line: LEAST_HZ });
  return because(fault, { percent: 100 * (fault === "noise" ? ONLY_NOISE : MOST_LOST) });
}
