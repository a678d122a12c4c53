// What the operator finds out before a run, beyond the level: whether the signal is a curve or a train of spikes.

import type { TriggerShape } from "../../dsp/trigger.ts";
import type { Signal, Stretch } from "../../formats/recording.ts";
import type { Connection } from "../../instrument.ts";
import { type Levels, scanLevels } from "../../run/levels.ts";
import { shapeOf } from "../../run/trigger-shape.ts";
import { samplesIn } from "../../sample-times.ts";

export interface Character extends Levels {
  /** Whether its largest excursions point up (1) or down (−1). */
  readonly polarity: number;
  /** The share of its variance that averaging over 2.5 ms removes. */
  readonly fast: number;
  /** 3 for noise, and far more for rare spikes. */
  readonly kurtosis: number;
  /** With the first track: how to read stimulus marks that come as an analog wave. */
  readonly marks?: TriggerShape;
}

/** One for each EEG track that has an input. */
export type Survey = readonly Character[];

const LOOKS = 8;
const LOOK_SAMPLES = 1 << 15;

async function characterOf(signal: Signal, stretch: Stretch, levels: Levels): Promise<Character> {
  const { start, end } = samplesIn(signal, stretch);
  const size = Math.min(LOOK_SAMPLES, end - start);
  const looks = Math.min(LOOKS, Math.ceil((end - start) / size));
  const width = Math.max(1, Math.round(signal.rateHz / 400));
  let [count, squares, cubes, fourths, slow] = [0, 0, 0, 0, 0];
  for (let look = 0; look < looks; look++) {
    const samples = await signal.read(start + Math.floor((look * (end - start - size)) / Math.max(1, looks - 1)), size);
    let sum = 0;
    for (const sample of samples) {
      if (!Number.isFinite(sample)) continue;
      const away = (sample - levels.centre) / (levels.peak || 1);
      squares += away ** 2;
      cubes += away ** 3;
      fourths += away ** 4;
      sum += away;
      if (++count % width) continue;
      slow += sum ** 2 / width;
      sum = 0;
    }
  }
  if (squares === 0) return { ...levels, polarity: 1, fast: 0, kurtosis: 0 };
  return {
    ...levels,
    polarity: cubes < 0 ? -1 : 1,
    fast: 1 - slow / squares,
    kurtosis: (count * fourths) / squares ** 2,
  };
}

export async function survey({ inputs, stretch }: Connection, levels: Levels): Promise<Survey> {
  const marks = inputs.sync && !inputs.sync.marker ? await shapeOf(inputs.sync, stretch) : undefined;
  const first = { ...(await characterOf(inputs.signal, stretch, levels)), marks };
  if (!inputs.second) return [first];
  return [first, await characterOf(inputs.second, stretch, await scanLevels(inputs.second, stretch))];
}
