import { isDelta } from "../../../engine/instruments/hypnogrammer/delta-program.ts";
import type { HypnoKinds } from "../../../engine/instruments/hypnogrammer/index.ts";
import type { Moment } from "../../../state/experiment.ts";
import { formatNumber } from "../../../text/catalogue.ts";

type Now = Moment<HypnoKinds>;

export const lit = ({ frame: { last } }: Now) => last !== undefined && isDelta(last);
export const panel = ({ frame }: Now) => ({
  hz: formatNumber(frame.last?.zeroCrossHz ?? 0, 1),
  threshold: formatNumber(frame.thresholdHz, 1),
});
export const minutes = (timeS = 0) => Math.round(timeS / 60);
export const deepSleep = ({ result }: Now) => ({
  found: minutes(result?.summary.stage_s[3]),
  truth: minutes(result?.expert?.summary.stage_s[3]),
  kappa: formatNumber(result?.expert?.deep_kappa ?? 0, 2),
});
