// Our word for instruction 5: 7 bits of amplitude over 11 bits of time since the pulse before.

const TIME_BITS = 11;
/** The ticks that an empty word stands for. */
export const SILENCE_TICKS = 2 ** TIME_BITS;

/** A pulse never has amplitude 0, which would make its word look empty. */
export const pulseWord = (code: number, ticks: number): number => (Math.max(1, code) << TIME_BITS) | ticks;

/** The pulses in a run of words, each with its ticks since the start. */
export function pulsesIn(words: Uint32Array): { ticks: number; code: number }[] {
  const pulses = [];
  let ticks = 0;
  for (const word of words) {
    ticks += word === 0 ? SILENCE_TICKS : word % SILENCE_TICKS;
    if (word !== 0) pulses.push({ ticks, code: word >> TIME_BITS });
  }
  return pulses;
}
