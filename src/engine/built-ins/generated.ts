// What the built-in inputs share: channels that are computed as they are read, so that they take no memory.

import { Random } from "../dsp/random.ts";
import type { Recording, Signal } from "../formats/recording.ts";
import { UserError } from "../notice.ts";
import { say } from "./text/index.ts";

export const TRACKS = { sync: "Sync", clock: "Clock" } as const;

/** Samples are made in blocks, each from its own seed, so that any stretch can be read alone. */
const BLOCK = 4096;

export interface Pace {
  readonly rateHz: number;
  readonly length: number;
}

/** `at` gives the volts at a sample. Gaussian noise of `noiseV` RMS is added. */
export function generated(label: string, pace: Pace, at: (index: number) => number, noiseV = 0): Signal {
  return {
    label,
    unit: "V",
    ...pace,
    testSignal: true,
    async read(start, count) {
      const samples = new Float64Array(count).fill(Number.NaN);
      const [from, to] = [Math.max(0, start), Math.min(pace.length, start + count)];
      for (let i = from; i < to; i++) samples[i - start] = at(i);
      for (let block = Math.floor(from / BLOCK); noiseV > 0 && block * BLOCK < to; block++) {
        const random = new Random(block);
        for (let i = block * BLOCK; i < Math.min(to, (block + 1) * BLOCK); i++) {
          const noise = noiseV * random.normal();
          if (i >= from) samples[i - start] += noise;
        }
      }
      return samples;
    },
  };
}

/** A marker that is high for the first half of each cycle. */
export function pulseTrack(label: string, pace: Pace, hz: number): Signal {
  return { ...generated(label, pace, (i) => (((i * hz) / pace.rateHz + 1e-9) % 1 < 0.5 ? 5 : 0)), marker: true };
}

export function recordingOf(name: string, channels: readonly Signal[]): Recording {
  const durationS = channels[0].length / channels[0].rateHz;
  return { format: "built-in", name, durationS, channels, gaps: [], warnings: [], events: async () => [] };
}

export function requireWithin(field: string, value: number, [min, max]: readonly [number, number]): number {
  if (value >= min && value <= max) return value;
  throw new UserError(say("range", { field, value, min, max }));
}
