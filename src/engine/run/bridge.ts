import type { Signal } from "../formats/recording.ts";

/** Samples with their short holes bridged, and the indices of those that were made up. */
export interface Bridged {
  readonly samples: Float64Array;
  readonly made: readonly number[];
}

/** A sum is NaN if any of its terms is. Four at a time are several times faster than `includes`. */
function hasHole(samples: Float64Array): boolean {
  let sum = 0;
  let i = 0;
  for (; i + 3 < samples.length; i += 4) sum += samples[i] + samples[i + 1] + (samples[i + 2] + samples[i + 3]);
  for (; i < samples.length; i++) sum += samples[i];
  return Number.isNaN(sum);
}

/** Reads samples, and draws a straight line over each hole of up to `longest` of them, however the reads are cut. */
export async function readBridged(
  signal: Signal,
  start: number,
  count: number,
  longest: number,
  room?: Float64Array,
): Promise<Bridged> {
  const samples = await signal.read(start, count, room);
  const made: number[] = [];
  if (longest < 1 || !hasHole(samples)) return { samples, made };
  const first = Math.max(0, start - longest);
  const wide = await signal.read(first, start + count + longest - first);
  for (let from = 1; from < wide.length; from++) {
    if (!Number.isNaN(wide[from]) || Number.isNaN(wide[from - 1])) continue;
    let to = from;
    while (to < wide.length && Number.isNaN(wide[to])) to++;
    for (let i = from; i < to && to < wide.length && to - from <= longest; i++) {
      const at = first + i - start;
      if (at < 0 || at >= count) continue;
      samples[at] = wide[from - 1] + ((wide[to] - wide[from - 1]) * (i - from + 1)) / (to - from + 1);
      made.push(start + at);
    }
    from = to;
  }
  return { samples, made };
}
