import type { SignalInfo } from "../../formats/recording.ts";
import { isEcg, isEeg, isOccipital } from "../../labels.ts";
import { isVoltage } from "../../units.ts";
import type { TapeSettings } from "./settings.ts";

/** The slowest curves that the paper names repeat at 0.5 Hz. */
export const LEAST_RATE_HZ = 1;

/** Alpha rhythm, which the paper's figure 6 showed, is largest at the back of the head. Spikes need a fast channel. */
export function suitability({ label, unit, rateHz, marker }: SignalInfo, { kind }: TapeSettings): number {
  if (rateHz < LEAST_RATE_HZ) return 0;
  if (kind === 3 && (rateHz >= 4000 || /spike|neuron|unit|nerve/i.test(label))) return 1;
  if (marker) return 0.1;
  if (isOccipital(label)) return 0.9;
  if (isEeg(label)) return 0.7;
  // The paper names the ECG and blood pressure among the curves that it can take.
  if (isEcg(label) || /abp|art|press/i.test(label)) return 0.5;
  return isVoltage(unit) ? 0.3 : 0.2;
}
