// A synthetic night of one central EEG channel, with its true stages. docs/signals.md says what it contains.
import { Random } from "../dsp/random.ts";
import type { RecordingEvent, Stretch } from "../formats/recording.ts";
import type { Scoring, Stage } from "../formats/stages.ts";
import { changeRate } from "./change-rate.ts";
import { courseOf, EPOCH_S, planNight } from "./night/architecture.ts";
import { addEyesAndHeart, addMuscle, addSweat, loosenElectrode, RAIL_UV } from "./night/artefacts.ts";
import { addBackground, addSleepWaves } from "./night/brain.ts";
import { scoreNight, scoringOf } from "./night/score.ts";

export { RAIL_UV } from "./night/artefacts.ts";
export { secondDeepSleepS } from "./night/score.ts";

export interface NightOptions {
  readonly seed: number;
  /** From 1 to 24, rounded to whole epochs of 30 s. */
  readonly hours: number;
  /** From 100 to 512. */
  readonly rateHz: number;
}

export interface Night {
  /** Microvolts, within ±`RAIL_UV`. */
  readonly samples: Float64Array;
  readonly rateHz: number;
  /** One stretch for each epoch of 30 s. */
  readonly scoring: Scoring;
  /** In time order, with the texts of `NIGHT_EVENTS`. */
  readonly events: readonly RecordingEvent[];
}

/** Annotation texts. They are data of the recording, like a channel's label, and are not translated. */
export const NIGHT_EVENTS = {
  arousal: "Arousal",
  movement: "Movement",
  sweat: "Sweat artefact",
  electrode: "Loose electrode",
} as const;

/** Every night is drawn at this rate and then brought to the one asked for, so a seed is the same night at any rate. */
const DRAWING_HZ = 128;

function checkRange(name: string, value: number, low: number, high: number): void {
  if (!(value >= low && value <= high)) throw new RangeError(`${name} is ${value}; give ${low} to ${high}.`);
}

/** The run of stage 2 or REM nearest to `share` of the night, shorter than `epochs` only if none is that long. */
function lightStretch(stages: readonly Stage[], share: number, epochs: number): Stretch {
  const isLight = (stage: Stage | undefined) => stage === "2" || stage === "R";
  const distance = (start: number) => Math.abs(start - share * stages.length);
  const starts = [...stages.keys()].sort((a, b) => distance(a) - distance(b));
  const start = starts.find((i) => i + epochs <= stages.length && stages.slice(i, i + epochs).every(isLight));
  if (start === undefined) return lightStretch(stages, share, epochs - 1);
  return { fromS: start * EPOCH_S, toS: (start + epochs) * EPOCH_S };
}

function marked(stages: readonly Stage[], { fromS, toS }: Stretch): Stage[] {
  return [...stages].fill("?", fromS / EPOCH_S, toS / EPOCH_S);
}

function eventsOf(text: string, stretches: readonly Stretch[]): RecordingEvent[] {
  return stretches.map(({ fromS, toS }) => ({ onsetS: fromS, durationS: toS - fromS, text }));
}

export function synthesiseNight({ seed, hours, rateHz }: NightOptions): Night {
  checkRange("hours", hours, 1, 24);
  checkRange("rateHz", rateHz, 100, 512);
  const random = new Random(seed);
  const plan = planNight(random, Math.round((hours * 3600) / EPOCH_S));
  const course = courseOf(random, plan);

  const drawing = { samples: new Float64Array(plan.length * EPOCH_S * DRAWING_HZ), rateHz: DRAWING_HZ };
  addBackground(drawing, random, course);
  addSleepWaves(drawing, random, course);
  const stages = scoreNight(drawing, plan);

  addEyesAndHeart(drawing, random, course);
  const movements = addMuscle(drawing, random, course);
  const loose = lightStretch(stages, 0.72, 2);
  // A short recording has little light sleep, and most of it must stay readable.
  const sweat = lightStretch(marked(stages, loose), 0.45, Math.min(16, Math.round(stages.length / 20)));
  addSweat(drawing, random, sweat);

  // Clipping comes after the change of rate, so that the rails are exact at every rate.
  const trace = changeRate(drawing, rateHz);
  loosenElectrode(trace, random, loose);
  const { samples } = trace;
  for (let i = 0; i < samples.length; i++) samples[i] = Math.max(-RAIL_UV, Math.min(RAIL_UV, samples[i]));

  const events = [
    ...eventsOf(NIGHT_EVENTS.arousal, course.arousals),
    ...eventsOf(NIGHT_EVENTS.movement, movements),
    ...eventsOf(NIGHT_EVENTS.sweat, [sweat]),
    ...eventsOf(NIGHT_EVENTS.electrode, [loose]),
  ].sort((a, b) => a.onsetS - b.onsetS);
  return { samples, rateHz, scoring: scoringOf(marked(stages, loose)), events };
}
