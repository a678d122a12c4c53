import type { Magnified } from "../../../engine/instruments/fmtape/magnifier.ts";
import { MOST_COUNT } from "../../../engine/instruments/fmtape/memory.ts";
import type { TapeSettings } from "../../../engine/instruments/fmtape/settings.ts";

/** What the counter held when a place of the magnified tape passed the head. */
export function countAt({ tracks, edges, words }: Magnified, { kind, track }: TapeSettings, at: number): number {
  const gate = Math.min(words.length, edges.filter((edge) => edge < at).length) - 1;
  if (gate < 0) return 0;
  const [from, to] = [edges[gate], edges[gate + 1]];
  // In position 3 it counts a steady clock, of which the tape holds nothing.
  if (kind === 3) return Math.round((words[gate] & MOST_COUNT) * Math.min(1, (at - from) / (to - from)));
  return tracks[track - 1].filter((pulse) => pulse >= from && pulse <= at && pulse < to).length;
}

/** The counter's contents across the tape shown, as the corners of a line. */
export function staircase({ tracks, edges, words }: Magnified, { kind, track }: TapeSettings): [number, number][] {
  return words.flatMap((word, gate): [number, number][] => {
    const [from, to] = [edges[gate], edges[gate + 1]];
    const pulses = kind === 3 ? [] : tracks[track - 1].filter((pulse) => pulse >= from && pulse < to);
    const steps = pulses.flatMap((at, i): [number, number][] => [
      [at, i],
      [at, i + 1],
    ]);
    return [[from, 0], ...steps, [to, word & MOST_COUNT]];
  });
}
