// Section 2, the digital part: a gated counter counts the clock during a divider's interval, and holds the result.

export const FULL_COUNT = 127;
/** Ours. */
const CLOCK_HZ = 100_000;
export const FULL_GATE_S = FULL_COUNT / CLOCK_HZ;

/** The pulses within a time, in full gates. The first comes half a period in, so the count is rounded. */
export const pulsesIn = (gate: number): number => Math.floor(gate * FULL_COUNT + 0.5);
