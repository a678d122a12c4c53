import type { SignalInfo } from "../../formats/recording.ts";
import { electrodes, isEeg } from "../../labels.ts";
import { isVoltage } from "../../units.ts";

const isResponsive = electrodes("o[z12]|[cp]z");

/** ELDA takes any signal. Among several, evoked responses are largest over the back of the head and the vertex. */
export function suitability({ label, unit, marker }: SignalInfo): number {
  if (marker || /marker|trig|stim|status|sync|clock/i.test(label)) return 0;
  if (isResponsive(label)) return 0.8;
  return isEeg(label) ? 0.6 : isVoltage(unit) ? 0.3 : 0.2;
}
