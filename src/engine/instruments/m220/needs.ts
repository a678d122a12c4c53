// Ours: what each program asks of the recording, and of the amplifier and the filter that come before it.
import { clamp } from "../../dsp/clamp.ts";
import type { Needs } from "../../run/flaws.ts";
import type { Plan } from "./plan.ts";
import { FASTEST_HEART_HZ } from "./programs/ecg.ts";
import { FASTEST_BREATH_HZ } from "./programs/pace.ts";
import type { ProgramName } from "./settings.ts";

export interface ProgramNeeds {
  readonly signal: Needs;
  /** A wave that is cut off for up to this long keeps its time. Anything longer is a gap. */
  readonly longestClipS: number;
}

const NEEDS: Record<ProgramName, ProgramNeeds> = {
  ecg: {
    signal: {
      faults: ["flat", "clipped", "hum", "noise", "drift", "fast", "coarse"],
      windowS: 3,
      fastestHz: FASTEST_HEART_HZ,
      longestHoleS: 0.012,
    },
    longestClipS: 0.3,
  },
  // An apnoea is a finding.
  breath: {
    signal: {
      faults: ["flat", "clipped", "hum", "noise", "fast", "coarse"],
      windowS: 20,
      fastestHz: FASTEST_BREATH_HZ,
      longestHoleS: 0.2,
      rests: true,
    },
    longestClipS: 6,
  },
  // A steady gaze leaves only noise and drift.
  eog: {
    signal: { faults: ["flat", "clipped", "hum", "coarse"], windowS: 8, longestHoleS: 0.02, rests: true },
    longestClipS: 4,
  },
  eeg: {
    signal: { faults: ["flat", "clipped", "hum", "noise", "drift", "coarse"], windowS: 4, longestHoleS: 0.012 },
    longestClipS: 0,
  },
  // A steady temperature is no fault, and one that is off the recorder's scale is still outside its limits.
  limits: { signal: { faults: ["clipped"], windowS: 120, longestHoleS: 5, rests: true }, longestClipS: Infinity },
  digitise: { signal: { faults: ["clipped"], windowS: 4, rests: true }, longestClipS: Infinity },
};

export const needsOf = ({ settings, derived }: Plan): ProgramNeeds => NEEDS[derived ? "ecg" : settings.program];

/** The band that must pass for the waves to keep their size and shape. The EEG program judges each of its own bands. */
export function bandNeeded({ settings, derived, pace }: Plan): readonly [lowHz: number, highHz: number] | undefined {
  if (derived) return [Infinity, 10];
  switch (settings.program) {
    case "ecg":
      return [0.5, 35];
    case "breath":
      return [0.2, clamp(2.5 * (pace.breathHz || 0), 0.7, 2 * FASTEST_BREATH_HZ)];
    case "eog":
      return [0.2, 15];
    case "limits":
      return [Infinity, 0.1];
    default:
      return undefined;
  }
}
