import type { Progress, Signal, Stretch } from "../formats/recording.ts";
import { samplesIn } from "../sample-times.ts";

/** A signal reduced to the pixels that show it: the lowest and highest value in each column, NaN in an empty one. */
export interface Envelope extends Stretch {
  readonly low: Float32Array;
  readonly high: Float32Array;
}

/** A column that spans more than this is judged by this many samples from its middle, so any length costs the same. */
const MOST_SAMPLES_A_COLUMN = 8192;

export async function envelopeOf(
  signal: Signal,
  stretch: Stretch,
  mostColumns: number,
  progress: Progress = {},
): Promise<Envelope> {
  const { start, end } = samplesIn(signal, stretch);
  const columns = Math.max(0, Math.min(mostColumns, end - start));
  const low = new Float32Array(columns).fill(Number.NaN);
  const high = low.slice();
  for (let column = 0; column < columns; column++) {
    const [from, to] = [column, column + 1].map((edge) => start + Math.round((edge * (end - start)) / columns));
    const count = Math.min(to - from, MOST_SAMPLES_A_COLUMN);
    let [least, most] = [Infinity, -Infinity];
    for (const value of await signal.read(from + ((to - from - count) >> 1), count)) {
      if (value < least) least = value;
      if (value > most) most = value;
    }
    if (least <= most) [low[column], high[column]] = [least, most];
    await progress.onProgress?.((column + 1) / columns);
  }
  return { ...stretch, low, high };
}
