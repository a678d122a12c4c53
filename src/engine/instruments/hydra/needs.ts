import { FAULTS, type Needs } from "../../dsp/signal-check.ts";

/** A window holds two of the slowest beats. F's counter ends at 254 a minute. A hole of 20 ms hides no peak. */
export const NEEDS: Needs = { faults: FAULTS, windowS: 4, fastestHz: 4.2, longestHoleS: 0.02 };
