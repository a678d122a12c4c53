import type { SignalInfo } from "../../formats/recording.ts";
import { electrodes, isEeg, isOtherOrgan } from "../../labels.ts";
import { isVoltage } from "../../units.ts";

/** Under this the sigma band lies too near half the sampling rate. */
export const LEAST_RATE_HZ = 32;

const [isCentral, isVertex, isFrontal] = ["c[34]", "cz", "f[34z]|fpz"].map(electrodes);

/** Sleep is scored from a central lead; a frontal one is the next best. */
export function suitability({ label, unit, rateHz, marker }: SignalInfo): number {
  if (marker || rateHz < LEAST_RATE_HZ) return 0;
  if (isOtherOrgan(label)) return 0.05;
  if (isCentral(label)) return 1;
  if (isVertex(label) || /central/i.test(label)) return 0.9;
  if (isFrontal(label)) return 0.8;
  if (isEeg(label)) return 0.6;
  return isVoltage(unit) ? 0.3 : 0.2;
}
