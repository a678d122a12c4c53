import type { Signal, Stretch } from "../formats/recording.ts";
import { samplesIn } from "../sample-times.ts";

const LOOK = 1 << 16;
const MOST_LOOKS = 64;

/** A stretch in pieces: all of it if it is short, else pieces spread over it. */
export function looksAt(signal: Signal, stretch: Stretch): { start: number; count: number }[] {
  const { start, end } = samplesIn(signal, stretch);
  const needed = Math.ceil((end - start) / LOOK);
  const stride = needed > MOST_LOOKS ? (end - start - LOOK) / (MOST_LOOKS - 1) : LOOK;
  return Array.from({ length: Math.min(needed, MOST_LOOKS) }, (_, look) => {
    const from = start + Math.round(look * stride);
    return { start: from, count: Math.min(LOOK, end - from) };
  });
}

/** The samples of those pieces. Each is overwritten by the next. */
export async function* lookThrough(signal: Signal, stretch: Stretch): AsyncGenerator<Float64Array> {
  const room = new Float64Array(Math.min(LOOK, signal.length));
  for (const { start, count } of looksAt(signal, stretch)) yield signal.read(start, count, room.subarray(0, count));
}
